"""Construct-F against its pseudocode, written out literally on networkx."""

from collections.abc import Hashable, Iterator
from functools import partial
from itertools import combinations

import networkx as nx

from benchmarks.harness import Result, agree, speedup, timed
from pvccore import good_family

Vertices = frozenset[Hashable]


def run() -> Iterator[Result]:
    cases: list[tuple[str, nx.Graph, int, list[Hashable]]] = [
        ("cubic graph, c = 2", nx.random_regular_graph(3, 30, seed=1), 5, [0, 1]),
        ("grid, c = 1", nx.grid_2d_graph(15, 15), 6, [(7, 7)]),
    ]
    for name, graph, k, inserted in cases:
        ours = timed(partial(good_family, graph, k, inserted))
        theirs = timed(partial(literal_family, graph, k, frozenset(inserted)))
        agree(set(ours.value), theirs.value, f"the family of the {name}")
        on = f"{name}, k = {k}: {len(ours.value):,} members"
        yield speedup("Construct-F", on, ours.seconds, "the pseudocode", theirs.seconds, 70)


def literal_family(graph: nx.Graph, k: int, inserted: Vertices) -> set[Vertices]:
    """The corrected Algorithm 4, with every subset listed and every test made from scratch."""
    family = set()

    def construct(removed: Vertices, kept: Vertices, frontier: Vertices, level: int) -> None:
        family.add(removed | frontier)
        if level >= k:
            return
        for size in range(1, len(frontier) + 1):
            for subset in combinations(frontier, size):
                part = graph.subgraph(kept.union(subset))
                connected = all(inserted & piece for piece in nx.connected_components(part))
                if connected and not any(_extends(part, [v], k) for v in part):
                    gone = removed | frontier.difference(subset)
                    beyond = frozenset(nx.node_boundary(graph, part)) - gone
                    construct(gone, frozenset(part), beyond, level + 1)

    construct(frozenset(), frozenset(), inserted, 1)
    return family


def _extends(graph: nx.Graph, path: list[Hashable], k: int) -> bool:
    onward = (v for v in graph[path[-1]] if v not in path)
    return len(path) == k or any(_extends(graph, [*path, v], k) for v in onward)
