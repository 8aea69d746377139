"""A cover and a bound that need no path search, so they are in hand however hard that is."""

from collections.abc import Sequence

from pvccore.deadline import Deadline
from pvccore.indexed import IndexedGraph


def rough_cover(
    graph: IndexedGraph, k: int, vertices: Sequence[int], deadline: Deadline
) -> set[int]:
    """Spare heavy vertices of low degree while every spared group has fewer than k vertices."""
    adjacency, weights = graph.adjacency, graph.weights
    cover = set(vertices)
    group_of: dict[int, list[int]] = {}
    for v in sorted(vertices, key=lambda v: (-(weights[v] * 64 // (len(adjacency[v]) + 1)), v)):
        if deadline.passed:
            break
        groups = {group_of[u][0]: group_of[u] for u in adjacency[v] if u in group_of}
        if sum(map(len, groups.values())) < k - 1:
            merged = [v, *(u for group in groups.values() for u in group)]
            group_of.update(dict.fromkeys(merged, merged))
            cover.remove(v)
    return cover


def clique_bound(graph: IndexedGraph, k: int, deadline: Deadline) -> int:
    """A cover spares at most k − 1 vertices of a clique. This sums that over disjoint cliques."""
    around = {v: set(others) for v, others in enumerate(graph.adjacency) if len(others) >= k - 1}
    bound = 0
    while around and not deadline.passed:
        clique = [next(reversed(around))]
        candidates = around.pop(clique[0]) & around.keys()
        while candidates and not deadline.passed:
            clique.append(max(candidates, key=lambda u: len(around[u] & candidates)))
            candidates &= around.pop(clique[-1])
        bound += sum(sorted((graph.weights[v] for v in clique), reverse=True)[k - 1 :])
    return bound
