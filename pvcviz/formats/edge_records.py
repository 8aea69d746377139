"""Edges as a file lists them, loops and repeats included, and the simple graph that they make."""

from array import array
from collections.abc import Iterator, Sequence

import numpy as np

from pvcviz.formats import limits

_AT_ONCE = 2**14


class EdgeRecords:
    """A record is four numbers: its ends, its line or 0, and whether it is `mirrored`.

    Repeats are sorted out in one go, when the edges are asked for or may be past the limit.
    """

    def __init__(self) -> None:
        self._numbers = array("i")
        self._room = limits.MAX_EDGES  # for records, until the limits are checked again
        self._sorted_out = 0
        self._ends = np.zeros((0, 2), np.intc)
        self._loops = self._mirrors = 0

    def __len__(self) -> int:
        return len(self._numbers) // 4

    def add(self, u: int, v: int, line: int | None, mirrored: bool) -> None:
        self._numbers.fromlist([u, v, line or 0, mirrored])
        if len(self._numbers) > 4 * self._room:
            self._sort_out()

    def add_lines(self, ends: np.ndarray, lines: np.ndarray) -> None:
        """A record for each row of `ends`."""
        rows = np.zeros((len(ends), 4), np.intc)
        rows[:, :2], rows[:, 2] = ends, lines
        self._numbers.frombytes(rows.tobytes())
        if len(self) > self._room:
            self._sort_out()

    def renumber(self, places: np.ndarray) -> None:
        """Move each end to its new place. A record with an end at -1 goes."""
        rows = np.array(self._numbers).reshape(-1, 4)
        rows[:, :2] = places[rows[:, :2]]
        self._numbers = array("i", rows[(rows[:, :2] >= 0).all(axis=1)].tobytes())
        self._sorted_out = -1

    def listed(self) -> np.ndarray:
        """The ends of every record."""
        return np.array(self._numbers).reshape(-1, 4)[:, :2]

    def distinct(self) -> np.ndarray:
        """The ends of the first record of each edge, in order."""
        self._sort_out()
        return self._ends

    @property
    def loops(self) -> int:
        self._sort_out()
        return self._loops

    @property
    def mirrors(self) -> int:
        """How many `mirrored` records go against the first of their edge."""
        self._sort_out()
        return self._mirrors

    def _sort_out(self) -> None:
        if self._sorted_out == len(self):
            return
        rows = np.array(self._numbers).reshape(-1, 4)
        u, v, lines, mirrored = rows[: limits.MAX_RECORDS + 1].T
        firsts = _first_equal(np.minimum(u, v).astype(np.int64) << 32 | np.maximum(u, v))
        kept = np.flatnonzero((firsts == np.arange(len(u))) & (u != v))
        if len(kept) > limits.MAX_EDGES:
            limits.check_edges(limits.MAX_EDGES + 1, int(lines[kept[limits.MAX_EDGES]]) or None)
        limits.check_records(len(u), "edge records", int(lines.max(initial=0)) or None)
        self._ends = np.column_stack([u[kept], v[kept]])
        self._loops, self._mirrors = int((u == v).sum()), int(mirrored[u != u[firsts]].sum())
        self._sorted_out = len(self)
        self._room = min(len(self) + limits.MAX_EDGES // 2, limits.MAX_RECORDS)


def named_pairs(ends: np.ndarray, names: Sequence[str]) -> Iterator[tuple[str, str]]:
    for start in range(0, len(ends), _AT_ONCE):
        each = map(names.__getitem__, ends[start : start + _AT_ONCE].ravel().tolist())
        yield from zip(each, each, strict=True)


def _first_equal(values: np.ndarray) -> np.ndarray:
    """For each value, where it first occurs."""
    if np.diff(np.sort(values)).all():  # far quicker to see, and usual
        return np.arange(len(values))
    _, firsts, inverse = np.unique(values, return_index=True, return_inverse=True)
    return firsts[inverse]
