"""CSV and its kin, with comments between the records."""

import csv
import math
import re
from collections.abc import Iterator
from typing import cast

from pvcviz.formats.decoding import pieces
from pvcviz.formats.limits import MAX_CELLS, check_cells
from pvcviz.formats.refusals import FormatError
from pvcviz.formats.rows.blocks import Block, delimited_block
from pvcviz.formats.rows.columns import usual_ends
from pvcviz.formats.rows.grid import Grid, Row, trim
from pvcviz.formats.rows.notations import COMMENTS, without_edge_data

_RULE = re.compile(r"[|:+\s]*+-[-|:+\s]{2,}+")  # under the header, in Markdown or from psql


def delimited(text: str, separator: str) -> Grid:
    def in_blocks(below: float) -> Iterator[Row | Block]:
        return _Records(text, separator, grid.notes).rows(below)

    grid = Grid(lambda: cast(Iterator[Row], in_blocks(math.inf)), separator, in_blocks=in_blocks)
    return grid


class _Records:
    """CSV records. A comment can only start between records, so lines are fed one by one."""

    def __init__(self, text: str, separator: str, notes: list[str]) -> None:
        self.text, self.separator, self.notes = text, separator, notes
        self.start: int | None = None  # the line on which the open record began
        self.started = self.noted = self.ran_out = False
        self.block: Block | None = None  # what the open, empty record stands for

    def rows(self, below: float) -> Iterator[Row | Block]:
        """Plain lines that are `below` that one come in blocks."""
        try:
            for record in csv.reader(
                self._lines(below), delimiter=self.separator, skipinitialspace=True
            ):
                number, self.start, self.started = self.start or 1, None, True
                if self.ran_out:
                    raise FormatError("expected a closing quotation mark for this cell", number)
                if block := self.block:
                    self.block = None
                    yield block
                elif cells := trim(record):
                    yield number, without_edge_data(cells) if cells[-1][-1] == "}" else cells
        except (csv.Error, ValueError) as error:
            if isinstance(error, FormatError):
                raise
            problem = f"expected a row of cells with its quotation marks closed ({error})"
            raise FormatError(problem, self.start) from None

    def _lines(self, below: float) -> Iterator[str]:
        position = 0
        for first, piece in pieces(self.text):
            if first > below and self.start is None:
                self.block = delimited_block(piece, first, self.separator)
            if self.block:
                position += len(piece) + 1
                yield "\n"
                continue
            for number, line in enumerate(piece.split("\n"), first):
                position += len(line) + 1
                if len(line) > MAX_CELLS:
                    check_cells(line.count(self.separator), number)
                if self.start is None:
                    doubtful = line[:1] in " #%/|:+-"
                    if not line or (doubtful and self._is_comment(line, number, position)):
                        continue
                    self.start = number
                yield line + "\n"
        self.ran_out = True

    def _is_comment(self, line: str, number: int, end: int) -> bool:
        line = line.strip(" ")
        if self.separator == "|" and _RULE.fullmatch(line):
            return True
        if not line.startswith(COMMENTS):
            return False
        is_row = self.separator in line.rstrip(self.separator) and line.lstrip("#%/")[:1] != " "
        if not line.startswith("#"):
            return not is_row or not self.started
        if self.started:
            if is_row and not self.noted:
                self._note(number)
            return True
        return self._is_leading_comment(line, number, end, is_row)

    def _is_leading_comment(self, line: str, number: int, end: int, is_row: bool) -> bool:
        """Not if it is the header, and the ends of an edge are not the first two columns."""
        below = self.text[end : end + 2000].lstrip("\n").partition("\n")[0]
        if below.startswith("#") or below.count(self.separator) != line.count(self.separator):
            return True
        ends = usual_ends(line.split(self.separator))
        if is_row and not ends:
            self._note(number)
        return ends in (None, (0, 1))

    def _note(self, number: int) -> None:
        note = f"Line {number} starts with #, so it is a comment; put quotes round such a name."
        self.noted = True
        if note not in self.notes:
            self.notes.append(note)
