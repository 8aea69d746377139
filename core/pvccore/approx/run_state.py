"""What every A_ρ works on: the remaining graph H, residual weights, a cover and a lower bound."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Protocol

from pvccore.deadline import Deadline
from pvccore.graphs.indexed import IndexedGraph
from pvccore.paths.depth_first import PathSearch
from pvccore.steps import Recorder

Amount = int | Fraction


class Remaining(Protocol):
    """H: a `Subgraph`, or a view that looks each vertex up when it is first asked for."""

    present: Any
    neighbours: Any

    def remove(self, v: int) -> list[int]: ...
    def restore(self, v: int) -> None: ...


@dataclass(frozen=True)
class RunSettings:
    """What stays the same throughout a run. `method` also names its recorded steps."""

    graph: IndexedGraph
    k: int
    method: str
    deadline: Deadline
    record: Recorder | None = None


class Run:
    """The state of one run. `taken` is in the order of taking; `paid` is the lower bound."""

    def __init__(self, settings: RunSettings, rest: Remaining, residual: Any) -> None:
        self.settings = settings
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
        amount: Amount = min(residual[v] for v in path)
        for v in path:
            residual[v] -= amount
        self.paid += amount
        return amount

    def take(self, v: int) -> list[int]:
        """Move `v` from H to the cover, and return the neighbours that it had."""
        self.settings.deadline.check()
        self.taken.append(v)
        return self.rest.remove(v)

    @property
    def recording(self) -> bool:
        return self.settings.record is not None and self.settings.record.wants(self.settings.method)

    def note(self, line: int, event: str, **data: Any) -> None:
        if self.settings.record:
            self.settings.record(self.settings.method, line, event, **data)

    def payment(self, amount: Amount, lowered: Iterable[int]) -> dict[str, Any]:
        """A step's account of a payment, in the caller's units."""
        graph = self.settings.graph
        residuals: list[tuple[Hashable, float]] = [
            (graph.names[v], graph.unscaled(self.residual[v])) for v in lowered
        ]
        return {
            "amount": graph.unscaled(amount),
            "residuals": tuple(residuals),
            "lower_bound": graph.unscaled(self.paid),
        }
