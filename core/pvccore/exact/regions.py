"""Solve a graph one component at a time."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pvccore.cover import Solution
from pvccore.deadline import Deadline, OutOfTime
from pvccore.exact.connected import solve_connected
from pvccore.exact.hitting_terms import Row, best_of, cheapest_member, is_proven, joined, take_turns
from pvccore.exact.path_rows import components
from pvccore.exact.rough import rough_cover
from pvccore.graphs import IndexedGraph

GRACE_SECONDS = 0.2
"""Even with no time at all, this is spent on finding a better cover than every vertex."""

ROUGH_FIRST_VERTICES = 10_000
"""Past this size that takes longer, so it is done first and not only after a time-out."""


@dataclass
class _Region:
    """A component, or all those that the members tie together."""

    vertices: list[int]
    members: Sequence[Row]
    solution: Solution


def solve(
    graph: IndexedGraph,
    k: int,
    deadline: Deadline,
    without: Iterable[int] = (),
    members: Sequence[Row] = (),
) -> Solution:
    """The lightest cover of `graph` − `without`, or the best known at the deadline.

    Given `members`, it is the lightest of the covers that contain one of them.
    """
    present = set(range(len(graph.names))).difference(without)
    grace = with_grace(deadline)
    try:
        regions = _regions(graph, k, present, members, grace)
    except OutOfTime:
        return Solution(present, 0)

    def prove(region: _Region, turn: Deadline) -> bool:
        region.solution = _solve_apart(graph, k, region, turn)
        return is_proven(region.solution, graph.weights)

    if len(present) > ROUGH_FIRST_VERTICES:
        _cover_roughly(graph, k, regions, grace)
        take_turns(regions, prove, deadline)
    else:
        take_turns(regions, prove, deadline)
        _cover_roughly(graph, k, regions, with_grace(deadline))
    return joined([region.solution for region in regions])


def with_grace(deadline: Deadline) -> Deadline:
    return deadline if deadline.remaining > GRACE_SECONDS else Deadline(GRACE_SECONDS)


def _cover_roughly(graph: IndexedGraph, k: int, regions: list[_Region], deadline: Deadline) -> None:
    for region in regions:
        if not is_proven(region.solution, graph.weights):
            cover = rough_cover(graph, k, region.vertices, deadline)
            cover |= cheapest_member(region.members, cover, graph.weights)
            region.solution = best_of(Solution(cover, 0), region.solution, graph.weights)


def _regions(
    graph: IndexedGraph, k: int, present: set[int], members: Sequence[Row], deadline: Deadline
) -> list[_Region]:
    """The regions that may need a cover, smallest first, each covered by all its vertices."""
    pinned = frozenset().union(*members)
    tied: list[int] = []
    regions = []
    for component in components(graph.adjacency, present, deadline):
        if not pinned.isdisjoint(component):
            tied += component
        elif len(component) >= k:
            regions.append(_Region(component, (), Solution(set(component), 0)))
    if tied:
        regions.append(_Region(tied, members, Solution(set(tied), 0)))
    return sorted(regions, key=lambda region: len(region.vertices))


def _solve_apart(graph: IndexedGraph, k: int, region: _Region, deadline: Deadline) -> Solution:
    """Solve a region as a graph of its own, so that the work follows its size alone."""
    if len(region.vertices) == len(graph.names):
        return solve_connected(graph, k, region.members, region.solution, deadline)
    vertices = sorted(region.vertices)
    number = {v: i for i, v in enumerate(vertices)}
    adjacency = []
    for v in vertices:
        if deadline.passed:
            return region.solution
        adjacency.append([number[u] for u in graph.adjacency[v] if u in number])
    weights = [graph.weights[v] for v in vertices]
    apart = IndexedGraph([*vertices], dict(number.items()), adjacency, weights, graph.scale)
    members = [frozenset(map(number.__getitem__, member)) for member in region.members]
    start = Solution({number[v] for v in region.solution.vertices}, region.solution.lower_bound)
    found = solve_connected(apart, k, members, start, deadline)
    return Solution({vertices[i] for i in found.vertices}, found.lower_bound)
