"""Tables in JSON, in each of pandas' orientations, and as lists of ends."""

import re
from typing import Any

from pvcviz.formats.exchange.json_values import is_list_of
from pvcviz.formats.numerals import is_whole
from pvcviz.formats.rows.columns import IDS, likely_ends, plain, usual_ends
from pvcviz.formats.rows.grid import is_count

Records = list[dict[str, Any]]


def as_records(value: Any) -> Records | None:
    """A record for each row, if `value` is an object that holds a table."""
    if not isinstance(value, dict) or not value:
        return None
    titles, data = value.get("columns"), value.get("data", [])
    if isinstance(titles, list) and is_list_of(list, data):
        index = value.get("index")
        if isinstance(index, list) and len(index) == len(data) == len(titles):
            rows = dict(zip(map(str, index), data, strict=True))  # a matrix's, in any order
            data = [rows[str(t)] for t in titles] if rows.keys() == {*map(str, titles)} else data
        return [dict(zip(map(str, titles), row, strict=False)) for row in data]
    if "schema" in value and is_list_of(dict, data):
        return [{k: v for k, v in row.items() if k != "index"} for row in data]
    keys, parts = list(value), list(value.values())
    if all(re.fullmatch(r"e_?\d++", key) for key in keys):  # edges, by their names
        return None
    if len(parts) > 1 and is_list_of(list, parts) and len(set(map(len, parts))) == 1 and parts[0]:
        cells = [str(cell) for part in parts for cell in part]
        repeats = any(len(set(map(str, part))) < len(part) for part in parts)
        if (_has_titles(keys) or repeats) and (repeats or set(keys).isdisjoint(cells)):
            return [dict(zip(keys, row, strict=True)) for row in zip(*parts, strict=True)]
    if not is_list_of(dict, parts) or any(part.keys() != parts[0].keys() for part in parts):
        return None
    inner = list(parts[0])
    if set(inner) == set(keys):
        return None
    if _are_rows(keys, inner):
        return parts
    if _are_rows(inner, keys):
        return [{key: value[key][row] for key in keys} for row in inner]
    return None


def _are_rows(rows: list[str], titles: list[str]) -> bool:
    if not rows or len(titles) < 2 or not all(map(is_whole, rows)):
        return False
    if any(map(is_whole, titles)):
        return titles[0] == "0" and is_count(titles) and len(titles) < min(len(rows), 4)
    return _has_titles(titles) or (rows[0] == "0" and is_count(rows))


def _has_titles(keys: list[str]) -> bool:
    return bool(usual_ends(keys) or likely_ends(keys)) or any(plain(key) in IDS for key in keys)
