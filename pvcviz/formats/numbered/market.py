"""Matrix Market, in coordinate and array form."""

from collections.abc import Iterator

from pvcviz.formats.decoding import lines, words
from pvcviz.formats.draft import Draft
from pvcviz.formats.limits import check_promised_edges, check_vertices
from pvcviz.formats.numerals import parse_number, whole
from pvcviz.formats.refusals import FormatError, expected

Rows = Iterator[tuple[int, list[str]]]
Entries = Iterator[tuple[int, str, str, list[str]]]


def read_market(text: str, draft: Draft) -> None:
    banner = text.lstrip()[:200].partition("\n")[0].lower()
    banner = banner if "matrixmarket" in banner else "coordinate general"
    general = "symmetric" not in banner and "hermitian" not in banner
    rows = ((number, words(line, number)) for number, line in lines(text, ("%", "#")))
    number, sizes = next(rows, (1, []))
    dense = "array" in banner
    if len(sizes) != (2 if dense else 3):
        what = "“ROWS COLUMNS”" if dense else "“ROWS COLUMNS ENTRIES”"
        raise expected(f"the sizes {what}", " ".join(sizes[:9]) or None, number)
    height, width, *stored = (whole(size, "a size", number) for size in sizes)
    check_vertices(max(height, width), number)
    if height != width:
        raise FormatError(f"expected a square matrix, found {height:,} by {width:,}", number)
    draft.number_vertices(height, number)
    if dense:
        entries = _array(rows, height, None if general else int("skew" in banner))
    else:
        check_promised_edges(stored[0], text, number)
        entries = _coordinates(rows, stored[0], draft)
    zeros = 0
    for number, u, v, values in entries:
        numbers = [_entry(value, number) for value in values]
        if numbers and not any(numbers):
            zeros += 1
            continue
        draft.has_edge_weights |= numbers not in ([], [1])
        draft.edge(u, v, number, mirrored=general)
    if zeros and not dense:
        draft.notes.append(f"A stored zero is not an edge; the file has {zeros:,}.")
    draft.directed = draft.one_way_count if general else 0


def _entry(value: str, line: int) -> float:
    number = parse_number(value.replace("D", "e").replace("d", "e"))  # Fortran's exponent
    if number is None:
        raise expected("a number", value, line)
    return number


def _coordinates(rows: Rows, promised: int, draft: Draft) -> Entries:
    found, number = 0, None
    for number, row in rows:
        if len(row) < 2:
            raise expected("an entry “ROW COLUMN [VALUE]”", row[0], number)
        found += 1
        yield number, draft.numbered(row[0], number), draft.numbered(row[1], number), row[2:4]
    if found < promised:
        problem = f"the file ends early; expected {promised:,} entries, found {found:,}"
        raise FormatError(problem, number)
    if found > promised:
        draft.notes.append(f"The header counts {promised:,} entries, but the file has {found:,}.")


def _array(rows: Rows, size: int, below: int | None) -> Entries:
    """Entries go column by column. A symmetric matrix starts each `below` the diagonal."""
    for column in range(1, size + 1):
        for row in range(1 if below is None else column + below, size + 1):
            number, values = next(rows, (0, []))
            if not values:
                raise FormatError(f"the file ends early; expected row {row} of column {column}")
            yield number, str(row), str(column), values[:2]
    if extra := next(rows, None):
        raise expected("the end of the matrix", extra[1][0], extra[0])
