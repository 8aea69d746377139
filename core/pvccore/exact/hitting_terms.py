"""The exact solver's own terms: choose light vertices that meet every row."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from pvccore.cover import Solution
from pvccore.deadline import Deadline

Row = frozenset[int]
"""Vertices of which a cover needs at least one: at first, those of a k-path."""

_Piece = TypeVar("_Piece")


def weigh(vertices: Iterable[int], weights: Sequence[int]) -> int:
    return sum(map(weights.__getitem__, vertices))


def is_proven(solution: Solution, weights: Sequence[int]) -> bool:
    return solution.lower_bound == weigh(solution.vertices, weights)


def best_of(old: Solution, new: Solution, weights: Sequence[int]) -> Solution:
    """The lighter vertices, the `new` ones on a tie, with the higher bound."""
    lighter = min(new.vertices, old.vertices, key=lambda vertices: weigh(vertices, weights))
    return Solution(lighter, max(old.lower_bound, new.lower_bound))


def joined(solutions: Sequence[Solution]) -> Solution:
    """The solution of a whole, from those of its separate pieces."""
    vertices = set().union(*[solution.vertices for solution in solutions])
    return Solution(vertices, sum(solution.lower_bound for solution in solutions))


def cheapest_member(members: Sequence[Row], chosen: set[int], weights: Sequence[int]) -> Row:
    """The member that adds least to `chosen`; the empty set if there are no members."""
    return min(
        members,
        key=lambda member: (weigh(member - chosen, weights), len(member - chosen)),
        default=frozenset(),
    )


def take_turns(
    pieces: Sequence[_Piece], prove: Callable[[_Piece, Deadline], bool], deadline: Deadline
) -> None:
    """Try to `prove` each piece. None may use up the time until the others have had a turn."""
    for share in (0.5, 1.0):
        unproven = []
        for piece in pieces:
            if deadline.passed:
                return
            turn = deadline if piece is pieces[-1] else deadline.share(share)
            if not prove(piece, turn) and turn is not deadline:
                unproven.append(piece)
        pieces = unproven


def rows_through(rows: Sequence[Iterable[int]]) -> dict[int, set[int]]:
    """For each vertex, the positions of the rows that hold it."""
    through: dict[int, set[int]] = {}
    for position, row in enumerate(rows):
        for v in row:
            if v in through:
                through[v].add(position)
            else:
                through[v] = {position}
    return through
