"""A file in two parts: the vertices, with their weights or labels, and the edges."""

import re
from dataclasses import dataclass, replace
from functools import cached_property

from pvcviz.counting import count
from pvcviz.formats.decoding import lines
from pvcviz.formats.draft import Draft
from pvcviz.formats.numbering import apply_count, weigh_in_order
from pvcviz.formats.numerals import is_number, is_whole
from pvcviz.formats.refusals import FormatError, not_a_graph, quote
from pvcviz.formats.rows import columns
from pvcviz.formats.rows.edge_tables import read_grid
from pvcviz.formats.rows.notations import COMMENTS, spaced
from pvcviz.formats.rows.splitting import split_text
from pvcviz.formats.rows.vertex_tables import add_vertex_table

_KIND = (
    r"(?:(?P<edges>edges|links|arcs|edge ?list|matrix|adjacency(?: list| matrix)?)"
    r"|vertices|nodes|(?:(?:vertex|node) )?weights)"
)
_HEADING = re.compile(
    rf"\n[ \t]*+(?=[^\d\s])(?P<mark>[#%/*\[=-]*+) *+(?:the |list of )?{_KIND}"
    r"(?: (?:and|with|&) (?:their )?\w++| *+\([^)\n]*+\))?[ \]*=:,;-]*+"
    r"(?=\n|(?<=: )[^\n]++\s++edges:? *+\n)",  # the vertices may follow on the heading's line
    re.IGNORECASE,
)
_ASSIGNED = re.compile(
    r"""\n *+(?:(?P<plus>\+) *+)?(?:w\((?P<of>[^()\n]++)\)|(?P<name>"[^"\n]++"|[^\s"=#,;:]++))"""
    r" *+(?:= *+(?P<weight>\S++)|(?(plus)|(?!))) *+(?=\n|#)"
)
_DASHED = re.compile(r"(\w++)(?:<?[-–—]{1,2}>?|[→↔])(\w++)")
_BREAK = re.compile(r"\n(?:[ \t,;]*+\n)++|\n(?=\W?(?i:source|from)\W{1,4}(?i:target|to)\b)")
_LONGEST = 8_000_000  # characters: room for every vertex


@dataclass(frozen=True)
class _Passage:
    text: str  # with empty lines in place of those above it, so that errors give the right one
    heading: str = ""

    @cached_property
    def rows(self) -> list[tuple[int, list[str]]]:
        return list(split_text(self.text).rows())


def read_sections(text: str, extension: str, draft: Draft) -> bool:
    """Read the text if it has such parts, and say whether it has."""
    text = f"\n{text}\n"
    return (
        _trivial_graph(text, extension, draft)
        or _under_headings(text, draft)
        or _assigned(text, draft)
        or _set_apart(text, draft)
    )


def _cut(text: str, start: int, end: int | None = None) -> str:
    return ("\n" * text.count("\n", 0, start) + text[start:end])[1:]


def _has_rows(text: str) -> bool:
    return any(lines(text, COMMENTS))


def _trivial_graph(text: str, extension: str, draft: Draft) -> bool:
    """TGF: an id and a label on each line, then a lone #, then the edges."""
    mark = re.search(r"\n# *+(?=\n)", text[:_LONGEST])
    if not mark and extension != ".tgf":
        return False
    start, end = mark.span() if mark else (len(text), len(text))
    nodes = [(n, line.split(None, 1)) for n, line in lines(text[1:start], COMMENTS)]
    ids = {cells[0] for _, cells in nodes}
    if not nodes or (extension != ".tgf" and len(ids) < len(nodes)):
        return False
    edges = [(n, line.split(None, 2)) for n, line in lines(_cut(text, end), COMMENTS)]
    if extension != ".tgf" and not (edges and all(ids.issuperset(c[:2]) for _, c in edges)):
        return False
    draft.format = "edgelist"
    draft.notes.append("Read as TGF: the vertices and their labels, then #, then the edges.")
    is_numeric = all(len(cells) == 2 and is_number(cells[1]) for _, cells in nodes)
    title = "number" if is_numeric and any(v != label for _, (v, label) in nodes) else "label"
    draft.attribute(title).may_weigh = title == "number"
    for line, (name, *label) in nodes:
        draft.declare(name, {title: "".join(label)}, line)
    for line, cells in edges:
        if len(cells) < 2:
            raise not_a_graph(cells[0], line)
        draft.edge(cells[0], cells[1], line)
    draft.close_declarations()
    return True


def _under_headings(text: str, draft: Draft) -> bool:
    headings = list(_HEADING.finditer(text))[:50]
    of_edges = [heading for heading in headings if heading["edges"]]
    if not headings or (not of_edges and not _has_rows(text[: headings[0].start()])):
        return False
    ends = [heading.start() for heading in headings] + [len(text)]
    edges, vertices = "", []
    for heading, end in zip(headings, ends[1:], strict=True):
        if heading["edges"]:
            edges += _cut(text, heading.end(), end)[edges.count("\n") :]
        else:
            vertices.append(_Passage(_cut(text, heading.end(), end), heading[0].lower()))
    above = _Passage(_cut(text, 0, ends[0]))
    if not of_edges:
        edges = above.text
    elif _has_rows(above.text) and _is_listing(above):
        vertices.insert(0, above)
    elif _has_rows(above.text):
        if not vertices and len(split_text(above.text).head) > 1:
            return False
        if any(is_number(cell) for _, cells in above.rows for cell in cells[-1:]):
            question = f"Line {above.rows[0][0]} stands above the headings, and holds a number."
            draft.doubts.warn("title", question, "that line as a title", "move it under a heading")
        draft.notes.append(f"Skipped {count(len(above.rows), 'line')} above the headings.")
    vertices = [part for part in vertices if _has_rows(part.text)]
    if not _has_rows(edges) or (not vertices and all(h["mark"][:1] == "#" for h in headings)):
        return False
    _read(edges, vertices, draft)
    return True


def _is_listing(part: _Passage) -> bool:
    """Whether each row names another vertex, with a number beside it."""
    rows = [cells for _, cells in split_text(part.text).head]
    if rows and columns.is_vertex_header(rows[0]):
        return True
    are_pairs = all(len(cells) == 2 and is_number(cells[1]) for cells in rows)
    return are_pairs and len({cells[0] for cells in rows}) == len(rows) > 1


def _assigned(text: str, draft: Draft) -> bool:
    """The lines of the app's text box: `a = 5` and `+b = 2` among the edges."""
    found = list(_ASSIGNED.finditer(text[:_LONGEST])) if "=" in text else []
    if not found or re.match(r'\s*"?sep=', text):
        return False
    edges = (_ASSIGNED.sub("\n", text[:_LONGEST]) + text[_LONGEST:])[1:]
    if are_edges := not _has_rows(edges):  # then `a-b = 3` is an edge, with its weight
        edges = _ASSIGNED.sub(lambda match: "\n" + match["name"] if _ends(match) else "\n", text)[
            1:
        ]
        draft.has_edge_weights = _has_rows(edges)
    if _has_rows(edges):
        read_grid(split_text(edges), draft, None)
    line = position = 0
    for match in (match for match in found if not (are_edges and _ends(match))):
        line, position = line + text.count("\n", position, match.start() + 1), match.start() + 1
        name, weight = (match["of"] or match["name"]).strip('"'), match["weight"]
        if name in ("n", "m", "k") and name not in draft.index and is_whole(weight or ""):
            draft.notes.append(f"Line {line} was read as a number, not as a vertex's weight.")
            if name == "n":
                apply_count(int(weight), draft, weighted=False)
        else:
            if name not in draft.index and not draft.index.keys().isdisjoint(_ends(match)):
                question = f"{quote(name)} on line {line} may be an edge."
                draft.doubts.warn("names", question, "that as a vertex", "delete its weight")
            draft.declare(name, {"weight": weight, "inserted": bool(match["plus"]) or None}, line)
    if not draft.edge_count:
        raise not_a_graph(found[0][0].strip(), text.count("\n", 0, found[0].start()) + 1)
    return True


def _ends(assigned: re.Match[str]) -> tuple[str, ...]:
    dashed = not assigned["plus"] and _DASHED.fullmatch(assigned["name"] or "")
    return dashed.groups() if dashed else ()


def _set_apart(text: str, draft: Draft) -> bool:
    """Two blocks with no headings, of which one lists the vertices that the other joins."""
    start = next((n for n, _ in lines(text[:100_000], COMMENTS)), 1)
    top = sum(len(line) + 1 for line in text[:100_000].split("\n")[: start - 1])
    if not (gap := _BREAK.search(text, top, _LONGEST)) or len(text) > 4 * _LONGEST:
        return False
    blocks = [_Passage(_cut(text, 0, gap.start())), _Passage(_cut(text, gap.start()))]
    if not all(_has_rows(block.text) for block in blocks):
        return False
    if re.search(r"\n[ \t]*+\n", blocks[1].text.strip()[:100_000]) and gap[0] != "\n":
        return False  # double-spaced, or in many blocks
    for vertices, edges in (blocks, blocks[::-1]):
        if len(vertices.text) > _LONGEST or not _is_listing(vertices):
            continue
        rows, trial = vertices.rows, Draft("edgelist")
        names, numbers = ({cells[c] for _, cells in rows if cells[c:]} for c in (0, 1))
        is_headed = columns.is_vertex_header(rows[0][1])
        if not is_headed and (len(names) < len(rows) or not _may_join(edges, names)):
            continue
        try:
            read_grid(split_text(edges.text), trial, None)
        except FormatError:
            continue
        if not trial.edge_count or not (is_headed or names.issuperset(trial.index)):
            continue
        if not is_headed and all(map(is_number, names)):
            question = f"Lines {rows[0][0]} to {rows[-1][0]} may give each vertex a weight."
            readings = ("those lines as weights", "those lines as edges", "give --format edgelist")
            if are_edges := numbers <= names:
                remedy = "put the headings Vertices and Edges above the two parts"
                readings = (readings[1], readings[0], remedy)
            if are_edges != draft.doubts.prefers_other("blocks", question, *readings):
                return False
        _read(edges.text, [vertices], draft)
        return True
    return False


def _may_join(edges: _Passage, names: set[str]) -> bool:
    """A look at the first rows, which spares a long list from being read twice."""
    return all(cells[0] in names for _, cells in split_text(edges.text).head[1:])


def _read(edges: str, parts: list[_Passage], draft: Draft) -> None:
    read_grid(split_text(edges), draft, None)
    draft.table, order = None, None
    for part in parts:
        found = list(lines(part.text, COMMENTS))
        line, first = found[0]
        row = first.split(",") if "," in first else spaced(first, line)
        cells = [cell.strip() for cell in row] if len(found) == 1 else [text for _, text in found]
        if "weights" in part.heading and all(map(is_number, cells)) and len(cells[0].split()) == 1:
            weigh_in_order(cells, draft, order)
        elif len(cells) == 1 and is_whole(first) and first not in draft.index:
            apply_count(int(first), draft, weighted=False)
        elif len(found) == 1 and draft.index.keys() <= set(cells):
            order = [name for name in cells if name]
            for name in order:
                draft.vertex(name, line)
        else:
            grid = split_text(part.text)
            if len(found) == 1 and len(grid.head[0][1]) > 2:
                raise FormatError("expected a line for each vertex, with its weight", line)
            add_vertex_table(replace(grid, notes=[]), draft, None)
            order = [cells[0] for _, cells in grid.rows() if cells[0] in draft.index]
    draft.order = order or draft.order
