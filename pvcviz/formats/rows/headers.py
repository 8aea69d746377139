"""Find where a table of edges begins, and which of its columns hold the ends."""

import re
from dataclasses import dataclass, field

from pvcviz.formats.draft import Draft
from pvcviz.formats.numerals import is_number, is_whole
from pvcviz.formats.refusals import FormatError, listing
from pvcviz.formats.rows import columns
from pvcviz.formats.rows.grid import Grid, Row, cell, filled, is_count

DEEPEST = 20  # the last row in which a header is looked for
_MISSING = {"", "-", "?", "n/a", "na", "nan", "null", "none", "#n/a"}


@dataclass
class Header:
    skip: int = 0  # rows above the data
    titles: list[str] = field(default_factory=list)
    ends: tuple[int, int] = (0, 1)
    notes: list[str] = field(default_factory=list)
    reason: str = ""  # why a row was taken as the header, as a sentence without its end

    def account(self) -> list[str]:
        source, target = (listing([cell(self.titles, end)]) for end in self.ends)
        said = [f"{self.reason}; edges join {source} and {target}."] if self.reason else []
        return self.notes + said


def find_header(grid: Grid, wanted: str | None, draft: Draft) -> Header:
    """`wanted` settles a doubt: an "edgelist" has no doubtful header, and a "table" has one."""
    head = grid.head
    for position, (line, cells) in enumerate(head[:DEEPEST]):
        ends = columns.usual_ends(cells)
        if _is_sentence(grid, position):
            continue
        if ends and (position == 0 or not _recurs(head, position, ends)):
            return _header(grid, position, ends, "it has the usual column names")
        if wanted == "edgelist" or not _below_titles(grid, position):
            continue
        if columns.is_vertex_header(cells) and not _recurs(head, position, (0, 1)):
            raise FormatError(
                f"expected edges, found a table of vertices ({listing(cells)}); open the file "
                "of edges, and add this one as its table of vertices (--nodes)",
                line,
            )
        ends = columns.likely_ends(cells)
        if ends and not _recurs(head, position, ends) and not _like_data(head, position, ends):
            return _header(grid, position, ends, "it has the usual column names")
        if reason := _doubtful_header(head, position):
            header = _header(grid, position, _choose_ends(head, position), reason)
            _doubt_ends(header, head[position + 1 :], draft)
            return header
    if wanted == "table" and head:
        return _header(grid, 0, _choose_ends(head, 0), "the format is a table")
    if wanted:
        return Header()
    header = _title_only(grid)
    if len(head) > header.skip + 1 and (reason := _unusual_header(grid, header.skip, draft)):
        return _header(grid, header.skip, _choose_ends(head, header.skip), reason)
    return header


def _doubt_ends(header: Header, body: list[Row], draft: Draft) -> None:
    """Any table has two columns. Those of a graph have names in common, or repeat theirs."""
    firsts, seconds = ({cell(cells, end) for _, cells in body} for end in header.ends)
    titles = [t for t in header.titles if t and columns.plain(t) not in columns.EDGE_DETAILS]
    is_listing = len(firsts) == len(body) and all(map(is_number, seconds))  # name, age
    is_listing = is_listing and not any(map(is_number, firsts))
    if (len(titles) > 2 or is_listing) and firsts.isdisjoint(seconds) and not draft.columns:
        question = "No column has the usual name of an edge's end."
        taken = "the edges between " + listing([cell(header.titles, end) for end in header.ends])
        draft.doubts.warn("columns", question, taken, "name the two columns source and target")


def _unusual_header(grid: Grid, position: int, draft: Draft) -> str | None:
    """pandas' numbers for columns with no names, or words that no other row has."""
    (line, cells), *body = grid.head[position:]
    names = {name for _, row in body for name in row[:2]}
    is_indexed = all(len(row) == len(cells) + 1 for _, row in body) and len(body) > 1
    if grid.is_printed and is_indexed and is_count(cells) and _has_row_numbers(grid.head, position):
        return "it numbers the columns"
    if len(cells) < 2 or not all(cells) or any(len(row) > len(cells) for _, row in body):
        return None
    if cells[0] == "0" and is_count(cells):
        if not any(map(is_number, names)):
            return "it numbers the columns"
        is_forest = len(body) < len(names) and "1" in names
        is_odd = grid.separator != " " and "0" not in names and not is_forest
    else:
        shapes = {_shape(name) for name in names}
        is_odd = len(body) > 1 and names.isdisjoint(cells[:2]) and len(names) < 2 * len(body)
        is_odd &= max(map(len, cells[:2])) > 2 and all(
            len(c) > 1 and not is_number(c) and _shape(c) not in shapes for c in cells[:2]
        )
        is_odd |= cells[0] not in names and is_number(cells[1]) and not any(map(is_number, names))
        is_odd |= _are_stray_letters(cells[:2], names) and 2 < len(body) >= len(names) - 1
    question = f"Line {line}, {listing(cells)}, may be a header."
    readings = ("that line as an edge", "that line as a header", "give --format table")
    if is_odd and draft.doubts.prefers_other("header", question, *readings):
        return "you chose"
    return None


def _are_stray_letters(pair: list[str], names: set[str]) -> bool:
    """`p, q` above a, b, c; but not `e, f`, which carry on the series."""
    if not all(len(name) == 1 and name.isascii() and name.isalpha() for name in pair):
        return False
    return all(abs(ord(a) - ord(b)) > 3 for a in pair for b in names if len(b) == 1)


def is_above_numbers(head: list[Row], position: int) -> bool:
    """Whether this row is all text, and some column below it all numbers."""
    titles, below = head[position][1][:200], [cells for _, cells in head[position + 1 :]]
    if any(map(is_number, titles)):
        return False
    return any(title and _is_numeric(below, column) for column, title in enumerate(titles))


def title_note(rows: list[Row]) -> str:
    first, last = rows[0][0], rows[-1][0]
    place = f"line {first}" if first == last else f"lines {first} to {last}"
    return f"Skipped {place} as a title: {listing([' '.join(filter(None, rows[0][1][:20]))])}."


def _is_sentence(grid: Grid, position: int) -> bool:
    """A title such as “Roads from town to town” splits into more words than any row has."""
    below = [len(cells) for _, cells in grid.head[position + 1 :]]
    cells = grid.head[position][1]
    is_plain = columns.usual_ends(cells[:2]) or columns.likely_ends(cells[:2])
    if grid.separator != " " or is_plain or not below or len(cells) <= max(below):
        return False
    return bool(columns.usual_ends(cells) or columns.likely_ends(cells))


def _header(grid: Grid, position: int, ends: tuple[int, int], reason: str) -> Header:
    line, titles = grid.head[position]
    below = [cells for _, cells in grid.head[position + 1 :]]
    header = Header(position + 1, titles, ends, reason=f"Line {line} is a header, as {reason}")
    # R writes no title above its row numbers.
    if len(below) > 1 and all(len(cells) == len(titles) + 1 for cells in below):
        is_named = grid.opens_with_quotes or not is_number(below[0][1]) or grid.is_printed
        if is_named and _has_row_numbers(grid.head, position):
            header.titles, header.ends = ["", *titles], (ends[0] + 1, ends[1] + 1)
    if position:
        header.notes.append(title_note(grid.head[:position]))
    return header


def _doubtful_header(head: list[Row], position: int) -> str | None:
    cells = head[position][1]
    numbers = [row[0] for _, row in head[position + 1 :]]  # pandas' index, perhaps with gaps
    is_index = numbers and all(map(is_whole, numbers)) and len(set(numbers)) == len(numbers)
    if not cells[0] and len(cells) > 2 and is_index:
        return "it stands above numbered rows"
    if filled(cells) < 2 or _recurs(head, position, (0, 1)):
        return None
    if is_above_numbers(head, position):
        # A title is above the numbers too, but the header is the nearer.
        nearer = position + 2 < len(head) and not any(map(is_number, head[position + 1][1][:200]))
        return None if nearer else "it is text above numbers"
    has_end = any(map(columns.names_one_end, cells[:200]))
    if has_end and columns.plain(cells[-1]) in columns.EDGE_DETAILS:
        return "it has the usual column names"
    return None


def _choose_ends(head: list[Row], position: int) -> tuple[int, int]:
    line, titles = head[position]
    below = [cells for _, cells in head[position + 1 :]]
    names = [columns.plain(title) for title in titles[:200]]
    usable = [c for c, name in enumerate(names) if titles[c] and name not in columns.EDGE_DETAILS]
    if len(usable) > 2:  # pandas and R give such names to an index that is saved again
        made_up = [c for c in usable if re.fullmatch(r"unnamed\d+|level\d|x\d?", names[c])]
        indexes = {c for c in made_up if is_count([cell(cells, c) for cells in below])}
        usable = [c for c in usable if c not in indexes]
    if len(usable) > 2 and names[0] in ("id", "no", "nr", "index", "edge", ""):
        usable = usable[1:] if _has_row_numbers(head, position) else usable
    if len(usable) < 2:
        raise FormatError(
            f"expected two columns of vertices, such as source and target, found {listing(titles)}",
            line,
        )
    texts = [column for column in usable if not _is_numeric(below, column)]
    first_two = [{cell(cells, column) for cells in below} for column in usable[:2]]
    if len(texts) >= 2 and not first_two[0] & first_two[1]:
        return texts[0], texts[1]
    return usable[0], usable[1]


def _has_row_numbers(head: list[Row], position: int) -> bool:
    numbers = [cells[0] for _, cells in head[position + 1 :]]
    return bool(numbers) and is_count(numbers)


def _is_numeric(rows: list[list[str]], column: int) -> bool:
    values = [value for cells in rows if (value := cell(cells, column)).lower() not in _MISSING]
    return bool(values) and all(map(is_number, values))


def _recurs(head: list[Row], position: int, ends: tuple[int, int]) -> bool:
    """Whether this row's names are also vertices of other rows, which makes it an edge."""
    cells = head[position][1]
    names = {cell(cells, end) for end in ends} - {""}
    above = [row for _, row in head[:position] if len(row) <= len(cells) + 1]  # no sentences
    others = [row for row in (*above, *(row for _, row in head[position + 1 :])) if row != cells]
    return any(cell(row, end) in names for row in others for end in ends)


def _like_data(head: list[Row], position: int, ends: tuple[int, int]) -> bool:
    """`room1 room2` above `room3 room4`, `u v` above `a b`, or either above nothing."""
    shapes = {_shape(head[position][1][end]) for end in ends}
    below = [cells for _, cells in head[position + 1 :]]
    is_alone = not below and (len(head[position][1]) < 3 or is_number(head[position][1][-1]))
    return is_alone or any(_shape(cell(row, end)) in shapes for row in below for end in ends)


def _shape(name: str) -> str:
    return re.sub(r"(\d+|.)$", "", name[:100].lower(), count=1) if not is_number(name) else "0"


def _below_titles(grid: Grid, position: int) -> bool:
    """Whether all the rows above this one could be a title rather than edges."""
    head = grid.head
    if position == 0:
        return True
    for above, (_, cells) in enumerate(head[:position]):
        if _recurs(head, above, (0, 1)) or (is_number(cells[0]) and is_number(cell(cells, 1))):
            return False
    width = filled(head[position][1])
    return grid.is_set_apart(position - 1) or all(
        filled(row) != width for _, row in head[:position]
    )


def _title_only(grid: Grid) -> Header:
    """A line of prose, set apart from a list that has no header."""
    if len(grid.head) > 2 - grid.is_set_apart(0) and not _recurs(grid.head, 0, (0, 1)):
        cells = grid.head[0][1]
        is_set_apart = grid.is_set_apart(0)
        is_phrase = len(cells) == 1 and " " in cells[0] and is_set_apart
        is_sentence = grid.separator == " " and sum(len(c) > 3 and c.isalpha() for c in cells) > 2
        is_phrase |= cells[-1].endswith(":")
        is_sentence &= is_set_apart
        widths = {len(row) for _, row in grid.head[1:]}
        if (is_phrase or is_sentence) and len(cells) not in widths and len(widths) == 1:
            return Header(skip=1, notes=[title_note(grid.head[:1])])
    return Header()
