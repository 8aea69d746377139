"""Solve a graph: trees directly, and the rest as a hitting-set problem."""

from collections.abc import Iterable, Sequence

from pvccore.deadline import Deadline, OutOfTime
from pvccore.exact.hitting import HittingSets, cheapest_member
from pvccore.exact.listing import components, list_rows, missed_rows
from pvccore.exact.problem import Row, Solution
from pvccore.exact.trees import solve_tree
from pvccore.indexed import IndexedGraph

LISTED_ROWS = 100_000
"""A component with more k-paths than this gets its rows only as they are missed."""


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
    pinned = frozenset().union(*members)
    whole = Solution()
    cyclic = []
    for component in components(graph.adjacency, present):
        if len(component) < k:
            continue
        degrees = sum(len(present.intersection(graph.adjacency[v])) for v in component)
        if degrees < 2 * len(component) and pinned.isdisjoint(component):
            whole.add(solve_tree(graph.adjacency, graph.weights, k, component))
        else:
            cyclic.append(component)
    whole.add(_solve_by_rows(graph, k, cyclic, members, deadline))
    return whole


def _solve_by_rows(
    graph: IndexedGraph,
    k: int,
    cyclic: list[list[int]],
    members: Sequence[Row],
    deadline: Deadline,
) -> Solution:
    """Meet the rows known so far, and add those that were missed, until none is."""
    rows: list[Row] = []
    unlisted: set[int] = set()
    for component in cyclic:
        listed = list_rows(graph.adjacency, k, component, LISTED_ROWS, deadline)
        if listed is None:
            unlisted.update(component)
        else:
            rows += listed
    hitting = HittingSets(graph.weights, members)
    if not unlisted:
        return hitting.solve(rows, deadline)
    best = Solution(set().union(*cyclic))
    best.vertices |= cheapest_member(members, best.vertices, graph.weights)
    try:
        while best.lower_bound < graph.weight_of(best.vertices):
            deadline.check()
            relaxed = hitting.solve(rows, Deadline(deadline.remaining / 2))
            best.lower_bound = max(best.lower_bound, relaxed.lower_bound)
            missed = missed_rows(graph.adjacency, k, unlisted - relaxed.vertices, deadline)
            if not missed:
                best.vertices = min(best.vertices, relaxed.vertices, key=graph.weight_of)
            rows += missed
    except OutOfTime:
        pass
    return best
