"""The one line above every view: old optimum, result, true optimum and ratio."""

from pvccore import Cover
from pvcviz.analysis import Analysis, Old
from pvcviz.story.figures import ratio
from pvcviz.story.text import Rich, factor, join, rich


def old_part(old: Old) -> Rich:
    cover = old.cover
    if old.missed is not None:
        return rich("the chosen old cover misses a k-path")
    if cover.optimal:
        return rich("old optimum **{w}**", w=cover.weight)
    if old.best.optimal:
        return rich("old cover **{w}** (optimum {best})", w=cover.weight, best=old.best.weight)
    return rich("old cover **{w}** (not proven optimal)", w=cover.weight)


def headline(analysis: Analysis) -> Rich:
    result = analysis.result
    repair = rich("{old} → result **{w}**", old=old_part(analysis.old), w=result.weight)
    return join((repair, _optimum(analysis.optimum), _ratio(analysis)), " · ")


def cost(printed: Analysis, corrected: Analysis) -> Rich:
    """What the paper's faulty lines cost on this graph."""
    if printed.result.weight > corrected.result.weight:
        return rich("as printed; corrected gives {w}", w=corrected.result.weight)
    return rich("as printed; no worse here")


def _optimum(optimum: Cover) -> Rich:
    if optimum.optimal:
        return rich("true optimum **{w}**", w=optimum.weight)
    return rich("optimum not proven: {low} to {w}", low=optimum.lower_bound, w=optimum.weight)


def _ratio(analysis: Analysis) -> Rich:
    guarantee, optimum = analysis.result.guarantee, analysis.optimum
    earned = "no guarantee" if guarantee is None else f"guaranteed ≤ {factor(guarantee, up=True)}"
    reached = ratio(analysis.result.weight, optimum.lower_bound, optimum.optimal)
    return rich("ratio **{ratio}**, {earned}", ratio=reached, earned=earned)
