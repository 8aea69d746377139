"""Undo and redo: the scenarios before and after the present one."""

from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

MAX_EDITS = 500
# Old scenarios are forgotten sooner when they are large, so one visitor's memory is bounded.
MAX_ITEMS = 1_000_000


class _Sized(Protocol):
    @property
    def size(self) -> int: ...


State = TypeVar("State", bound=_Sized)


@dataclass(frozen=True)
class History(Generic[State]):
    """A state is a scenario, or something that holds one."""

    present: State
    past: tuple[State, ...] = ()
    future: tuple[State, ...] = ()

    def edited(self, scenario: State) -> "History[State]":
        if scenario == self.present:
            return self
        return History(scenario, _newest((*self.past, self.present)))

    def undone(self) -> "History[State]":
        if not self.past:
            return self
        return History(self.past[-1], self.past[:-1], (self.present, *self.future))

    def redone(self) -> "History[State]":
        if not self.future:
            return self
        return History(self.future[0], (*self.past, self.present), self.future[1:])


def _newest(past: tuple[State, ...]) -> tuple[State, ...]:
    """As many of the latest scenarios as the limits allow, and always the last one."""
    items = 0
    for count, scenario in enumerate(reversed(past)):
        items += scenario.size
        if count and (count == MAX_EDITS or items > MAX_ITEMS):
            return past[-count:]
    return past
