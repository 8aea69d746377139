"""GML: nested lists of keys and values."""

import html
import re
from collections.abc import Iterator
from typing import Any

from pvcviz.formats.draft import Draft
from pvcviz.formats.exchange.json_values import lower_keys
from pvcviz.formats.exchange.scanner import Scanner
from pvcviz.formats.limits import check_depth
from pvcviz.formats.numerals import parse_number
from pvcviz.formats.refusals import FormatError, expected, listing

# A backslash escapes a quote in some writers' files, and ends a Windows path in others'.
_GOES_ON = r"""[ \t]*+\]|[ \t]++\w++[ \t]++(?:[-+.\d]++[\s\]]|\[|"(?![ \t]*+(?:\]|\n)))"""
_STRING = rf"""(?:[^"\\]++|\\"(?!{_GOES_ON})(?=[^\n"]{{0,500}}+")|\\)*+"""
_TOKEN = re.compile(
    rf"""(?:\s++|\#[^\n]*+)*+(?:"(?P<string>{_STRING})"|(?P<mark>[\[\]"])|(?P<word>[^\s\[\]"]++))?"""
)
_LONG = 500_000  # characters, from which a file is looked over before it is read
_MOST_UNUSUAL = 10_000  # entries, after which looking on would cost as much as reading
_BRACKET = re.compile(r"\[")
_ENTITY = re.compile(r"&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|\w{2,10});")


def read_gml(text: str, draft: Draft) -> None:
    if len(text) > _LONG:
        _look_over(text)
    scanner = Scanner(text, _TOKEN)
    graphs = 0
    while scanner.kind:
        key = _key(scanner)
        graphs += key.lower() == "graph"
        if key.lower() == "graph" and graphs == 1:
            _graph(scanner, draft)
        elif key.lower() == "creator":
            draft.y_points_up = "gephi" in str(_value(scanner, 1)).lower()
        else:
            _value(scanner, 1)
    if not graphs:
        raise FormatError("expected “graph [”, found none")
    draft.note_other_graphs(graphs)
    _match_by_value(draft)
    draft.close_declarations()


def _look_over(text: str) -> None:
    """Refuse a broken file without the wait: pass what is plainly sound, and read only the rest."""
    scalar = rf'[\w.+-]++|"{_STRING}"'
    value = scalar
    for _ in range(5):
        value = rf"{scalar}|\[\s*+(?:\w++\s++(?:{value})\s*+)*+\]"
    rest = rf"\s*+(?:\w++\s++(?:{value})\s*+)*+\]"
    edge = rf"edge\s*+\[\s*+(?:id\s++\w++\s++)?+source\s++(?:{scalar})\s++target\s++(?:{scalar})"
    node = rf"node\s*+\[\s*+id\s++(?:{scalar})"
    other = rf"(?!(?i:edge|node)\b)\w++\s++(?:{value})(?![^\s\]])"
    # Only a few other entries pass at a time, as a graph with very many is refused anyway.
    sound = re.compile(rf"(?:(?:{edge}|{node}){rest}\s*+)*+(?:{other}\s*+){{0,10}}+", re.ASCII)
    unclosed = "#" not in text and text.count("[") > text.count("]")
    if unclosed and "\\" not in text and not any(map(_BRACKET.search, text.split('"')[1::2])):
        raise expected("“]”", None, text.rstrip().count("\n") + 1)
    scanner, spare = Scanner(text, _TOKEN), Draft("gml")
    strays = 0
    while scanner.kind:
        if (key := _key(scanner)).lower() != "graph" or not scanner.accept("["):
            if (strays := strays + 1) > _MOST_UNUSUAL:
                raise expected("“graph [”", key, scanner.line)
            _value(scanner, 1)
            continue
        for _ in range(_MOST_UNUSUAL):
            if scanner.kind == "word" and (run := sound.match(text, scanner.start)):
                scanner.resume_at(run.end())
            if scanner.accept("]"):
                break
            _entry(_key(scanner).lower(), scanner, spare)
        else:
            return


def _match_by_value(draft: Draft) -> None:
    """GML's ids are integers, so an edge may name the node 01 as 1."""
    if not (unknown := draft.undeclared()):
        return
    ids = {parse_number(name): name for name in draft.index if name in draft.declared}
    ids.pop(None, None)
    if same := {name: ids[value] for name in unknown if (value := parse_number(name)) in ids}:
        draft.rename(same)
        draft.notes.append(f"Matched {listing(list(same))} to the nodes' ids by value.")


def _graph(scanner: Scanner, draft: Draft) -> None:
    if not scanner.accept("["):
        raise scanner.unexpected("“[” after “graph”")
    directed, others = False, 0
    for key in map(str.lower, _keys(scanner)):
        value = _entry(key, scanner, draft)
        directed = value == "1" if key == "directed" else directed
        if (others := others + (key not in ("node", "edge"))) > _MOST_UNUSUAL:
            raise expected("nodes and edges", key, scanner.line)
    draft.directed = len(draft.records) if directed else 0


def _entry(key: str, scanner: Scanner, draft: Draft) -> object:
    line, value = scanner.line, _value(scanner, 2)
    if key == "node":
        _node(value, draft, line)
    elif key == "edge":
        edge = lower_keys(value)
        draft.edge(_name(edge, "source", line), _name(edge, "target", line), line)
        draft.has_edge_weights |= "weight" in edge or "value" in edge
    return value


def _node(record: Any, draft: Draft, line: int) -> None:
    node = lower_keys(record)
    name = _name(node, "id" if "id" in node or "label" not in node else "label", line)
    graphics = lower_keys(node.get("graphics"))
    place = lower_keys(graphics.get("center")) or graphics
    drawn = {"x": place.get("x"), "y": place.get("y")}
    drawn["label"] = lower_keys(node.get("labelgraphics")).get("text")
    attributes = {key: value for key, value in drawn.items() if isinstance(value, str)}
    for key, value in record.items():
        if isinstance(value, str) or key.lower() == "weight":
            attributes[key] = value
    draft.declare(name, attributes, line)


def _name(record: dict[str, Any], key: str, line: int) -> str:
    name = record.get(key)
    if not name or not isinstance(name, str):
        what = "node" if key in ("id", "label") else "edge"
        raise FormatError(f"expected “{key}” and its value in this {what}", line)
    return name


def _keys(scanner: Scanner) -> Iterator[str]:
    """The keys of the list that was just opened. The caller reads each one's value."""
    while not scanner.accept("]"):
        yield _key(scanner)


def _key(scanner: Scanner) -> str:
    if scanner.kind != "word":
        raise scanner.unexpected("a key or “]”")
    return scanner.advance()


def _value(scanner: Scanner, depth: int) -> str | dict[str, Any]:
    if scanner.kind == "word":
        return scanner.advance()
    if scanner.kind == "string":
        text = scanner.advance().replace('\\"', '"')
        return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    if not scanner.accept("["):
        raise scanner.unexpected("a number, a string in closed quotes, or “[”")
    check_depth(depth, scanner.line)
    record: dict[str, Any] = {}
    for number, key in enumerate(_keys(scanner)):
        value = _value(scanner, depth + 1)
        # Nothing deeper than a node's graphics is used, so nothing deeper is kept.
        record.setdefault(key, value if depth < 4 or isinstance(value, str) else {})
        if number > _MOST_UNUSUAL:
            raise expected("“]”", key, scanner.line)
    return record
