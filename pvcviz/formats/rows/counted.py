"""Counts above the graph, as in textbooks and contests. The file's arithmetic tells the layout.

The counts stand on one line or two. Weights may stand before or after the edges or the matrix: on
one line, one to a line, or each beside its vertex. The count of edges may follow the weights.
"""

from array import array
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice
from itertools import count as counter

import numpy as np

from pvcviz.counting import count
from pvcviz.formats.draft import Draft
from pvcviz.formats.limits import MAX_VERTICES, check_vertices
from pvcviz.formats.numbering import apply_count, first_numbers, numbered, weigh_in_order
from pvcviz.formats.numerals import is_number, is_whole
from pvcviz.formats.rows.blocks import Block
from pvcviz.formats.rows.grid import Grid, cell, is_count
from pvcviz.formats.rows.matrices import read_matrix

_AS_EDGES = "give --format edgelist"


@dataclass(frozen=True)
class _Layout:
    top: int  # rows of counts
    vertices: int | None
    edges: int | None
    weights: range = range(0)  # of rows, as is `body`
    named: bool = False  # whether each weight stands beside its vertex
    body: range = range(0)
    is_matrix: bool = False
    has_loops: bool = False
    firsts: tuple[int, ...] = ()  # what the vertices can be numbered from; nothing for names

    def __str__(self) -> str:
        counted = [(self.vertices, "vertex"), (self.edges, "edge")]
        counts = " and ".join(count(n, noun) for n, noun in counted if n is not None)
        where = "above" if self.weights.start < self.body.start else "below"
        return f"a count of {counts}" + f", with weights {where} the edges" * bool(self.weights)


class _Rows:
    """Of every row: its line, its width, and its first two cells as places in `names`."""

    def __init__(self, grid: Grid, most_names: int) -> None:
        codes: dict[str, int] = defaultdict(counter().__next__)
        numbers = array("i")
        for part in grid.blocks():
            if isinstance(part, Block):
                names = chain.from_iterable(zip(part.column(0), part.column(1), strict=True))
                ends = np.fromiter(map(codes.__getitem__, names), np.intc).reshape(-1, 2)
                rows = np.full((len(ends), 4), part.width, np.intc)
                rows[:, 0], rows[:, 2:] = part.line + np.arange(len(rows)), ends
                numbers.frombytes(rows.tobytes())
            else:
                line, cells = part
                numbers.fromlist([line, len(cells), codes[cells[0]], codes[cell(cells, 1)]])
            if len(codes) > most_names:
                numbers = array("i")
                break
        table = np.array(numbers).reshape(-1, 4)
        self.lines, self.widths, self.ends = table[:, 0], table[:, 1], table[:, 2:]
        self.names = list(codes)

    def named_in(self, rows: range, columns: slice = slice(2)) -> list[str]:
        codes = self.ends[rows.start : rows.stop, columns].ravel()
        return [self.names[code] for code in np.flatnonzero(np.bincount(codes)).tolist()]

    def widths_of(self, rows: range) -> set[int]:
        return set(np.unique(self.widths[rows.start : rows.stop]).tolist())


def read_counted(grid: Grid, draft: Draft) -> bool:
    """Read the grid if it opens with counts, and say whether it does."""
    if not (tops := list(_tops(grid))):
        return False
    rows = _Rows(grid, 2 * min(max(top.vertices or MAX_VERTICES for top in tops), MAX_VERTICES) + 9)
    fitting = [found for top in tops for found in _layouts(top, rows, grid)]
    layouts = [layout for layout in fitting if layout.is_matrix or _adds_up(layout)]
    place = f"Line {grid.head[0][0]}"
    if not fitting:
        _doubt_odd_weights(tops[0], rows, grid, draft)
    if not layouts:
        return bool(fitting) and _miscounted(fitting[0], rows, grid, draft, place)
    layouts = [layout for layout in layouts if layout.is_matrix and not layout.has_loops] or layouts
    layout, *rivals = [layout for layout in layouts if not layout.has_loops] or layouts[:1]
    rivals = [other for other in rivals if _outcome(other, rows) != _outcome(layout, rows)]
    if rivals and rivals[0].vertices is not None:
        question = f"{place} holds counts, and the lines below fit them in two ways."
        remedy = "put the headings Vertices and Edges above the two parts, in place of the counts"
        if draft.doubts.prefers_other("layout", question, str(layout), str(rivals[0]), remedy):
            layout = rivals[0]
    elif not _is_counts(layout, rows, grid, draft, place):
        return False
    _fill(layout, rows, grid, draft)
    return True


def _tops(grid: Grid) -> Iterator[_Layout]:
    """The ways to take the first rows as counts."""
    first, second = (
        [int(word) for word in cells] if len(cells) < 4 and all(map(is_whole, cells)) else []
        for _, cells in [*grid.head, (0, [])][:2]
    )
    if len(grid.head) < 2 or not first:
        return
    if first == [1] and len(second) == 2:  # a contest's one test case
        yield _Layout(2, second[0], second[1])
    elif first[0] > 1 and len(first) > 1:
        is_square = len(first) == 3 and first[0] == first[1]
        if is_square or len(first) == 2 or len(grid.head[-1][1]) != 3:  # the third is then k
            yield _Layout(1, first[0], first[2 if is_square else 1])
    elif first[0] > 1:
        if len(second) == 1:
            yield _Layout(2, first[0], second[0])
        yield _Layout(1, first[0], None)
        yield _Layout(1, None, first[0])


def _layouts(top: _Layout, rows: _Rows, grid: Grid) -> Iterator[_Layout]:
    """Those that the rows' shape and the count of vertices allow."""
    total, n = len(rows.widths), top.vertices or 0
    is_end = total and rows.named_in(range(total - 1, total)) in (["0"], ["-1"])
    if top.edges is not None and total > top.top + 1 and total - top.top != top.edges:
        is_k = rows.widths[-1] == 1 and total - top.top - top.edges in (1, 2) and n > 2
        total -= bool(is_k or (is_end and rows.widths[-1] == 2))  # k, or an end mark such as 0 0
    below = range(top.top, total)
    options = [replace(top, body=below)]
    is_edge_like = n == 2 and top.top == 1 and all(map(is_number, rows.names)) and top.edges
    for order in (1, -1) if n and not is_edge_like else ():
        sums = np.cumsum(rows.widths[top.top : total][::order][:n])
        listed = int(np.searchsorted(sums, n)) + 1
        shapes = [(listed, False)] if listed <= len(sums) and sums[listed - 1] == n else []
        for size, named in [*shapes, (n, True)]:
            weights, body = (
                below[::order][part][::order] for part in (slice(size), slice(size, None))
            )
            options.append(replace(top, weights=weights, named=named, body=body))
            is_counted = {*rows.named_in(body[:1])} == {str(len(body) - 1), ""}
            if top.edges is None and order == 1 and is_counted:  # m stands below the weights
                options.append(replace(options[-1], edges=len(body) - 1, body=body[1:]))
    for option in options:
        if (option.body or option.edges == 0) and _has_weights(option, rows):
            yield from _with_body(option, rows, grid)


def _has_weights(layout: _Layout, rows: _Rows) -> bool:
    if not (weights := layout.weights):
        return True
    widths = rows.widths_of(weights)
    if layout.named:
        names, values = (rows.named_in(weights, slice(c, c + 1)) for c in (0, 1))
        return widths == {2} and len(names) == layout.vertices and all(map(is_number, values))
    is_wrapped = len(weights) == 1 or widths == {1} or rows.widths[weights.start] > 4
    return is_wrapped and all(is_number(word) for word in rows.named_in(weights) if word)


def _with_body(layout: _Layout, rows: _Rows, grid: Grid) -> Iterator[_Layout]:
    n, widths = layout.vertices, rows.widths_of(layout.body)
    is_square = len(layout.body) == n and widths == {n}
    if is_square and read_matrix(_part(grid, layout.body), trial := Draft("matrix"), insist=False):
        yield replace(layout, is_matrix=True, has_loops=trial.records.loops > 0)
        return
    if len(widths) > 1 and layout.edges is None:  # these may be lists of neighbours
        return
    if not widths <= {2, 3} or "" in (names := rows.named_in(layout.body)):
        return
    if layout.named:
        codes = rows.ends[layout.weights.start : layout.weights.stop, 0].tolist()
        listed = [rows.names[code] for code in codes]
        is_listed = is_count(listed) or not any(map(is_number, listed))
        is_listed |= layout.edges is not None and bool(first_numbers(listed, len(listed)))
        if set(names) <= set(listed) and is_listed:
            yield layout
    elif n is None:
        yield layout
    elif firsts := first_numbers(names, n):
        yield replace(layout, firsts=tuple(firsts))
    elif not any(map(is_number, names)):
        is_title = layout.edges is None and not layout.weights and n > 2 * len(names)  # a year
        if len(names) <= n and not is_title:
            yield layout


def _adds_up(layout: _Layout) -> bool:
    return layout.edges in (None, len(layout.body))


def _outcome(layout: _Layout, rows: _Rows) -> tuple[object, ...]:
    return layout.vertices or len(rows.named_in(layout.body)), layout.weights, layout.body


def _is_counts(layout: _Layout, rows: _Rows, grid: Grid, draft: Draft, place: str) -> bool:
    """One line above plain edges may as well be an edge, or a vertex that has none."""
    if layout.top > 1 or layout.weights or layout.is_matrix or draft.opens_with_counts:
        return True
    first, names = grid.head[0][1], rows.named_in(layout.body)
    n, m = layout.vertices or len(names), len(layout.body)
    question = f"{place}, “{' '.join(first)}”, may count what follows."
    if not any(map(is_number, names)) or first[:1] == first[1:]:  # as an edge, `4 4` is a loop
        return True
    if len(first) == 1:
        if first[0] in names and n == len(names):
            return True
        other, is_likely = "that line as a vertex", n <= 2 * len(names)
    else:
        is_large = (m > n and grid.separator == " ") or m >= 10
        if is_large or rows.widths_of(layout.body) != {len(first)}:
            return True
        other, is_likely = "that line as an edge", m > n or (m > 1 and "0" in names)
    if is_likely:
        return not draft.doubts.prefers_other("counts", question, str(layout), other, _AS_EDGES)
    remedy = "give the counts of vertices and edges a line each"
    return draft.doubts.prefers_other("counts", question, other, str(layout), remedy)


def _miscounted(layout: _Layout, rows: _Rows, grid: Grid, draft: Draft, place: str) -> bool:
    """The count of vertices fits, and that of the edges does not."""
    n, m, found = layout.vertices, layout.edges or 0, len(layout.body)
    if n is None:
        return False
    question = f"{place} may count {count(m, 'edge')}, but {found:,} follow."
    if layout.top > 1 or layout.weights or draft.opens_with_counts:
        draft.doubts.warn(
            "counts", question, "the edges that follow", "see if the file is cut short"
        )
    else:
        names = rows.named_in(layout.body)
        is_near = m >= n - 1 and (abs(m - found) <= max(2, m // 2) or found == 2 * m)
        is_apart = not set(grid.head[0][1]) <= set(names) or m >= 10 >= 5 * abs(m - found)
        readings = ("that line as an edge", "that line as counts", "delete it, or mend the count")
        if not (is_near and is_apart and n - 1 <= len(names) > 3):
            return False
        if not draft.doubts.prefers_other("counts", question, *readings):
            return False
    _fill(layout, rows, grid, draft)
    return True


def _doubt_odd_weights(top: _Layout, rows: _Rows, grid: Grid, draft: Draft) -> None:
    """The last rows are the edges that the counts promise, but the weights above do not fit."""
    total, n, m = len(rows.widths), top.vertices or 0, top.edges or 0
    if n < 3 or m < 2 or total <= top.top + m:
        return
    names = rows.named_in(range(total - m, total))
    between = int(rows.widths[top.top : total - m].sum())
    if abs(between - n) <= 1 and len(names) == n and first_numbers(names, n):
        question = f"Line {grid.head[0][0]} may hold counts, with {between:,} weights below it."
        remedy = f"write {n:,} weights on one line if that is meant"
        draft.doubts.warn("counts", question, "those lines as edges", remedy)


def _part(grid: Grid, rows: range) -> Grid:
    return Grid(lambda: islice(grid.rows(), rows.start, rows.stop), grid.separator)


def _fill(layout: _Layout, rows: _Rows, grid: Grid, draft: Draft) -> None:
    line, n = grid.head[0][0], layout.vertices
    check_vertices(n or 0, line)
    place = f"Line {line} is" if layout.top == 1 else f"Lines {line} and {grid.head[1][0]} are"
    draft.notes.append(f"{place} {layout}.")
    if max(layout.body.stop, layout.weights.stop) < len(rows.lines):
        draft.notes.append(f"Skipped line {rows.lines[-1]}, which the counts leave over.")
    listed = list(_part(grid, layout.weights).rows()) if layout.weights else []
    names = [cells[0] for _, cells in listed] if layout.named else []
    if layout.is_matrix:
        read_matrix(_part(grid, layout.body), draft, insist=True)
        if names:
            draft.rename(dict(zip(list(draft.index), names, strict=True)))
    else:
        if n and layout.firsts:
            names = numbered(n, list(layout.firsts), draft, weighted=bool(listed))
        for name in names:
            draft.vertex(name, line)
        _edges(layout, rows, draft)
    if listed:
        weights = [(at, word) for at, cells in listed for word in cells[layout.named :]]
        order = list(draft.index) if names or layout.is_matrix else None
        weigh_in_order([word for _, word in weights], draft, order)
        lines = (at for at, _ in weights)
        draft.attribute("weight").lines = dict(zip(order or (), lines, strict=False))
    apply_count(n or len(draft.index), draft, weighted=False)


def _edges(layout: _Layout, rows: _Rows, draft: Draft) -> None:
    draft.format = "edgelist"
    body = slice(layout.body.start, layout.body.stop)
    places = np.zeros(len(rows.names), np.intc)
    for code in np.unique(rows.ends[body]).tolist():
        name = rows.names[code]
        places[code] = draft.vertex(str(int(name)) if layout.firsts else name)
    draft.records.add_lines(places[rows.ends[body]], rows.lines[body])
    draft.has_edge_weights = 3 in rows.widths_of(layout.body)
