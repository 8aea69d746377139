"""What the solver is asked about a scenario, and that as networkx graphs."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import networkx as nx

from pvccore.explore import MAX_MEMBERS
from pvcviz.scenario.compact import Edge, EdgeArray, WeightList


@dataclass(frozen=True)
class Problem:
    """The part of a scenario that results depend on: moving a vertex solves nothing again."""

    weights: Sequence[tuple[str, float]]
    edges: Sequence[Edge]
    inserted: tuple[str, ...]
    k: int
    approx: str = "auto"
    as_printed: bool = False
    old_cover: tuple[str, ...] | None = None
    max_members: int = MAX_MEMBERS
    time_limit: float = 10
    labels: tuple[tuple[str, str], ...] = ()  # for the solver's messages

    def __post_init__(self) -> None:
        object.__setattr__(self, "weights", WeightList.of(self.weights))
        object.__setattr__(self, "edges", self.edge_array)

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self.__post_init__()

    @property
    def weight_list(self) -> WeightList:
        return WeightList.of(self.weights)

    @property
    def edge_array(self) -> EdgeArray:
        if isinstance(self.edges, EdgeArray):
            return self.edges
        return EdgeArray.of(self.edges, self.weight_list.ids)

    @property
    def settings(self) -> dict[str, Any]:
        """As `reoptimize` takes them."""
        names = ("approx", "as_printed", "max_members", "time_limit")
        return {name: getattr(self, name) for name in names}

    def graphs(self) -> tuple[nx.Graph, nx.Graph, int]:
        """G_O, G_N and k, with which every reoptimizer's arguments begin.

        The two share all that the insertion leaves alone, so neither may be changed.
        """
        new, gone = self.new_graph(), frozenset(self.inserted)
        nodes, around = new._node.copy(), new._adj.copy()
        for v in gone:
            del nodes[v], around[v]
        for v in nx.node_boundary(new, gone):
            around[v] = {u: data for u, data in around[v].items() if u not in gone}
        return _assembled(nodes, around), new, self.k

    def bare(self, without: Iterable[str] = (), **settings: Any) -> "Problem":
        """Only the graph, k, the time limit and `settings`, so that equal solves look equal."""
        gone = frozenset(without)
        weights, edges = self.weight_list.without(gone), self.edge_array.without(gone)
        return replace(Problem(weights, edges, (), self.k, time_limit=self.time_limit), **settings)

    def new_graph(self) -> nx.Graph:
        """G_N, with each vertex's `weight`."""
        return self._graph(frozenset())

    def old_graph(self) -> nx.Graph:
        """G_O, with each vertex's `weight`."""
        return self._graph(frozenset(self.inserted))

    def _graph(self, without: frozenset[str]) -> nx.Graph:
        edges = self.edge_array.without(without)
        no_data: dict[str, Any] = {}  # one for all the edges: their own would double the memory
        around = (dict.fromkeys(row, no_data) for row in edges.neighbours.in_turn())
        nodes = {v: {"weight": weight} for v, weight in self.weight_list.without(without)}
        graph = _assembled(nodes, dict(zip(edges.ids, around, strict=True)))
        nx.set_node_attributes(graph, dict(self.labels), "label")
        return graph


def _assembled(nodes: dict[str, Any], around: dict[str, Any]) -> nx.Graph:
    """A graph on these very dicts, as networkx makes its views. Adding edges takes far longer."""
    graph = nx.Graph()
    graph._node, graph._adj = nodes, around
    return graph
