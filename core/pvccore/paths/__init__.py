"""Finding a k-path, and checking that none is left."""

import random
from collections.abc import Hashable, Iterable
from numbers import Integral

import networkx as nx

from pvccore.deadline import NEVER, Deadline
from pvccore.errors import InputError
from pvccore.events import dfs_events as step
from pvccore.graphs import IndexedGraph, Subgraph, check_k
from pvccore.paths.color_coding import colour_search
from pvccore.paths.depth_first import PathSearch
from pvccore.recording import Log
from pvccore.steps import Recorder


def find_path(
    G: nx.Graph,
    k: int,
    *,
    method: str = "dfs",
    seed: int | None = None,
    record: Recorder | None = None,
) -> list[Hashable] | None:
    """Find a simple path on `k` vertices.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Loops and repeated edges are ignored.
    k : int
        The number of vertices on a path, from 2.
    method : {"dfs", "color-coding"}, default "dfs"
        Depth-first search, or random colourings.
    seed : int, optional
        Makes colour coding repeat itself.
    record : Recorder, optional
        Collects the steps of the run.

    Returns
    -------
    list or None
        The path's vertices in order, or None if there is none.

    Raises
    ------
    ValueError
        If the graph is directed, k is not a whole number from 2, or the method is unknown.

    Notes
    -----
    Guarantee: "dfs" is certain, and returns the first path in the graph's own order. "color-coding"
    misses a path at most once in a million calls.

    Running time: "dfs" takes O(n·Δ^(k−1)) at worst, and does not walk a hub's dead ends twice.
    "color-coding" takes O(2^k·k·m) for each of O(e^k) trials.

    References
    ----------
    .. [1] Mehul Kumar, Amit Kumar and C. Pandu Rangan, *Reoptimization of Path Vertex Cover
       Problem*, COCOON 2019, Appendix B.

    Examples
    --------
    >>> find_path(nx.cycle_graph(3), 3)
    [0, 1, 2]
    >>> find_path(nx.star_graph(5), 4) is None
    True
    """
    k = check_k(k)
    graph = IndexedGraph.of(G, weight=None)
    if method == "dfs":
        path = first_path(graph, k, record=record)
    elif method == "color-coding":
        rng = random.Random(int(seed) if isinstance(seed, Integral) else seed)
        search = colour_search(graph, k, rng, record=record)
        # A bare None cannot say how likely a miss was, so a search that gave up is finished.
        path = search.path if search.path or search.settled else first_path(graph, k)
    else:
        raise InputError(f"the method must be 'dfs' or 'color-coding', not {method!r}")
    return None if path is None else list(graph.in_order(path))


def is_cover(
    G: nx.Graph, k: int, vertices: Iterable[Hashable], *, record: Recorder | None = None
) -> bool:
    """Tell whether `vertices` meet every path on `k` vertices.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Loops and repeated edges are ignored.
    k : int
        The number of vertices on a path, from 2.
    vertices : iterable of vertices
        The set to check.
    record : Recorder, optional
        Collects the steps of the run.

    Returns
    -------
    bool
        True if no k-path avoids them.

    Raises
    ------
    ValueError
        If the graph is directed, k is not a whole number from 2, or a vertex is not in the graph.

    Notes
    -----
    Guarantee: The answer is certain.

    Running time: One depth-first `find_path` on what the vertices leave.

    References
    ----------
    .. [1] Mehul Kumar, Amit Kumar and C. Pandu Rangan, *Reoptimization of Path Vertex Cover
       Problem*, COCOON 2019, which defines the problem.

    Examples
    --------
    >>> is_cover(nx.path_graph(5), 3, {2}), is_cover(nx.path_graph(5), 3, {1})
    (True, False)
    """
    k = check_k(k)
    graph = IndexedGraph.of(G, weight=None)
    return first_path(graph, k, graph.numbers(vertices, "the cover"), record=record) is None


def first_path(
    graph: IndexedGraph,
    k: int,
    removed: Iterable[int] = (),
    deadline: Deadline = NEVER,
    *,
    record: Recorder | None = None,
) -> list[int] | None:
    """The first k-path that avoids `removed`."""
    rest = Subgraph(graph.adjacency, removed)
    starts = rest.vertices()
    if len(starts) < k:
        starts = []
    path = PathSearch(rest.neighbours, k, deadline).first(starts)
    log = Log(graph, step.ALGORITHM, record)
    log(step.DeadEnds(1, (v for v in starts if path is None or v < path[0])))
    log(step.Found(2, path) if path else step.NoneFound(2, ()))
    return path


def path_touching(
    graph: IndexedGraph,
    k: int,
    touching: Iterable[int],
    removed: Iterable[int] = (),
    deadline: Deadline = NEVER,
) -> list[int] | None:
    """A k-path that holds one of `touching` and avoids `removed`: a breach of Property 2."""
    rest = Subgraph(graph.adjacency, removed)
    search = PathSearch(rest.neighbours, k, deadline)
    for v in touching:
        if rest.present[v]:
            if path := search.through(v):
                return path
            rest.remove(v)
    return None
