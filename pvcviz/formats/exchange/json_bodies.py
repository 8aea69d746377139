"""A graph in one value: pairs, two rows of ends, a matrix, a table, or each vertex's neighbours."""

import json
import re
from typing import Any

from pvcviz.formats.draft import Draft
from pvcviz.formats.exchange.json_tables import as_records
from pvcviz.formats.exchange.json_values import is_list_of, is_nested, vertex_id
from pvcviz.formats.refusals import FormatError, clip, expected
from pvcviz.formats.rows.columns import likely_ends, plain, usual_ends
from pvcviz.formats.rows.edge_tables import read_grid
from pvcviz.formats.rows.grid import Grid, trim
from pvcviz.formats.rows.matrices import read_matrix
from pvcviz.formats.rows.odd_names import doubt_odd_names

_PAIR = re.compile(
    r"""\(?["']?([^\s,"'–—-]++)["']?(?: *+[-–—,]++>? *+| )["']?([^\s,"')–—-]++)["']?\)?"""
)
_NO_GRAPH = "expected a graph in the JSON or code: pairs, a matrix, or “nodes” and “edges”"
_TUPLE_KEY = re.compile(r"\('?([^',()]++)'?, '?([^',()]++)'?\)")
_GLUED = re.compile(r"([^\W\d_]_?[\d₀-₉]*+)([^\W\d_]_?[\d₀-₉]*+)|(\d)(\d)")  # ab, v1v2


def read_body(value: Any, draft: Draft, name: str, wanted: str | None) -> bool:
    """`name` is the key of the value. Returns whether the vertices have only positions as names."""
    if isinstance(value, dict) and [*map(plain, value)] == ["weight"]:  # of the edges, maybe
        value = next(filter(_keyed_edges, value.values()), value)
    if records := as_records(value) or (is_list_of(dict, value) and value):
        titles = list(dict.fromkeys(key for record in records for key in record))
        grid = _grid([titles, *([record.get(t) for t in titles] for record in records)], draft)
        if len(titles) == len(records) > 2 and read_matrix(grid, draft, insist=False):
            return False
        if len(titles) > 3 and not (usual_ends(titles) or likely_ends(titles)):
            raise expected("“source” and “target” in edge 1", json.dumps(records[0]))
        read_grid(grid, draft, "table")
    elif (
        isinstance(value, dict) and value and all(v is None or is_nested(v) for v in value.values())
    ):
        _neighbour_map(value, draft)
    elif pairs := _keyed_edges(value):
        read_grid(_grid(pairs, draft), draft, "edgelist")
        draft.has_edge_weights = True
    elif is_list_of(list, value):
        return _lists(value, draft, name, wanted)
    elif isinstance(value, list) and value and all(isinstance(item, str | list) for item in value):
        read_grid(_grid([as_pair(item, draft) for item in value], draft), draft, "edgelist")
    else:
        raise FormatError(_NO_GRAPH)
    return False


def _keyed_edges(value: Any) -> list[list[Any]]:
    """`{('a', 'b'): 3}`. With a zero or a key such as (1, 1), it may be a grid or a matrix."""
    if not isinstance(value, dict) or not all(
        type(x) in (int, float) and x for x in value.values()
    ):
        return []
    keys = map(_TUPLE_KEY.fullmatch, value)
    pairs = [list(key.groups()) for key in keys if key and key[1] != key[2]]
    return pairs if len(pairs) == len(value) else []


def as_pair(edge: Any, draft: Draft, known: frozenset[str] = frozenset()) -> Any:
    """The ends of an edge that is written as one word: `a-b`, or `ab` as in textbooks."""
    if not isinstance(edge, str | int):
        return edge
    word = re.sub(r"(?<=\b\w)\.$", "", str(edge))  # a sentence may end here
    if pair := _PAIR.fullmatch(word):
        return list(pair.groups())
    if (glued := _GLUED.fullmatch(word)) and (known or glued[1]):
        ends = list(filter(None, glued.groups()))
        if not known or known.issuperset(ends):
            return ends
    raise expected("an edge such as [1, 2] or “a-b”", word)


def add_neighbours(ids: list[str], neighbours: list[Any], draft: Draft) -> None:
    if len(ids) != len(neighbours):
        raise FormatError("expected one list in “adjacency” for each node")
    for name in ids:
        draft.vertex(name)
    known = set(ids)
    pairs = [x for row in neighbours if isinstance(row, list) for x in row if isinstance(x, list)]
    side = _neighbour_side([pair for pair in pairs if len(pair) == 2], known, draft)
    for name, others in zip(ids, neighbours, strict=True):
        if not is_nested(others):
            raise expected(f"a list of the neighbours of {clip(name)}", json.dumps(others))
        for other in others:
            if isinstance(other, list) and len(other) == 2 and str(tuple(other)) not in known:
                first, second = (vertex_id(x, draft) if x != {} else "" for x in other)
                if not name.startswith("("):  # a neighbour and its edge's weight, in either order
                    other = second if side else first
                    draft.has_edge_weights = True
            draft.edge(name, vertex_id(other, draft), mirrored=True)


def _neighbour_side(pairs: list[list[Any]], known: set[str], draft: Draft) -> int:
    """Where the neighbour stands in each pair with its edge's weight: in the same place in all."""
    if any(isinstance(first, str) or is_nested(second) for first, second in pairs):
        return 0
    if any(isinstance(second, str) for _, second in pairs):
        return 1
    firsts, seconds = (sum(str(pair[side]) in known for pair in pairs) for side in (0, 1))
    if seconds <= firsts or any(name.startswith("(") for name in known):
        return 0
    question = "Each pair holds a neighbour and an edge's weight, in an order that is not plain."
    readings = ("the second as the neighbour", "the first", "give every vertex a key")
    is_plain = seconds == len(pairs) > 2 * firsts
    return int(is_plain or not draft.doubts.prefers_other("pairs", question, *readings))


def is_turned(rows: list[Any], name: str) -> bool:
    """Whether these are a row of sources and a row of targets, as PyTorch keeps edges."""
    if len(rows) != 2 or not is_list_of(list, rows) or len(rows[0]) != len(rows[1]):
        return False
    return not any(map(is_nested, rows[0])) and (len(rows[0]) > 3 or "index" in name)


def _neighbour_map(value: dict[str, Any], draft: Draft) -> None:
    draft.notes.append("Read each key as a vertex, with its neighbours.")
    lists: list[Any] = [[] if others is None else others for others in value.values()]
    maps = [others for others in lists if isinstance(others, dict)]
    if any(isinstance(x, str) and x.lower() != "inf" for others in maps for x in others.values()):
        raise FormatError(_NO_GRAPH)
    if len(maps) == len(value) and all(others.keys() == value.keys() for others in maps):
        gaps = (0, None, "inf", float("inf"))  # a matrix with names
        lists = [[name for name, entry in others.items() if entry not in gaps] for others in maps]
    ids = [vertex_id(key, draft) for key in value]
    add_neighbours(ids, lists, draft)
    doubt_odd_names(draft)
    if len(ids) > 1 and draft.edge_count and (draft.records.listed()[:, 1] >= len(ids)).all():
        question = "No key is among the neighbours, so the keys may be the names of fields."
        remedy = "call the columns of a table “source” and “target”"
        draft.doubts.warn("keys", question, "each key as a vertex", remedy)


def _lists(rows: list[list[Any]], draft: Draft, name: str, wanted: str | None) -> bool:
    widths = {sum(not isinstance(cell, dict) for cell in row) for row in rows}
    grid = _grid(rows, draft)
    may_be_matrix = wanted in (None, "matrix") and len(widths) == 1 and grid.head
    insist = bool(wanted) or (name.endswith("matrix") and widths == {len(rows)})
    if may_be_matrix and read_matrix(grid, draft, insist=insist):
        return all(isinstance(cell, int | float) for cell in rows[0][:1])
    if not wanted and _by_position(rows, draft, name, is_ragged=len(widths) > 1):
        return True
    turned = is_turned(rows, name)
    if not wanted and not turned and len(rows) == 2 and widths == {3}:
        question = "The two lists may be two edges with weights, or the ends of three edges."
        readings = ("each list as an edge", "a list for each end", "call them “edge_index”")
        turned = draft.doubts.prefers_other("turned", question, *readings)
    if turned:
        draft.notes.append("Read the two lists as the edges' first and second ends.")
        grid, wanted = _grid(list(map(list, zip(*rows, strict=True))), draft), "edgelist"
    read_grid(grid, draft, wanted)
    return False


def _by_position(rows: list[list[Any]], draft: Draft, name: str, *, is_ragged: bool) -> bool:
    """`[[1, 2], [0], [0]]`: the neighbours of vertex 0, 1, 2, …"""
    is_named = name.startswith(("adj", "neighbo"))
    if (is_named or is_ragged) and all(isinstance(x, list) and x for row in rows for x in row):
        rows = [[pair[0] for pair in row] for row in rows]
    if not all(type(cell) is int for row in rows for cell in row) or not any(rows):
        return False
    for first in (0, 1):
        arcs = {(u, v) for u, row in enumerate(rows, first) for v in row}
        if not all(u != v and first <= v < len(rows) + first for u, v in arcs):
            continue
        is_mutual = all((v, u) in arcs for u, v in arcs)
        if not (is_mutual or is_ragged or is_named):
            continue
        if not is_named and not (is_mutual and is_ragged):
            question = f"The lists may be the neighbours of vertex {first}, {first + 1} and so on."
            readings = ["each list as a vertex's neighbours", "each list as a line of names"]
            remedy = "give --format edgelist or adjlist" if is_ragged else "write adj = before them"
            taken, other = readings[:: 1 if is_ragged else -1]
            if is_ragged == draft.doubts.prefers_other("position", question, taken, other, remedy):
                return False
        draft.notes.append(f"Read the lists as the neighbours of vertex {first}, {first + 1}, …")
        add_neighbours([str(n + first) for n in range(len(rows))], rows, draft)
        return True
    return False


def _grid(rows: list[list[Any]], draft: Draft) -> Grid:
    def text(cell: Any) -> str:
        if cell is None or cell == "" or cell != cell:
            return ""
        return str(int(cell)) if isinstance(cell, bool) else vertex_id(cell, draft)

    def cells(row: list[Any]) -> list[str]:
        return trim([text(cell) for cell in row if not isinstance(cell, dict)])

    return Grid(
        lambda: ((n, found) for n, row in enumerate(rows, 1) if (found := cells(row))),
        is_typed=False,
    )
