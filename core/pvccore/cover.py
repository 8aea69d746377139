"""A cover, with what is known about its distance from the optimum."""

from collections.abc import Hashable
from dataclasses import dataclass

from pvccore.graphs import IndexedGraph
from pvccore.printing import brief_repr


@dataclass(frozen=True)
class Cover:
    """Vertices that meet every k-path.

    No cover weighs less than `lower_bound`. `optimal` is true only when that is proven.
    """

    vertices: frozenset[Hashable]
    weight: float
    lower_bound: float
    optimal: bool

    __repr__ = brief_repr


@dataclass(frozen=True)
class Solution:
    """A cover in an `IndexedGraph`'s terms: numbered vertices, and a scaled lower bound."""

    vertices: set[int]
    lower_bound: int

    def as_cover(self, graph: IndexedGraph) -> Cover:
        weight = graph.weight_of(self.vertices)
        return Cover(
            frozenset(graph.named(self.vertices)),
            graph.unscaled(weight),
            graph.unscaled_bound(self.lower_bound, weight),
            optimal=self.lower_bound >= weight,
        )
