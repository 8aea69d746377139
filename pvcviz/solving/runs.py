"""Runs of the algorithms that an `Analysis` does not hold. Each keeps to a time limit."""

from collections.abc import Callable
from dataclasses import dataclass
from inspect import signature
from typing import Any, TypeVar

from pvccore import Cover, Recorder, UnweightedReoptimization, min_cover, reoptimize_unweighted
from pvccore.explore import cover_in_time, resolve_method, rho_of
from pvcviz.scenario import Problem
from pvcviz.solving.analysis import Runner

T = TypeVar("T")

# Nobody steps further than this, and each frame of a large graph is large.
APPROX_STEPS = 1_000


@dataclass(frozen=True)
class ApproxRun:
    """A_ρ on G_N minus `without`."""

    method: str
    rho: int
    without: tuple[str, ...]
    cover: Cover
    record: Recorder


def run_approx(
    problem: Problem, without: tuple[str, ...] = (), colour_seed: int | None = None
) -> ApproxRun:
    """The problem's A_ρ. With a seed, Algorithm 7 finds its paths by colour coding."""
    k, record, graph = problem.k, Recorder(APPROX_STEPS), problem.new_graph()
    method = "exact" if problem.approx == "exact" else resolve_method(problem.approx, k)
    cover = cover_in_time(graph, k, method, problem.time_limit, without, colour_seed, record)
    return ApproxRun(method, rho_of(method, k, len(graph)), without, cover, record)


def unweighted_optimum(problem: Problem, old: bool) -> Cover:
    """The smallest cover of G_O or of G_N."""
    graph = problem.old_graph() if old else problem.new_graph()
    return min_cover(graph, problem.k, weight=None, time_limit=problem.time_limit)


def run_unweighted(
    problem: Problem, old_cover: Cover, epsilon: float
) -> tuple[UnweightedReoptimization, Recorder]:
    """Algorithm 1."""
    record, limit = Recorder(), problem.time_limit
    result = reoptimize_unweighted(
        *problem.graphs(), old_cover, epsilon=epsilon, time_limit=limit, record=record
    )
    return result, record


def run_solver(
    run: Runner, label: str, solver: Callable[..., T], problem: Problem, **arguments: Any
) -> tuple[T, Recorder]:
    """`solver(G_N, k, time_limit=…, **arguments)`, and its steps if it takes `record`."""
    return run(label, _call, solver, problem.bare(), tuple(arguments.items()))


def _call(
    solver: Callable[..., T], problem: Problem, given: tuple[tuple[str, Any], ...]
) -> tuple[T, Recorder]:
    record, arguments = Recorder(), dict(given)
    if "record" in signature(solver).parameters:
        arguments["record"] = record
    found = solver(problem.new_graph(), problem.k, time_limit=problem.time_limit, **arguments)
    return found, record
