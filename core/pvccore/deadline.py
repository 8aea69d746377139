"""One time limit, shared by all the parts of a call."""

import math
import time
from contextlib import suppress
from numbers import Real

from pvccore.errors import InputError


class Deadline:
    """The moment at which `seconds` will have passed; never, for None."""

    repeatable = False

    def __init__(self, seconds: float | None = None) -> None:
        if seconds is not None and not (isinstance(seconds, Real) and seconds >= 0):
            raise InputError(f"the time limit must be a number of seconds from 0, not {seconds!r}")
        self._end = math.inf
        if seconds is not None:
            with suppress(OverflowError):
                self._end = time.monotonic() + float(seconds)

    @property
    def remaining(self) -> float:
        return max(0.0, self._end - time.monotonic())

    @property
    def passed(self) -> bool:
        return self._end != math.inf and time.monotonic() >= self._end

    @property
    def time_limit(self) -> float | None:
        """What remains, as a public function takes it."""
        return None if self._end == math.inf else self.remaining

    def share(self, fraction: float) -> "Deadline":
        """An earlier deadline, for a part that must leave time for what follows it."""
        return Deadline(self.remaining * fraction)

    def leaving(self, seconds: float) -> "Deadline":
        """An earlier deadline that holds back `seconds`, or a quarter if that is less."""
        return Deadline(max(self.remaining - seconds, self.remaining * 3 / 4))

    def spend(self, units: float) -> None:
        """Count work, in units of about a microsecond. Only a `Budget` minds."""

    @property
    def units_left(self) -> float:
        return math.inf

    def check(self) -> None:
        """Abandon the work in hand if the time is up."""
        if self.passed:
            raise OutOfTime


class Budget(Deadline):
    """A deadline that also passes once `units` of work are done.

    Work is counted and not timed, so a search that stops for it stops at the same point on any
    machine. Its shares divide the work and leave the time whole, for the same reason.
    """

    repeatable = True
    UNITS_PER_CHECK = 5

    def __init__(self, within: Deadline, units: float = math.inf) -> None:
        self._end = within._end
        self._spent: list[float] = within._spent if isinstance(within, Budget) else [0]
        self._ceiling = self._spent[0] + min(units, within.units_left)

    @property
    def units_left(self) -> float:
        return max(0, self._ceiling - self._spent[0])

    @property
    def passed(self) -> bool:
        return self._spent[0] >= self._ceiling or super().passed

    def share(self, fraction: float) -> Deadline:
        return Budget(self, self.units_left * fraction)

    def leaving(self, seconds: float) -> Deadline:
        return self

    def spend(self, units: float) -> None:
        self._spent[0] += units

    def check(self) -> None:
        self.spend(self.UNITS_PER_CHECK)
        super().check()


class OutOfTime(Exception):
    """A deadline passed. Whoever set it catches this, and answers with what it has."""


NEVER = Deadline()
