"""Recorded runs of the algorithms that an `Analysis` does not hold.

Each is a plain function of a problem, keeps to its time limit and can run in a worker process.
"""

import random
from collections.abc import Hashable
from dataclasses import dataclass

from pvccore import Cover, Recorder, reoptimize_unweighted
from pvccore.approx import approximate
from pvccore.approx.methods import resolve_method, rho_of
from pvccore.deadline import Deadline, OutOfTime
from pvccore.errors import LimitError
from pvccore.exact import min_cover, solve
from pvccore.family.members import Members
from pvccore.family.size_forecast import Count, Forecast, count, forecast, widest_kept
from pvccore.graphs.indexed import IndexedGraph
from pvccore.graphs.levels import levels_from
from pvccore.hardness.gadget import Reduction, reduce_vertex_cover
from pvccore.hardness.growth import Growth, grow
from pvccore.paths.color_coding import colour_search, path_finder
from pvccore.reopt.unweighted import UnweightedReoptimization
from pvcviz.scenario.value import K_RANGE, Problem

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
    deadline, record = Deadline(problem.time_limit), Recorder(APPROX_STEPS)
    graph, k = IndexedGraph.of(problem.new_graph()), problem.k
    gone = graph.numbers(without, "the vertices out of play")
    if problem.approx == "exact":
        cover = solve(graph, k, deadline, gone).as_cover(graph)
        return ApproxRun("exact", 1, without, cover, record)
    method, finder = resolve_method(problem.approx, k), None
    if method == "greedy" and colour_seed is not None:
        finder = path_finder(graph, k, colour_seed, deadline.share(1 / 2), record)
    try:
        found = approximate(graph, k, method, gone, deadline, record=record, next_path=finder)
    except OutOfTime:
        raise LimitError(
            f"{method} did not finish within the time limit of {problem.time_limit:g} s. "
            "Lower k, or raise the limit"
        ) from None
    rho = rho_of(method, k, len(graph.names))
    return ApproxRun(method, rho, without, found.as_cover(graph), record)


def unweighted_optimum(problem: Problem, old: bool) -> Cover:
    """The smallest cover of G_O or of G_N."""
    graph = problem.old_graph() if old else problem.new_graph()
    return min_cover(graph, problem.k, weight=None, time_limit=problem.time_limit)


def run_unweighted(
    problem: Problem, old_cover: Cover, epsilon: float
) -> tuple[UnweightedReoptimization, Recorder]:
    """Algorithm 1."""
    record = Recorder()
    graphs = problem.old_graph(), problem.new_graph()
    result = reoptimize_unweighted(
        *graphs, problem.k, old_cover, epsilon=epsilon, time_limit=problem.time_limit, record=record
    )
    return result, record


def run_colouring(problem: Problem, without: tuple[str, ...], seed: int) -> Recorder:
    """Colour coding's search for a k-path that avoids `without`."""
    deadline, record = Deadline(problem.time_limit), Recorder()
    graph = IndexedGraph.of(problem.new_graph(), weight=None)
    removed = set(graph.numbers(without, "the vertices out of play"))
    rng = random.Random(seed)
    colour_search(graph, problem.k, rng, removed=removed, deadline=deadline, record=record)
    return record


def run_growth(problem: Problem, order: tuple[str, ...]) -> Growth:
    """Algorithm 6, on the vertices in `order`."""
    weights, chosen = dict(problem.weights), frozenset(order)
    edges = tuple(edge for edge in problem.edges if chosen.issuperset(edge))
    part = Problem(tuple((v, weights[v]) for v in order), edges, (), problem.k)
    return grow(
        part.new_graph(),
        problem.k,
        approx=problem.approx,
        as_printed=problem.as_printed,
        max_members=problem.max_members,
        time_limit=problem.time_limit,
    )


def run_reduction(problem: Problem) -> Reduction:
    """Lemma 3."""
    return reduce_vertex_cover(problem.new_graph(), problem.k, time_limit=problem.time_limit)


@dataclass(frozen=True)
class Size:
    """The family for one k. `members` is None if it is `too_large`, or was not counted in time."""

    forecast: Forecast
    members: int | None
    too_large: bool


@dataclass(frozen=True)
class Sizes:
    """`widest` holds the levels of the kept part with the widest level, if that was found."""

    levels: tuple[tuple[Hashable, ...], ...]
    max_degree: int
    by_k: dict[int, Size]
    widest: tuple[tuple[Hashable, ...], ...] | None


def measure_families(problem: Problem) -> Sizes:
    """The family's size for every k: the problem's own first, the others as time allows."""
    deadline = Deadline(problem.time_limit)
    graph = IndexedGraph.of(problem.new_graph(), weight=None)
    inserted = graph.numbers(problem.inserted, "the insertion")
    forecasts = {k: forecast(graph, k, inserted, deadline.share(1 / 20)) for k in K_RANGE}
    by_k: dict[int, Size] = {}
    widest = None
    for k in sorted(K_RANGE, key=lambda k: k != problem.k):
        # Both shortcuts rest on the corrected family.
        hopeless = not problem.as_printed and (
            forecasts[k].at_least > problem.max_members
            or any(size.too_large for smaller, size in by_k.items() if smaller < k)
        )
        family = Members(graph, k, inserted, problem.max_members, deadline.share(1 / 2))
        found = Count(None, too_large=True) if hopeless else count(family, problem.as_printed)
        members = None if found.members is None else len(found.members)
        by_k[k] = Size(forecasts[k], members, found.too_large)
        if k == problem.k and found.members:
            widest = widest_kept(graph, inserted, found.members, deadline.share(1 / 2))
    return Sizes(
        tuple(map(graph.named, levels_from(graph, inserted))),
        max(map(len, graph.adjacency), default=0),
        dict(sorted(by_k.items())),
        None if widest is None else tuple(map(graph.named, widest)),
    )
