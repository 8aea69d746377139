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
    """Find the lightest set of vertices that meets every path on `k` vertices.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Loops and repeated edges are ignored.
    k : int
        The number of vertices on a path, from 2.
    weight : str or None, default "weight"
        The vertex attribute that holds the weights. A missing weight is 1, and None makes all 1.
    time_limit : float, optional
        Seconds, after which the best cover so far is returned with a lower bound.

    Returns
    -------
    Cover
        It is `optimal` only if its weight meets its lower bound.

    Raises
    ------
    ValueError
        If a graph is directed, k is not a whole number from 2, or a weight is negative or not a
        finite number.

    Notes
    -----
    Guarantee: Optimal, unless time runs out. Weights count exactly as written, whatever their size.
    Up to 40 vertices, a finished solve always returns the same cover.

    Running time: Exponential at worst, as the problem is NP-hard for every k. Trees take O(nk).
    Small or narrow graphs are solved by dynamic programming, and the rest by CP-SAT.

    References
    ----------
    .. [1] Mehul Kumar, Amit Kumar and C. Pandu Rangan, *Reoptimization of Path Vertex Cover
       Problem*, COCOON 2019, Lemma 3 and Corollary 5.

    Examples
    --------
    >>> cover = min_cover(nx.path_graph(5), 3)
    >>> set(cover.vertices), cover.weight, cover.optimal
    ({2}, 1, True)
    """
    deadline = Deadline(time_limit)
    k = check_k(k)
    graph = IndexedGraph.of(G, weight)
    return stamped(solve(graph, k, deadline).as_cover(graph), Instance.of(G, k, weight))
