"""Finding a k-path, and checking that none is left."""

import random
from collections.abc import Hashable, Iterable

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
    """A simple path on `k` vertices, in order, or None.

    "dfs" is certain, and returns the first such path in the graph's own order. It takes
    O(n·Δ^(k−1)) time at worst, and does not walk a hub's dead ends twice. "color-coding" (Alon,
    Yuster and Zwick) is random, repeats itself for one `seed`, and misses a path at most once
    in a million calls.

    >>> find_path(nx.cycle_graph(3), 3)
    [0, 1, 2]
    >>> find_path(nx.star_graph(5), 4) is None
    True
    """
    check_k(k)
    graph = IndexedGraph.of(G, weight=None)
    if method == "dfs":
        path = first_path(graph, k, record=record)
    elif method == "color-coding":
        search = colour_search(graph, k, random.Random(seed), record=record)
        # A bare None cannot say how likely a miss was, so a search that gave up is finished.
        path = search.path if search.path or search.settled else first_path(graph, k)
    else:
        raise InputError(f"the method must be 'dfs' or 'color-coding', not {method!r}")
    return None if path is None else list(graph.in_order(path))


def is_cover(
    G: nx.Graph, k: int, vertices: Iterable[Hashable], *, record: Recorder | None = None
) -> bool:
    """Whether `vertices` meet every k-path. It costs one `find_path` on what they leave.

    >>> is_cover(nx.path_graph(5), 3, {2}), is_cover(nx.path_graph(5), 3, {1})
    (True, False)
    """
    check_k(k)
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
