"""What is said of Construct-Sol's covers and of its guarantee, and what makes each saying true."""

from tests.story.truth.about_graphs import about


def _covers(at):
    """S¹ and S², as the two panes mark them."""
    return {
        name: at.marked("old", "member", "approx", pane=i) for i, name in enumerate(("S¹", "S²"))
    }


def _wins(at, side, light, heavy):
    (other,) = (cover for name, cover in _covers(at).items() if name != side)
    return at.new.weighed[_covers(at)[side]] == light < heavy == at.new.weighed[other]


def _pays(at, w, vertices):
    s1, s2 = _covers(at).values()
    return vertices in (s1 - s2, s2 - s1) and w == at.new.w(vertices)


def _lightest(at, name, member, side, w):
    every = (cover for c in at.analysis.result.candidates for cover in (c.s1, c.s2))
    least = min(map(at.new.weighed.__getitem__, every))
    return member == at.member(name) and w == at.new.weighed[_covers(at)[side]] == least


def _g_prime(at):
    return at.new.part(at.new.inserted | at.marked("member"))


def _result(at):
    return at.new.weighed[at.analysis.result.cover]


def _within(at, factor):
    return _result(at) <= factor * at.new.best


def _earned(at, alpha, rounded_alpha, ratio, rounded, rho):
    """A guarantee follows from its formula, and α bounds the old cover."""
    a = alpha or rounded_alpha
    formula = min(rho, 1 + a * (1 - 1 / rho))
    follows = ratio == formula if alpha and ratio else abs((ratio or rounded) - formula) <= 0.02
    return at.old.w(at.old_cover) <= a * at.old.best and follows


def _ratio_holds(at, w, bound, shown, word):
    best = at.new.best
    if word:
        return w > 0 and (word == "unknown" or best == 0)
    return w <= bound * best if bound else about(shown, w / best if w else 1)


def _headline(at, w, *ratio):
    shown = at.analysis.local.result if at.analysis.part else at.analysis.result
    return w == at.new.weighed[shown.cover] and _ratio_holds(at, w, *ratio)


def _best_s1(at, member):
    return min(at.new.w(at.old_cover | f) for f in at.new.family) == at.new.w(at.old_cover | member)


def _first_line(at, _, s1, alpha, big_w, f, total, digits):
    return (
        s1 == _weights(at)[0] <= total == (alpha or 1) * big_w + f
        and at.old.w(at.old_cover) <= (alpha or 1) * at.old.best
        and digits in (None, total)
        and f == at.new.w(at.family[at.frame.tag])
    )


def _weights(at):
    candidate = at.analysis.result.candidates[at.frame.tag]
    return at.new.weighed[candidate.s1], at.new.weighed[candidate.s2]


def _big_w(at):
    member = at.family[at.frame.tag]
    return at.new.least(member, at.new.inserted - member)


_RATIO = "[≤ #|#|@]"
_TOTAL = " = #[ = #|] ¦ True"

COMPARISON = {
    "The old optimum [covers|weighed]": lambda at: at.old.is_optimum(at.old_cover),
    "[For|because|nothing of] @": lambda at, name: at.member(name) == at.marked("member"),
    "@ = $": lambda at, name, member: member == at.member(name) == at.marked("member"),
    "the cover @, of weight #": lambda at, side, w: w == at.new.weighed[_covers(at)[side]],
    "adding $ gives": lambda at, added: added == at.marked("member") - at.old_cover,
    "leaves out $": lambda at, gone: gone == at.new.vertices - _g_prime(at).vertices,
    "A_ρ takes $, of weight #": lambda at, cover, w: _g_prime(at).weighed[cover] == w,
    "A_ρ takes nothing": lambda at: not _g_prime(at).paths,
    "@ wins, # against #": _wins,
    "[pays # for $|without $, for which @ pays #]": (
        lambda at, w, vertices, spared, _, saved: _pays(at, w or saved or 0, vertices or spared)
    ),
    "[same cover, of weight #|tie at #, differing only in $]": lambda at, same, tie, apart: (
        {at.new.weighed[cover] for cover in _covers(at).values()} == {same or tie or 0}
        and frozenset.symmetric_difference(*_covers(at).values()) == (apart or set())
    ),
    "they share [#|no] vert": (
        lambda at, n: (n or 0) == len(frozenset.intersection(*_covers(at).values()))
    ),
    "[Of the|ran out after] # member": lambda at, n: n == len(at.family),
    "@ = $ [gives the * cover*: |is the only member*, so its ]@, [weighing|of weight] #": _lightest,
    "weighed # and the repair $ weighs #": lambda at, before, cover, w: (
        before == at.old.w(at.old_cover) and w == at.new.weighed[cover] == _result(at)
    ),
    "[which is the true optimum|returns an optimum|guaranteed to be optimal|ρ = 1 guarantees]": (
        lambda at: _within(at, 1)
    ),
    "returns $, where $ would do": lambda at, result, other: (
        at.new.weighed[result] > at.new.weighed[other]
    ),
}

GUARANTEES = {
    "true optimum [of |¦ |]#": lambda at, w: w == at.new.best and at.analysis.optimum.optimal,
    "best found [weighs |]# *[at least|≥] #": lambda at, w, low: (
        at.new.weighed[at.analysis.optimum.vertices] == w > low <= at.new.best
    ),
    "(the optimum is at least #)": lambda at, low: low <= at.new.best,
    "old optimum # →": lambda at, w: w == at.old.best == at.old.w(at.old_cover),
    "old cover # ([optimum #|*])": lambda at, w, best: (
        w == at.old.w(at.old_cover) and (best is None or best == at.old.best < w)
    ),
    f"result # *[# |]*[#) |]· ratio {_RATIO}": lambda at, w, _, __, *ratio: _headline(
        at, w, *ratio
    ),
    f"¦ # ¦ {_RATIO} ¦ $": lambda at, w, bound, shown, word, cover: (
        w == at.new.weighed[cover] and _ratio_holds(at, w, bound, shown, word)
    ),
    ": @ of @ ¦ #": lambda at, side, name, w: (
        w == _result(at) and at.member(name) <= at.analysis.result.cover
    ),
    "[guaranteed ≤|at most] #": _within,
    "2 − 1/ρ = # times the *optimum, [with|where] ρ = #": lambda at, ratio, rho: (
        ratio == 2 - 1 / rho and at.old.is_optimum(at.old_cover)
    ),
    "α [= #|≤ #] of *min(ρ, 1 + α(1 − 1/ρ)) [= #|≤ #]* ρ = #": _earned,
    "[only|only within] ρ = #[ times * ρ = #|]": lambda at, ratio, rho: rho in (None, ratio),
    "guarantee is [2 − 1/ρ|only ρ|min(ρ, 1 + α(1 − 1/ρ))] [=|≤] #": _within,
    "With ρ = 1": lambda at: at.scenario.approx == "exact" or len(at.new.vertices) == 1,
    "lacks Property 1": lambda at: min(map(at.new.least, at.family)) > at.new.best,
    "its first # members": lambda at, n: n == at.analysis.part.first,
    "@ lies inside the optimum, but": lambda at, name: at.new.least(at.member(name)) == at.new.best,
    "@ lies inside the best": lambda at, name: at.new.is_safe(at.member(name)),
    "@ comes from the local": lambda at, name: at.new.is_safe(at.member(name)),
    "the best S¹ of all": lambda at: _best_s1(at, at.family[at.analysis.part.patch]),
}

PROOF = {
    "[holds |w(]@": lambda at, name: name[0] == "S" or at.member(name) == at.family[at.frame.tag],
    "weighs [W = #|at most W = # (the best found)], and w(@) = #": lambda at, w, found, name, f: (
        (w == _big_w(at) if found is None else found >= _big_w(at))
        and f == at.new.w(at.member(name))
    ),
    "W is the true optimum, so": lambda at: _big_w(at) == at.new.best,
    "A cover of weight # beats W": lambda at, w: at.new.best <= w < _big_w(at),
    "W + w(@) ¦ # ≤ [# × |]# + #" + _TOTAL: _first_line,
    "¦ # ≤ # × (# − #) + #" + _TOTAL: lambda at, s2, rho, big_w, f, g, total, digits: (
        s2 == _weights(at)[1] <= total == rho * (big_w - f) + g
        and f == g
        and digits in (None, total)
    ),
    "W ¦ # ≤ # × #" + _TOTAL: lambda at, lighter, ratio, big_w, total, digits: (
        lighter == min(_weights(at)) <= total == ratio * big_w and digits in (None, total)
    ),
}
