"""Solve one component: as a tree, from a list of its k-paths, or by adding those lazily."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import count

from pvccore.approx import approximate
from pvccore.approx.last_pass import needed
from pvccore.approx.run_state import RunSettings
from pvccore.cover import Solution
from pvccore.deadline import Deadline, OutOfTime
from pvccore.exact.hitting import HittingSets
from pvccore.exact.hitting_terms import Row, best_of, cheapest_member, is_proven
from pvccore.exact.path_rows import list_rows, missed_rows
from pvccore.exact.rough import clique_bound
from pvccore.exact.trees import solve_tree
from pvccore.graphs import IndexedGraph, Subgraph

# When all k-paths hold more vertices than this, it is faster to add them as they are missed.
LISTED_ENTRIES = 120_000
LISTED_ENTRIES_PER_EDGE = 120
MAX_LISTED_ENTRIES = 1_500_000
# A pass over the rows cannot stop half way, so their number bounds how late a call can be.
MAX_LISTED_ROWS = 150_000

# A few missed paths often do. When they keep coming, larger rounds are faster, and then all.
FIRST_SAMPLE = 300
LARGEST_SAMPLE = 30_000
PATIENT_ROUNDS = 10

LARGE_EDGES = 50_000
"""Past this a proof is unlikely, so A_ρ goes first."""

ESTIMATE_SECONDS_PER_EDGE = 50e-6
"""The time that is held back for A_ρ, in case the search ends without a proof."""


def solve_connected(
    graph: IndexedGraph, k: int, members: Sequence[Row], start: Solution, deadline: Deadline
) -> Solution:
    """The optimum, or the best known at the deadline; never worse than `start`.

    `graph` is connected, unless it is tied together by `members`.
    """
    search = _ComponentSearch(graph, k, members, start, deadline)
    with suppress(OutOfTime):
        search.run()
    return search.best


class _ComponentSearch:
    def __init__(
        self,
        graph: IndexedGraph,
        k: int,
        members: Sequence[Row],
        start: Solution,
        deadline: Deadline,
    ) -> None:
        self.graph, self.k, self.members, self.deadline = graph, k, members, deadline
        self.best = start
        self.estimated = False
        self.hitting = HittingSets(graph.weights, members)
        self.edges = sum(map(len, graph.adjacency)) // 2

    @property
    def proven(self) -> bool:
        return is_proven(self.best, self.graph.weights)

    def run(self) -> None:
        if self.edges < len(self.graph.names) and not self.members:
            self._offer(solve_tree(self.graph, self.k, self.deadline))
            return
        if self.edges > LARGE_EDGES:
            self._estimate()
            if self.proven:
                return
        entries = min(LISTED_ENTRIES + LISTED_ENTRIES_PER_EDGE * self.edges, MAX_LISTED_ENTRIES)
        if not self._solve_listed(entries):
            self._estimate()
            self._add_lazily()

    def _solve_listed(self, entries: int) -> bool:
        """Solve with every row, unless they would hold more than `entries` vertices in all."""
        every, half = range(len(self.graph.names)), self.deadline.share(1 / 2)
        limit = min(entries // self.k, MAX_LISTED_ROWS)
        rows = list_rows(self.graph.adjacency, self.k, every, limit, half)
        if rows is None:
            return False
        held_back = ESTIMATE_SECONDS_PER_EDGE * self.edges
        self._offer(self.hitting.solve(rows, self.deadline.leaving(held_back)))
        if not self.proven:
            self._estimate()
        return True

    def _estimate(self) -> None:
        """Take A_ρ's cover and bound, and in a dense graph that of its cliques, once."""
        if not self.estimated:
            self.estimated = True
            if 2 * self.edges >= len(self.graph.names) * (self.k - 1):
                self._raise_bound(clique_bound(self.graph, self.k, self.deadline.share(1 / 4)))
            self._approximate(set())

    def _add_lazily(self) -> None:
        """Meet the rows known so far, and add some that were missed, until none is."""
        graph, deadline = self.graph, self.deadline
        rows: list[Row] = []
        sample = FIRST_SAMPLE
        for rounds in count():
            if self.proven or (rounds == PATIENT_ROUNDS and self._solve_listed(MAX_LISTED_ENTRIES)):
                return
            deadline.check()
            relaxed = self.hitting.solve(rows, deadline.share(1 / 2))
            self._raise_bound(relaxed.lower_bound)
            missed = missed_rows(graph.adjacency, self.k, relaxed.vertices, sample, deadline)
            if not missed:
                self._offer(relaxed)
            elif relaxed.vertices:
                self._approximate(relaxed.vertices)
            rows += missed
            sample = min(sample * 3 // 2, LARGEST_SAMPLE)

    def _approximate(self, taken: set[int]) -> None:
        """Complete `taken` to a cover with A_ρ. Its bound holds for the whole graph too."""
        graph, k, deadline = self.graph, self.k, self.deadline
        rest = approximate(graph, k, without=sorted(taken), deadline=deadline)
        member = cheapest_member(self.members, taken | rest.vertices, graph.weights)
        cover = taken | rest.vertices | member
        if taken:
            settings = RunSettings(graph, k, "auto", deadline)
            doubtful = sorted(taken - member, key=graph.weights.__getitem__)
            kept = needed(settings, Subgraph(graph.adjacency, cover), doubtful)
            cover = cover.difference(doubtful).union(kept)
        self._offer(Solution(cover, rest.lower_bound))

    def _raise_bound(self, bound: int) -> None:
        self._offer(Solution(self.best.vertices, bound))

    def _offer(self, solution: Solution) -> None:
        self.best = best_of(self.best, solution, self.graph.weights)
