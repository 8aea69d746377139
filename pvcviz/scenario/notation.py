"""A graph as the lines of the text box: `a = 5`, `+b = 2` (inserted), `a - b - c`.

Unlike a file's edge list, it holds weights and the insertion, and any name survives the trip.
"""

import json
import math
import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

from pvccore.errors import InputError
from pvcviz.scenario import edits
from pvcviz.scenario.compact import Edge
from pvcviz.scenario.value import Scenario, Vertex

_BARE = r"""[^\s"=+#,;:<>\-–—→]+"""
_NAME = rf'"(?:[^"\\]|\\.)*"|{_BARE}'
_DASH = r"\s*(?:<?[\-–—]+>?|→)\s*"
_VERTEX = re.compile(rf"(\+?)\s*({_NAME})(?:\s*=\s*(\S+))?")
_PAIR = re.compile(rf"(?:{_NAME})(?:\s*[,;]\s*|\s+)(?:{_NAME})")
_CHAIN = re.compile(rf"(?:{_NAME})(?:{_DASH}(?:{_NAME}))+")
_FAN = re.compile(rf"(?:{_NAME})\s*:(?:[\s,;]*(?>{_NAME}))*")
_BEFORE_COMMENT = re.compile(r'(?:[^"#]|"(?:[^"\\]|\\.)*"?)*')


def handles(scenario: Scenario) -> dict[str, str]:
    """By id, what to type for a vertex: its name, or its id where the name is ambiguous."""
    ids, labels = scenario.edge_array.ids, scenario.problem.labels
    uses = Counter(label for _, label in labels)
    clear = {v: label for v, label in labels if uses[label] == 1 and label not in scenario.place}
    return dict(zip(ids, ids, strict=True)) | clear


def as_text(scenario: Scenario) -> str:
    names = {v: _quoted(handle) for v, handle in handles(scenario).items()}
    vertices = [f"{'+' * v.inserted}{names[v.id]} = {v.weight}" for v in scenario.vertices]
    edges = [f"{names[u]} - {names[v]}" for u, v in scenario.edges]
    return "\n\n".join(filter(None, ("\n".join(vertices), "\n".join(edges))))


def from_text(scenario: Scenario, text: str) -> Scenario:
    """The graph that `text` describes. A vertex that `scenario` has already stays where it is."""
    known = {handle: scenario.by_id[v] for v, handle in handles(scenario).items()}
    known = scenario.by_id | known
    vertices: dict[str, Vertex] = {}
    edges: list[Edge] = []

    def mention(token: str) -> Vertex:
        name = _unquoted(token)
        vertex = known.get(name) or Vertex(name)
        return vertices.setdefault(vertex.id, replace(vertex, weight=1, inserted=False))

    for number, whole in enumerate(text.split("\n"), start=1):
        line = _BEFORE_COMMENT.findall(whole)[0].strip()
        try:
            if match := _VERTEX.fullmatch(line):
                vertex = mention(match[2])
                weight = vertex.weight if match[3] is None else weight_from(match[3])
                inserted = vertex.inserted or bool(match[1])
                vertices[vertex.id] = replace(vertex, weight=weight, inserted=inserted)
            elif line:
                edges.extend(_edges(line, [mention(n).id for n in re.findall(_NAME, line)]))
        except InputError as error:
            raise InputError(f"line {number}: {error}") from None
    return edits.with_graph(scenario, vertices.values(), edges)


def _edges(line: str, ids: list[str]) -> list[Edge]:
    if _PAIR.fullmatch(line) or _CHAIN.fullmatch(line):
        edges = list(pairwise(ids))
    elif _FAN.fullmatch(line):
        edges = [(ids[0], v) for v in ids[1:]]
    else:
        raise InputError(
            f"expected an edge such as a - b or a weight such as a = 5, not {line[:60]!r}"
        )
    for u, v in edges:
        if u == v:
            raise InputError(f"an edge cannot join {u!r} to itself")
    return edges


def weight_from(typed: str | float) -> float:
    """A weight as someone typed it, with a point or a comma. A whole one is an int."""
    try:
        weight = float(typed.replace(",", ".") if isinstance(typed, str) else typed)
    except ValueError:
        weight = math.nan
    if not 0 <= weight < math.inf:
        raise InputError(f"a weight must be a number that is not negative, not {typed!r}")
    if isinstance(typed, str) and typed.isdecimal():
        return int(typed)
    return int(weight) if weight.is_integer() and weight < 2**53 else weight


def _quoted(name: str) -> str:
    bare = re.fullmatch(_BARE, name) and name.isprintable()
    return name if bare else json.dumps(name, ensure_ascii=not name.isprintable())


def _unquoted(token: str) -> str:
    try:
        name: str = json.loads(token) if token.startswith('"') else token
    except ValueError:
        raise InputError(f"the name {token} has a backslash that should be doubled") from None
    if not name:
        raise InputError("a vertex needs a name")
    return name
