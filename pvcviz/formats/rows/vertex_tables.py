"""A table of vertices, which adds weights, labels and coordinates to a graph."""

from pvcviz.counting import count
from pvcviz.formats.draft import Attribute, Draft
from pvcviz.formats.numbering import weigh_in_order
from pvcviz.formats.numerals import is_number
from pvcviz.formats.refusals import FormatError, listing, quote
from pvcviz.formats.rows import columns
from pvcviz.formats.rows.grid import Grid, cell, filled
from pvcviz.formats.rows.headers import DEEPEST, is_above_numbers, title_note


def add_vertex_table(grid: Grid, draft: Draft, source: str | None) -> None:
    """Join the rows to the graph's vertices, by id or else by label. `source` names its file."""
    if not grid.head:
        raise FormatError("the file is empty; expected a row for each vertex")
    if source and (weights := _bare_weights(grid, draft, source)):
        weigh_in_order(weights, draft, None)
        draft.notes.append(f"Read {source} as the vertices' weights, in order.")
        return
    by_label = draft.by_label()
    skip, titles = _titles(grid, draft, by_label)
    key, lookup = _key_column(grid, skip, titles, draft, by_label)
    table = _read_rows(grid, skip, titles, key, lookup, draft)
    if draft.index and not any(name in draft.index for name in table.index):
        raise FormatError(
            f"expected names of the graph's vertices, such as {listing(list(draft.index), 2)}; "
            f"found {listing(list(table.index), 2) or 'none'}",
            grid.head[min(skip, len(grid.head) - 1)][0],
        )
    added = [name for name in table.index if name not in draft.index]
    absent = [name for name in draft.index if name not in table.index]
    for name in added:
        draft.vertex(name)
    for title, attribute in table.attributes.items():
        attribute.file, attribute.decimal_comma = source, grid.separator == ";"
        attribute.values = draft.attributes.get(title, Attribute("")).values | attribute.values
        draft.attributes[title] = attribute
    draft.notes.append(
        f"Read {count(len(table.index), 'vertex')} from {source or 'their own list'}."
    )
    draft.notes += [title_note(grid.head[: skip - 1])] if skip > 1 else []
    draft.notes += table.notes + grid.notes
    if not skip and len(titles) > 1:
        draft.notes.append(f"The table has no header; its columns were read as {listing(titles)}.")
    if added:
        draft.notes.append(
            f"Added {count(len(added), 'isolated vertex')} from the table: {listing(added)}."
        )
    if absent:
        draft.notes.append(f"The table lacks {count(len(absent), 'vertex')}: {listing(absent)}.")


def _bare_weights(grid: Grid, draft: Draft, source: str) -> list[str]:
    """One column of numbers that is no list of the vertices, or whose file is called weights."""
    if not all(len(cells) == 1 and is_number(cells[0]) for _, cells in grid.head):
        return []
    numbers = [number for _, cells in grid.rows() for number in cells]
    are_names = draft.index.keys() <= set(numbers) and "weight" not in source.lower()
    return [] if are_names or len(numbers) != len(draft.index) else numbers


def _titles(grid: Grid, draft: Draft, by_label: dict[str, str]) -> tuple[int, list[str]]:
    """How many rows stand above the data, and the columns' titles."""
    head, width = grid.head, max(filled(cells) for _, cells in grid.head[-5:])
    known = draft.index.keys() | by_label.keys()
    above = next((n for n, (_, cells) in enumerate(head) if known.intersection(cells)), len(head))
    candidates = [
        n for n in range(min(max(above, 1), DEEPEST)) if filled(head[n][1]) >= min(2, width)
    ]
    for position in reversed(candidates):
        line, cells = head[position]
        if columns.usual_ends(cells) and not {columns.plain(c) for c in cells} & {*columns.IDS}:
            raise FormatError("expected a table of vertices, found a table of edges", line)
        names = [columns.plain(title) for title in cells]
        is_usual = "weight" in names or any(name in columns.IDS for name in names)
        if is_usual and (position < above or not any(map(is_number, cells))):
            titles = list(cells)
            if names.count("weight") == 1 and "weight" not in map(str.lower, cells):
                titles[names.index("weight")] = "weight"  # for `Weight (kg)` or `Vertex weight`
            return position + 1, titles
    for position in reversed(candidates):
        if position < above and is_above_numbers(head, position):
            return position + 1, head[position][1]
    return 0, _made_up_titles([cells for _, cells in head], known)


def _made_up_titles(rows: list[list[str]], known: set[str]) -> list[str]:
    width = max(map(len, rows))
    titles = [f"column {column + 1}" for column in range(width)]
    firsts, seconds = (sum(cell(row, column) in known for row in rows) for column in (0, 1))
    key, other = (1, 0) if width == 2 and seconds > firsts else (0, 1)
    titles[key] = "id"
    if width > 1:
        has_numbers = any(is_number(cell(row, other)) for row in rows)
        titles[other] = "weight" if has_numbers else "label"
    if width == 3 and titles[1] == "label" and any(is_number(cell(row, 2)) for row in rows):
        titles[2] = "weight"
    return titles


def _key_column(
    grid: Grid, skip: int, titles: list[str], draft: Draft, by_label: dict[str, str]
) -> tuple[int, dict[str, str]]:
    """The column that names the vertices, and the way from its cells to their ids."""
    names = [columns.plain(title) for title in titles[:200]]
    usual = [names.index(name) for name in columns.IDS if name in names]
    others = [column for column, name in enumerate(names) if name != "weight"]
    for options in (usual, others):
        for known, lookup in [(draft.index.keys(), {}), (by_label.keys(), by_label)]:
            for column in options:
                if any(cell(cells, column) in known for _, cells in grid.head[skip:]):
                    return column, lookup
    return [*usual, *others, 0][0], {}


def _read_rows(
    grid: Grid, skip: int, titles: list[str], key: int, lookup: dict[str, str], draft: Draft
) -> Draft:
    table = Draft("table")
    skipped = []
    for line, cells in grid.rows(skip):
        if len(cells) > len(titles):
            raise FormatError(
                f"expected at most {count(len(titles), 'cell')}, as in the header, found "
                f"{len(cells)}; a cell that holds {quote(grid.separator or ',')} needs quotes",
                line,
            )
        name = cell(cells, key)
        name = lookup.get(name, name)
        if not name or (name not in draft.index and columns.is_total(name)):
            skipped.append(line)
            continue
        values = {t: v for c, (t, v) in enumerate(zip(titles, cells, strict=False)) if c != key}
        table.declare(name, values, line)
    table.note_repeated_declarations()
    table.note_skipped(skipped, "vertex")
    return table
