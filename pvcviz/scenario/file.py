"""A scenario as a file: node-link JSON, with the settings in `graph`."""

import json
import math
from collections.abc import Mapping
from dataclasses import asdict, replace
from pathlib import PurePath
from typing import Any

import numpy as np

from pvccore.errors import InputError
from pvcviz.formats import Reading, read_graph
from pvcviz.formats.edge_records import named_pairs
from pvcviz.formats.numerals import parse_number
from pvcviz.scenario.compact import EdgeArray
from pvcviz.scenario.value import ChainLink, Scenario, Vertex

VERSION = 1

_PLAIN_SETTINGS: dict[str, tuple[str, tuple[type, ...]]] = {
    "k": ("a whole number", (int,)),
    "title": ("text", (str,)),
    "note": ("text", (str,)),
    "approx": ("text", (str,)),
    "as_printed": ("true or false", (bool,)),
    "epsilon": ("a number", (int, float)),
    "max_members": ("a whole number", (int,)),
    "time_limit": ("a number", (int, float)),
}
_KNOWN = {"pvcviz", "old_cover", "family", "chain", *_PLAIN_SETTINGS}


def open_scenario(data: bytes, name: str) -> Scenario:
    """The scenario in a file, or a new one around the graph in it."""
    return scenario_from(read_graph(data, name), name)


def scenario_from(reading: Reading, name: str) -> Scenario:
    vertices = tuple(
        Vertex(
            id=v,
            weight=data.get("weight", 1),
            x=data.get("x"),
            y=data.get("y"),
            inserted=bool(data.get("inserted")),
            label=data.get("label"),
        )
        for v, data in reading.vertices.items()
    )
    # As networkx lists them: from the earlier end, and for each of those in the file's order.
    u, v = np.minimum(*reading.ends.T), np.maximum(*reading.ends.T)
    order = np.sort(u.astype(np.int64) << 32 | np.arange(len(u))) & 0xFFFFFFFF
    edges = EdgeArray(tuple(reading.vertices), np.column_stack([u[order], v[order]]))
    graph = Scenario(vertices, edges)
    if "pvcviz" not in reading.settings:
        from pvcviz.scenario.layouts import fitted

        # A file name that the locale cannot decode holds surrogates, which no page can carry.
        title = PurePath(name).name.encode(errors="surrogateescape").decode(errors="replace")
        return fitted(replace(graph, title=title))
    try:
        return replace(graph, **_settings(reading.settings))
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def _settings(stored: Mapping[str, Any]) -> dict[str, Any]:
    version = parse_number(written := stored["pvcviz"])  # by hand, 1 is also 1.0 or "1"
    if type(version) is not int or version < 1:
        raise InputError(f'"pvcviz" must be the format\'s version, not {written!r}')
    if version > VERSION:
        raise InputError(
            f"this scenario has version {version}, which is newer than this pvcviz reads "
            f"(version {VERSION}); update pvcviz to open it"
        )
    if stored.get("k") is None:
        raise InputError('a scenario needs "k" in its "graph"')

    settings: dict[str, Any] = {"extra": {k: v for k, v in stored.items() if k not in _KNOWN}}
    for key, (expected, types) in _PLAIN_SETTINGS.items():
        if (value := stored.get(key)) is not None:
            if type(value) not in types:
                raise InputError(f'"{key}" must be {expected}, not {value!r}')
            settings[key] = value
    if (cover := stored.get("old_cover")) is not None:
        settings["old_cover"] = _ids(cover, '"old_cover"')
    if (family := stored.get("family")) is not None:
        members = _list(family, '"family"')
        settings["family"] = tuple(_ids(member, 'a member of "family"') for member in members)
    if (chain := stored.get("chain")) is not None:
        settings["chain"] = tuple(map(_link, _list(chain, '"chain"')))
    return settings


def _list(value: object, what: str) -> list[Any]:
    if not isinstance(value, list):
        raise InputError(f"{what} must be a list")
    return value


def _ids(value: object, what: str) -> tuple[str, ...]:
    ids = _list(value, what)
    if any(type(v) not in (str, int, float) for v in ids):
        raise InputError(f"{what} must be a list of vertex ids")
    return tuple(dict.fromkeys(map(str, ids)))


def _link(stored: object) -> ChainLink:
    def number(key: str) -> float:
        value = stored.get(key) if isinstance(stored, dict) else None
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise InputError(f'each link of "chain" needs the number "{key}"')
        if not 0 <= value < math.inf:
            raise InputError(f'"{key}" in "chain" must be a finite number from 0, not {value}')
        return value

    if not isinstance(stored, dict):
        raise InputError('each link of "chain" must be an object')
    return ChainLink(
        inserted=_ids(stored.get("inserted"), '"inserted" in "chain"'),
        old_weight=number("old_weight"),
        weight=number("weight"),
        lower_bound=number("lower_bound"),
        optimum_proven=stored.get("optimum_proven") is True,
        guarantee=None if stored.get("guarantee") is None else number("guarantee"),
        method=str(stored.get("method") or ""),
    )


def save_scenario(scenario: Scenario) -> bytes:
    """The file's bytes, a vertex or an edge to a line so that it reads and diffs well."""
    graph: dict[str, Any] = {"pvcviz": VERSION}
    graph |= {key: getattr(scenario, key) for key in _PLAIN_SETTINGS}
    optional = {
        "old_cover": scenario.old_cover,
        "family": scenario.family,
        "chain": list(map(_stored_link, scenario.chain)) or None,
    }
    graph |= {key: value for key, value in optional.items() if value is not None}
    nodes = ",".join(f"\n  {_json(_node(vertex))}" for vertex in scenario.vertices)
    pairs = named_pairs(scenario.edge_array.ends, [_json(v.id) for v in scenario.vertices])
    edges = ",".join(f'\n  {{"source": {u}, "target": {v}}}' for u, v in pairs)
    return (
        '{"directed": false, "multigraph": false,\n'
        f' "graph": {_json(graph | scenario.extra)},\n'
        f' "nodes": [{nodes}],\n'
        f' "edges": [{edges}]}}\n'
    ).encode(errors="backslashreplace")  # a lone surrogate becomes its JSON escape


def _stored_link(link: ChainLink) -> dict[str, Any]:
    return {key: value for key, value in asdict(link).items() if key != "method" or value}


def _node(vertex: Vertex) -> dict[str, Any]:
    fields = {
        "id": vertex.id,
        "label": vertex.label,
        "weight": vertex.weight,
        "x": vertex.x,
        "y": vertex.y,
        "inserted": vertex.inserted or None,
    }
    return {key: value for key, value in fields.items() if value is not None}


_json = json.JSONEncoder(ensure_ascii=False).encode
