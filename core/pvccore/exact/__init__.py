"""The lightest cover, proven."""

import networkx as nx

from pvccore.cover import Cover
from pvccore.deadline import Deadline
from pvccore.exact.regions import solve
from pvccore.graphs import IndexedGraph, Instance, check_k, stamped

__all__ = ["min_cover", "solve"]


def min_cover(
    G: nx.Graph, k: int, *, weight: str | None = "weight", time_limit: float | None = None
) -> Cover:
    """The lightest set of vertices that meets every k-path.

    The problem is NP-hard for every k. Trees take O(nk) time, small or narrow graphs are solved
    by dynamic programming, and the rest by CP-SAT. Weights count exactly as written, whatever
    their size. After `time_limit` seconds the best cover so far is returned with a lower bound,
    and is `optimal` only if the two meet. Up to 40 vertices, a finished solve always returns the
    same cover.

    >>> cover = min_cover(nx.path_graph(5), 3)
    >>> set(cover.vertices), cover.weight, cover.optimal
    ({2}, 1, True)
    """
    deadline = Deadline(time_limit)
    check_k(k)
    graph = IndexedGraph.of(G, weight)
    return stamped(solve(graph, int(k), deadline).as_cover(graph), Instance.of(G, k, weight))
