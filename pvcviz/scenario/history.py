"""Undo and redo: the scenarios before and after the present one."""

from dataclasses import dataclass

from pvcviz.scenario.value import Scenario

MAX_EDITS = 500
# Old scenarios are forgotten sooner when they are large, so one visitor's memory is bounded.
MAX_ITEMS = 1_000_000


@dataclass(frozen=True)
class History:
    present: Scenario
    past: tuple[Scenario, ...] = ()
    future: tuple[Scenario, ...] = ()

    def edited(self, scenario: Scenario) -> "History":
        if scenario == self.present:
            return self
        return History(scenario, _newest((*self.past, self.present)))

    def undone(self) -> "History":
        if not self.past:
            return self
        return History(self.past[-1], self.past[:-1], (self.present, *self.future))

    def redone(self) -> "History":
        if not self.future:
            return self
        return History(self.future[0], (*self.past, self.present), self.future[1:])


def _newest(past: tuple[Scenario, ...]) -> tuple[Scenario, ...]:
    """As many of the latest scenarios as the limits allow, and always the last one."""
    items = 0
    for count, scenario in enumerate(reversed(past)):
        items += scenario.size
        if count and (count == MAX_EDITS or items > MAX_ITEMS):
            return past[-count:]
    return past
