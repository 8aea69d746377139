"""The keys of a document by what they hold, and the use of those that stand beside the edges."""

import re
from typing import Any

from pvcviz.formats.draft import Draft
from pvcviz.formats.exchange.json_tables import as_records
from pvcviz.formats.exchange.json_values import ID_KEYS, first_of, is_nested, lower_keys, vertex_id
from pvcviz.formats.numbering import apply_count, doubt_edge_count, weigh_by_name, weigh_in_order
from pvcviz.formats.numerals import is_number, parse_number
from pvcviz.formats.refusals import quote
from pvcviz.formats.rows.columns import likely_ends, plain, usual_ends

_ROLES = {
    "nodes": "nodes vertices vertexes nodelist vertexlist v",
    "edges": "edges links arcs edgelist edgeindex connections e",
    "body": "adjacencymatrix adjmatrix matrix adjacencylist adjlist adjacency adj neighbors "
    "neighbours graph g",
    "weights": "weight w",
    "labels": "labels names",
    "n": "n order",
    "m": "m numedges nedges edgecount numberofedges",
}
_ROLE_OF = {key: role for role, keys in _ROLES.items() for key in keys.split()}
_ROLE_OF |= {
    key: "n"
    for noun in ("v", "node", "nodes", "vertex", "vertices")
    for word in ("n", "nb", "num", "numberof", "total", "count")
    for key in (word + noun, noun + word)
}


def with_ends_joined(document: dict[str, Any]) -> dict[str, Any]:
    """Lists of sources and of targets, or e1, e2, …, among other parts, become the edges."""
    keys = [key for key, value in document.items() if isinstance(value, list) and value]
    single = {k: document[k] for k in keys if re.fullmatch(r"e_?\d+", k) and len(document[k]) == 2}
    if len(single) > 1 and not any(_ROLE_OF.get(plain(key)) == "edges" for key in keys):
        return {k: v for k, v in document.items() if k not in single} | {
            "edges": [*single.values()]
        }
    titles = [{"s": "source", "t": "target"}.get(key, key) for key in keys]
    if not (ends := usual_ends(titles) or likely_ends(titles)):
        return document
    pair = [keys[end] for end in ends]
    rows = [document[key] for key in pair]
    is_flat = not any(is_nested(x) or x in keys for row in rows for x in row)
    if "edges" in document or not is_flat or len(rows[0]) != len(rows[1]):
        return document
    edges = [{"source": u, "target": v} for u, v in zip(*rows, strict=True)]
    return {k: v for k, v in document.items() if k not in pair} | {"edges": edges}


def by_role(document: Any, *, are_variables: bool) -> dict[str, str]:
    """The key of each part. Nothing if the keys are vertices, such as E and W, or titles."""
    if not isinstance(document, dict):
        return {}
    roles: dict[str, str] = {}
    for key in sorted(document, key=lambda key: (document[key] in ([], None), len(key) < 3)):
        role, value = _ROLE_OF.get(plain(key)), document[key]
        if key == "graph" and {"nodes", "adjacency"} <= document.keys():
            continue  # the settings of networkx's adjacency data
        if role in ("nodes", "edges") and type(value) is int:
            role = "n" if role == "nodes" else "m"
        is_fit = not is_nested(value) if role in ("n", "m") else is_nested(value)
        if role and (is_fit or role in ("nodes", "edges")):
            roles.setdefault(role, key)
    if "edges" in roles or ("nodes" in roles and plain(roles.get("body", "")) == "graph"):
        roles.pop("body", None)  # node-link's settings
    if are_variables and not roles.keys() & {"edges", "body"}:
        rest = [key for key in document if is_nested(document[key]) and key not in roles.values()]
        roles |= {"body": rest[0]} if len(rest) == 1 else {}
    main = [roles[role] for role in ("nodes", "edges", "body") if role in roles]
    has_pairs = any(any(map(is_nested, document[k])) for k in main if is_nested(document[k]))
    is_plain = any(len(key) > 1 for key in main) or (
        has_pairs and all(k in roles.values() or not is_nested(v) for k, v in document.items())
    )
    return roles if main and (are_variables or is_plain) else {}


def use_the_rest(
    document: dict[str, Any], roles: dict[str, str], order: list[str] | None, draft: Draft
) -> None:
    """Counts, weights and labels are used. What else could be of the graph raises a doubt."""
    n, m = (parse_number(document.get(roles.get(role, ""))) for role in ("n", "m"))
    if isinstance(n, int) and n >= 0:
        apply_count(n, draft, weighted=isinstance(document.get(roles.get("weights", "")), list))
    if isinstance(m, int):
        doubt_edge_count(m, draft)
    if key := roles.get("weights"):
        _weights(key, document[key], order, draft, is_counted=n is not None)
    for key, value in document.items():
        if key not in (roles.get("n"), roles.get("m")) and _is_unread_part(key, value, draft):
            question = f"{quote(key)} may hold vertices or their weights."
            remedy = "write them as a list under “nodes” or “weights”"
            draft.doubts.warn("key", question, "that key left out", remedy)
        is_used = key in roles.values() and key != roles.get("labels")
        if is_used or not is_nested(value) or not value:
            continue
        values = _by_vertex(value, draft)
        fits = len(values) == len(draft.index)
        if isinstance(values, dict):
            fits = values.keys() <= draft.index.keys()
        items = list(values.values() if isinstance(values, dict) else values)
        if _has_edges(value, draft) and (not fits or "edge" in key.lower()):
            question = f"{quote(key)} may hold edges too."
            draft.doubts.warn("key", question, "that key left out", "move them to the other edges")
        elif fits and key == roles.get("labels") and not any(map(is_nested, items)):
            _give(values, order, draft, "label")
        elif fits and all(map(is_number, items)) and not plain(key).startswith("edge"):
            title = f"{key} values" if key.lower() in ("x", "y", "z") else key  # PyTorch's features
            _give(values, order, draft, title)
            draft.attribute(title).may_weigh = True


def _is_unread_part(key: str, value: Any, draft: Draft) -> bool:
    """`a = 7` or `wa = 7`, weights in one string, and vertices that no edge names."""
    if key != "k" and is_number(value) and draft.index.keys() & {key, re.sub("^[wc]_?", "", key)}:
        return True
    if isinstance(value, str):
        numbers = value[:200].replace(",", " ").strip("[] ").split()
        return plain(key) in ("weight", "w") and len(numbers) > 1 and is_number(numbers[0])
    is_lone = plain(key).startswith(("isolate", "singleton")) and isinstance(value, list)
    return is_lone and any(str(name) not in draft.index for name in value)


def _weights(
    key: str, value: Any, order: list[str] | None, draft: Draft, *, is_counted: bool
) -> None:
    values = _by_vertex(value, draft)
    may_be_of_edges = (plain(key) == "weight" and key.lower()[0] == "w") or len(key) == 1
    if isinstance(values, dict):
        weigh_by_name(values, draft, quote(key))
        return
    if may_be_of_edges and draft.format != "matrix" and len(values) == len(draft.records):
        question = f"{quote(key)} has as many entries as there are edges."
        readings = ("the list as the vertices' weights", "the list as the edges' weights")
        if len(values) == len(draft.index):
            of_edges = draft.doubts.prefers_other("weights", question, *readings, "delete them")
        elif order is None and not is_counted and len(values) > len(draft.index):
            remedy = "add “n”, the number of vertices"
            of_edges = not draft.doubts.prefers_other("weights", question, *readings[::-1], remedy)
        else:
            of_edges = True
        if of_edges:
            draft.has_edge_weights = True
            return
    elif len(values) == len(draft.index) + 1 and not values[0] and "0" not in draft.index:
        values = values[1:]  # a program that counts from 1 leaves the first place empty
    weigh_in_order(values, draft, order)


def _by_vertex(value: Any, draft: Draft) -> dict[str, Any] | list[Any]:
    """Values by name or in order, also from pairs, records, or rows of one number."""
    value = as_records(value) or value
    if isinstance(value, dict):
        pairs = value.items()
        return {vertex_id(k or " ", draft): lower_keys(v).get("weight", v) for k, v in pairs}
    if value and all(isinstance(item, list) and len(item) == 1 for item in value):
        return [item[0] for item in value]
    if value and all(isinstance(item, list) and len(item) == 2 for item in value):
        named = {vertex_id(name, draft): item for name, item in value if name not in (None, "", {})}
        return named if len(named) == len(value) else value
    fields = list(map(lower_keys, value))
    names = [first_of(field, (*ID_KEYS, "node", "vertex")) for field in fields]
    if fields and all(name and "weight" in f for name, f in zip(names, fields, strict=True)):
        return {vertex_id(v, draft): f["weight"] for v, f in zip(names, fields, strict=True)}
    return list(value)


def _give(values: dict[str, Any] | list[Any], order: Any, draft: Draft, title: str) -> None:
    if isinstance(values, list):
        weigh_in_order(values, draft, order, title)
    else:
        for name, value in values.items():
            draft.describe(name, {title: value}, None)


def _has_edges(value: Any, draft: Draft) -> bool:
    if isinstance(value, dict):  # each vertex with its neighbours
        lists = list(value.values())
        is_listed = all(isinstance(v, list) and not any(map(is_nested, v)) for v in lists)
        return is_listed and all(not isinstance(x, float) for v in lists for x in v)
    item = value[0]
    fields = lower_keys(item)
    ends = item if isinstance(item, list) else [fields.get("source"), fields.get("target")]
    return len(ends) in (2, 3) and all(str(end) in draft.index for end in ends[:2])
