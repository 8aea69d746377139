"""`pvcviz reopt`: repair the old cover, by Construct-Sol or by Algorithm 1."""

from collections.abc import Iterator
from typing import Any

from pvccore import Reoptimization, reoptimize, reoptimize_unweighted
from pvccore.explore import Deadline, on_progress
from pvcviz.cli.graph_pair import Insertion
from pvcviz.cli.output import SetPrinter, print_facts, print_json
from pvcviz.cli.progress import progress
from pvcviz.cli.solve_command import standing
from pvcviz.cli.stored_cover import proven_for
from pvcviz.story.language import SIDES, count, equals, number, times_the_optimum

_MOST_ROWS = 12
_OUT_OF_TIME = "time ran out; raise --time-limit"


def construct_sol(insertion: Insertion, time_limit: float, as_json: bool) -> None:
    result, names = _repair(insertion, time_limit), SetPrinter(insertion.new)
    settings, old = insertion.settings, result.old_cover
    if as_json:
        print_json(
            {
                "k": settings.k,
                "approx": result.method,
                "as_printed": settings.as_printed,
                "weight": result.weight,
                "lower_bound": result.lower_bound,
                "guarantee": result.guarantee,
                "complete": result.complete,
                "proven_for": proven_for(insertion.new, settings.k),
                "cover": names.ids(result.cover),
                "inserted": insertion.inserted,
                "old_cover": names.ids(old.vertices),
                "old_weight": old.weight,
                "old_optimal": old.optimal,
                "best": result.best,
                "winner": f"s{result.winner}",
                "notes": insertion.notes,
                "doubts": insertion.doubts,
                "candidates": _candidates(result, names),
            }
        )
        return
    variant = "as printed" if settings.as_printed else "corrected"
    rho = "" if result.rho is None else f" (ρ {equals(result.rho)})"
    facts = {
        "method": f"Construct-Sol, k = {settings.k}, with {result.method}{rho}",
        "inserted": names.text(insertion.inserted),
        "old cover": names.text(old.vertices),
        "old weight": standing(old),
        "family": f"{count(len(result.family), 'member')}, {variant}",
        "winner": f"{SIDES[result.winner]} of member {result.best + 1:,}",
        "cover": names.text(result.cover),
        "weight": f"{number(result.weight)}; no cover is below {number(result.lower_bound)}",
        "guarantee": _guarantee(result.guarantee, _why_none(result, settings.as_printed)),
    }
    print_facts(facts, insertion.notes)
    _print_members(result, names)


def algorithm_1(insertion: Insertion, epsilon: float, time_limit: float, as_json: bool) -> None:
    k, deadline, names = insertion.settings.k, Deadline(time_limit), SetPrinter(insertion.new)
    with progress(f"Running Algorithm 1, for at most {time_limit:g} s"):
        stored = insertion.measure_stored_cover(deadline.share(1 / 2), weighted=False)
        result = reoptimize_unweighted(
            insertion.old, insertion.new, k, stored, epsilon=epsilon, time_limit=deadline.time_limit
        )
    notes = ("Algorithm 1 ignores weights: every vertex counts as 1.", *insertion.notes)
    if as_json:
        print_json(
            {
                "k": k,
                "epsilon": epsilon,
                "m": result.m,
                "weight": result.weight,
                "lower_bound": result.lower_bound,
                "guarantee": result.guarantee,
                "complete": result.finished,
                "proven_for": proven_for(insertion.new, k, weighted=False),
                "cover": names.ids(result.cover),
                "inserted": insertion.inserted,
                "old_cover": names.ids(result.old_cover),
                "notes": notes,
                "doubts": insertion.doubts,
            }
        )
        return
    facts = {
        "method": f"Algorithm 1, k = {k}, ε = {number(epsilon)}, m = {result.m:,}",
        "inserted": names.text(insertion.inserted),
        "old cover": names.text(result.old_cover),
        "cover": names.text(result.cover),
        "size": f"{number(result.weight)}; no cover is below {number(result.lower_bound)}",
        "guarantee": _guarantee(
            result.guarantee, "the old cover has no bound" if result.finished else _OUT_OF_TIME
        ),
    }
    print_facts(facts, notes)


def _repair(insertion: Insertion, time_limit: float) -> Reoptimization:
    settings, deadline = insertion.settings, Deadline(time_limit)
    with progress(f"Solving the old graph, for at most {time_limit:g} s in all") as status:
        if settings.old_cover is not None:
            insertion.check_family(deadline.share(1 / 8))
        stored = insertion.measure_stored_cover(deadline.share(1 / 2), weighted=True)
        token = on_progress.set(lambda done, total: status.show("Members", done, total))
        try:
            return reoptimize(
                insertion.old,
                insertion.new,
                settings.k,
                stored,
                approx=settings.approx,
                as_printed=settings.as_printed,
                max_members=settings.max_members,
                time_limit=deadline.time_limit,
            )
        finally:
            on_progress.reset(token)


def _candidates(result: Reoptimization, names: SetPrinter) -> Iterator[dict[str, Any]]:
    for candidate in result.candidates:
        yield {
            "member": names.ids(candidate.member),
            "s1_weight": candidate.s1_weight,
            "s2_weight": candidate.s2_weight,
            "s1": names.ids(candidate.s1),
            "s2": names.ids(candidate.s2),
        }


def _guarantee(ratio: float | None, why_none: str) -> str:
    if ratio is None:
        return f"none: {why_none}"
    return "optimal" if ratio == 1 else f"at most {times_the_optimum(ratio)}"


def _why_none(result: Reoptimization, as_printed: bool) -> str:
    if result.complete and as_printed:
        return "the family as printed may miss every optimum"
    return _OUT_OF_TIME


def _print_members(result: Reoptimization, names: SetPrinter) -> None:
    total = len(result.family)
    rows = [("member", "w(S¹)", "w(S²)", "vertices")]
    for index in sorted({*range(min(total, _MOST_ROWS)), result.best}):
        s1, s2 = map(number, result.weights[index])
        mark = "*" if index == result.best else ""
        rows.append((f"{mark}{index + 1}", s1, s2, names.text(result.family[index])))
    widths = [max(len(row[column]) for row in rows) for column in range(3)]
    print()
    for *figures, vertices in rows:
        print(*map(str.rjust, figures, widths), vertices, sep="  ")
    if total >= len(rows):
        print(f"… and {total - len(rows) + 1:,} more, which --json lists")
