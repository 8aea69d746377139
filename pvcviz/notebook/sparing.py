"""A script waits for all its solves in a row, so it leaves out those that would add little."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from pvccore import Cover, Repair
from pvcviz.scenario import Problem
from pvcviz.solving.analysis import (
    Analysis,
    Family,
    OldCover,
    analyse,
    analyse_old,
    directly,
    repair_locally,
    solve_new,
    weight_of,
)

# A smaller graph is always solved, so that its lesson shows the optimum that the app does.
MOST_SOLVED_TWICE = 1_000


def old_cover_of(problem: Problem) -> OldCover:
    """Insertions into one large graph share its solve, and so start from the same cover."""
    return analyse_old(problem, _remembered if _is_large(problem) else directly)


def analyse_sparingly(problem: Problem, family: Family | None, old: OldCover) -> Analysis:
    """`analyse`, where the local repair may stand in for the exact solve of a large G_N."""
    known: list[tuple[tuple[Any, ...], Any]] = []

    def once(label: str, function: Callable[..., Any], /, *args: Any) -> Any:
        for call, answer in known:
            if call == (function, *args):
                return answer
        known.append(((function, *args), directly(label, function, *args)))
        return known[-1][1]

    def by_the_repair(label: str, function: Callable[..., Any], /, *args: Any) -> Any:
        cover = Cover(repaired.cover, repaired.weight, repaired.lower_bound, repaired.optimal)
        known.append(((function, *args), cover))
        return cover

    repaired = repair_locally(problem, once, old)[1].result
    if _is_large(problem) and _is_enough(repaired, problem, old.best):
        solve_new(problem, by_the_repair)
    return analyse(problem, once, family, old)


@lru_cache(maxsize=4)
def _remembered(label: str, function: Callable[..., Any], /, *args: Any) -> Any:
    return directly(label, function, *args)


def _is_large(problem: Problem) -> bool:
    return len(problem.weights) > MOST_SOLVED_TWICE


def _is_enough(repaired: Repair, problem: Problem, old: Cover) -> bool:
    """The repair is proven optimal, or a solve of G_N would repeat one that ran out of time.

    The two optima differ by at most w(V_A), so that is all that the insertion can tell a solver.
    """
    return repaired.optimal or weight_of(problem, problem.inserted) < old.weight - old.lower_bound
