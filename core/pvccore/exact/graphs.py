"""Solve a graph one component at a time."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pvccore.cover import Solution
from pvccore.deadline import Deadline, OutOfTime
from pvccore.exact.connected import solve_connected
from pvccore.exact.listing import components
from pvccore.exact.problem import Row, best_of, cheapest_member, is_proven, joined, take_turns
from pvccore.exact.rough import rough_cover
from pvccore.indexed import IndexedGraph

GRACE_SECONDS = 0.2
"""Even with no time at all, this is spent on finding a better cover than every vertex."""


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
    grace = Deadline(max(deadline.remaining, GRACE_SECONDS))
    present = set(range(len(graph.names))).difference(without)
    try:
        pieces = _regions(graph, k, present, members, grace)
    except OutOfTime:
        return Solution(present, 0)
    regions = []
    for vertices, wanted in pieces:
        cover = rough_cover(graph, k, vertices, grace)
        cover |= cheapest_member(wanted, cover, graph.weights)
        regions.append(_Region(vertices, wanted, Solution(cover, 0)))

    def prove(region: _Region, turn: Deadline) -> bool:
        region.solution = best_of(
            region.solution, _solve_apart(graph, k, region, turn), graph.weights
        )
        return is_proven(region.solution, graph.weights)

    take_turns(regions, prove, deadline)
    return joined([region.solution for region in regions])


def _regions(
    graph: IndexedGraph, k: int, present: set[int], members: Sequence[Row], deadline: Deadline
) -> list[tuple[list[int], Sequence[Row]]]:
    """The vertices and members of each region that may need a cover, smallest first."""
    pinned = frozenset().union(*members)
    tied: list[int] = []
    regions: list[tuple[list[int], Sequence[Row]]] = [(tied, members)] if pinned else []
    for component in components(graph.adjacency, present, deadline):
        if not pinned.isdisjoint(component):
            tied += component
        elif len(component) >= k:
            regions.append((component, ()))
    return sorted(regions, key=lambda region: len(region[0]))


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
