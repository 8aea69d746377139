"""A caller's graph as it is, of which small parts can be found and numbered."""

from collections.abc import Container, Hashable, Iterable, Iterator
from fractions import Fraction
from functools import cached_property
from itertools import count

import networkx as nx

from pvccore.graphs import IndexedGraph, Instance, as_number
from pvccore.graphs.indexed import check_graph, exact_weights


def instances(
    old: nx.Graph, new: nx.Graph, k: int, weight: str | None
) -> tuple[Instance, Instance]:
    """Both graphs' copies. Where the graphs share a vertex's neighbours, so do the copies."""
    was = Instance.of(old, k, weight)
    check_graph(new)
    weights, scale = exact_weights(new, weight)
    rows = dict(old.adjacency())
    around = {v: was.around[v] if row is rows.get(v) else tuple(row) for v, row in new.adjacency()}
    return was, Instance(k, around, dict(zip(new, weights, strict=True)), scale)


class Network:
    """`weight[v] / scale` is v's weight exactly. `place` is its place in the graph's order."""

    def __init__(self, graph: nx.Graph, instance: Instance, scale: int) -> None:
        self.graph, self.instance, self.scale = graph, instance, scale
        self.around, self.weight = instance.around, instance.weight
        if (factor := scale // instance.scale) > 1:
            self.weight = {v: w * factor for v, w in self.weight.items()}

    @cached_property
    def place(self) -> dict[Hashable, int]:
        return dict(zip(self.weight, count()))

    def ordered(self, vertices: Iterable[Hashable]) -> list[Hashable]:
        return sorted(vertices, key=self.place.__getitem__)

    def named(self, vertices: Iterable[Hashable]) -> tuple[Hashable, ...]:
        return tuple(self.ordered(vertices))

    in_order = tuple  # like `named` and `unscaled`, as an `IndexedGraph` has it, for a `Log`

    def unscaled(self, weight: int) -> float:
        return as_number(Fraction(weight, self.scale))

    def weight_of(self, vertices: Iterable[Hashable]) -> int:
        return sum(map(self.weight.__getitem__, vertices))

    def levels(
        self, roots: Iterable[Hashable], without: Container[Hashable] = ()
    ) -> Iterator[list[Hashable]]:
        """The BFS levels from `roots` in the graph minus `without`, each found when asked for."""
        level = {v for v in roots if v not in without}
        seen = set(level)
        while level:
            yield self.ordered(level)
            level = {u for v in level for u in self.around[v] if u not in seen and u not in without}
            seen |= level

    def numbered(self, vertices: Iterable[Hashable]) -> IndexedGraph:
        """The subgraph that `vertices` induce."""
        names = self.ordered(vertices)
        index = dict(zip(names, count()))
        adjacency = [sorted([index[u] for u in self.around[v] if u in index]) for v in names]
        for v, neighbours in enumerate(adjacency):
            if names[v] in self.around[names[v]]:
                neighbours.remove(v)
        weights = list(map(self.weight.__getitem__, names))
        return IndexedGraph(names, index, adjacency, weights, self.scale, self.graph)
