"""Rows of cells: what lists, delimited text and worksheets have in common."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import dropwhile, islice

from pvcviz.formats.rows.blocks import Block

Row = tuple[int, list[str]]  # a line's number, and its cells
SAMPLE = 200  # rows from which a table's layout is told
_SAMPLE_CELLS = 500_000
SAMPLE_WIDTH = 5000  # characters of a line from which its separator is told


@dataclass
class Grid:
    """Rows that can be walked again, because millions of them would not fit in memory.

    Cells are stripped, no row ends in an empty cell, and no row is empty.
    """

    source: Callable[[], Iterator[Row]]
    separator: str = ""
    # What the way of splitting has settled already: "edgelist", "adjlist" or nothing.
    layout: str | None = None
    directed: bool = False
    is_typed: bool = True  # or else a program has set its cells apart, so none is prose or a count
    named_adjacency: bool = False  # by the file's extension
    is_printed: bool = False  # whether the first line is indented, as pandas and R print a table
    opens_with_quotes: bool = False  # on every line, as R writes its row names
    notes: list[str] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)  # those above the first row
    # The same rows, with blocks in place of plain ones that are below the given line.
    in_blocks: Callable[[int], Iterator[Row | Block]] | None = None

    @cached_property
    def head(self) -> list[Row]:
        rows, cells = [], 0
        for row in islice(self.rows(), SAMPLE):
            rows.append(row)
            if (cells := cells + len(row[1])) > _SAMPLE_CELLS:
                break
        return rows

    def rows(self, skip: int = 0) -> Iterator[Row]:
        rows = islice(self.source(), skip, None)
        if not (margin := self._margin):
            return rows
        return ((line, cells[min(margin, _indent(cells)) :]) for line, cells in rows)

    def blocks(self, skip: int = 0) -> Iterator[Row | Block]:
        """`rows`, but many at once where they are plain. Only rows of the head can be skipped."""
        if self.in_blocks is None or self._margin:
            return self.rows(skip)
        return islice(self.in_blocks(self.head[-1][0]), skip, None)

    def is_set_apart(self, position: int) -> bool:
        """Whether a blank line follows this row of the head."""
        head = self.head
        return position + 1 < len(head) and head[position + 1][0] > head[position][0] + 1

    @cached_property
    def _margin(self) -> int:
        """How many empty columns stand to the left of the table."""
        rows = (cells for _, cells in islice(self.source(), SAMPLE))
        indents = map(_indent, dropwhile(lambda cells: len(cells) == 1, rows))  # below a title
        first = next(indents, 0)
        return first and min([first, *indents])


def rows_of(block: Block) -> Iterator[Row]:
    for line, start in enumerate(range(0, len(block.cells), block.width), block.line):
        yield line, trim(block.cells[start : start + block.width])


def trim(cells: Sequence[str]) -> list[str]:
    stripped = [cell.strip() for cell in cells]
    while stripped and not stripped[-1]:
        stripped.pop()
    return stripped


def cell(cells: list[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""


def filled(cells: list[str]) -> int:
    return len(cells) - cells.count("")


def is_count(values: list[str]) -> bool:
    """Whether these are 0, 1, 2, … or 1, 2, 3, …, as the numbers of rows or columns are."""
    return any(all(v == str(n) for n, v in enumerate(values, first)) for first in (0, 1))


def _indent(cells: list[str]) -> int:
    return next(column for column, text in enumerate(cells) if text)
