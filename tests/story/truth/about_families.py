"""What is said of a family and of its size, and what makes each saying true."""

from pvccore import good_family
from tests.story.truth.about_graphs import lemma_2


def _built(at):
    """Brute force knows the corrected family. Only the solver knows the printed one."""
    if at.scenario.as_printed:
        return good_family(at.new.graph, at.k, at.new.inserted, as_printed=True)
    return at.new.family


def _joins(at, i, member):
    numbered = not at.analysis.whole or at.family[int(i) - 1] == member
    return at.new.is_safe(member) and member in _built(at) and numbered


def _no_property_1(at, least, cover, w):
    held = min(map(at.new.least, at.family))
    return held >= least > w == at.new.w(cover) and at.new.covers(cover)


def _s(at, levels, *terms):
    *terms, total = (term for term in terms if term is not None)
    sizes = [len(level) for level in at.new.levels[: at.k - 1]]
    return (levels or 1) == at.k - 1 and total == sum(sizes) and terms in ([], sizes)


def _free(at, free, exponent):
    kept = at.marked("kept", "frontier")
    return not at.new.only(kept).paths and free <= kept and exponent == len(free)


def _widest(at, level, n, b):
    kept = (at.new.part(at.new.vertices - at.new.kept_by(f)) for f in _built(at))
    widths = (len(each) for part in kept for each in part.levels_from(at.new.inserted))
    return n == len(level) == max(widths) <= b == lemma_2(at.new)


def _either(at, corrected_n, corrected, corrected_w, printed_n, printed, printed_w):
    sides = (
        ("corrected", corrected_n, corrected, corrected_w),
        ("printed", printed_n, printed, printed_w),
    )
    return all(
        n == len(at.about[side].result.family) and at.new.weighed.get(cover) == w
        for side, n, cover, w in sides
    )


def _only(at, side, i, member, w):
    one, other = (at.about[s].result for s in (side, *{"corrected", "printed"} - {side}))
    lighter = one.candidates[int(i) - 1]
    least = min(at.new.weighed[lighter.s1], at.new.weighed[lighter.s2])
    return member == lighter.member and member not in other.family and w == least


def _result(at, side):
    return at.new.weighed[at.about[side].result.cover]


_SUM = "s = [# + |][# + |][# + |][# + |][# = |]#"

BUILDING = {
    "F_# = $ joins the family": _joins,
    "$ would leave the #-path ~": lambda at, keep, _, path: (
        path in at.new.only(keep | at.marked("kept")).paths and not keep.isdisjoint(path)
    ),
    "Keeping $ [as well as $ |]closes no": (
        lambda at, keep, kept: not at.new.only(keep | (kept or set())).paths
    ),
    "[seals off|No frontier is left around|The kept] $": (
        lambda at, kept: not at.new.only(kept).paths
    ),
    "X = $ keeps $": lambda at, x, kept: (
        at.new.inserted - x == kept and not at.new.only(kept).paths
    ),
    "[Keeping $ forces $|run on from $ to $]": (
        lambda at, a, b, c, d: (b or d) <= at.new.around(a or c)
    ),
    "$ ha* no * left": lambda at, kept: at.new.around(kept) <= at.marked(),
    "kept edge ~ a #-path, so $": lambda at, edge, _, forced: forced <= at.new.around(edge),
    "next to V_I = $": lambda at, lone: at.marked("frontier") <= at.new.around(lone),
    "[at|At] level #": lambda at, level: level == at.variable("level") == len(at.frame.stack),
    "stay short of #": lambda at, k: k == at.k > at.variable("level"),
    "returns to level #": lambda at, level: level == len(at.frame.stack) - 1,
    "stops at level #, because": lambda at, level: level == at.k,
    "$ lies in L_#": lambda at, v, i: v <= at.new.level(i) and i != at.variable("level"),
    "at most b = #": lambda at, b: b == lemma_2(at.new),
    "$ with # neighbour": lambda at, v, n: n == len(at.new.around(v)),
}

MEMBERS = {
    "@ = $, of weight #": lambda at, name, member, w: (
        member == at.member(name) and w == at.new.w(member)
    ),
    "$, of weight #, [removes|seals|is enough|meets every]": (
        lambda at, member, _: at.new.is_safe(member)
    ),
    "[seals off|reaches only] $, which": lambda at, kept: (
        kept == at.new.kept_by(at.marked("member"))
    ),
    "breaks Property 2, because it misses the #-path ~": lambda at, _, path: (
        at.new.misses(at.marked("member"), path) and not at.new.inserted.isdisjoint(path)
    ),
    "[The family has|tries only] # member": lambda at, n: n == len(at.family),
    "@ = $ lies inside the optimum $, of weight #": lambda at, name, member, cover, w: (
        at.member(name) == member <= cover and at.new.is_optimum(cover) and w == at.new.best
    ),
    "a cover that holds one weighs at least #, while $ weighs #": _no_property_1,
}

SIZES = {
    "[has more than|past the limit of] # member": lambda at, n: n < len(_built(at)),
    "really has #": lambda at, n: n == len(_built(at)),
    "first [# |]level[, which here hold*|s, which here hold*]" + _SUM: _s,
    "first [# |]level* from $, as a kept route to level # would be a #-path; that leaves " + _SUM: (
        lambda at, levels, new, k, _, *terms: (
            (new, k) == (at.new.inserted, at.k) and _s(at, levels, *terms)
        )
    ),
    "[up to|at most] 2^#": lambda at, s: (
        s == len(at.new.first_levels(at.k - 1)) and 2**s >= len(at.new.family)
    ),
    "$ can *stay or go, *2^#": lambda at, free, exponent: (
        _free(at, free, exponent) and 2**exponent <= len(at.new.family)
    ),
    "With c = # and Δ = #, * b = #": lambda at, *numbers: (
        numbers == (len(at.new.inserted), at.new.degree, lemma_2(at.new))
    ),
    "widest kept level is $, with # vert* b = #": _widest,
    "needs Δ ≥ 2, * Δ = #": lambda at, degree: degree == at.new.degree < 2,
}

VERSUS = {
    "Corrected, # member* $, of weight #; as printed, # member* $, of weight #": _either,
    "Only the [corrected family has F_# = $|printed family has F_# = $], * weighs #": (
        lambda at, i, member, j, other, w: (
            _only(at, "corrected", i, member, w) if i else _only(at, "printed", j, other, w)
        )
    ),
    "and it lies inside an optimum": lambda at: (
        at.new.least(at.marked("member") | at.marked("member", pane=1)) == at.new.best
    ),
    "never bites": lambda at: set(at.about["printed"].result.family) == at.new.family,
    "until their step #": lambda at, step: step == at.about["step"] + 1,
    "stops at level #": lambda at, level: level == at.k - 1,
    "gives b = 0": lambda at: lemma_2(at.new) == 0,
    "costs #: the result is #, against #": lambda at, loss, was, should: (
        (was, should) == (_result(at, "printed"), _result(at, "corrected"))
        and loss == was - should > 0
    ),
    "costs nothing[: by luck, it gives # against #|* weigh* #]": lambda at, was, should, both: (
        _result(at, "printed")
        == (both or was or 0)
        <= (both or should or 0)
        == _result(at, "corrected")
    ),
    "not known: # so far, against #": (
        lambda at, was, should: (was, should) == (_result(at, "printed"), _result(at, "corrected"))
    ),
}
