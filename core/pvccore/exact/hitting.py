"""Solve a hitting-set problem: reduce it, cut it up, and give each part to the right engine."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from pvccore.deadline import Deadline
from pvccore.exact.problem import Row, Solution, rows_through, weigh
from pvccore.exact.reduce import reduce_rows, split_rows
from pvccore.exact.sat import REPEATABLE_VERTICES, improve
from pvccore.exact.sweep import sweep

SWEEP_VERTICES = 400
SWEEP_ROWS = 20_000
SWEEP_STATES = 30_000
SMALL_SWEEP_STATES = 400_000
"""A small part would get only one CP-SAT worker, so its sweep is worth more patience."""


@dataclass
class _Part:
    rows: list[Row]
    members: Sequence[Row]
    solution: Solution = field(default_factory=Solution)


class HittingSets:
    """Solves a growing list of rows again and again, and remembers the parts that it proved.

    Given `members`, every solution contains one of them.
    """

    def __init__(self, weights: Sequence[int], members: Sequence[Row] = ()) -> None:
        self.weights = weights
        self.members = members
        self.pinned = frozenset().union(*members)
        self.proven: dict[frozenset[Row], Solution] = {}

    def solve(self, rows: Sequence[Row], deadline: Deadline) -> Solution:
        """Vertices that meet every row, with a bound that they reach unless time ran out."""
        taken, rows = reduce_rows(rows, self.weights, deadline, self.pinned)
        members = [member - taken for member in self.members] if taken else self.members
        members = members if all(members) else ()
        parts = [_Part(group, ()) for group in split_rows(rows, frozenset().union(*members))]
        if members:
            parts[0].members = members
        hard = [part for part in parts if not self._settle(part, deadline)]
        self._search(sorted(hard, key=lambda part: len(part.rows)), deadline)
        whole = Solution(taken, weigh(taken, self.weights))
        for part in parts:
            whole.add(part.solution)
            if not part.members and self._is_proven(part):
                self.proven[frozenset(part.rows)] = part.solution
        return whole

    def _is_proven(self, part: _Part) -> bool:
        return part.solution.lower_bound == weigh(part.solution.vertices, self.weights)

    def _settle(self, part: _Part, deadline: Deadline) -> bool:
        """Give the part a solution without CP-SAT, and say whether it is the optimum."""
        solution = None if part.members else self.proven.get(frozenset(part.rows))
        if solution is None and len(part.rows) <= SWEEP_ROWS and not deadline.passed:
            size = len(set().union(*part.rows, *part.members))
            if size <= SWEEP_VERTICES:
                budget = SMALL_SWEEP_STATES if size <= REPEATABLE_VERTICES else SWEEP_STATES
                solution = sweep(part.rows, self.weights, deadline, budget, part.members)
        part.solution = solution or self._guess(part)
        return self._is_proven(part)

    def _guess(self, part: _Part) -> Solution:
        """Pay for each open row in turn. No solution avoids these payments, so they bound it."""
        residual = {v: self.weights[v] for v in set().union(*part.rows)}
        guess = Solution()
        for row in sorted(part.rows, key=len):
            if guess.vertices.isdisjoint(row):
                lightest = min(row, key=residual.__getitem__)
                payment = residual[lightest]
                for v in row:
                    residual[v] -= payment
                guess.vertices.add(lightest)
                guess.lower_bound += payment
        return self._trimmed(part, guess)

    def _search(self, parts: list[_Part], deadline: Deadline) -> None:
        """Run CP-SAT on each part. None may take all the time until each has had a turn."""
        for share in (0.5, 1.0):
            parts = [part for part in parts if not self._is_proven(part)]
            for part in parts:
                if deadline.passed:
                    return
                turn = deadline if part is parts[-1] else Deadline(deadline.remaining * share)
                found = improve(part.rows, self.weights, part.solution, turn, part.members)
                part.solution = self._trimmed(part, found)

    def _trimmed(self, part: _Part, solution: Solution) -> Solution:
        """The solution with its cheapest member, and without vertices that no row needs."""
        chosen = solution.vertices
        member = cheapest_member(part.members, chosen, self.weights)
        chosen = chosen | member
        met = [row & chosen for row in part.rows]
        counts = [len(row) for row in met]
        through = rows_through(met)
        for v in sorted(chosen - member, key=lambda v: (-self.weights[v], v)):
            if all(counts[position] > 1 for position in through.get(v, ())):
                chosen.remove(v)
                for position in through.get(v, ()):
                    counts[position] -= 1
        return Solution(chosen, solution.lower_bound)


def cheapest_member(members: Sequence[Row], chosen: set[int], weights: Sequence[int]) -> Row:
    """The member that adds least to `chosen`; the empty set if there are no members."""
    return min(
        members,
        key=lambda member: (weigh(member - chosen, weights), len(member - chosen)),
        default=frozenset(),
    )
