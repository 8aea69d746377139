"""Solve a hitting-set problem: reduce it, cut it up, and give each part to the right engine."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from pvccore.cover import Solution
from pvccore.deadline import Deadline
from pvccore.exact.dynamic_programming import solve_narrow
from pvccore.exact.hitting_terms import (
    Row,
    cheapest_member,
    is_proven,
    joined,
    rows_through,
    take_turns,
    weigh,
)
from pvccore.exact.reduce import reduce_rows, split_rows
from pvccore.exact.sat import REPEATABLE_VERTICES, improve

# Past these, CP-SAT is faster than a sweep.
SWEEP_VERTICES = 300
SWEEP_ENTRIES = 25_000
SWEEP_WIDTH = 1_000
# A small graph should not have to wait for OR-Tools to load, so its sweep gets more patience.
SMALL_SWEEP_WIDTH = 20_000
# A pass over this many rows is too short to matter to a time limit.
QUICK_ROWS = 20_000
UNITS_PER_ROW = 10


@dataclass
class _RowGroup:
    rows: list[Row]
    members: Sequence[Row]
    solution: Solution


class HittingSets:
    """Solves a growing list of rows again and again, and remembers the parts that it proved.

    Given `members`, every solution contains one of them.
    """

    def __init__(self, weights: Sequence[int], members: Sequence[Row] = ()) -> None:
        self.weights = weights
        self.members = members
        self.width = SMALL_SWEEP_WIDTH if len(weights) <= REPEATABLE_VERTICES else SWEEP_WIDTH
        # Rows only grow, so parts as large as one that needed CP-SAT will need it again.
        self.too_many = math.inf
        self.proven: dict[frozenset[Row], Solution] = {}

    def solve(self, rows: Sequence[Row], deadline: Deadline) -> Solution:
        """Vertices that meet every row, with a bound that they reach unless time ran out.

        With so many rows that even a guess would be late, this raises `OutOfTime` instead.
        """
        weights = self.weights
        deadline.spend(UNITS_PER_ROW * len(rows))
        _check_time(rows, deadline)
        taken, rows = reduce_rows(rows, weights, deadline, frozenset().union(*self.members))
        _check_time(rows, deadline)
        members = [member - taken for member in self.members]
        members = members if all(members) else []
        parts = []
        for group in split_rows(rows, frozenset().union(*members)):
            _check_time(rows, deadline)
            parts.append(_RowGroup(group, members, self._without_sat(group, members, deadline)))
            members = []
        hard = [part for part in parts if not is_proven(part.solution, weights)]
        take_turns(sorted(hard, key=lambda part: len(part.rows)), self._with_sat, deadline)
        for part in parts:
            if not part.members and is_proven(part.solution, weights):
                self.proven[frozenset(part.rows)] = part.solution
        return joined([Solution(taken, weigh(taken, weights)), *(part.solution for part in parts)])

    def _without_sat(self, rows: list[Row], members: list[Row], deadline: Deadline) -> Solution:
        solution = self.proven.get(frozenset(rows)) if self.proven and not members else None
        if not solution and len(rows) < self.too_many and _is_sweepable(rows, members):
            solution = solve_narrow(rows, self.weights, deadline, self.width, members)
        return solution or _trimmed(_guess(rows, self.weights), rows, members, self.weights)

    def _with_sat(self, part: _RowGroup, deadline: Deadline) -> bool:
        self.too_many = min(self.too_many, len(part.rows))
        found = improve(part.rows, self.weights, part.solution, deadline, part.members)
        if found.vertices is not part.solution.vertices:
            found = _trimmed(found, part.rows, part.members, self.weights)
        part.solution = found
        return is_proven(found, self.weights)


def _check_time(rows: Sequence[Row], deadline: Deadline) -> None:
    if len(rows) > QUICK_ROWS:
        deadline.check()


def _is_sweepable(rows: Sequence[Row], members: Sequence[Row]) -> bool:
    entries = sum(map(len, rows))
    return entries <= SWEEP_ENTRIES and len(set().union(*rows, *members)) <= SWEEP_VERTICES


def _guess(rows: Sequence[Row], weights: Sequence[int]) -> Solution:
    """Pay for each open row in turn. No solution avoids these payments, so they bound it."""
    residual = {v: weights[v] for v in set().union(*rows)}
    chosen: set[int] = set()
    paid = 0
    for row in sorted(rows, key=len):
        if chosen.isdisjoint(row):
            payment = min(map(residual.__getitem__, row))
            paid += payment
            for v in row:
                residual[v] -= payment
                if not residual[v]:
                    chosen.add(v)
    return Solution(chosen, paid)


def _trimmed(
    solution: Solution, rows: Sequence[Row], members: Sequence[Row], weights: Sequence[int]
) -> Solution:
    """The solution with its cheapest member, and without the vertices that no row needs."""
    member = cheapest_member(members, solution.vertices, weights)
    chosen = solution.vertices | member
    through = rows_through([row & chosen for row in rows])
    counts = [len(row & chosen) for row in rows]
    for v in sorted(chosen - member, key=lambda v: (len(through.get(v, ())), -weights[v], v)):
        if all(counts[position] > 1 for position in through.get(v, ())):
            chosen.remove(v)
            for position in through.get(v, ()):
                counts[position] -= 1
    return Solution(chosen, solution.lower_bound)
