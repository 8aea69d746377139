"""JSON: node-link (networkx, d3, vis, sigma, JSON Graph), Cytoscape, and scenarios."""

import json
from collections.abc import Iterator
from typing import Any

from pvcviz.formats.decoding import tidy
from pvcviz.formats.draft import Draft
from pvcviz.formats.exchange.json_text import parse_json
from pvcviz.formats.limits import check_vertices
from pvcviz.formats.refusals import FormatError, clip, expected
from pvcviz.formats.rows.edge_tables import read_grid
from pvcviz.formats.rows.grid import Grid, Row

_VERTEX_KEYS = ("nodes", "vertices")
_EDGE_KEYS = ("edges", "links", "arcs")
_ID_KEYS = ("id", "key", "name", "label")
_END_KEYS = [("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"), ("start", "end")]
_NESTED_KEYS = ("data", "attributes", "metadata", "properties", "position")


def read_json(text: str, draft: Draft) -> None:
    document = _first_graph(parse_json(text), draft)
    top = _lower_keys(document)
    draft.format = "json"
    if isinstance(settings := top.get("graph"), dict):
        draft.settings = settings
        draft.format = "scenario" if "pvcviz" in settings else "json"
    if draft.format != "scenario" and ("elements" in top or _is_element_list(document)):
        draft.format = "cytoscape"
        _node_link(*_split_elements(top.get("elements", document)), top, draft)
    elif draft.format == "scenario" or any(key in top for key in _VERTEX_KEYS + _EDGE_KEYS):
        _node_link(_first(top, _VERTEX_KEYS), _first(top, _EDGE_KEYS), top, draft)
    elif document and isinstance(document, list):
        _bare_list(document, draft)
    elif top and all(isinstance(value, list | dict) for value in top.values()):
        draft.notes.append("Read the JSON object as each vertex with its neighbours.")
        _adjacency([_id(key, draft) for key in document], list(document.values()), draft)
    else:
        raise FormatError("expected a graph in the JSON: “nodes” and “edges”, or “elements”")


def _first_graph(document: Any, draft: Draft) -> Any:
    """Look inside a wrapper such as {"graph": …}, {"graphs": […]} or a list of graphs."""
    if _is_graph(document):
        return document
    for inner in document.values() if isinstance(document, dict) else [document]:
        graphs = inner if isinstance(inner, list) else [inner]
        if graphs and _is_graph(graphs[0]):
            draft.note_other_graphs(len(graphs))
            return graphs[0]
    return document


def _is_graph(value: Any) -> bool:
    top = _lower_keys(value)
    return any(
        isinstance(top.get(k), list | dict) for k in (*_VERTEX_KEYS, *_EDGE_KEYS, "elements")
    )


def _is_element_list(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and "data" in _lower_keys(value[0])


def _split_elements(elements: Any) -> tuple[Any, Any]:
    if isinstance(elements, dict):
        return elements.get("nodes"), elements.get("edges")
    nodes: list[Any] = []
    edges: list[Any] = []
    for element in _records(elements, "elements"):
        fields = _lower_keys(_flat(element))
        is_edge = "source" in fields and "target" in fields
        group = _lower_keys(element).get("group", "edges" if is_edge else "nodes")
        (edges if group == "edges" else nodes).append(element)
    return nodes, edges


def _bare_list(items: list[Any], draft: Draft) -> None:
    def rows() -> Iterator[Row]:
        for number, item in enumerate(items, 1):
            if cells := [_id(cell, draft) for cell in item if not isinstance(cell, dict)]:
                yield number, cells

    if all(isinstance(item, list) for item in items):
        read_grid(Grid(rows), draft, None)
        draft.format = "json"
    else:
        _node_link(None, items, {}, draft)


def _node_link(nodes: Any, links: Any, top: dict[str, Any], draft: Draft) -> None:
    if isinstance(nodes, dict):
        records = [_flat(value) | {"id": key} for key, value in nodes.items()]
    else:
        records = _records(nodes, "nodes")
    check_vertices(len(records))
    records = list(map(_node, records))
    if isinstance(links, dict):
        links = list(links.values())
    others = [key for key, v in top.items() if isinstance(v, list) and v and v is not nodes]
    if links is None and nodes and others and "adjacency" not in top:
        raise expected("the edges under “edges” or “links”", others[0])
    ends = [_ends(link, n, draft) for n, link in enumerate(_records(links, "edges"), 1)]
    ids, by_position = _identify(records, ends, draft)
    is_scenario = draft.format == "scenario"
    kinds: dict[str, type] = {}
    for name, record in zip(ids, records, strict=True):
        # 1 and "1" are two vertices to the program that wrote them, so they cannot be merged.
        kind = type(record.get("id"))
        if kinds.setdefault(name, kind) is not kind or (is_scenario and name in draft.index):
            raise FormatError(f"two vertices have the id {clip(name)}; expected distinct ids")
        draft.declare(name, record, None)
    for u, v in ends:
        draft.edge(*((ids[u], ids[v]) if by_position else (_id(u, draft), _id(v, draft))))
    if "adjacency" in top:
        _adjacency(ids, _records(top["adjacency"], "adjacency"), draft)
    if top.get("directed") is True:
        draft.directed = len(ends) or draft.edge_count
    if is_scenario and (unknown := draft.undeclared()):
        raise FormatError(f"an edge names {clip(unknown[0])}; expected an id from “nodes”")
    if nodes is not None:
        draft.close_declarations()


def _node(node: Any) -> dict[str, Any]:
    """A node's fields, also from a bare id or a pair of id and fields."""
    if isinstance(node, list) and len(node) == 2 and isinstance(node[1], dict):
        return _flat(node[1]) | {"id": node[0]}
    return _flat(node) if isinstance(node, dict) else {"id": node}


def _identify(
    records: list[dict[str, Any]], ends: list[tuple[Any, Any]], draft: Draft
) -> tuple[list[str], bool]:
    """The vertices' ids, and whether the edges give positions in the list instead, as d3's can."""
    fields = [_lower_keys(record) for record in records]
    keys = [k for k in _ID_KEYS if all(field.get(k) not in (None, "") for field in fields)]
    if draft.format == "scenario" and "id" not in keys:
        raise FormatError("expected an “id” in each of the scenario's nodes")
    options = [[_id(field[key], draft) for field in fields] for key in keys]
    if draft.format == "scenario":
        return options[0], False
    named = {_id(end, draft) for pair in ends for end in pair}
    for key, ids in zip(keys, options, strict=True):
        if named <= set(ids) and (key == "id" or len(set(ids)) == len(ids)):
            return ids, False
    if all(type(end) is int and 0 <= end < len(records) for pair in ends for end in pair):
        if ends:
            draft.notes.append("Read the edges' ends as positions in the list of nodes, from 0.")
        distinct = [ids for ids in options if len(set(ids)) == len(ids)]
        return (distinct[0] if distinct else list(map(str, range(len(records))))), True
    if not options:
        raise FormatError("expected an “id” in each node")
    return options[0], False


def _ends(link: Any, number: int, draft: Draft) -> tuple[Any, Any]:
    if isinstance(link, list) and len(link) >= 2:
        draft.has_edge_weights |= len(link) > 2 and link[2] != {}
        return link[0], link[1]
    fields = _lower_keys(_flat(link))
    for source, target in _END_KEYS:
        if source in fields and target in fields:
            draft.has_edge_weights |= "weight" in fields
            return fields[source], fields[target]
    raise expected(f"“source” and “target” in edge {number}", json.dumps(link))


def _adjacency(ids: list[str], neighbours: list[Any], draft: Draft) -> None:
    if len(ids) != len(neighbours):
        raise FormatError("expected one list in “adjacency” for each node")
    for name in ids:
        draft.vertex(name)
    for name, others in zip(ids, neighbours, strict=True):
        if not isinstance(others, list | dict):
            raise expected(f"a list of the neighbours of {clip(name)}", json.dumps(others))
        for other in others:
            draft.edge(name, _id(other, draft), mirrored=True)


def _id(value: Any, draft: Draft) -> str:
    if isinstance(value, dict):  # d3 replaces an edge's ends with the nodes themselves
        value = _first(value, _ID_KEYS)
    if isinstance(value, str) and value:
        return value if draft.format == "scenario" else tidy(value) or value
    if isinstance(value, list):  # a tuple, as in networkx's grids
        return str(tuple(value))
    if isinstance(value, int | float):
        return str(int(value) if isinstance(value, float) and value.is_integer() else value)
    raise expected("text or a number as a vertex's id", json.dumps(value))


def _flat(record: Any) -> dict[str, Any]:
    """A record's fields, with those that some libraries keep one level down."""
    if not isinstance(record, dict):
        return {}
    flat = dict(record)
    for key in _NESTED_KEYS:
        if isinstance(record.get(key), dict):
            inner = flat.pop(key)
            flat = flat | inner if key == "position" else inner | flat
    if isinstance(place := flat.get("pos"), list) and len(place) >= 2:
        flat = {"x": place[0], "y": place[1]} | flat
    return flat


def _records(value: Any, key: str) -> list[Any]:
    if value is not None and not isinstance(value, list):
        raise expected(f"a list under “{key}”", json.dumps(value))
    return value or []


def _first(record: dict[str, Any], keys: tuple[str, ...]) -> Any:
    present = [record[key] for key in keys if record.get(key) is not None]
    return next((value for value in present if value != []), present[0] if present else None)


def _lower_keys(value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        return {}
    return {key.lower(): item for key, item in value.items()} | value
