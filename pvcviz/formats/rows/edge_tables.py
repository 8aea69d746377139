"""A grid as a graph: a matrix, an adjacency list, or a row for each edge."""

import re
from collections.abc import Iterator
from itertools import islice

from pvcviz.formats.draft import Draft
from pvcviz.formats.limits import MAX_VERTICES, check_cells
from pvcviz.formats.numerals import is_number, is_whole
from pvcviz.formats.refusals import FormatError, count, listing
from pvcviz.formats.rows import columns
from pvcviz.formats.rows.blocks import Block
from pvcviz.formats.rows.grid import Grid, Row, cell, rows_of
from pvcviz.formats.rows.headers import Header, find_header
from pvcviz.formats.rows.matrices import read_matrix


def read_grid(grid: Grid, draft: Draft, wanted: str | None) -> None:
    """`wanted` is the user's choice of format, or None to tell it from the rows."""
    if not grid.head:
        raise FormatError("the file is empty; expected a row for each edge")
    wanted = wanted or grid.layout
    if wanted == "adjlist":
        _adjacency(grid.rows(), draft)
    elif not (wanted in (None, "matrix") and read_matrix(grid, draft, insist=bool(wanted))):
        _rows(grid, draft, wanted)
    draft.notes += grid.notes


def _rows(grid: Grid, draft: Draft, wanted: str | None) -> None:
    header = Header() if grid.layout else find_header(grid, wanted)
    draft.notes += header.notes
    if columns.plain(cell(header.titles, header.ends[1])) in columns.NEIGHBOUR_LISTS:
        _adjacency(_listed_neighbours(grid, header), draft)
    elif not wanted and not header.titles and _is_adjacency(grid.rows(header.skip)):
        draft.notes.append(
            "Read as an adjacency list, as the lines differ in length, some pass three names, "
            "and no first name repeats."
        )
        _adjacency(grid.rows(header.skip), draft)
    else:
        draft.format = "table" if header.titles else "edgelist"
        if not wanted and not header.skip:
            header.skip = _counts_line(grid, draft)
        _edges(grid, header, draft)
        _note_columns(grid, header, draft)
        if not wanted and not header.skip:
            _note_first_row(grid, draft)
        _follow_comments(grid, draft)


def _is_adjacency(rows: Iterator[Row]) -> bool:
    firsts, lengths = set(), set()
    for _, cells in islice(rows, MAX_VERTICES + 1):
        if cells[0] in firsts or cells[-1] == "{…}":
            return False
        firsts.add(cells[0])
        lengths.add(len(cells))
    return len(lengths) > 1 and max(lengths) > 3


def _adjacency(rows: Iterator[Row], draft: Draft) -> None:
    draft.format = "adjlist"
    for line, (first, *others) in rows:
        if not first:
            raise FormatError("expected a vertex at the start of the line", line)
        draft.vertex(first, line)
        for other in others:
            if other and other != "{…}":
                draft.edge(first, other, line, mirrored=True)


def _listed_neighbours(grid: Grid, header: Header) -> Iterator[Row]:
    """Rows such as `a, "b; c"`, under a title such as Neighbours."""
    source, target = header.ends
    for line, cells in grid.rows(header.skip):
        is_last = target == len(header.titles) - 1
        text = ",".join(cells[target:]) if is_last else cell(cells, target)
        check_cells(len(text) // 2, line)
        names = re.split("[,;|]" if re.search("[,;|]|[^0-9 ]{2}", text) else " ", text.strip("[]"))
        yield line, [cell(cells, source), *(name.strip(" '\"") for name in names)]


def _counts_line(grid: Grid, draft: Draft) -> int:
    """1 if the first line counts the vertices and edges, as in programming contests, else 0."""
    line, first = grid.head[0]
    if len(first) not in (2, 3) or not all(map(is_whole, first)) or len(set(first[:-1])) > 1:
        return 0
    vertices, edges = int(first[0]), int(first[-1])
    found, low, high = 0, 1, 0
    for part in grid.blocks(1):
        ends = [*part.column(0), *part.column(1)] if isinstance(part, Block) else part[1][:2]
        if len(ends) < 2 or not all(map(is_whole, ends)):
            return 0
        numbers = list(map(int, ends))
        found, low, high = found + len(ends) // 2, min(low, *numbers), max(high, *numbers)
        if found > edges or high > vertices - 1 + low:
            return 0
    if found != edges or found < 2:
        return 0
    if edges <= vertices and edges < 10:
        draft.notes.append(f"Line {line} was read as an edge; delete it if it holds the counts.")
        return 0
    draft.notes.append(f"Line {line} is not an edge: it counts the vertices and the lines below.")
    draft.number_vertices(vertices, line, first=low)
    return 1


def _edges(grid: Grid, header: Header, draft: Draft) -> None:
    source, target = header.ends
    # KONECT numbers each side of a bipartite graph from 1.
    left, right = ("L", "R") if _konect_kind(grid) == "bip" else ("", "")
    titles = [columns.plain(title) for title in header.titles]
    kind = titles.index("type") if "type" in titles else None
    lone: list[str] = []
    skipped: list[int] = []

    def single_rows() -> Iterator[Row]:
        """Add each block that holds nothing but edges at once, and hand on all other rows."""
        for part in grid.blocks(header.skip):
            if not isinstance(part, Block):
                yield part
            elif not (names := _ends_of(part, header, left, right)):
                yield from rows_of(part)
            else:
                draft.edge_lines(names, part.line)
                if kind is not None:
                    draft.directed += list(map(str.lower, part.column(kind))).count("directed")

    before = len(draft.records)
    for line, cells in single_rows():
        u, v = cell(cells, source), cell(cells, target)
        if u and v and cells != header.titles:
            draft.edge(left + u, right + v, line)
            if kind is not None:
                draft.directed += cell(cells, kind).lower() == "directed"
        elif bool(u) == bool(v) or (len(cells) > 1 and columns.is_total(u or v)):
            skipped.append(line)
        else:
            draft.vertex(u or v, line)
            lone.append(u or v)
    if not draft.index:
        raise FormatError("expected rows of edges below the header, found none", grid.head[-1][0])
    if grid.directed or _konect_kind(grid) == "asym" or _snap_directed(grid):
        draft.directed = len(draft.records) - before
    if lone:
        draft.notes.append(
            f"Read {count(len(lone), 'line')} with one name as a vertex, not an edge: "
            f"{listing(lone)}."
        )
    if skipped:
        draft.notes.append(
            f"Skipped {count(len(skipped), 'row')} with no edge, the first on line {skipped[0]}."
        )


def _ends_of(block: Block, header: Header, left: str, right: str) -> list[str]:
    """Both ends of each row in turn; none if a row may lack one, or repeat the header."""
    sources, targets = map(block.column, header.ends)
    if not (all(sources) and all(targets)) or cell(header.titles, header.ends[0]) in sources:
        return []
    names = sources + targets
    names[::2] = [left + name for name in sources] if left else sources
    names[1::2] = [right + name for name in targets] if right else targets
    return names


def _note_columns(grid: Grid, header: Header, draft: Draft) -> None:
    body = [cells for _, cells in grid.head[header.skip :]]
    others = [title for c, title in enumerate(header.titles) if title and c not in header.ends]
    width = max(map(len, body), default=0)
    if others:
        draft.notes.append(
            f"Ignored {listing(others, 8)}: a column beside the two ends holds edge weights or "
            "other edge data, not the vertices' weights."
        )
    elif width > max(2, len(header.titles)):
        which = "the third column" if width == 3 else "all but the first two columns"
        draft.notes.append(
            f"Ignored {which}: in an edge list that is an edge weight or other edge data, "
            "not a vertex's weight."
        )
        names = {name for cells in body for name in cells[:2]}
        extras = {name for cells in body for name in cells[2:]} - {"{…}"}
        has_text = not all(map(is_number, extras))
        is_ragged = len({len(cells) for cells in body if len(cells) > 1}) > 1
        if (extras <= names and (width > 3 or has_text)) or (is_ragged and has_text):
            draft.notes.append("If those are neighbours too, set the format to an adjacency list.")
    dashed = sum("-" in cells[0][1:] for cells in body)
    if not grid.layout and not header.titles and dashed > len(body) / 2:
        draft.notes.append(
            "Kept the dashes inside names, as not every line is two words around a dash."
        )
    if twins := [name for name in draft.index if name[-2:] == ".0" and name[:-2] in draft.index]:
        draft.notes.append(f"Names are text, so {listing([twins[0], twins[0][:-2]])} stay apart.")


def _note_first_row(grid: Grid, draft: Draft) -> None:
    """A header with unusual names, above text, shows only as an edge apart from all others."""
    line, cells = grid.head[0]
    ends = set(cells[:2])
    if len(ends) == 2 and draft.edge_count > 2 and not any(map(is_number, ends)):
        others = islice(draft.edges(), 1, None)
        if len(draft.index) < 2 * draft.edge_count and all(map(ends.isdisjoint, others)):
            draft.notes.append(
                f"Line {line} was read as an edge, though no other meets {listing(cells[:2])}; "
                "if it is a header, set the format to a table."
            )


def _konect_kind(grid: Grid) -> str | None:
    match = re.match(r"%\s*(sym|asym|bip)\b", grid.comments[0]) if grid.comments else None
    return match[1] if match else None


def _snap_directed(grid: Grid) -> bool:
    return any(re.match(r"#\s*Directed\b", comment) for comment in grid.comments)


def _follow_comments(grid: Grid, draft: Draft) -> None:
    """Use the count of vertices that KONECT and SNAP put in a comment."""
    if _konect_kind(grid) == "bip":
        draft.notes.append("The graph is bipartite: its sides are named L1, L2, … and R1, R2, …")
    for comment in grid.comments:
        konect = re.fullmatch(r"%\s*[0-9]+\s+([0-9]{1,9})\s+\1", comment)
        snap = re.match(r"#\s*Nodes:\s*([0-9]{1,9})\b", comment)
        if konect and _konect_kind(grid) in ("sym", "asym"):
            total, before = int(konect[1]), len(draft.index)
            if all(is_whole(name) and 0 < int(name) <= total for name in draft.index):
                for number in range(1, total + 1):
                    draft.vertex(str(number))
            if added := len(draft.index) - before:
                draft.notes.append(
                    f"Added {count(added, 'isolated vertex')} that the header counts."
                )
        elif snap and int(snap[1]) != len(draft.index):
            draft.notes.append(
                f"A comment counts {int(snap[1]):,} vertices, "
                f"but the lines name {len(draft.index):,}."
            )
