"""Columns in a table of edges that describe a vertex, such as `source_weight`."""

import re
from itertools import product

from pvcviz.formats.draft import Draft
from pvcviz.formats.numerals import is_number
from pvcviz.formats.reading import Columns
from pvcviz.formats.refusals import quote
from pvcviz.formats.rows import columns
from pvcviz.formats.rows.grid import Grid, Row, cell
from pvcviz.formats.rows.headers import Header


def weight_column(
    titles: list[str], ends: tuple[int, int], body: list[Row], draft: Draft
) -> int | None:
    """A column called weight is the edge's, unless it plainly or probably is the first end's."""
    names = [columns.plain(title) for title in titles[:200]]
    column = next((c for c, name in enumerate(names) if name == "weight" and c not in ends), None)
    if column is None:
        return None
    if cell(names, ends[1]) in columns.NEIGHBOUR_LISTS:
        return column
    pairs = [(cell(cells, ends[0]), w) for _, cells in body if (w := cell(cells, column))]
    weights = dict(pairs)
    if not pairs or len(set(pairs)) > len(weights) or not all(map(is_number, weights.values())):
        return None
    has_lone = any(
        cell(cells, column) and not cell(cells, ends[1])
        for _, cells in body
        if cell(cells, ends[0]) and not columns.is_total(cell(cells, ends[0]))
    )
    if re.match("vertex|node", titles[column], re.IGNORECASE):
        return column
    is_steady = len(pairs) > len(weights) + 1 and len(set(weights.values())) > 2
    if has_lone or is_steady or cell(names, ends[0]) in columns.IDS:
        source = quote(cell(titles, ends[0]))
        question = f"The column {quote(titles[column])} is the same wherever {source} is."
        readings = ("the column as the edges' weights", f"the column as the weight of {source}")
        if draft.doubts.prefers_other("column", question, *readings, "call it vertex_weight"):
            return column
    return None


def add_vertex_columns(
    grid: Grid, header: Header, chosen: Columns, draft: Draft, *, of_vertices: bool
) -> set[int]:
    """Returns all the columns that are used. `of_vertices` means a row for each vertex."""
    titles = header.titles[:200]
    own = {c: (chosen.source, t) for c, t in enumerate(titles) if of_vertices and t}
    own = {c: found for c, found in own.items() if c not in header.ends}
    for (column, title), word in product(enumerate(titles), ("cost", "weight")):
        if (end := _weighed_end(title, titles, header.ends, word)) is not None:
            own[column] = (end, word)
    if chosen.weight is not None:
        own[chosen.weight] = (chosen.source, "weight")
    else:
        own = {c: found for c, found in own.items() if columns.plain(titles[c]) != "weight"}
    for line, cells in grid.rows(header.skip) if own else ():
        for column, (end, title) in own.items():
            if (name := cell(cells, end)) in draft.index and cells != header.titles:
                draft.declare(name, {title: cell(cells, column)}, line)
    if own:
        draft.attribute("weight").decimal_comma = grid.separator == ";"
        draft.declared.clear()  # each name was typed anew in every row
    return {*header.ends, *own}


def doubt_unused(grid: Grid, header: Header, used: set[int], draft: Draft) -> None:
    """A table of vertices beside the edges, or `node, neighbour1, neighbour2, neighbour3`."""
    last = columns.plain(cell(header.titles, header.ends[1]))
    for column, title in enumerate(header.titles[:200]):
        if column in used or draft.columns:
            continue
        name = columns.plain(title)
        values = {cell(cells, column) for _, cells in grid.head[header.skip :]} - {""}
        is_named = name in ("node", "vertex", "nodeid", "vertexid", "nodes", "vertices")
        is_known = 2 * sum(v in draft.index and not is_number(v) for v in values) > len(values)
        if values and (is_named or (is_known and last.endswith("2"))):
            question = f"The column {quote(title)} may name vertices too."
            remedy = "give each edge a row, and the vertices a table of their own"
            draft.doubts.warn("vertices", question, "that column left out", remedy)


def _weighed_end(title: str, titles: list[str], ends: tuple[int, int], word: str) -> int | None:
    """The end whose weight this is: `source_weight`, `weight_u`, `w2`."""
    name = columns.plain(title)
    if not (match := re.fullmatch(rf"(.*?)(?:{word}|^w(?=.$)|(?<=^.)w$)(?:of)?(.*)", name)):
        return None
    owner = match[1] + match[2]
    for end, usual in zip(ends, ("source src from 1", "target tgt dst to 2"), strict=True):
        own = columns.plain(cell(titles, end))
        is_initial = len(owner) == 1 and own.endswith(owner)
        if owner and (is_initial or owner in (own, *usual.split())):
            return end
    return None
