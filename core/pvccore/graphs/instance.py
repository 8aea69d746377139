"""The graph, k and weights that a lower bound was proven for."""

from collections.abc import Hashable, Mapping
from typing import NamedTuple, TypeVar

import networkx as nx

from pvccore.graphs.indexed import check_graph, exact_weights

T = TypeVar("T")

_STAMP = "_proven_for"


class Instance(NamedTuple):
    """A copy of all that decides an optimum. `weight[v] / scale` is v's weight exactly."""

    k: int
    around: Mapping[Hashable, tuple[Hashable, ...]]
    weight: Mapping[Hashable, int]
    scale: int

    @classmethod
    def of(cls, G: nx.Graph, k: int, weight: str | None = "weight") -> "Instance":
        check_graph(G)
        weights, scale = exact_weights(G, weight)
        around = {v: tuple(neighbours) for v, neighbours in G.adjacency()}
        return cls(int(k), around, dict(zip(G, weights, strict=True)), scale)

    def same_as(self, other: "Instance") -> bool:
        """Whatever the order of vertices and edges. Loops lie on no path, and do not count."""
        if (self.k, self.scale, self.weight) != (other.k, other.scale, other.weight):
            return False
        theirs = other.around
        return self.around == theirs or all(
            {v, *ours} == {v, *theirs[v]} for v, ours in self.around.items()
        )


# The stamp of a result whose bound is no graph's, such as that of the covers that hold a member.
NO_INSTANCE = Instance(0, {}, {}, 1)


def stamped(result: T, instance: Instance) -> T:
    """Note what a result was proven for. That is no field, so an edited copy does not get it."""
    object.__setattr__(result, _STAMP, tuple(instance))  # a pickle then names no private class
    return result


def stamp_of(result: object) -> Instance | None:
    """None for what the caller built."""
    return Instance(*getattr(result, _STAMP)) if hasattr(result, _STAMP) else None
