"""What the Algorithms view says, and what makes each saying true."""

import math
from fractions import Fraction
from functools import cache
from itertools import combinations

import networkx as nx

from tests import brute_force as brute
from tests.story.truth.about_graphs import about
from tests.story.truth.reading import value


def _residual(at, v):
    """As it was last shown, or the whole weight."""
    badge = at.frame.panes[0].badges.get(v, "δ")
    if not badge.startswith("δ"):
        return value(badge)
    return _residual(at.before, v) if at.before else at.new.w([v])


def _paid(at, rates, t, zeros, r, bound):
    """Each residual falls by its share, none below 0, and the bound rises by the payment."""
    left = {v: _residual(at.before, v) - t * rate for v, rate in rates.items()}
    return (
        all(
            _residual(at, v) == rest >= 0
            for v, rest in left.items()
            if v in at.frame.panes[0].badges
        )
        and all(left[v] == 0 for v in zeros)
        and bound == at.before.variable("lower bound") + t * r
        and bound <= at.in_play.best
    )


def _delta(at):
    return {v: value(badge[2:]) for v, badge in at.frame.panes[0].badges.items()}


def _by_degree(at, least, busiest, r):
    delta = _delta(at)
    part = at.new.only(delta)
    return (
        least == at.k - 1 <= min(degree for _, degree in part.graph.degree)
        and delta[min(busiest)] == max(delta.values())
        and r <= min(sum(delta[v] for v in cover) for cover in part.weighed)
    )


APPROXIMATION = {
    "G′ = G_N − V_A − @, which leaves out $": (
        lambda at, name, gone: gone == at.member(name) | at.new.inserted
    ),
    "[so far meets|few neighbours and|check finds] ~": (
        lambda at, path: at.in_play.misses(at.marked("approx"), path)
    ),
    "at most # of this path’s #": lambda at, most, k: most + 1 == k == at.k,
    "Lowering ~ by # brings $ to 0; * rises to #": (
        lambda at, path, t, zeros, bound: _paid(at, dict.fromkeys(path, 1), t, zeros, 1, bound)
    ),
    "at least # neighbours, so all pay by degree, $ the most, * r = #": _by_degree,
    "Subtracting # × δ brings $ to 0; every cover pays # × # of that, * rises to #": (
        lambda at, t, zeros, u, r, bound: (
            t == u and _paid(at, _delta(at.before), t, zeros, r, bound)
        )
    ),
    "$ * at 0 already, * stays #": lambda at, zeros, bound: (
        not any(_residual(at, v) for v in zeros) and bound == at.before.variable("lower bound")
    ),
    "$ * paid for in full": lambda at, taken: (
        not any(_residual(at.before, v) for v in taken)
        and at.variable("weight") == at.new.w(at.marked("approx"))
    ),
    "No vertex of ~ is lighter than $, at #": lambda at, path, v, w: (
        w == at.new.w(v) == min(at.new.w([u]) for u in path) <= at.in_play.best
    ),
    "around $ holds no": lambda at, gone: (
        not any(map(gone.intersection, at.in_play.missed(at.marked("approx"))))
    ),
    "keeps $, as nothing else meets ~": (
        lambda at, v, path: at.in_play.misses(at.marked("approx") - v, path)
    ),
    "drops $ and saves #": lambda at, v, w: (
        w == at.new.w(v) and at.in_play.covers(at.marked("approx"))
    ),
    "$ weighs #, [which is its lower bound|and no cover weighs less than #[* factor #|]]": (
        lambda at, cover, w, low, ratio: (
            at.in_play.weighed[cover] == w
            and (w if low is None else low) <= at.in_play.best
            and (ratio is None or w <= ratio * low)
        )
    ),
    "the empty cover is optimal": lambda at: not at.in_play.paths,
    "@ = $, this cover makes S², of weight # + # = #": lambda at, name, member, rest, own, w: (
        member == at.member(name)
        and own == at.new.w(member)
        and rest + own == w == at.new.weighed[at.marked()]
    ),
}


def _unit(at):
    return at.new.part(unit=True)


def _waste(at):
    return len(at.old_cover | at.new.inserted) - _unit(at).best


def _epsilon(at):
    return Fraction(str(at.scenario.epsilon))


def _lit_paths(at):
    edges = at.frame.panes[0].edges["path"]
    return [set().union(*edges[i : i + at.k - 1]) for i in range(0, len(edges), at.k - 1)]


def _shared(at):
    return {v for a, b in combinations(_lit_paths(at), 2) for v in a & b}


def _branch(at, bound, limit):
    allowed = (c for c in _unit(at).weighed if c >= at.marked("removed"))
    sizes = [len(c) for c in allowed if c.isdisjoint(at.marked("frontier"))]
    return all(size >= bound for size in sizes) and bound > limit


def _size_and_ratio(at, cover, size, bound, shown, word):
    best = _unit(at).best
    fair = size <= bound * best if bound else word or about(shown, size / best if size else 1)
    return _unit(at).weighed[cover] == size and fair and (word != "∞" or not best)


ALGORITHM_1 = {
    "to the old optimum gives a cover, and wastes at most c = #": lambda at, c: (
        len(at.old_cover) == at.old.part(unit=True).best and _waste(at) <= c == len(at.new.inserted)
    ),
    "it may waste # vert*, on top of the c = #": (
        lambda at, excess, c: _waste(at) <= excess + c and c == len(at.new.inserted)
    ),
    "m = ⌈# ÷ #⌉ = #, so only a cover of at most #": lambda at, c, epsilon, m, again: (
        (c, epsilon) == (len(at.new.inserted), _epsilon(at))
        and m == again == math.ceil(c / epsilon)
    ),
    "X = $ misses ~": lambda at, x, path: at.new.misses(x, path),
    "and # more path": lambda at, n: n + 1 == len(_lit_paths(at)),
    "which share no vertex": lambda at: not _shared(at),
    "which share only vertices that were tried": lambda at: (
        set() < _shared(at) <= at.marked("frontier")
    ),
    "this branch needs at least # vert* limit is #": _branch,
    "X = $ [meets every #-path with #|is a cover, * limit of #]": lambda at, x, _, size, limit: (
        at.new.covers(x) and (size == len(x) if limit is None else len(x) > limit)
    ),
    "[shows that no cover has|with no cover of] at most #": lambda at, m: (
        m == at.variable("m") and (m < _unit(at).best or "runs out of time" in at.line)
    ),
    "finds S_1 = $": lambda at, cover: _unit(at).is_optimum(cover),
    "old cover $ with $": lambda at, old, new: (old, new) == (at.old_cover, at.new.inserted),
    "S_1 has # vert* and S_2 has # vert*, so S_1": lambda at, first, second: (
        _unit(at).weighed[at.marked()] == first <= second == len(at.old_cover | at.new.inserted)
    ),
    "No cover of at most # was found, so S_2 is chosen, with #": lambda at, m, size: (
        m == at.variable("m") and size == len(at.old_cover | at.new.inserted)
    ),
    "The cover $ has # vert*: ratio [≤ #|#|@]": _size_and_ratio,
    "1 + ε = #": lambda at, aim: aim == 1 + _epsilon(at),
    "guaranteed ≤ [1|α] + ε [=|≤] #": lambda at, ratio: len(at.marked()) <= ratio * _unit(at).best,
}


def _miss(at, trials):
    return (1 - Fraction(math.factorial(at.k), at.k**at.k)) ** int(trials)


def _bounds_a_miss(at, trials, one_in, percent):
    if len(at.in_play.vertices) < at.k:
        return percent == 0
    return _miss(at, trials) <= (1 / one_in if one_in else percent / 100)


def _colours(at, path):
    marks = at.frame.panes[0].marks
    return len({role for role in marks if role != "current" and set(path) & set(marks[role])})


def _is_needed(at, trials):
    return _miss(at, trials) <= Fraction(1, 10**6) < _miss(at, trials - 1)


def _trial(at):
    return int(at.frame.progress.removeprefix("trial ").replace(",", "") or 0)


_CHANCE = "[1 in #|#[%|]]"

COLOURING = {
    "with chance #, so # trials make a miss": lambda at, p, trials: (
        abs(p / (1 - _miss(at, 1)) - 1) < 0.05 and _is_needed(at, trials)
    ),
    "[Trial|, trial|so trial|in trial|Trials up to|All|stops at] #": lambda at, n: n == _trial(at),
    "After # failure": lambda at, n: n == _trial(at) - 1,
    "of the # needed": _is_needed,
    f"[so long with chance|, or a|is still] {_CHANCE}": (
        lambda at, *chance: _bounds_a_miss(at, _trial(at), *chance)
    ),
    "paths of # vertices end at $; for example, ~ lacks the colour of $": (
        lambda at, n, ends, start, end: (
            end <= ends
            and brute.is_path(at.in_play.graph, n, (*start, *end))
            and _colours(at, (*start, *end)) == n
        )
    ),
    "No colourful path gets past #": lambda at, n: all(
        _colours(at, path) <= n for path in brute.k_paths(at.in_play.graph, int(n) + 1)
    ),
    "~ has all # colours": lambda at, path, k: path in at.in_play.paths and _colours(at, path) == k,
    "With only # vert": lambda at, n: n == len(at.in_play.vertices) < at.k,
}

APPROXIMATION |= {
    f"in # trial*, with a chance of a miss of {_CHANCE}": lambda at, trials, one_in, percent: (
        _bounds_a_miss(at, trials, one_in, percent)
        if one_in or percent
        else len(at.in_play.vertices - at.marked("approx")) < at.k
    ),
    "trial # finds a": lambda at, _: not at.in_play.covers(at.marked("approx")),
}


@cache
def _vertex_cover_number(new):
    return brute.optimum(new.graph, 2, None)


def _gadget(at):
    graph = nx.Graph(at.about["scene"].edges)
    graph.add_nodes_from(v.id for v in at.about["scene"].vertices)
    return graph


def _solved(at, found, low):
    """By Lemma 3, which the solver's tests check, both optima are the vertex cover number."""
    least = _vertex_cover_number(at.new)
    return found == least if low is None else low <= least <= found


def _meets(at, graph, k, size, cover):
    proven = "best found" not in at.line
    least = _vertex_cover_number(at.new)
    return brute.is_cover(graph, k, cover) and size == len(cover) and (size == least or not proven)


_FOUND = "#[ (best found; lower bound #)|]"

LEMMA_3 = {
    "$ gets the tail ~; the two make a path of only #": lambda at, v, tail, n: (
        brute.is_path(_gadget(at), n, (*v, *tail)) and n == (at.k + 1) // 2 < at.k
    ),
    "as ~ does on ~": lambda at, edge, path: (
        brute.is_path(_gadget(at), at.k, path) and set(edge) <= set(path)
    ),
    "without the tails, with # vert*: $": lambda at, *found: _meets(at, at.new.graph, 2, *found),
    "of G′ with # vert*: $": lambda at, *found: _meets(at, _gadget(at), at.k, *found),
    f"[Both optima are|cover at] {_FOUND}": _solved,
}


def _grown(at):
    return at.new.part(frozenset(at.frame.panes[0].hidden))


def _optimum_is(at, w):
    return w == _grown(at).best == _grown(at).weighed[at.marked("cover")]


ALGORITHM_6 = {
    "G_1 is $ alone": lambda at, v: v == _grown(at).vertices,
    "$ [joins $|arrives with no edge]": lambda at, v, near: _grown(at).around(v) == (near or set()),
    "so far [misses ~|still meets]": lambda at, path: (
        _grown(at).misses(at.marked("cover"), path)
        if path
        else _grown(at).covers(at.marked("cover"))
    ),
    "optimum stays at #": lambda at, w: _optimum_is(at, w) and w == _grown(at.before.before).best,
    "optimum rises to #": lambda at, w: _optimum_is(at, w) and w > _grown(at.before.before).best,
    f"[optimum is|found the optimum,|stops at|out of time at] {_FOUND}": lambda at, w, low: (
        _grown(at).weighed[at.marked("cover")] == w
        and (w if low is None else low) <= _grown(at).best
    ),
    "last cover, [matches it|gets #]": lambda at, w: (
        _grown(at).weighed[at.marked("frontier")] == (w or at.new.w(at.marked("cover")))
    ),
    "ran out after # of #": lambda at, done, n: (
        len(_grown(at).vertices) == done < n == len(at.new.vertices)
    ),
}


def _in_hand(at):
    return at.marked("old", "member", "frontier")


def _looked_at(at):
    return at.new.vertices - set(at.frame.panes[0].faded)


LOCAL_REPAIR = {
    "old cover of weight #; inserting $ *at least #": lambda at, w, _, low: (
        w == at.old.w(at.old_cover) and low <= at.new.best
    ),
    "old cover misses ~": lambda at, path: at.new.misses(at.old_cover, path),
    "it misses lies among": lambda at: all(
        map(_looked_at(at).issuperset, at.new.missed(at.old_cover))
    ),
    "[among|solves] the [one|#] vert": lambda at, n: (n or 1) == len(_looked_at(at)),
    "frees the [one|#] vert": lambda at, n: (n or 1) == len(at.marked("frontier")),
    "the lightest way to meet those paths": lambda at: (
        at.new.w(_in_hand(at)) == min(at.new.w(at.old_cover | f) for f in at.new.family)
    ),
    "[gives weight|: weight|at weight|weight stays|The weight] #": (
        lambda at, w: w == at.new.weighed[_in_hand(at)]
    ),
    "weight falls to #": lambda at, w: (
        at.before.variable("w(S)") > w == at.new.weighed[_in_hand(at)]
    ),
    "is above the bound #": lambda at, low: at.new.best >= low < at.variable("w(S)"),
    "no cover of this part is below #": lambda at, low: low <= at.new.only(_looked_at(at)).best,
    "Nothing in this window is lighter": (
        lambda at: at.new.w(at.before.marked("frontier")) == at.new.only(_looked_at(at)).best
    ),
    "proven optimal": lambda at: at.new.is_optimum(_in_hand(at)),
    "lower bound of # puts it within a factor #": (
        lambda at, low, ratio: low <= at.new.best and at.variable("w(S)") <= ratio * low
    ),
}
