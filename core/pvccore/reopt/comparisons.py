"""Construct-Sol's covers, each stored as its small difference from a cover that many share."""

from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextvars import ContextVar
from typing import NamedTuple

from pvccore.deadline import OutOfTime
from pvccore.events.algorithm_2_events import ALGORITHM
from pvccore.family.members import Member
from pvccore.recording import Log

# Hears (members done, members in all). A progress bar sets it around its call to `reoptimize`.
on_progress: ContextVar[Callable[[int, int], None] | None] = ContextVar("progress", default=None)


class WeighedSet:
    """`base`, with each vertex of `flips` put in or taken out. It knows its own weight."""

    __slots__ = ("base", "flips", "weight", "weights")

    def __init__(self, base: set[int], flips: Iterable[int], weight: int, weights: Sequence[int]):
        self.base, self.flips, self.weight, self.weights = base, array("i", flips), weight, weights

    def __iter__(self) -> Iterator[int]:
        return iter(self.base.symmetric_difference(self.flips))

    def __or__(self, other: set[int]) -> "WeighedSet":
        added = (other - self.base) ^ other.intersection(self.flips)
        weight = self.weight + sum(map(self.weights.__getitem__, added))
        return WeighedSet(self.base, added.symmetric_difference(self.flips), weight, self.weights)

    def __sub__(self, other: "WeighedSet") -> Iterator[int]:
        """Worked out only when it is read."""
        mine = set(self.flips)
        differing = mine ^ set(other.flips) if other.base is self.base else set(self) ^ set(other)
        yield from (v for v in differing if (v in self.base) != (v in mine))


class Pair(NamedTuple):
    s1: WeighedSet
    s2: WeighedSet

    @property
    def winner(self) -> int:
        """1 or 2, for the lighter; S¹ on a tie."""
        return 1 if self.s1.weight <= self.s2.weight else 2

    @property
    def lighter(self) -> WeighedSet:
        return self[self.winner - 1]


class Comparisons(list[Pair]):
    """A pair for each member so far. As a context, it ends the loop when the time is up."""

    def __init__(self, old_cover: WeighedSet, family: list[Member], record: Log) -> None:
        self._old_cover, self._family, self._recorder = old_cover, family, record.recorder
        self.last_s2 = WeighedSet(set(), (), 0, ())
        self._progress = on_progress.get()

    def add(self, pair: Pair) -> None:
        self.append(pair)
        self.last_s2 = pair.s2
        if self._progress:
            self._progress(len(self), len(self._family))

    def __enter__(self) -> "Comparisons":
        return self

    def __exit__(self, kind: object, *_: object) -> bool:
        if kind is OutOfTime:
            steps = self._recorder.steps if self._recorder else []
            unfinished = ALGORITHM, len(self)
            while steps and (steps[-1].algorithm, steps[-1].data.get("index")) == unfinished:
                steps.pop()
            if not self:  # there was no time for A_ρ, so the old cover stands in for it
                s1 = self._old_cover | set(self._family[0])
                self.append(Pair(s1, s1))
        return kind is OutOfTime
