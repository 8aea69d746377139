"""A grid as a graph: a matrix, an adjacency list, or a row for each edge."""

import re
from collections.abc import Iterator
from itertools import islice

from pvcviz.counting import count
from pvcviz.formats.draft import Draft
from pvcviz.formats.limits import MAX_VERTICES, check_cells
from pvcviz.formats.numbering import apply_count, first_numbers
from pvcviz.formats.numerals import is_whole
from pvcviz.formats.reading import Columns, TableShape
from pvcviz.formats.refusals import FormatError, listing
from pvcviz.formats.rows import columns
from pvcviz.formats.rows import list_checks as checks
from pvcviz.formats.rows.blocks import Block
from pvcviz.formats.rows.counted import read_counted
from pvcviz.formats.rows.grid import SAMPLE, Grid, Row, cell, filled, rows_of
from pvcviz.formats.rows.headers import Header, find_header
from pvcviz.formats.rows.matrices import read_matrix
from pvcviz.formats.rows.odd_names import doubt_odd_names
from pvcviz.formats.rows.vertex_columns import add_vertex_columns, doubt_unused, weight_column

_SNAP_ARCS = re.compile(r"#\s*Directed\b")
_WEIGHTS_COMMENT = re.compile(
    r"\W++(?:(?:vertex|node) )?weights?\W++(?:(?:\w++ ?[:=] ?)?[\d.]++\W*+){3,}", re.IGNORECASE
)


def read_grid(grid: Grid, draft: Draft, wanted: str | None) -> None:
    """`wanted` is the user's choice of format, or None to tell it from the rows."""
    if not grid.head:
        raise FormatError("the file is empty; expected a row for each edge")
    if draft.columns:
        _rows(grid, draft, wanted)
    elif wanted == "adjlist" or (not wanted and _is_said_to_be_adjacency(grid)):
        if not wanted:
            checks.refuse_other_text(grid.head, grid)
        if not wanted and checks.are_numbered_edges(grid, draft):
            _rows(Grid(lambda: _unnumbered(grid), layout="edgelist"), draft, wanted)
        else:
            _adjacency(grid.rows(), draft)
            checks.settle_numbers(draft, of_edges=False)
            if not wanted:
                checks.doubt_loose_pairs(grid.head, grid, draft)
    elif grid.layout and not wanted:
        _rows(grid, draft, wanted)
    elif not wanted and grid.is_typed and read_counted(grid, draft):
        pass
    elif not (wanted in (None, "matrix") and read_matrix(grid, draft, insist=bool(wanted))):
        _rows(grid, draft, wanted)
    draft.notes += grid.notes
    if not wanted and not draft.columns and draft.format != "matrix":
        doubt_odd_names(draft)
    if any(map(_WEIGHTS_COMMENT.fullmatch, grid.comments)):
        question = "A comment above the graph lists weights."
        remedy = "put them under a heading Weights, below the edges"
        draft.doubts.warn("comment", question, "that comment left out", remedy)


def _unnumbered(grid: Grid) -> Iterator[Row]:
    return ((line, cells[1:]) for line, cells in grid.rows() if cells[1:])


def _is_said_to_be_adjacency(grid: Grid) -> bool:
    """The extension .adj is given to matrices too."""
    if grid.layout == "adjlist" or not grid.named_adjacency:
        return grid.layout == "adjlist"
    trial = Draft("matrix")
    if not (read_counted(grid, trial) or read_matrix(grid, trial, insist=False)):
        return True
    return trial.format != "matrix" or (trial.has_edge_weights and trial.one_way_count > 0)


def _rows(grid: Grid, draft: Draft, wanted: str | None) -> None:
    header = Header() if grid.layout else find_header(grid, wanted, draft)
    body = grid.head[header.skip :]
    is_guess = not wanted and not header.titles and not draft.columns
    layout = None
    if is_guess:
        checks.refuse_other_text(body, grid)
        if not grid.layout and _is_adjacency(grid.rows(header.skip)):
            layout = "adjlist"
            _note_adjacency(body, draft)
        elif not grid.layout:
            layout = checks.other_layout(body, grid, draft)
        elif grid.separator == " ":
            layout = checks.arrow_layout(body, draft)
    if layout == "turned":
        pairs = [(body[0][0], list(pair)) for pair in zip(body[0][1], body[1][1], strict=True)]
        grid, body, header = Grid(lambda: iter(pairs), layout="edgelist"), pairs[:SAMPLE], Header()
    ends = {"indexed": (1, 2), "sif": (0, 2)}.get(layout or "", header.ends)
    chosen = draft.columns or Columns(*ends, weight_column(header.titles, ends, body, draft))
    header.ends = chosen[:2]
    draft.notes += header.account()
    if layout == "adjlist":
        _adjacency(grid.rows(header.skip), draft)
        return
    width = max((len(cells) for _, cells in body), default=0)
    if header.titles or (width > 2 and not grid.layout):
        places = range(min(max(width, len(header.titles)), 200))
        titles = (cell(header.titles, c) or f"column {c + 1}" for c in places)
        draft.table = TableShape(tuple(titles), chosen)
    if columns.plain(cell(header.titles, header.ends[1])) in columns.NEIGHBOUR_LISTS:
        _adjacency(_listed_neighbours(grid, header), draft)
        used = add_vertex_columns(grid, header, chosen, draft, of_vertices=True)
    else:
        draft.format = "table" if header.titles else "edgelist"
        _edges(grid, header, draft, is_guess=is_guess)
        used = add_vertex_columns(grid, header, chosen, draft, of_vertices=False)
        _note_columns(grid, header, draft, used)
        doubt_unused(grid, header, used, draft)
        _follow_comments(grid, draft)
        if is_guess and not grid.layout and not grid.opens_with_quotes:
            checks.doubt_loose_pairs(body, grid, draft)
        if not wanted and not draft.columns:
            checks.doubt_loops(draft)
    if wanted != "edgelist":
        checks.settle_numbers(draft, of_edges=draft.format != "adjlist")


def _note_adjacency(rows: list[Row], draft: Draft) -> None:
    draft.notes.append(
        "Read as an adjacency list, as the lines differ in length, some pass three names, "
        "and no first name repeats."
    )
    firsts = {cells[0] for _, cells in rows}
    others = [name for _, cells in rows for name in cells[1:]]
    is_apart = firsts.isdisjoint(others) and len(rows) < SAMPLE
    long = [cells for _, cells in rows if len(cells) > 3]
    short = {name for _, cells in rows if len(cells) <= 3 for name in cells}
    is_counted = rows[0][1] == [str(len(rows) - 1)] and not firsts.issuperset(others)
    is_stray = len(long) < 2 and all(2 * len(short & {*cells}) < len(cells) for cells in long)
    has_repeats = any(len(set(cells)) < filled(cells) for _, cells in rows)
    if is_apart or is_counted or has_repeats or (is_stray and len(rows) > 3):
        question = "The lines differ in length, but do not look like lists of neighbours."
        remedy = "put a colon after each first name if that is meant"
        draft.doubts.warn("neighbours", question, "each as a vertex and its neighbours", remedy)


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
        draft.order.append(first)
        for other in others:
            if other and other != "{…}":
                draft.edge(first, other, line, mirrored=True)


def _listed_neighbours(grid: Grid, header: Header) -> Iterator[Row]:
    """Rows such as `a, "b; c"`, under a title such as Neighbours."""
    source, target = header.ends
    # Spaces separate the names, unless other marks do or the first column's names have spaces.
    body = grid.head[header.skip :]
    has_marks = any(re.search("[,;|]", cell(c, target)) or c[len(header.titles) :] for _, c in body)
    has_spaces = any(" " in cell(cells, source) for _, cells in body)
    if not body:
        raise FormatError("expected rows below the header, found none", grid.head[-1][0])
    for line, cells in grid.rows(header.skip):
        if columns.is_total(cell(cells, source)) and not cell(cells, target):
            grid.notes.append(f"Skipped line {line} as a total.")
            continue
        is_last = target == len(header.titles) - 1
        text = ",".join(cells[target:]) if is_last else cell(cells, target)
        check_cells(len(text) // 2, line)
        text = text.strip("[]{}")
        names = re.split("[,;|]" if has_spaces or has_marks else "[,;| ]", text)
        yield line, [cell(cells, source), *(name.strip(" '\"") for name in names)]


def _edges(grid: Grid, header: Header, draft: Draft, *, is_guess: bool) -> None:
    source, target = header.ends
    # KONECT numbers each side of a bipartite graph from 1.
    left, right = ("L", "R") if _konect_kind(grid) == "bip" else ("", "")
    titles = [columns.plain(title) for title in header.titles]
    kind = titles.index("type") if "type" in titles else None
    lone: list[Row] = []
    last, widest = grid.head[-1][0], max(len(cells) for _, cells in grid.head)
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
        if is_guess and line > last and len(cells) > max(widest, 3):
            checks.refuse_other_text([(line, cells)], grid)
            question = f"Line {line} is longer than the edges above it."
            draft.doubts.warn("columns", question, "its first two names", "mend that line")
        if u and v and (cells != header.titles or is_whole(u)):
            draft.edge(left + u, right + v, line)
            if kind is not None:
                draft.directed += cell(cells, kind).lower() == "directed"
        elif bool(u) == bool(v) or (len(cells) > 1 and columns.is_total(u or v)):
            skipped.append(line)
        else:
            draft.vertex(u or v, line)
            lone.append((line, [u or v]))
    if not draft.index:
        raise FormatError("expected rows of edges below the header, found none", grid.head[-1][0])
    if grid.directed or _konect_kind(grid) == "asym" or any(map(_SNAP_ARCS.match, grid.comments)):
        draft.directed = len(draft.records) - before
    if lone:
        draft.notes.append(
            f"Read {count(len(lone), 'line')} with one name as a vertex, not an edge: "
            f"{listing([name for _, (name,) in lone[:5]])}."
        )
        checks.doubt_lone_names(lone, grid, draft)
    draft.note_skipped(skipped, "edge")


def _ends_of(block: Block, header: Header, left: str, right: str) -> list[str]:
    """Both ends of each row in turn; none if a row may lack one, or repeat the header."""
    sources, targets = map(block.column, header.ends)
    if not (all(sources) and all(targets)) or cell(header.titles, header.ends[0]) in sources:
        return []
    names = sources + targets
    names[::2] = [left + name for name in sources] if left else sources
    names[1::2] = [right + name for name in targets] if right else targets
    return names


def _note_columns(grid: Grid, header: Header, draft: Draft, used: set[int]) -> None:
    body = [cells for _, cells in grid.head[header.skip :]]
    others = [title for c, title in enumerate(header.titles) if title and c not in used]
    width = max(map(len, body), default=0)
    if others:
        draft.notes.append(
            f"Ignored {listing(others, 8)}: a column beside the two ends holds edge weights or "
            "other edge data, not the vertices' weights."
        )
    elif width > max(len(used), len(header.titles)) and header.ends == (0, 1):
        which = "the third column" if width == 3 else "all but the first two columns"
        draft.notes.append(
            f"Ignored {which}: in an edge list that is an edge weight or other edge data, "
            "not a vertex's weight."
        )
    dashed = sum("-" in cells[0][1:] for cells in body)
    if not grid.layout and not header.titles and dashed > len(body) / 2:
        draft.notes.append(
            "Kept the dashes inside names, as not every line is two words around a dash."
        )


def _konect_kind(grid: Grid) -> str | None:
    match = re.match(r"%\s*(sym|asym|bip)\b", grid.comments[0]) if grid.comments else None
    return match[1] if match else None


def _follow_comments(grid: Grid, draft: Draft) -> None:
    """Use the count of vertices that KONECT and SNAP put in a comment."""
    if _konect_kind(grid) == "bip":
        draft.notes.append("The graph is bipartite: its sides are named L1, L2, … and R1, R2, …")
    for comment in grid.comments:
        konect = re.fullmatch(r"%\s*[0-9]+\s+([0-9]{1,9})\s+\1", comment)
        snap = re.match(r"#\s*Nodes:\s*([0-9]{1,9})\b", comment)
        if konect and _konect_kind(grid) in ("sym", "asym"):
            if 1 in first_numbers(draft.index, total := int(konect[1])):
                apply_count(total, draft, weighted=False)
        elif snap and int(snap[1]) != len(draft.index):
            draft.notes.append(
                f"A comment counts {int(snap[1]):,} vertices, "
                f"but the lines name {len(draft.index):,}."
            )
