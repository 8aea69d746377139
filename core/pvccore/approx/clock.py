"""Step 3 of the local-ratio algorithm, without visiting every vertex each time.

Residuals fall at the rate δ(v) as a clock runs. A heap holds the times at which they reach zero,
and a residual is brought up to date only when something needs it.
"""

from collections.abc import Iterable
from fractions import Fraction
from heapq import heappop, heappush

from pvccore.approx.run import Amount, Run


class Clock:
    """Runs on `vertices`, which must be whole components of H."""

    def __init__(self, run: Run, vertices: list[int]) -> None:
        self._run = run
        self._now: Amount = 0
        self._zero_at: dict[int, Amount] = {}
        self._alarms: list[tuple[int, Amount, int]] = []
        self._touched = dict.fromkeys(vertices)
        self.rate: dict[int, int] = {}
        self.demand = 0  # r = 2|E(H)| − (k − 2)|V(H)|, which is Σ (δ(v) − deg(v))
        self.last_advance: Amount = 0

    def touch(self, vertices: Iterable[int]) -> None:
        """Stop the clock for vertices that leave H, or whose residual or degree changes."""
        for v in vertices:
            if v in self._zero_at:
                self.settle([v])
                del self._zero_at[v]
                self.demand -= self._share(self.rate.pop(v))
                self._touched[v] = None

    def settle(self, vertices: Iterable[int]) -> None:
        """Bring their residuals up to the present."""
        for v in vertices:
            if v in self._zero_at:
                self._run.residual[v] = (self._zero_at[v] - self._now) * self.rate[v]

    def advance(self) -> list[int]:
        """Run until a residual is zero, and return all that are: none once no vertex is left."""
        self._set_alarms()
        alarms = self._alarms
        due: list[int] = []
        time = self._now
        while alarms and (not due or alarms[0][1] == time):
            _, alarm, v = heappop(alarms)
            if self._zero_at.get(v) is alarm:
                time = alarm
                due.append(v)
        self.last_advance = time - self._now
        self._run.paid += self.last_advance * self.demand
        self._now = time
        return due

    def _set_alarms(self) -> None:
        run = self._run
        for v in self._touched:
            if run.rest.present[v]:
                rate = self.rate[v] = 2 * run.degree(v) - (run.job.k - 2)
                self.demand += self._share(rate)
                time = self._zero_at[v] = self._now + Fraction(run.residual[v], rate)
                # Whole numbers compare much faster than fractions, and settle most comparisons.
                heappush(self._alarms, ((time.numerator << 32) // time.denominator, time, v))
        self._touched.clear()

    def _share(self, rate: int) -> int:
        return (rate - (self._run.job.k - 2)) // 2
