"""Step 3 of the local-ratio algorithm, without visiting every vertex each time.

Residuals fall at the rate δ(v) as a clock runs. A heap holds the times at which they reach zero,
and a residual is brought up to date only when something needs it.
"""

import math
from collections.abc import Iterable
from fractions import Fraction
from heapq import heappop, heappush

from pvccore.approx.run_state import Amount, Run

# A fraction in lowest terms. As a pair it hashes and compares many times faster.
Time = tuple[int, int]


class Clock:
    """Runs on `vertices`, which must be whole components of H."""

    def __init__(self, run: Run, vertices: list[int]) -> None:
        self._run = run
        self._now: Time = (0, 1)
        self._zero_at: dict[int, Time] = {}
        self._alarms: dict[Time, list[int]] = {}  # may list vertices whose time has since moved
        self._times: list[tuple[int, Fraction]] = []
        self._touched = vertices.copy()
        self.rate: dict[int, int] = {}
        self.demand = 0  # r = 2|E(H)| − (k − 2)|V(H)|, which is Σ (δ(v) − deg(v))
        self.last_advance: Amount = 0

    def touch(self, vertices: Iterable[int]) -> None:
        """Stop the clock for vertices that leave H, or whose residual or degree changes."""
        for v in vertices:
            if v in self._zero_at:
                if self._run.rest.present[v]:
                    self.settle(v)
                del self._zero_at[v]
                self.demand -= self._share(self.rate.pop(v))
                self._touched.append(v)

    def settle(self, v: int) -> None:
        """Bring the residual of `v` up to the present."""
        (a, b), (c, d) = self._zero_at[v], self._now
        top, bottom = (a * d - c * b) * self.rate[v], b * d
        self._run.residual[v] = Fraction(top, bottom) if top % bottom else top // bottom

    def advance(self) -> list[int]:
        """Run until a residual is zero, and return all that are: none once no vertex is left."""
        self._set_alarms()
        while self._times:
            _, moment = heappop(self._times)
            time = moment.as_integer_ratio()
            due = {v for v in self._alarms.pop(time) if self._zero_at.get(v) == time}
            if due:
                self.last_advance = moment - Fraction(*self._now)
                self._run.paid += self.last_advance * self.demand
                self._now = time
                return sorted(due)
        return []

    def _set_alarms(self) -> None:
        run, (c, d) = self._run, self._now
        for v in self._touched:
            run.settings.deadline.check()
            if run.rest.present[v]:
                rate = self.rate[v] = 2 * run.degree(v) - (run.settings.k - 2)
                self.demand += self._share(rate)
                a, b = run.residual[v].as_integer_ratio()
                self._set_alarm(v, c * b * rate + a * d, d * b * rate)  # now + residual / rate
        self._touched.clear()

    def _set_alarm(self, v: int, top: int, bottom: int) -> None:
        common = math.gcd(top, bottom)
        time = self._zero_at[v] = top // common, bottom // common
        if time not in self._alarms:
            self._alarms[time] = []
            # The whole number in front settles nearly every comparison.
            heappush(self._times, ((top << 32) // bottom, Fraction(*time)))
        self._alarms[time].append(v)

    def _share(self, rate: int) -> int:
        return (rate - (self._run.settings.k - 2)) // 2
