"""A sequence of turns that can be brought up to date after a small change to its input.

Each vertex has a value: its residual weight, or None while it is absent. A turn reads and writes
the values of a few vertices. The replay remembers which, and so after a change it repeats only the
turns that would now read something else. The outcome is that of running every turn afresh.
"""

import math
from bisect import insort
from collections import defaultdict
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush

from pvccore.approx.run_state import Amount

Value = Amount | None
_NO_TRACE: tuple[dict[int, Value], dict[int, Value]] = ({}, {})


class Replay:
    """`looks` counts the values looked at so far.

    With `rounds`, each vertex has that many turns from the start: turn t belongs to vertex t mod n,
    and does nothing while that vertex is absent. Without, only the turns that are scheduled exist.
    """

    def __init__(self, initial: Sequence[Value], rounds: int = 0) -> None:
        self.looks = 0
        self._initial = list(initial)
        self._writes: defaultdict[int, dict[int, Value]] = defaultdict(dict)  # vertex, then turn
        self._readers: defaultdict[int, set[int]] = defaultdict(set)
        self._traces: dict[int, tuple[dict[int, Value], dict[int, Value]]] = {}
        self._furthest: float = -math.inf
        self._rounds = rounds
        self._queue = list(range(rounds * len(initial)))
        self._queued = set(self._queue)

    def start_from(self, v: int, value: Value) -> None:
        """Change the value that `v` has before the first turn."""
        if value != self._initial[v]:
            self._initial[v] = value
            self._disturb(v, -math.inf)

    def schedule(self, turn: int) -> None:
        if turn not in self._queued:
            self._queued.add(turn)
            heappush(self._queue, turn)

    def stale_turns(self) -> Iterator[tuple[int, "Values"]]:
        """Each turn that must run, in order, with the values that the caller must run it on."""
        while self._queue:
            turn = heappop(self._queue)
            self._queued.remove(turn)
            if turn > self._furthest:
                self._furthest = turn
            if self._rounds and turn not in self._traces:
                owner = turn % len(self._initial)
                if self.value_before(turn, owner) is None:
                    # Most vertices are gone before their turn, and cost no more than this.
                    self._readers[owner].add(turn)
                    continue
            values = Values(self, turn)
            yield turn, values
            self._remember(turn, values)

    def value_before(self, turn: int, v: int) -> Value:
        writes = self._writes.get(v)
        if not writes:
            self.looks += 1
            return self._initial[v]
        self.looks += 1 + len(writes)
        value, latest = self._initial[v], None
        for time in writes:
            if time < turn and (latest is None or latest < time):
                value, latest = writes[time], time
        return value

    def _remember(self, turn: int, values: "Values") -> None:
        read = values.read
        written = {v: value for v, value in values.items() if value != read[v]}
        was_read, was_written = self._traces.get(turn, _NO_TRACE)
        self._traces[turn] = read, written
        readers = self._readers
        for v in was_read:
            readers[v].remove(turn)
        for v in read:
            readers[v].add(turn)
        if turn == self._furthest and not was_read:
            # No later turn has been reached yet, so there is none to disturb.
            for v, value in written.items():
                self._writes[v][turn] = value
            return
        for v in was_written:
            if v not in written:
                del self._writes[v][turn]
                self._disturb(v, turn)
        for v, value in written.items():
            if v not in was_written or was_written[v] != value:
                self._writes[v][turn] = value
                self._disturb(v, turn)

    def _disturb(self, v: int, since: float) -> None:
        """Schedule the turns that read the value which `v` got at `since`."""
        for turn in sorted(self._readers[v]):
            if turn > since:
                self.schedule(turn)
                if turn in self._writes.get(v, ()):
                    break


class Values(dict[int, Value]):
    """The values during one turn, fetched as it asks for them. `read` keeps them as they came."""

    __slots__ = ("_replay", "_turn", "read")

    def __init__(self, replay: Replay, turn: int) -> None:
        self._replay = replay
        self._turn = turn
        self.read: dict[int, Value] = {}

    def __missing__(self, v: int) -> Value:
        value = self[v] = self.read[v] = self._replay.value_before(self._turn, v)
        return value


class View:
    """The remaining graph that a turn's values describe, in the shape of a `Subgraph`."""

    def __init__(self, adjacency: Sequence[list[int]], values: Values) -> None:
        self._values = values
        self.present = _Present(values)
        self.neighbours = _LazyNeighbours(adjacency, values)

    def remove(self, v: int) -> list[int]:
        around = self.neighbours[v]
        del self.neighbours[v]
        for u in around:
            if u in self.neighbours:
                self.neighbours[u].remove(v)
        if self.present[v]:
            self._values[v] = None
        return around

    def restore(self, v: int) -> None:
        for u in self.neighbours[v]:
            if u in self.neighbours:
                insort(self.neighbours[u], v)
        if not self.present[v]:
            self._values[v] = 0


class _Present:
    def __init__(self, values: Values) -> None:
        self._values = values

    def __getitem__(self, v: int) -> bool:
        return self._values[v] is not None


class _LazyNeighbours(dict[int, list[int]]):
    __slots__ = ("_adjacency", "_values")

    def __init__(self, adjacency: Sequence[list[int]], values: Values) -> None:
        self._adjacency = adjacency
        self._values = values

    def __missing__(self, v: int) -> list[int]:
        values = self._values
        around = self[v] = [u for u in self._adjacency[v] if values[u] is not None]
        return around
