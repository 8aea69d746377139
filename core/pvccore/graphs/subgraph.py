"""An induced subgraph that vertices can leave and rejoin."""

from bisect import bisect_left, insort
from collections.abc import Iterable, Sequence
from typing import Protocol


class Neighbours(Protocol):
    """Each vertex's neighbours, in rising order: a list of lists, or a dict of them."""

    def __getitem__(self, vertex: int, /) -> list[int]: ...


class Subgraph:
    """A graph without some of its vertices. `neighbours` lists only those that are present.

    Keeping the lists clean spares every search a walk over a hub's lost neighbours.
    """

    def __init__(self, adjacency: Sequence[list[int]], without: Iterable[int] = ()) -> None:
        self.adjacency = adjacency
        self.present = present = [True] * len(adjacency)
        for v in without:
            present[v] = False
        if all(present):
            self.neighbours = [around.copy() for around in adjacency]
        else:
            self.neighbours = [
                [u for u in around if present[u]] if present[v] else []
                for v, around in enumerate(adjacency)
            ]

    def vertices(self) -> list[int]:
        return [v for v, present in enumerate(self.present) if present]

    def remove(self, v: int) -> list[int]:
        """Take `v` out, and return the neighbours that it had."""
        neighbours = self.neighbours
        around, neighbours[v] = neighbours[v], []
        for u in around:
            del neighbours[u][bisect_left(neighbours[u], v)]
        self.present[v] = False
        return around

    def restore(self, v: int) -> None:
        neighbours, present = self.neighbours, self.present
        neighbours[v] = [u for u in self.adjacency[v] if present[u]]
        for u in neighbours[v]:
            insort(neighbours[u], v)
        present[v] = True


def component(neighbours: Neighbours, start: int, limit: int | None = None) -> list[int]:
    """The vertices connected to `start`, or the first `limit` of them."""
    found, seen = [start], {start}
    for v in found:
        for u in neighbours[v]:
            if len(found) == limit:
                return found
            if u not in seen:
                seen.add(u)
                found.append(u)
    return found
