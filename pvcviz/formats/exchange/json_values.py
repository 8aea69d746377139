"""What the JSON readers ask of a value."""

import json
from typing import Any

from pvcviz.formats.decoding import tidy
from pvcviz.formats.draft import Draft
from pvcviz.formats.refusals import expected

ID_KEYS = ("id", "key", "name", "label")


def vertex_id(value: Any, draft: Draft) -> str:
    if isinstance(value, dict):  # d3 replaces an edge's ends with the nodes themselves
        value = first_of(value, (*ID_KEYS, "node", "vertex", "to", "target"))
    if isinstance(value, str) and value:
        return value if draft.format == "scenario" else tidy(value) or value
    if isinstance(value, list):  # a tuple, as in networkx's grids
        return str(tuple(value))
    if isinstance(value, int | float):
        return str(int(value) if isinstance(value, float) and value.is_integer() else value)
    raise expected("text or a number as a vertex's id", json.dumps(value))


def first_of(record: dict[str, Any], keys: tuple[str, ...]) -> Any:
    present = [record[key] for key in keys if record.get(key) is not None]
    return next((value for value in present if value != []), present[0] if present else None)


def lower_keys(value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        return {}
    return {key.lower(): item for key, item in value.items()} | value


def is_nested(value: Any) -> bool:
    return isinstance(value, list | dict)


def is_list_of(kind: type, value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(v, kind) for v in value)
