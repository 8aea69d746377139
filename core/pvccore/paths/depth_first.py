"""Depth-first search for k-paths, which learns its way around hubs.

A plain search walks a star once for each leaf. This one notes, after a costly dead end, the few
vertices of the path so far that were to blame, and never enters that dead end behind them again.
What it learns saves time only: the answer is always the first path in the graph's order.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from pvccore.deadline import NEVER, Deadline
from pvccore.graphs import Neighbours, component

# Learning repeats a search several times, so it pays only after this many steps.
COSTLY = 64
# Learning nests once for each vertex still needed; this keeps it off Python's recursion limit.
DEEPEST_LESSON = 64
# Up to this k, searching a component that is too small costs less than measuring it.
SMALL_K = 6

Situation = tuple[int, int, int | None]  # the tip, the vertices still needed, the pivot


class PathSearch:
    """Finds k-paths in `neighbours`, which may lose vertices between calls.

    Once it gains one, what was learnt is void: make a new search, which costs next to nothing.
    """

    def __init__(self, neighbours: Neighbours, k: int, deadline: Deadline = NEVER) -> None:
        self._neighbours = neighbours
        self._k = k
        self._deadline = deadline
        self._steps = 0
        self._dead_ends: dict[Situation, list[frozenset[int]]] = {}
        self._first_useful: dict[Situation, int] = {}

    def extend(self, prefix: Sequence[int]) -> list[int] | None:
        """The first k-path that begins with the path `prefix`."""
        if self._k > SMALL_K and self._cramped(prefix[0]):
            return None
        rest = self._grow(prefix[-1], self._k - len(prefix), set(prefix), None, teach=True)
        return None if rest is None else [*prefix, *rest]

    def through(self, v: int) -> list[int] | None:
        """A k-path that holds `v`, at an end or inside."""
        if self._k > SMALL_K and self._cramped(v):
            return None
        pivot = v if len(self._neighbours[v]) > 1 else None
        arms = self._grow(v, self._k - 1, {v}, pivot)
        if arms is None:
            return None
        if v not in arms:
            return [v, *arms]
        turn = arms.index(v)
        return [*reversed(arms[turn + 1 :]), v, *arms[:turn]]

    def first(self, starts: Iterable[int]) -> list[int] | None:
        """The first k-path that begins at one of `starts`."""
        for v in starts:
            if self._neighbours[v] and (path := self.extend([v])):
                return path
        return None

    def _cramped(self, v: int) -> bool:
        return len(component(self._neighbours, v, limit=self._k)) < self._k

    def _grow(
        self, root: int, need: int, used: set[int], pivot: int | None, teach: bool = False
    ) -> list[int] | None:
        """`need` more vertices after `root`, none of them in `used`, which the search consumes.

        With a `pivot`, the path may break off once and go on from there; the answer then holds
        the pivot between its two arms.
        """
        if need == 0:
            return []
        neighbours, dead_ends, detours = self._neighbours, self._dead_ends, self._first_useful
        arm: list[int] = []
        choices = [self._choices(root, need, pivot) if detours else iter(neighbours[root])]
        entered = [self._steps]
        while True:
            for v in choices[-1]:
                self._steps += 1
                if v in used:
                    continue
                if need == 1:
                    arm.append(v)
                    if teach and self._steps - entered[0] > COSTLY:
                        self._learn_detours([root, *arm], entered)
                    return arm
                if len(neighbours[v]) == 1 and (pivot is None or 2 * need > self._k + 1):
                    continue
                if dead_ends and any(map(used.issuperset, dead_ends.get((v, need - 1, pivot), ()))):
                    continue
                need -= 1
                arm.append(v)
                used.add(v)
                choices.append(self._choices(v, need, pivot) if detours else iter(neighbours[v]))
                entered.append(self._steps)
                break
            else:
                # Every path is met with its longer arm first, so only a shorter one may follow.
                if pivot is not None and 2 * need < self._k:
                    other = self._grow(pivot, need, used, None)
                    if other is not None:
                        return [*arm, pivot, *other]
                if not arm:
                    return None
                choices.pop()
                tip = arm.pop()
                used.remove(tip)
                if self._steps - entered.pop() > COSTLY:
                    self._learn_dead_end((tip, need, pivot), used)
                need += 1

    def _choices(self, tip: int, need: int, pivot: int | None) -> Iterator[int]:
        around = self._neighbours[tip]
        if first := self._first_useful.get((tip, need, pivot)):
            return map(around.__getitem__, range(bisect_left(around, first), len(around)))
        return iter(around)

    def _learn_dead_end(self, situation: Situation, used: set[int]) -> None:
        """Shrink `used` to the vertices without which the dead end would open."""
        self._deadline.check()
        tip, need, pivot = situation
        if max(need, len(used)) > DEEPEST_LESSON:
            return
        fixed = (tip,) if pivot is None else (tip, pivot)
        blamed = used.difference(fixed)
        for v in sorted(blamed):
            blamed.remove(v)
            if self._grow(tip, need, set(chain(blamed, fixed)), pivot) is not None:
                blamed.add(v)
        self._dead_ends.setdefault(situation, []).append(frozenset(blamed))

    def _learn_detours(self, path: list[int], entered: list[int]) -> None:
        """Note which of a hub's neighbours lead nowhere, whatever path reaches the hub."""
        left = [*entered[1:], self._steps]
        for place, (before, after) in enumerate(zip(entered, left, strict=True)):
            tip, need = path[place], len(path) - 1 - place
            if after - before > COSTLY and (rest := self._grow(tip, need, {tip}, None)):
                self._first_useful[tip, need, None] = rest[0]
