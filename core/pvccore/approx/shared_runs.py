"""A_ρ on one subgraph after another, repeating only the turns that their differences reach."""

import math
from collections import Counter
from collections.abc import Collection

from pvccore.approx.last_pass import needed
from pvccore.approx.methods import METHODS
from pvccore.approx.replay import Replay, View
from pvccore.approx.run_state import Amount, Run, RunSettings

# Sharing must not look at more vertices than this many walks over the whole graph would,
FIRST_RUN_WALKS = 16
# nor, for each later subgraph, than this many. Past that, a run from scratch is faster.
LATER_RUN_WALKS = 1


class NotWorthSharing(Exception):
    """Changes spread too far on this graph, as they do around hubs and through dense parts."""


class SharedRuns:
    """Gives exactly the covers and bounds of `approximate`. After an exception, it is spent."""

    def __init__(self, settings: RunSettings) -> None:
        graph = settings.graph
        self._job = settings
        self._method = METHODS[settings.method]
        self._n = len(graph.names)
        self._without: set[int] = set()
        self._taking = Replay(graph.weights, rounds=len(self._method.passes))
        # The last pass undoes the turns, last first, so it numbers them downwards.
        self._last_pass = Replay([0] * self._n)
        self._taken: dict[int, list[int]] = {}
        self._kept: dict[int, list[int]] = {}
        self._times_taken: Counter[int] = Counter()
        self._paid: dict[int, Amount] = {}
        self._total: Amount = 0
        self._walk = self._n + sum(map(len, graph.adjacency))
        self._allowance: float = FIRST_RUN_WALKS * self._walk

    @property
    def lower_bound(self) -> int:
        return math.ceil(self._total)

    def move_to(self, without: Collection[int]) -> set[int]:
        """Solve the graph minus `without`. Returns the vertices that enter or leave the cover."""
        self._allowance += LATER_RUN_WALKS * self._walk
        moved = self._without.symmetric_difference(without)
        self._without ^= moved
        for v in moved:
            self._taking.start_from(v, None if v in self._without else self._job.graph.weights[v])
        toggled = self._take()
        if not self._method.last_pass:
            return toggled
        for v in moved | toggled:
            absent = v in self._without or self._times_taken[v]
            self._last_pass.start_from(v, None if absent else 0)
        return self._keep()

    def _take(self) -> set[int]:
        toggled: set[int] = set()
        for turn, values in self._taking.stale_turns():
            place, v = divmod(turn, self._n)
            run = Run(self._job, View(self._job.graph.adjacency, values), values)
            if values[v] is not None:
                self._method.passes[place](run, (v,))
            self._check_cost()
            self._total += run.paid - self._paid.get(turn, 0)
            self._paid[turn] = run.paid
            before = self._taken.get(turn, [])
            if run.taken != before:
                self._taken[turn] = run.taken
                self._times_taken.subtract(before)
                self._times_taken.update(run.taken)
                toggled ^= set(before).symmetric_difference(run.taken)
                self._last_pass.schedule(-turn)
        return toggled

    def _keep(self) -> set[int]:
        toggled: set[int] = set()
        for turn, values in self._last_pass.stale_turns():
            view = View(self._job.graph.adjacency, values)
            kept = needed(self._job, view, self._taken[-turn])
            self._check_cost()
            toggled ^= set(kept).symmetric_difference(self._kept.get(turn, ()))
            self._kept[turn] = kept
        return toggled

    def _check_cost(self) -> None:
        self._job.deadline.check()
        if self._taking.looks + self._last_pass.looks > self._allowance:
            raise NotWorthSharing
