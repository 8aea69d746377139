"""The result beside the other covers that one could have had."""

from dataclasses import dataclass, replace

from pvcviz.solving.analysis import Analysis
from pvcviz.story.context import StoryContext, ids
from pvcviz.story.family.partial import member_name
from pvcviz.story.frames import Frame, Pane
from pvcviz.story.graph.old_graph_story import cover_name
from pvcviz.story.language import SIDES, Rich, equals, number, over, ratio, rich, times_the_optimum


@dataclass(frozen=True)
class Standing:
    name: Rich
    weight: float
    ratio: str
    vertices: frozenset[str]


def standings(analysis: Analysis) -> list[Standing]:
    """The winner, the local repair, the optimum, A_ρ from scratch, and the old cover with V_A."""
    result, optimum, scratch = analysis.result, analysis.optimum, analysis.scratch
    winner = rich(
        "**Construct-Sol{where}:** {side} of {F}",
        where=", on a part of the family" if analysis.part else "",
        side=SIDES[result.winner],
        F=member_name(result.best, analysis.part),
    )
    best = rich("The true optimum")
    if not optimum.optimal:
        template = "The best found, **not proven** optimal (the optimum is at least {low})"
        best = rich(template, low=optimum.lower_bound)
    old = analysis.old.cover
    local = analysis.local.result
    rows = [
        (winner, result.weight, result.cover),
        (rich("**The local repair** (beyond the paper)"), local.weight, local.cover),
        (best, optimum.weight, optimum.vertices),
    ]
    if scratch is not None:
        rows.append((rich("A_ρ from scratch, on all of G_N"), scratch.weight, scratch.vertices))
    trivial = rich("OPT(G_O) ∪ V_A" if old.optimal else "The old cover ∪ V_A")
    rows.append((trivial, analysis.trivial_weight, old.vertices.union(analysis.problem.inserted)))
    bound, proven = optimum.lower_bound, optimum.optimal
    return [Standing(name, w, ratio(w, bound, proven), ids(cover)) for name, w, cover in rows]


def guarantee_text(analysis: Analysis) -> Rich:
    """The guarantee that this run has earned, or why it has none."""
    result = analysis.result
    if result.guarantee is not None and result.rho is not None:
        if result.guarantee == 1:
            template = "With ρ = 1, the result is guaranteed to be **optimal**."
        elif result.alpha == 1:
            template = "The guarantee is 2 − 1/ρ **{ratio}** times the optimum, with ρ {rho}."
        elif result.alpha is None:
            template = "Nothing bounds the old cover, so the guarantee is only ρ **{ratio}**."
        else:
            template = (
                "The old cover is only known to be within α {alpha} of optimal, so the guarantee "
                "is min(ρ, 1 + α(1 − 1/ρ)) **{ratio}**, with ρ {rho}."
            )
        if analysis.part:
            template += (
                " This part earns it only because one member was found from the optimum itself, "
                "which Construct-Sol could not have done."
            )
        return rich(
            template,
            ratio=equals(result.guarantee),
            rho=equals(result.rho),
            alpha=equals(result.alpha or 1),
        )
    if analysis.part and not analysis.part.proven and (low := analysis.optimum.lower_bound):
        return rich(
            "With no proven optimum, this part earns only its weight over the lower bound: "
            "at most **{bound}**.",
            bound=times_the_optimum(over(result.weight, low)),
        )
    if not result.complete:
        cause = "time ran out before every member was tried"
    elif result.rho is None:
        cause = "the exact solver, standing in for A_ρ, proved no ratio in time"
    elif analysis.problem.as_printed and analysis.problem.k > 2:
        cause = "a family built as printed need not have Property 1"
    elif analysis.whole and analysis.audit.property1 is False:
        cause = "the family lacks Property 1"
    else:
        cause = f"{'this part' if analysis.part else 'the family'} is not known to have Property 1"
    return rich("There is **no guarantee**, because " + cause + ".")


def result_frame(ctx: StoryContext, analysis: Analysis, last: Frame) -> Frame:
    """After the comparison's `last` frame: the result beside the optimum."""
    result, optimum, scratch = analysis.result, analysis.optimum, analysis.scratch
    if result.weight == optimum.lower_bound:
        against = "which is the true optimum"
    elif optimum.optimal:
        against = "against a true optimum of {best}"
    else:
        against = "while the best found weighs {best} and the optimum is at least {low}"
    earned = "with no guarantee"
    if result.guarantee == 1:
        earned = "as ρ = 1 guarantees"
    elif result.guarantee is not None:
        earned = f"with a guarantee of at most {times_the_optimum(result.guarantee)}"
    if analysis.part:
        earned = "from only a part of the family"
    caption = rich(
        "The {old} weighed {before} and the repair {cover} weighs **{w}**, "
        + against
        + ", {earned}.",
        old=cover_name(analysis.old),
        before=analysis.old.cover.weight,
        cover=ctx.names.set(ids(result.cover)),
        w=result.weight,
        best=optimum.weight,
        low=optimum.lower_bound,
        earned=earned,
    )
    won = last.panes[result.winner - 1]
    marks = {role: vertices for role, vertices in won.marks.items() if role != "differs"}
    best = rich("true optimum" if optimum.optimal else "best found")
    panes = (
        Pane(marks, title=rich("result: {side}", side=SIDES[result.winner])),
        Pane({"optimum": ctx.shown(ids(optimum.vertices))}, title=best),
    )
    variables = (
        (rich("result"), rich(number(result.weight))),
        (best, rich(number(optimum.weight))),
        (rich("A_ρ from scratch"), rich(number(scratch.weight) if scratch else "out of time")),
    )
    return replace(last, caption=caption, panes=panes, variables=variables, touched=(), reasons=())
