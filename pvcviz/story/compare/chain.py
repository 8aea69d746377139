"""A chain of insertions, in which each result becomes the next old cover."""

from pvccore.explore import as_ratio, exact_numbers
from pvcviz.scenario import ChainLink, Scenario
from pvcviz.solving.analysis import Analysis
from pvcviz.story.language import Rich, factor, number, over, rich
from pvcviz.story.look.scene import Names

HEAD = ("Link", "Inserted", "Old cover", "Method", "Result", "Optimum", "Guarantee earned")
_METHODS = {"local": "local repair", "part": "Construct-Sol on a part"}


@exact_numbers()
def link_of(analysis: Analysis, local: bool = False) -> ChainLink:
    """The link that accepting Construct-Sol's cover would make, or the `local` repair's."""
    result, low = analysis.local.result if local else analysis.result, analysis.optimum.lower_bound
    # The local repair earns its weight over a bound, and the exact solver's may be the higher.
    guarantee = as_ratio(over(result.weight, low)) if local and low else result.guarantee
    return ChainLink(
        inserted=analysis.problem.inserted,
        old_weight=analysis.old.cover.weight,
        weight=result.weight,
        lower_bound=low,
        optimum_proven=analysis.optimum.optimal,
        guarantee=guarantee,
        method="local" if local else "part" if analysis.part else "",
    )


def history(scenario: Scenario, pending: Analysis | None) -> list[tuple[Rich | str, ...]]:
    """A row under `HEAD` for each accepted link, then each method's for the insertion in hand."""
    names = Names(scenario)
    rows = [_row(str(n), link, names) for n, link in enumerate(scenario.chain, start=1)]
    if pending:
        title = f"{len(rows) + 1} (not yet accepted)"
        rows += [_row(title, link_of(pending, local), names) for local in (False, True)]
    return rows


def _row(title: str, link: ChainLink, names: Names) -> tuple[Rich | str, ...]:
    return (
        title,
        names.set(link.inserted),
        number(link.old_weight),
        _METHODS.get(link.method, "Construct-Sol"),
        number(link.weight),
        rich("{w}" if link.optimum_proven else "at least {w} (not proven)", w=link.lower_bound),
        _earned(link),
    )


def _earned(link: ChainLink) -> str:
    if link.guarantee is None:
        return "none"
    bound = "optimal" if link.guarantee == 1 else f"≤ {factor(link.guarantee, up=True)} × optimum"
    return f"{bound}, from a member found in the optimum" if link.method == "part" else bound
