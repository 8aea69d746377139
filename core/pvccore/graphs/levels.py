"""Breadth-first levels from the inserted vertices."""

from collections.abc import Hashable, Iterable

import networkx as nx

from pvccore.events import bfs_events as step
from pvccore.graphs.indexed import IndexedGraph
from pvccore.printing import BriefList
from pvccore.recording import Log
from pvccore.steps import Recorder


def bfs_levels(
    G: nx.Graph, roots: Iterable[Hashable], *, record: Recorder | None = None
) -> list[frozenset[Hashable]]:
    """Find the breadth-first levels around `roots`.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Loops and repeated edges are ignored.
    roots : iterable of vertices
        The first level.
    record : Recorder, optional
        Collects the steps of the run.

    Returns
    -------
    list of frozenset
        L₁ = `roots` and Lᵢ = N(L₁ ∪ … ∪ Lᵢ₋₁), up to the last that is not empty.

    Raises
    ------
    ValueError
        If the graph is directed, or a root is not in it.

    Notes
    -----
    Guarantee: Lᵢ holds exactly the vertices that are i − 1 edges from the nearest root.

    Running time: O(n + m), and the sorting of each list of neighbours.

    References
    ----------
    .. [1] Mehul Kumar, Amit Kumar and C. Pandu Rangan, *Reoptimization of Path Vertex Cover
       Problem*, COCOON 2019, Section 3.3.

    Examples
    --------
    >>> [sorted(level) for level in bfs_levels(nx.path_graph(5), [1])]
    [[1], [0, 2], [3], [4]]
    """
    graph = IndexedGraph.of(G, weight=None)
    found = levels_from(graph, graph.numbers(roots, "the roots"), record)
    return BriefList(frozenset(graph.named(level)) for level in found)


def levels_from(
    graph: IndexedGraph,
    roots: list[int],
    record: Recorder | None = None,
    *,
    without: Iterable[int] = (),
) -> list[list[int]]:
    """The levels of numbered vertices, each in rising order, in `graph` minus `without`."""
    log, levels = Log(graph, step.ALGORITHM, record), list[list[int]]()
    level, seen = roots, {*roots, *without}
    parents: dict[int, int] = {}
    while level:
        levels.append(level)
        kind, line = (step.Level, 3) if parents else (step.Roots, 1)
        log(kind(line, len(levels), level, ((parents[v], v) for v in level if parents)))
        parents = {}
        for v in level:
            for u in graph.adjacency[v]:
                if u not in seen:
                    seen.add(u)
                    parents[u] = v
        level = sorted(parents)
    log(step.Done(4, len(levels), unreached=len(graph.names) - len(seen)))
    return levels
