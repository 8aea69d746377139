"""The exact solver's own terms: choose light vertices that meet every row."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

Row = frozenset[int]
"""Vertices of which a cover needs at least one: at first, those of a k-path."""


@dataclass
class Solution:
    """Chosen vertices, and a scaled weight that no solution is below."""

    vertices: set[int] = field(default_factory=set)
    lower_bound: int = 0

    def add(self, other: "Solution") -> None:
        """Take in the solution of a separate part."""
        self.vertices |= other.vertices
        self.lower_bound += other.lower_bound


def weigh(vertices: Iterable[int], weights: Sequence[int] | Mapping[int, int]) -> int:
    return sum(map(weights.__getitem__, vertices))


def rows_through(rows: Sequence[Row]) -> dict[int, set[int]]:
    """For each vertex, the positions of the rows that hold it."""
    through: dict[int, set[int]] = {}
    for position, row in enumerate(rows):
        for v in row:
            if v in through:
                through[v].add(position)
            else:
                through[v] = {position}
    return through
