"""Adjacency matrices in a grid, with names above, beside, both or neither."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, takewhile

from pvcviz.formats.draft import Draft
from pvcviz.formats.numerals import any_number, is_number, is_whole
from pvcviz.formats.refusals import FormatError, expected, listing, not_square, quote
from pvcviz.formats.rows.columns import EDGE_DETAILS, is_total, likely_ends, plain, usual_ends
from pvcviz.formats.rows.grid import SAMPLE, Grid, Row, cell, filled, is_count
from pvcviz.formats.rows.headers import title_note

_MARKS = dict.fromkeys(["", "-", "–", "—", ".", "na", "n/a", "nan", "∞", "inf", "false", "no"], 0)
_MARKS |= dict.fromkeys(["infinity", "+inf", "+∞", "none", "null", "oo"], 0)
_MARKS |= dict.fromkeys(["x", "✓", "true", "yes"], 1)
_NAMES_TOO = {"x", "no", "yes", "oo"}
_STAND_INS = re.compile(r"-1|9{2,}|10{4,}|2147483647|1e\+?0?9")  # for infinity, in programs
_MOST_TITLES = 5
_WIDEST = 7500  # no wider matrix fits in a file, at a byte for each cell


@dataclass
class _Matrix:
    names: list[str]  # of the columns
    row_names: list[str]
    rows: list[Row]
    indent: int  # 1 when each row starts with its name
    reason: str

    def is_undirected(self) -> bool:
        """Symmetric, with a zero diagonal."""
        places = range(len(self.rows))
        return all(
            self._at(i, j) == (0 if i == j else self._at(j, i)) for i in places for j in places
        )

    def _at(self, row: int, column: int) -> float | None:
        return _entry(cell(self.rows[row][1], column + self.indent))


def read_matrix(grid: Grid, draft: Draft, *, insist: bool) -> bool:
    """Read the grid if it is a matrix, and say whether it was."""
    starts = range(min(_MOST_TITLES + 1, len(grid.head)))
    below_titles = list(takewhile(lambda skip: not skip or _is_title(grid, skip - 1), starts))
    width = max(len(cells) for _, cells in grid.head[: _MOST_TITLES + 2])
    # Enough rows to hold a square, and to show when a table is longer than it is wide.
    enough = list(islice(grid.rows(), width + 2 * _MOST_TITLES)) if width <= _WIDEST else []
    for skip in starts[: len(enough)]:
        rows = enough[skip:]
        top = rows[0][1]
        matrix = _named(rows, insist) or _among_extras(rows, draft)
        if not matrix and usual_ends(top):
            below_titles = []
            break
        if not matrix and skip in below_titles:
            matrix = _half_named(rows, draft, insist)
        if matrix and (not skip or len(matrix.names) > 2 or matrix.indent):
            if not insist and _may_be_edges(matrix, draft):
                return False
            draft.notes += [title_note(grid.head[:skip])] if skip else []
            _fill(matrix, draft)
            return True
        if skip + 1 not in below_titles and top[0]:
            break
    for skip in below_titles:
        _refuse_oblong(grid, skip)
    if insist:
        raise FormatError(
            "expected a square table of numbers, with or without the vertices' names",
            grid.head[0][0] if grid.head else None,
        )
    return False


def _is_title(grid: Grid, position: int) -> bool:
    cells = grid.head[position][1]
    if len(cells) == 1:
        return True
    is_prose = grid.separator == " " and len(cells) > 2 and not any(map(is_number, cells[:3]))
    return not is_number(cells[0]) and (is_prose or grid.is_set_apart(position))


def _entry(text: str) -> float | None:
    return _short_entry(text) if len(text) < 50 else any_number(text)


@lru_cache(maxsize=4096)
def _short_entry(text: str) -> float | None:
    mark = _MARKS.get(unicodedata.normalize("NFKC", text).lower())
    return any_number(text) if mark is None else mark


def _all_numbers(rows: list[Row], indent: int) -> bool:
    return all(
        _entry(text) is not None and text.lower() not in _NAMES_TOO
        for _, cells in rows
        for text in set(cells[indent:])
    )


def _named(rows: list[Row], insist: bool) -> _Matrix | None:
    """Names above and beside."""
    (_, top), *body = rows
    size, beside = len(body), [cells[0] for _, cells in body]
    if len(top) not in (size, size + 1) or not body or not all(beside):
        return None
    above, has_corner = top[-size:], len(top) > size
    if len(set(beside)) < size or is_total(beside[-1]):
        return None
    matrix = _Matrix(above, beside, body, 1, "the same names head its rows and columns")
    if sorted(above) != sorted(beside):
        # R and pandas number the columns, or put an X before a name that starts with a digit.
        made_up = is_count([re.sub("^[VX]", "", name) for name in above])
        respelt = all(
            re.sub(r"\W", ".", own) == name.removeprefix("X")
            for name, own in zip(above, beside, strict=True)
        )
        matrix = _Matrix(beside, beside, body, 1, "it is a square table of numbers")
        if is_number(top[0]) or any(len(cells) != size + 1 for _, cells in body):
            return None
        fits = (
            insist or ((made_up or respelt) and size >= 4) or (size > 2 and matrix.is_undirected())
        )
        return matrix if fits and _all_numbers(body, 1) else None
    is_binary = all(set(cells[1:]) <= {"", "0", "1"} for _, cells in body)
    if has_corner and not top[0]:
        # pandas writes two or three edges under the same numbers as a matrix.
        is_doubtful = size < 4 and above[0] == "0" and is_count(above) and not is_binary
        return None if is_doubtful and not (insist or matrix.is_undirected()) else matrix
    if is_number(top[0]) and has_corner:
        return matrix if size > 2 and is_count(top) and is_binary else None
    if is_number(top[0]) and size < 4 and not (insist or matrix.is_undirected()):
        return None
    entries = sum(all(_entry(text) is not None for text in set(cells[1:])) for _, cells in body)
    is_full = max(len(cells) for _, cells in body) > size or not is_number(top[-1])
    return matrix if size > 1 and entries > size / 2 and is_full else None


def _among_extras(rows: list[Row], draft: Draft) -> _Matrix | None:
    """Names above and beside, among rows and columns of totals, units or remarks."""
    (line, top), *body = rows
    places = {name: column for column, name in enumerate(top) if column and name}
    own = [
        (number, cells) for number, cells in body if cells[0] in places and not is_total(cells[0])
    ]
    names = [cells[0] for _, cells in own]
    if not (2 <= len(names) == len(set(names)) > len(places) / 2) or is_number(top[0]):
        return None
    if len(top) < 5 and is_count(top[1:]):  # pandas' numbers above a few columns of edges
        return None
    if len(body) >= len(top) + _MOST_TITLES - 1:  # the rows go on
        return None
    kept = [(n, [cells[0], *(cell(cells, places[name]) for name in names)]) for n, cells in own]
    if not _all_numbers(kept, 1) or not all(filled(cells) > 1 for _, cells in kept):
        return None
    extras = {
        name: [cell(cells, places[name]) for _, cells in own] for name in places.keys() - names
    }
    extras |= {cells[0]: cells[1:] for _, cells in body if cells[0] not in places}
    for title in [name for name in extras if plain(name) == "weight"]:
        weights = extras.pop(title)
        if title not in places:
            weights = [cell(weights, places[name] - 1) for name in names]
        for name, weight in zip(names, weights, strict=True):
            draft.describe(name, {"weight": weight}, line)
    for name, values in extras.items():
        if not is_total(name) and any(map(is_number, values)):
            raise FormatError(
                f"expected a square matrix, but {quote(name)} has not both a row and a column", line
            )
    if extras:
        draft.notes.append(
            f"Ignored what is not both a row and a column: {listing(sorted(extras))}."
        )
    return _Matrix(names, names, kept, 1, "the same names head its rows and columns")


def _half_named(rows: list[Row], draft: Draft, insist: bool) -> _Matrix | None:
    """Names above, beside, or nowhere: only the shape says that it is a matrix."""
    size, top = len(rows), rows[0][1]
    reason = "it is a square table of numbers"
    widths = {len(cells) for _, cells in rows[:-1]} | {len(rows[-1][1]) + (not top[0])}
    beside = [cells[0] for _, cells in rows]
    if widths == {size} and _all_numbers(rows, 0):
        numbers = [str(n + 1) for n in range(size)]
        matrix = _Matrix(numbers, numbers, rows, 0, reason)
    elif widths == {size - 1} and len(set(top)) == len(top) and _all_numbers(rows[1:], 0):
        matrix = _Matrix(top, top, rows[1:], 0, reason)
        of_edges = likely_ends(top) or plain(top[-1]) in EDGE_DETAILS
        if not all(top) or (of_edges and not (insist or matrix.is_undirected())):
            return None
        is_binary = all(set(cells) <= {"0", "1"} for _, cells in rows[1:])
        numbered = is_count(top) and size > 3 and (is_binary or matrix.is_undirected())
        if any(map(is_number, top)) and not numbered:
            return None
    elif widths == {size + 1} and len(set(beside)) == size and _all_numbers(rows, 1):
        if not all(beside) or any(map(is_number, beside)):
            return None
        matrix = _Matrix(beside, beside, rows, 1, reason)
    else:
        return None
    size = len(matrix.names)
    if insist or size >= 4 or (size > 1 and matrix.is_undirected()):
        return matrix
    if size == 3:
        firsts = [cells[matrix.indent :][:2] for _, cells in matrix.rows]
        question = "The table is square, and as a list of edges it has loops or repeats."
        readings = ("each row as an edge", "the table as a matrix", "give --format matrix")
        is_odd = any(len(set(pair)) == 1 for pair in firsts) or len(set(map(frozenset, firsts))) < 3
        if is_odd and draft.doubts.prefers_other("square", question, *readings):
            return matrix
        draft.notes.append(
            "The table is square, but was not read as a matrix: under four rows, a matrix must "
            "be symmetric with a zero diagonal."
        )
    return None


def _refuse_oblong(grid: Grid, skip: int) -> None:
    """A damaged or two-mode matrix would otherwise pass for edges between 0 and 1."""
    (line, top), *body = grid.head[skip:]
    if len(body) < 2 or filled(top) < 2 or likely_ends(top):
        return
    beside = [cells[0] for _, cells in body]
    is_index = is_count(beside) or (is_count(top[1:]) and all(map(is_whole, beside)))
    is_cross = not top[0] and len(top) > 2 and not is_index and _all_numbers(body, 1)
    is_binary = all(len(cells) > 3 and set(cells[1:]) <= {"0", "1"} for _, cells in body)
    if is_cross or is_binary:
        width = len(body[0][1])
        raise not_square(next((n for n, cells in body if len(cells) != width and is_binary), line))


def _may_be_edges(matrix: _Matrix, draft: Draft) -> bool:
    """A bare square that has loops, and entries other than 0 and 1."""
    rows = [[_entry(text) for text in cells] for _, cells in matrix.rows[:SAMPLE]]
    if matrix.indent or not is_count(matrix.names) or all({0, 1}.issuperset(row) for row in rows):
        return False
    if not any(any(row[n : n + 1]) for n, row in enumerate(rows)):
        return False
    question = "The table is square, but its diagonal is not zero."
    readings = ("the table as a matrix", "each row as an edge", "give --format edgelist or adjlist")
    return draft.doubts.prefers_other("square", question, *readings)


def _stand_in(matrix: _Matrix, draft: Draft) -> str | None:
    """The number that stands for no edge, in a matrix that would otherwise have them all."""
    rows = [cells[matrix.indent :] for _, cells in matrix.rows[:SAMPLE]]
    texts = {text for n, row in enumerate(rows) for text in (*row[:n], *row[n + 1 :])}
    if not all(map(_entry, texts)) or not (odd := sorted(filter(_STAND_INS.fullmatch, texts))):
        return None
    if odd[-1] != "-1" and _entry(odd[-1]) != max(_entry(text) or 0 for text in texts):
        return None
    question = f"The matrix has no gap, so {quote(odd[-1])} may stand for no edge."
    readings = ("no edge there", "an edge there", "write another number")
    return None if draft.doubts.prefers_other("stand-in", question, *readings) else odd[-1]


def _fill(matrix: _Matrix, draft: Draft) -> None:
    draft.format, draft.order = "matrix", matrix.row_names
    draft.notes.append(f"Read as an adjacency matrix, as {matrix.reason}.")
    for name in matrix.names:
        draft.vertex(name)
    gaps = ("0", _stand_in(matrix, draft))
    for name, (line, cells) in zip(matrix.row_names, matrix.rows, strict=True):
        values = cells[matrix.indent :]
        if len(values) > len(matrix.names):
            raise FormatError(f"expected {len(matrix.names)} entries, found {len(values)}", line)
        for other, text in zip(matrix.names, values, strict=False):
            if text not in gaps and (entry := _entry(text)) != 0:
                if entry is None:
                    raise expected(f"a number in the column {quote(other)}", text, line)
                draft.edge(name, other, line, mirrored=True)
                draft.has_edge_weights |= entry != 1
    draft.directed = draft.one_way_count
    if draft.directed and draft.records.loops and len(draft.records) == 2 * len(matrix.names):
        question = "The matrix is not symmetric, so its columns may be edges and not vertices."
        draft.doubts.warn("square", question, "the table as an adjacency matrix", "list the edges")
