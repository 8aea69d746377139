"""Lemma 3's reduction from vertex cover to k-path vertex cover, with unit weights.

Hang a tail of ⌊(k − 1)/2⌋ new vertices on every vertex. A vertex and its tail are too short for a
k-path, but an edge and its two tails hold one. So a set of original vertices meets every k-path
exactly when it meets every edge, and a tail's vertex never does more than its owner would.
"""

from collections.abc import Hashable
from dataclasses import dataclass

import networkx as nx

from pvccore.cover import Cover
from pvccore.deadline import Deadline
from pvccore.exact import min_cover
from pvccore.graphs import check_k


@dataclass(frozen=True)
class TailVertex:
    """The new vertex `depth` edges from `owner`. It equals no vertex of the caller's."""

    owner: Hashable
    depth: int


@dataclass(frozen=True)
class Reduction:
    """The two optima, each from a solve of its own."""

    vertex_cover: Cover
    path_cover: Cover

    @property
    def agree(self) -> bool | None:
        """Whether the optima are equal; None when the bounds leave it open."""
        covers = (self.vertex_cover, self.path_cover)
        if max(c.lower_bound for c in covers) > min(c.weight for c in covers):
            return False
        return all(c.optimal for c in covers) or None


def tail_length(k: int) -> int:
    return (k - 1) // 2


def tail(owner: Hashable, k: int) -> list[TailVertex]:
    return [TailVertex(owner, depth) for depth in range(1, tail_length(k) + 1)]


def with_tails(graph: nx.Graph, k: int) -> nx.Graph:
    """G′: the graph with a tail on every vertex, and no weights.

    >>> len(with_tails(nx.cycle_graph(4), 5))
    12
    """
    k = check_k(k)
    gadget = nx.Graph()
    gadget.add_nodes_from(graph)
    gadget.add_edges_from(graph.edges())
    for v in graph:
        nx.add_path(gadget, [v, *tail(v, k)])
    return gadget


def reduce_vertex_cover(graph: nx.Graph, k: int, *, time_limit: float | None = None) -> Reduction:
    """Solve vertex cover on the graph, and k-path vertex cover on G′."""
    deadline = Deadline(time_limit)
    gadget = with_tails(graph, k)
    share = deadline.remaining / 2
    vertex_cover = min_cover(graph, 2, weight=None, time_limit=share)
    return Reduction(vertex_cover, min_cover(gadget, k, time_limit=deadline.remaining))
