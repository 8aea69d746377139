"""The solver's view of a caller's graph: numbered vertices and whole-number weights."""

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from numbers import Integral, Rational, Real
from typing import NamedTuple, TypeVar

import networkx as nx

from pvccore.errors import InputError
from pvccore.rounding import as_bound, as_number, exact

V = TypeVar("V", bound=Hashable)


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
    source: nx.Graph = field(default_factory=nx.Graph, repr=False, compare=False)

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
        return cls(names, index, adjacency, *exact_weights(graph, weight), graph)

    @cached_property
    def max_degree(self) -> int:
        return max(map(len, self.adjacency), default=0)

    def without(self, vertices: set[int]) -> "Remainder":
        return Remainder(self, vertices)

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

    def called(self, v: int) -> str:
        """A vertex as a message names it."""
        return called(self.source, self.names[v])

    def weight_of(self, vertices: Iterable[int]) -> int:
        """The scaled weight of distinct vertices."""
        return sum(map(self.weights.__getitem__, vertices))

    def unscaled(self, weight: int | Fraction) -> float:
        """A scaled weight in the caller's units: an int where it is whole."""
        return as_number(Fraction(weight, self.scale))

    def unscaled_bound(self, bound: int, weight: int) -> float:
        """A lower bound in the caller's units, which meets `weight` only if it does so exactly."""
        return as_bound(Fraction(bound, self.scale), Fraction(weight, self.scale))


class Remainder(NamedTuple):
    """A graph without some of its vertices. Nothing is copied."""

    graph: IndexedGraph
    absent: set[int]


def called(graph: nx.Graph, vertex: Hashable) -> str:
    """A vertex as a message to a programmer names it."""
    return repr(plain_name(graph, vertex))


def plain_name(graph: nx.Graph, vertex: V) -> V | str:
    """A vertex's `label`, with its id if another shares that. Without a label, the vertex."""
    label = graph.nodes[vertex].get("label") if vertex in graph else None
    if not isinstance(label, str) or label in ("", vertex):
        return vertex
    shared = any((other or v) == label for v, other in graph.nodes(data="label") if v != vertex)
    return f"{label} ({vertex})" if shared else label


def exact_weights(graph: nx.Graph, weight: str | None) -> tuple[list[int], int]:
    """The weights in the graph's order, as whole numbers, and the scale that made them whole."""
    if weight is None:
        return [1] * len(graph), 1
    stated = [data.get(weight, 1) for _, data in graph.nodes(data=True)]
    if set(map(type, stated)) <= {int} and min(stated, default=0) >= 0:
        return stated, 1
    weights = [exact_weight(name, w, graph) for name, w in zip(graph, stated, strict=True)]
    scale = math.lcm(*{w.denominator for w in weights})
    return [w.numerator * (scale // w.denominator) for w in weights], scale


def exact_weight(vertex: Hashable, weight: object, graph: nx.Graph | None = None) -> int | Fraction:
    """A weight as it was written: the float 0.1 means one tenth."""
    if type(weight) is int and weight >= 0:
        return weight
    if isinstance(weight, bool) or not isinstance(weight, Real | Decimal):
        fault = f"a weight that is not a number: {weight!r}"
    elif isinstance(weight, Decimal) and weight.is_finite() and math.isinf(weight):
        fault = f"a weight too large for a float: {weight}. Give it as an int"
    elif not isinstance(weight, Rational) and not math.isfinite(weight):
        fault = f"a weight that is not finite: {weight}"
    elif weight < 0:
        fault = f"a negative weight: {weight}"
    else:
        return exact(weight)
    raise InputError(f"vertex {called(graph or nx.Graph(), vertex)} has {fault}")


def check_graph(graph: object) -> None:
    if not isinstance(graph, nx.Graph):
        raise InputError(f"expected a networkx graph, not {type(graph).__name__}")
    if graph.is_directed():
        raise InputError("the graph is directed; pass graph.to_undirected()")


def check_k(k: object) -> int:
    """k as a plain int: a NumPy integer would overflow when it met the scaled weights."""
    if isinstance(k, bool) or not isinstance(k, Integral) or int(k) < 2:
        raise InputError(f"k must be a whole number from 2, not {k!r}")
    return int(k)
