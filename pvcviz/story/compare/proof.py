"""The inequalities of Construct-Sol's proof, with one member's numbers in them."""

from dataclasses import dataclass
from fractions import Fraction

from pvccore import Cover
from pvccore.explore import earned_ratio, exact, member_optimum
from pvcviz.scenario import Problem
from pvcviz.solving.analysis import Analysis, weight_of
from pvcviz.story.family.partial import member_name
from pvcviz.story.language import Rich, first_digits, number, rich


@dataclass(frozen=True)
class Inequality:
    """`holds` is None where the proof cannot state it; `filled` then says why."""

    claim: Rich
    filled: Rich
    holds: bool | None


@dataclass(frozen=True)
class Proof:
    premise: Rich
    inequalities: tuple[Inequality, Inequality, Inequality]
    moral: Rich


def solve_with_member(problem: Problem, member: tuple[str, ...]) -> Cover:
    """OPT(G_N)_i. For the member that lies inside an optimum, that is the optimum itself."""
    graph, limit = problem.new_graph(), problem.time_limit
    return member_optimum(graph, problem.k, problem.inserted, member, time_limit=limit)


def proof(analysis: Analysis, index: int, holding: Cover) -> Proof:
    """Every right-hand side grows with W, so an unproven `holding` still gives true bounds."""
    result, big_w = analysis.result, exact(holding.weight)
    own = exact(weight_of(analysis.problem, result.family[index]))
    s1, s2 = map(exact, result.weights[index])
    rho, alpha = (None if each is None else exact(each) for each in (result.rho, result.alpha))
    values = {"F": member_name(index, analysis.part), "W": big_w, "f": own}

    first = Inequality(rich("w(S¹) ≤ αW + w({F})", **values), rich("nothing bounds α"), None)
    if alpha is not None:
        claim, filled = ("W", "{W}") if alpha == 1 else ("αW", "{a} × {W}")
        first = _checked(
            rich(f"w(S¹) ≤ {claim} + w({{F}})", **values),
            s1,
            rich(filled + " + {f}", a=alpha, **values),
            alpha * big_w + own,
        )
    claims = (
        rich("w(S²) ≤ ρ(W − w({F})) + w({F})", **values),
        rich("so the lighter ≤ {r}W", r="(2 − 1/ρ)" if alpha == 1 else "min(ρ, 1 + α(1 − 1/ρ))"),
    )
    if rho is None:
        second, third = (Inequality(claim, rich("ρ was not proven"), None) for claim in claims)
    else:
        right = rich("{rho} × ({W} − {f}) + {f}", rho=rho, **values)
        second = _checked(claims[0], s2, right, rho * (big_w - own) + own)
        ratio = earned_ratio(rho, alpha)
        right = rich("{r} × {W}", r=ratio, **values)
        third = _checked(claims[1], min(s1, s2), right, ratio * big_w)

    premise = rich(
        "The lightest cover that holds {F} and no other inserted vertex weighs "
        + ("**W = {W}**" if holding.optimal else "at most **W = {W}** (the best found)")
        + ", and w({F}) = {f}.",
        **values,
    )
    return Proof(premise, (first, second, third), _moral(analysis.optimum, holding))


def _checked(claim: Rich, left: Fraction, right: Rich, bound: Fraction) -> Inequality:
    """A bound that is a fraction is hard to hold against the left side, so its digits follow."""
    shown = number(bound)
    if "/" in shown:
        shown += f" = {first_digits(bound)}"
    filled = rich("{left} ≤ {right} = {bound}", left=left, right=right, bound=shown)
    return Inequality(claim, filled, left <= bound)


def _moral(optimum: Cover, holding: Cover) -> Rich:
    if holding.weight == optimum.lower_bound:
        template = "W is the true optimum, so the last line bounds the result too."
    elif holding.lower_bound > optimum.weight:
        template = "A cover of weight {best} beats W, so the guarantee cannot rest on this member."
    else:
        template = "Whether W is the true optimum was not settled in time."
    return rich(template, best=optimum.weight)
