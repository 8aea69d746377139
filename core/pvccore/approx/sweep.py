"""A sequence of turns that can be brought up to date after a small change to its input.

Each vertex has a value: its residual weight, or None while it is absent. A turn reads and writes
the values of a few vertices. The sweep remembers which, and so after a change it repeats only the
turns that would now read something else. The outcome is that of running every turn afresh.
"""

import math
from bisect import insort
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from heapq import heappop, heappush
from typing import TypeVar

from pvccore.approx.run import Amount

Value = Amount | None
T = TypeVar("T")


class _Lazy(dict[int, T]):
    def __init__(self, look_up: Callable[[int], T]) -> None:
        self._look_up = look_up

    def __missing__(self, v: int) -> T:
        value = self[v] = self._look_up(v)
        return value


class View:
    """The remaining graph as one turn finds it. `read` holds what the turn has looked at."""

    def __init__(self, adjacency: Sequence[list[int]], value: Callable[[int], Value]) -> None:
        self._adjacency = adjacency
        self.read = read = _Lazy(value)
        self.residual = _Lazy(read.__getitem__)
        self.present = present = _Lazy(lambda v: read[v] is not None)
        self.neighbours = _Lazy(lambda v: [u for u in adjacency[v] if present[u]])

    def remove(self, v: int) -> list[int]:
        around = self.neighbours[v]
        for u in around:
            if u in self.neighbours:
                self.neighbours[u].remove(v)
        self._set(v, False)
        return around

    def restore(self, v: int) -> None:
        for u in self.neighbours[v]:
            if u in self.neighbours:
                insort(self.neighbours[u], v)
        self._set(v, True)

    def _set(self, v: int, present: bool) -> None:
        self.residual[v] = self.residual[v] or 0  # A turn depends on whatever it overwrites.
        self.present[v] = present
        del self.neighbours[v]

    def written(self) -> dict[int, Value]:
        after = ((v, value if self.present[v] else None) for v, value in self.residual.items())
        return {v: value for v, value in after if value != self.read[v]}


class Sweep:
    """`work` counts the values looked at so far."""

    def __init__(self, adjacency: Sequence[list[int]], initial: Sequence[Value]) -> None:
        self._adjacency = adjacency
        self._initial = list(initial)
        self.work = 0
        self._writes: defaultdict[int, dict[int, Value]] = defaultdict(dict)  # vertex, then turn
        self._readers: defaultdict[int, set[int]] = defaultdict(set)
        self._traces: dict[int, tuple[tuple[int, ...], dict[int, Value]]] = {}
        self._queue: list[int] = []
        self._queued: set[int] = set()

    def start_from(self, v: int, value: Value) -> None:
        """Change the value that `v` has before the first turn."""
        if value != self._initial[v]:
            self._initial[v] = value
            self._disturb(v, -math.inf)

    def schedule(self, turn: int) -> None:
        if turn not in self._queued:
            self._queued.add(turn)
            heappush(self._queue, turn)

    def stale_turns(self) -> Iterator[tuple[int, View]]:
        """Each turn that must run, in order, with the view that the caller must run it on."""
        while self._queue:
            turn = heappop(self._queue)
            self._queued.remove(turn)
            view = View(self._adjacency, partial(self._value, turn))
            yield turn, view
            self._remember(turn, view)

    def _value(self, turn: int, v: int) -> Value:
        value, latest = self._initial[v], -math.inf
        self.work += 1
        if writes := self._writes.get(v):
            self.work += len(writes) - 1
            for time, written in writes.items():
                if latest < time < turn:
                    value, latest = written, time
        return value

    def _remember(self, turn: int, view: View) -> None:
        was_read, was_written = self._traces.get(turn, ((), {}))
        written = view.written()
        self._traces[turn] = tuple(view.read), written
        for v in was_read:
            self._readers[v].remove(turn)
        for v in view.read:
            self._readers[v].add(turn)
        for v in was_written.keys() - written.keys():
            del self._writes[v][turn]
            self._disturb(v, turn)
        for v, value in written.items():
            if v not in was_written or was_written[v] != value:
                self._writes[v][turn] = value
                self._disturb(v, turn)

    def _disturb(self, v: int, since: float) -> None:
        """Schedule the turns that read the value which `v` got at `since`."""
        until = min((time for time in self._writes.get(v, ()) if time > since), default=math.inf)
        for turn in self._readers.get(v, ()):
            if since < turn <= until:
                self.schedule(turn)
