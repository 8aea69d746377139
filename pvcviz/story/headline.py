"""The one line above every view: old optimum, result, true optimum and ratio."""

from pvccore import Cover, Reoptimization, Repair
from pvcviz.solving.analysis import Analysis, OldCover
from pvcviz.story.language import Rich, factor, join, ratio, rich


def old_part(old: OldCover) -> Rich:
    cover = old.cover
    if old.missed is not None:
        return rich("the chosen old cover misses a k-path")
    if cover.optimal:
        return rich("old optimum **{w}**", w=cover.weight)
    if old.best.optimal:
        return rich("old cover **{w}** (optimum {best})", w=cover.weight, best=old.best.weight)
    standing = "best found" if cover.weight <= old.best.weight else "not optimal"
    return rich("old cover **{w}** ({standing})", w=cover.weight, standing=standing)


def headline(analysis: Analysis) -> Rich:
    """Construct-Sol's result or, where it tried only a part of the family, the local repair's."""
    result = analysis.local.result if analysis.part else analysis.result
    return so_far(analysis.old, result, analysis.optimum)


def so_far(old: OldCover, result: Reoptimization | Repair, optimum: Cover | None) -> Rich:
    """The headline, as far as it is known while the optimum is being searched for."""
    by = " by the local repair" if isinstance(result, Repair) else ""
    found = rich("{old} → result **{w}**{by}", old=old_part(old), w=result.weight, by=by)
    return join((found, _optimum(optimum), _ratio(result, optimum)), " · ") if optimum else found


def cost(printed: Analysis, corrected: Analysis) -> Rich:
    """What the paper's faulty lines cost on this graph."""
    if not corrected.whole and printed.result.weight > printed.optimum.lower_bound:
        return rich("as printed; corrected is past a limit")
    if printed.result.weight > corrected.result.weight:
        return rich("as printed; corrected gives {w}", w=corrected.result.weight)
    return rich("as printed; no worse here")


def _optimum(optimum: Cover) -> Rich:
    if optimum.optimal:
        return rich("true optimum **{w}**", w=optimum.weight)
    template = "best found {w} (optimum not proven, ≥ {low})"
    return rich(template, low=optimum.lower_bound, w=optimum.weight)


def _ratio(result: Reoptimization | Repair, optimum: Cover) -> Rich:
    reached = rich("ratio **{r}**", r=ratio(result.weight, optimum.lower_bound, optimum.optimal))
    if isinstance(result, Repair):  # its guarantee is that same ratio, to a weaker bound
        return reached
    guarantee = result.guarantee
    earned = "no guarantee" if guarantee is None else f"guaranteed ≤ {factor(guarantee, up=True)}"
    return rich("{reached}, {earned}", reached=reached, earned=earned)
