"""JSON: node-link (networkx, d3, vis, sigma, JSON Graph), Cytoscape, and scenarios."""

import json
import re
from typing import Any

from pvcviz.formats.draft import Draft
from pvcviz.formats.exchange.json_bodies import add_neighbours, as_pair, is_turned, read_body
from pvcviz.formats.exchange.json_parts import by_role, use_the_rest, with_ends_joined
from pvcviz.formats.exchange.json_tables import as_records
from pvcviz.formats.exchange.json_text import parse_json
from pvcviz.formats.exchange.json_values import (
    ID_KEYS,
    is_list_of,
    is_nested,
    lower_keys,
    vertex_id,
)
from pvcviz.formats.limits import check_vertices
from pvcviz.formats.numerals import is_number
from pvcviz.formats.refusals import FormatError, clip, expected
from pvcviz.formats.rows.columns import NEIGHBOUR_LISTS, likely_ends, plain, usual_ends

_PARTS = ("nodes", "vertices", "edges", "links", "arcs", "elements")
_END_WEIGHT = re.compile("(source|target|from|to)weight|weight(source|target|from|to)")
_END_KEYS = [("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"), ("start", "end")]
_NESTED_KEYS = ("data", "attributes", "metadata", "properties", "position")


def read_json(text: str, draft: Draft, wanted: str | None = None) -> None:
    """JSON, or code that holds the same. `wanted` is the user's choice for a list of lists."""
    document, are_variables = parse_json(text)
    if _is_graph(inner := _first_graph(document, draft)) and inner is not document:
        document, are_variables = inner, False
    top = lower_keys(document)
    draft.format = "json"
    if isinstance(settings := top.get("graph"), dict):
        draft.settings = settings
        draft.format = "scenario" if "pvcviz" in settings else "json"
    are_elements = is_list_of(dict, document) and "data" in lower_keys(document[0])
    if draft.format != "scenario" and ("elements" in top or are_elements):
        draft.format = "cytoscape"
        _node_link(*_split_elements(top.get("elements", document)), top, draft)
        return
    if isinstance(document, dict) and (are_variables or not as_records(document)):
        document = with_ends_joined(document)
    roles = by_role(document, are_variables=are_variables)
    if not roles and draft.format != "scenario":
        document, roles = {"body": document}, {"body": "body"}
    if "body" in roles and "nodes" not in roles and (parts := _parts_of(document[roles["body"]])):
        document = {k: v for k, v in document.items() if k != roles["body"]} | parts
        roles = {role: key for role, key in roles.items() if role != "body"} | {k: k for k in parts}
    nodes, links = (document.get(roles.get(role, "")) for role in ("nodes", "edges"))
    if "body" not in roles and _is_body(links):
        roles["body"] = roles.pop("edges")
    if "body" in roles and not (nodes and _lists_records(document[roles["body"]])):
        order = _named_body(document, roles, nodes, draft, wanted)
    else:
        if is_turned(links or [], roles.get("edges", "").lower()):
            links = list(map(list, zip(*links, strict=True)))
        others = {k: v for k, v in document.items() if k not in roles.values()}
        order = _node_link(
            nodes, links, lower_keys(others), draft, document.get(roles.get("body", ""))
        )
    use_the_rest(document, roles, order, draft)


def _parts_of(value: Any) -> dict[str, Any]:
    """The nodes or the edges, if that is what a value with no key of its own holds."""
    parts: dict[str, Any] = {}
    records = list(value.values()) if isinstance(value, dict) else value
    if isinstance(records, list) and records:
        first, last = records[0], records[-1]
        if _neighbours_key(_flat(first)) or _neighbours_key(_flat(last)):
            parts = {"nodes": value}
        elif records is value and isinstance(first, dict) and _is_edge(first):
            parts = {} if _is_flat_table(value) else {"edges": value}
        elif records is value and all(isinstance(part, list) and part for part in value):
            is_pair = len(value) == 2 and not is_nested(first[0]) and is_nested(last[0])
            parts = {"nodes": first, "edges": last} if is_pair else {}  # G = (V, E)
    return parts


def _is_flat_table(records: list[Any]) -> bool:
    """A table has gaps and columns of weights to look at, which a list of links has not."""
    return all(isinstance(r, dict) and not any(map(is_nested, r.values())) for r in records)


def _is_body(links: Any) -> bool:
    """Whether what is called the edges is each vertex's neighbours, or a matrix."""
    if isinstance(links, dict):
        values = list(links.values())
        is_map = values and all(isinstance(v, list) for v in values) and not as_records(links)
        pairs = all(len(v) == 2 for v in values if isinstance(v, list))
        return bool(is_map) and not (pairs and links.keys().isdisjoint(str(v[0]) for v in values))
    if not isinstance(links, list) or len(links) < 3:
        return False
    return all(
        isinstance(row, list) and len(row) == len(links) and row[n] == 0
        for n, row in enumerate(links)
    )


def _lists_records(value: Any) -> bool:
    """networkx's adjacency data: for each node, a record for each neighbour."""
    rows = value if isinstance(value, list) else [None]
    return all(isinstance(row, list) and all(isinstance(x, dict) for x in row) for row in rows)


def _named_body(
    document: dict[str, Any], roles: dict[str, str], nodes: Any, draft: Draft, wanted: str | None
) -> list[str] | None:
    """Read the graph in one value, and name its rows by the nodes. Returns their order."""
    by_position = read_body(document[roles["body"]], draft, plain(roles["body"]), wanted)
    draft.format = "matrix" if draft.format == "matrix" else "json"
    listed = Draft("json")
    weights = document.get(roles.get("weights", ""))
    order = _node_link(nodes, [], {}, listed) if nodes else None
    if by_position:
        names = order or (list(weights) if isinstance(weights, dict) else [])
        if names and len(names) == len(draft.index) and set(names) != draft.index.keys():
            draft.rename(dict(zip(list(draft.index), names, strict=True)))
        elif order and len(order) != len(draft.index):
            raise FormatError(f"expected a row for each of the {len(order):,} vertices")
    for name in order or ():
        draft.declare(name, {a.name: a.of(name) for a in listed.attributes.values()}, None)
    if order:
        draft.close_declarations()
    return order


def _first_graph(document: Any, draft: Draft) -> Any:
    """Look inside a wrapper such as {"graph": …}, {"graphs": […]} or a list of graphs."""
    if _is_graph(document):
        return document
    outer = document if isinstance(document, dict) else {"": document}
    lists = [inner if isinstance(inner, list) else [inner] for inner in outer.values()]
    graphs = [graph for found in lists if found and _is_graph(found[0]) for graph in found]
    if not graphs:
        return document
    draft.note_other_graphs(len(graphs))
    beside = {k: v for k, v in outer.items() if plain(k) in ("weight", "n")}
    return beside | graphs[0]


def _is_graph(value: Any) -> bool:
    top = lower_keys(value)
    if "weight" in top and is_number(top["weight"]):  # a vertex, with its edges
        return False
    are_sets = isinstance(top.get("v"), list) and is_list_of(list, top.get("e"))
    return are_sets or any(is_nested(top.get(key)) for key in _PARTS)


def _split_elements(elements: Any) -> tuple[Any, Any]:
    if isinstance(elements, dict):
        return elements.get("nodes"), elements.get("edges")
    nodes: list[Any] = []
    edges: list[Any] = []
    for element in _records(elements, "elements"):
        fields = lower_keys(_flat(element))
        is_edge = "source" in fields and "target" in fields
        group = lower_keys(element).get("group", "edges" if is_edge else "nodes")
        (edges if group == "edges" else nodes).append(element)
    return nodes, edges


def _node_link(
    nodes: Any, links: Any, top: dict[str, Any], draft: Draft, adjacency: Any = None
) -> list[str] | None:
    """Returns the order of the vertices, if the file lists them."""
    nodes, links = as_records(nodes) or nodes, as_records(links) or links
    if isinstance(links, dict):  # by their ids, or with their weights
        links = [value if _is_edge(value) else key for key, value in links.items()]
    links = [links] if isinstance(links, str) else links  # `Edges: a-b`
    links = _records(links, "edges") if links is not None else None
    if isinstance(nodes, dict):
        records = [_node([key, value], paired=True) for key, value in nodes.items()]
    else:
        check_vertices(len(listed := _records(nodes, "nodes")))
        paired = bool(links) and not _has_tuple_ends(links[0])
        records = [_node(node, paired=paired) for node in listed]
    check_vertices(len(records))
    own = next(filter(None, map(_neighbours_key, records)), None) if not links else None
    others = [key for key, v in top.items() if isinstance(v, list) and v and v is not nodes]
    if links is None and nodes and others and adjacency is None and not own:
        raise expected("the edges under “edges” or “links”", others[0])
    known = frozenset(str(record.get("id")) for record in records)
    ends = [_ends(link, n, draft, known) for n, link in enumerate(links or (), 1)]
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
        draft.edge(
            *((ids[u], ids[v]) if by_position else (vertex_id(u, draft), vertex_id(v, draft)))
        )
    if own or adjacency is not None:
        add_neighbours(ids, [r.get(own) or [] for r in records] if own else adjacency, draft)
    if top.get("directed") is True:
        draft.directed = len(ends) or draft.edge_count
    if is_scenario and (unknown := draft.undeclared()):
        raise FormatError(f"an edge names {clip(unknown[0])}; expected an id from “nodes”")
    if nodes is not None:
        draft.close_declarations()
    return list(dict.fromkeys(ids)) if nodes else None


def _node(node: Any, *, paired: bool) -> dict[str, Any]:
    """A node's fields, also from a bare id, or a pair of an id and its fields or its weight."""
    if isinstance(node, list) and len(node) == 2 and (paired or isinstance(node[1], dict)):
        name, value = node
        title = "weight" if is_number(value) else "label"
        title = "neighbours" if isinstance(value, list) else title
        return (_flat(value) if isinstance(value, dict) else {title: value}) | {"id": name}
    return _flat(node) if isinstance(node, dict) else {"id": node}


def _neighbours_key(record: dict[str, Any]) -> str | None:
    return next(
        (k for k, v in record.items() if is_nested(v) and plain(k) in NEIGHBOUR_LISTS), None
    )


def _has_tuple_ends(link: Any) -> bool:
    ends = link.values() if isinstance(link, dict) else link
    return is_nested(link) and any(isinstance(end, list) for end in ends)


def _is_edge(value: Any) -> bool:
    return isinstance(value, list) or bool(_end_keys(lower_keys(_flat(value))))


def _identify(
    records: list[dict[str, Any]], ends: list[tuple[Any, Any]], draft: Draft
) -> tuple[list[str], bool]:
    """The vertices' ids, and whether the edges give positions in the list instead, as d3's can."""
    fields = [lower_keys(record) for record in records]
    keys = [*ID_KEYS, "node", "vertex"]
    keys = [key for key in keys if all(field.get(key) not in (None, "") for field in fields)]
    if draft.format == "scenario" and "id" not in keys:
        raise FormatError("expected an “id” in each of the scenario's nodes")
    options = [[vertex_id(field[key], draft) for field in fields] for key in keys]
    if draft.format == "scenario":
        return options[0], False
    named = {vertex_id(end, draft) for pair in ends for end in pair}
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


def _ends(link: Any, number: int, draft: Draft, known: frozenset[str]) -> tuple[Any, Any]:
    link = link if is_nested(link) else as_pair(link, draft, known)
    if isinstance(link, list) and len(link) >= 2:
        if len(link) > 3 or (len(link) == 3 and isinstance(link[2], str) and link[2] in known):
            question = f"Edge {number} has more than two ends."
            draft.doubts.warn("ends", question, "the first two", "write each edge as a pair")
        draft.has_edge_weights |= len(link) > 2 and link[2] != {}
        return link[0], link[1]
    fields = lower_keys(_flat(link))
    if keys := _end_keys(fields):
        draft.has_edge_weights |= "weight" in fields
        if number == 1 and (key := next(filter(_END_WEIGHT.fullmatch, map(plain, fields)), None)):
            question = f"The edges have the key “{key}”, which may be a vertex's weight."
            draft.doubts.warn("key", question, "that key left out", "give each node its “weight”")
        return fields[keys[0]], fields[keys[1]]
    raise expected(f"“source” and “target” in edge {number}", json.dumps(link))


def _end_keys(fields: dict[str, Any]) -> tuple[str, str] | None:
    for source, target in _END_KEYS:
        if source in fields and target in fields:
            return source, target
    titles = list(fields)
    ends = usual_ends(titles) or likely_ends(titles)
    return (titles[ends[0]], titles[ends[1]]) if ends else None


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
