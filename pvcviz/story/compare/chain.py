"""A chain of insertions, in which each result becomes the next old cover."""

from pvcviz.analysis import Analysis
from pvcviz.scenario import Link, Scenario
from pvcviz.story.scene import Names
from pvcviz.story.text import Rich, factor, number, rich

HEAD = ("Link", "Inserted", "Old cover", "Result", "Optimum", "Guarantee earned")


def link_of(analysis: Analysis) -> Link:
    return Link(
        inserted=analysis.problem.inserted,
        old_weight=analysis.old.cover.weight,
        weight=analysis.result.weight,
        lower_bound=analysis.optimum.lower_bound,
        optimum_proven=analysis.optimum.optimal,
        guarantee=analysis.result.guarantee,
    )


def history(scenario: Scenario, pending: Analysis | None) -> list[tuple[Rich | str, ...]]:
    """A row under `HEAD` for each accepted link, then one for the insertion in hand."""
    names = Names(scenario)
    rows = [_row(str(n), link, names) for n, link in enumerate(scenario.chain, start=1)]
    if pending:
        rows.append(_row(f"{len(rows) + 1} (not yet accepted)", link_of(pending), names))
    return rows


def _row(title: str, link: Link, names: Names) -> tuple[Rich | str, ...]:
    return (
        title,
        names.set(link.inserted),
        number(link.old_weight),
        number(link.weight),
        rich("{w}" if link.optimum_proven else "at least {w} (not proven)", w=link.lower_bound),
        "none" if link.guarantee is None else f"≤ {factor(link.guarantee, up=True)} × optimum",
    )
