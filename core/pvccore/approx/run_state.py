"""What every A_ρ works on: the remaining graph H, residual weights, a cover and a lower bound."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Protocol

from pvccore.deadline import Deadline
from pvccore.graphs import IndexedGraph
from pvccore.paths.depth_first import PathSearch
from pvccore.recording import Log

Amount = int | Fraction
UNRECORDED = Log(None, "", None)


class Remaining(Protocol):
    """H: a `Subgraph`, or a view that looks each vertex up when it is first asked for."""

    present: Any
    neighbours: Any

    def remove(self, v: int) -> list[int]: ...
    def restore(self, v: int) -> None: ...


@dataclass(frozen=True)
class RunSettings:
    """What stays the same throughout a run."""

    graph: IndexedGraph
    k: int
    method: str
    deadline: Deadline
    record: Log = UNRECORDED


class Run:
    """The state of one run. `taken` is in the order of taking; `paid` is the lower bound."""

    def __init__(self, settings: RunSettings, rest: Remaining, residual: Any) -> None:
        self.settings, self.record = settings, settings.record
        self.rest = rest
        self.residual = residual
        self.search = PathSearch(rest.neighbours, settings.k, settings.deadline)
        self.taken: list[int] = []
        self.paid: Amount = 0

    def degree(self, v: int) -> int:
        return len(self.rest.neighbours[v])

    def pay_for(self, path: list[int]) -> Amount:
        """Lower the path's residuals until one is zero. Every cover pays that much for it."""
        residual = self.residual
        amount: Amount = min(map(residual.__getitem__, path))
        for v in path:
            residual[v] -= amount
        self.paid += amount
        return amount

    def take(self, v: int) -> list[int]:
        """Move `v` from H to the cover, and return the neighbours that it had."""
        self.taken.append(v)
        return self.rest.remove(v)

    def residuals(self, vertices: Collection[int]) -> Iterator[tuple[int, Amount]]:
        return zip(vertices, map(self.residual.__getitem__, vertices), strict=True)

    def k_paths(self, starts: Iterable[int]) -> Iterator[list[int]]:
        """The first k-path from each start in turn, for as long as the caller leaves one there."""
        for start in starts:
            while self.rest.present[start] and (path := self.search.extend([start])):
                self.settings.deadline.check()
                yield path
