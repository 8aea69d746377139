"""The solver's view of a caller's graph: numbered vertices and whole-number weights."""

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Rational, Real

import networkx as nx

from pvccore.errors import InputError


@dataclass(frozen=True)
class IndexedGraph:
    """Vertices are 0…n−1 in the caller's order, so no result depends on the hash seed.

    `weights[v] / scale` is v's weight exactly, so sums and ties suffer no rounding.
    """

    names: list[Hashable]
    index: dict[Hashable, int]
    adjacency: list[list[int]]
    weights: list[int]
    scale: int

    @classmethod
    def of(cls, graph: nx.Graph, weight: str | None = "weight") -> "IndexedGraph":
        """Number `graph`. Loops and repeated edges lie on no path, so they are left out."""
        check_graph(graph)
        names = list(graph)
        index = {name: v for v, name in enumerate(names)}
        adjacency: list[list[int]] = [[] for _ in names]
        for name, neighbours in graph.adjacency():
            v = index[name]
            adjacency[v] = sorted(map(index.__getitem__, neighbours))
            if name in neighbours:
                adjacency[v].remove(v)
        if weight is None:
            return cls(names, index, adjacency, [1] * len(names), 1)
        exact = [exact_weight(name, w) for name, w in graph.nodes(data=weight, default=1)]
        scale = math.lcm(*{w.denominator for w in exact})
        weights = [w.numerator * (scale // w.denominator) for w in exact]
        return cls(names, index, adjacency, weights, scale)

    def numbers(self, vertices: Iterable[Hashable], what: str) -> list[int]:
        """The caller's `vertices`, numbered and sorted. `what` names them in an error."""
        try:
            return sorted({self.index[name] for name in vertices})
        except KeyError as error:
            raise InputError(f"{what}: vertex {error.args[0]!r} is not in the graph") from None
        except TypeError:
            raise InputError(f"{what} must be a collection of vertices") from None

    def named(self, vertices: Iterable[int]) -> tuple[Hashable, ...]:
        """A set of vertices as the caller knows them, in the graph's order."""
        return self.in_order(sorted(vertices))

    def in_order(self, path: Iterable[int]) -> tuple[Hashable, ...]:
        """A path as the caller knows it."""
        return tuple(map(self.names.__getitem__, path))

    def weight_of(self, vertices: Iterable[int]) -> int:
        """The scaled weight of distinct vertices."""
        return sum(map(self.weights.__getitem__, vertices))

    def unscaled(self, weight: int | Fraction) -> float:
        """A scaled weight in the caller's units: an int where it is whole."""
        value = Fraction(weight, self.scale)
        return value.numerator if value.denominator == 1 else float(value)


def exact_weight(vertex: Hashable, weight: object) -> int | Fraction:
    """A weight as it was written: the float 0.1 means one tenth."""
    if type(weight) is int and weight >= 0:
        return weight
    if isinstance(weight, bool) or not isinstance(weight, Real | Decimal):
        raise InputError(f"vertex {vertex!r} has a weight that is not a number: {weight!r}")
    if isinstance(weight, Rational):
        exact = Fraction(int(weight.numerator), int(weight.denominator))
    elif math.isfinite(weight):
        exact = Fraction(str(weight))
    else:
        raise InputError(f"vertex {vertex!r} has a weight that is not finite: {weight}")
    if exact < 0:
        raise InputError(f"vertex {vertex!r} has a negative weight: {weight}")
    return exact


def check_graph(graph: object) -> None:
    if not isinstance(graph, nx.Graph):
        raise InputError(f"expected a networkx graph, not {type(graph).__name__}")
    if graph.is_directed():
        raise InputError("the graph is directed; pass graph.to_undirected()")


def check_k(k: object) -> None:
    if isinstance(k, bool) or not isinstance(k, Integral) or int(k) < 2:
        raise InputError(f"k must be a whole number from 2, not {k!r}")
