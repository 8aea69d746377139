"""`pvcviz solve`: a cover of one graph."""

from pvccore import Cover, Repair, min_cover
from pvccore.explore import cover_in_time, resolve_method
from pvcviz.cli.output import SetPrinter, print_facts, print_json
from pvcviz.cli.progress import progress
from pvcviz.cli.sources import Source
from pvcviz.cli.stored_cover import proven_for
from pvcviz.story.language import count_vertices, factor, number, over

TIME_LIMIT = 60


def report(source: Source, k: int, method: str, time_limit: float | None, as_json: bool) -> None:
    graph, notes = source.reading.graph, source.reading.notes
    if method == "exact":
        seconds = TIME_LIMIT if time_limit is None else time_limit
        with progress(f"Solving exactly, for at most {seconds:g} s"):
            cover = min_cover(graph, k, time_limit=seconds)
    else:
        method = resolve_method(method, k)
        with progress(f"Running {method}"):
            cover = cover_in_time(graph, k, method, time_limit)
    names = SetPrinter(graph)
    if as_json:
        print_json(
            {
                "k": k,
                "method": method,
                "weight": cover.weight,
                "lower_bound": cover.lower_bound,
                "optimal": cover.optimal,
                "proven_for": proven_for(graph, k),
                "cover": names.ids(cover.vertices),
                "notes": notes,
                "doubts": source.doubts,
            }
        )
        return
    facts = {
        "method": f"{method}, k = {k}; {source.reading.weight_account}",
        "weight": standing(cover),
        "size": f"{len(cover.vertices):,} of {count_vertices(graph)}",
        "cover": names.text(cover.vertices),
    }
    if method == "exact" and not cover.optimal:
        notes = ("A longer --time-limit may give a lighter cover, or the proof.", *notes)
    print_facts(facts, notes)


def standing(cover: Cover | Repair) -> str:
    """A cover's weight, and what is proven about it."""
    if cover.optimal:
        return f"{number(cover.weight)}, proven optimal"
    text = f"{number(cover.weight)}, not proven optimal: the lower bound is "
    text += number(cover.lower_bound)
    if cover.lower_bound:
        ratio = over(cover.weight, cover.lower_bound)
        text += f", so the ratio is at most {factor(ratio, up=True)}"
    return text
