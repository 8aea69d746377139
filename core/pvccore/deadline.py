"""One time limit, shared by all the parts of a call."""

import math
import time
from numbers import Real

from pvccore.errors import InputError


class Deadline:
    """The moment at which `seconds` will have passed; never, for None."""

    def __init__(self, seconds: float | None = None) -> None:
        if seconds is not None and not (isinstance(seconds, Real) and seconds >= 0):
            raise InputError(f"the time limit must be a number of seconds from 0, not {seconds!r}")
        self._end = math.inf if seconds is None else time.monotonic() + seconds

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

    def check(self) -> None:
        """Abandon the work in hand if the time is up."""
        if self.passed:
            raise OutOfTime


class OutOfTime(Exception):
    """A deadline passed. Whoever set it catches this, and answers with what it has."""


NEVER = Deadline()
