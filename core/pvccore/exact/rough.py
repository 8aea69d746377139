"""A cover and a bound that need no path search, so they are in hand however hard that is."""

from collections.abc import Sequence

from pvccore.deadline import Deadline
from pvccore.graphs import IndexedGraph


def rough_cover(
    graph: IndexedGraph, k: int, vertices: Sequence[int], deadline: Deadline
) -> set[int]:
    """Spare heavy vertices of low degree while every spared group has fewer than k vertices."""
    adjacency, weights = graph.adjacency, graph.weights
    cover = set(vertices)
    if deadline.passed:
        return cover
    group_of: dict[int, tuple[int, ...]] = {}
    # The factor keeps the fractions of unit weights apart, without floats that may overflow.
    for v in sorted(sorted(cover), key=lambda v: -weights[v] * 1024 // (len(adjacency[v]) + 1)):
        if deadline.passed:
            break
        merged: tuple[int, ...] = (v,)
        for u in adjacency[v]:
            if u in group_of and u not in merged:
                merged += group_of[u]
                if len(merged) >= k:
                    break
        else:
            for u in merged:
                group_of[u] = merged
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
