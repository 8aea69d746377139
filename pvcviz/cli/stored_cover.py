"""A cover kept in a file between two commands, and the problem that its bound was proven for."""

import hashlib
import json
import math
from collections import Counter
from pathlib import Path
from typing import Any

import networkx as nx

from pvccore import Cover
from pvccore.errors import InputError
from pvccore.explore import exact_weight
from pvcviz.formats import FormatError
from pvcviz.formats.decoding import decode, tidy


def proven_for(graph: nx.Graph, k: int, *, weighted: bool = True) -> str:
    """A digest of k, the edges and the weights, in whatever order the file lists them.

    A vertex without edges lies on no path, so a table of vertices may list any number of those.
    """
    digest = hashlib.sha256(f"k = {k}".encode())
    for v in sorted(graph):
        if neighbours := sorted(graph[v]):
            weight = exact_weight(v, graph.nodes[v].get("weight", 1)) if weighted else 1
            digest.update(json.dumps([v, str(weight), neighbours]).encode())
    return digest.hexdigest()


def read_old_cover(path: str, old: nx.Graph, k: int) -> tuple[Cover | list[str], list[str]]:
    """The cover in a file, with its bound if that was proven for `old` and `k`; and notes."""
    data, notes = Path(path).read_bytes(), list[str]()
    try:
        text = decode(data, notes) if data.strip() else ""
    except FormatError as error:
        raise InputError(f"{path}: {error}") from None
    lines = [line.strip() for line in text.split("\n")]
    first = next(filter(None, lines), "")
    if not first.startswith("{") or first in old:
        return _named(lines, old, path), [*notes, f"{path} holds names only, and so no bound."]
    stored = _result_in(text, path)
    vertices = list(map(str, stored["cover"]))
    if stored.get("proven_for") != proven_for(old, k):
        why = "is for another graph, k or weights" if "proven_for" in stored else "names no graph"
        return vertices, [*notes, f"The bound in {path} {why}, so only its vertices were used."]
    weight, bound = stored.get("weight"), stored.get("lower_bound")
    if not all(type(x) in (int, float) and 0 <= x < math.inf for x in (weight, bound)):
        raise InputError(f'{path}: "weight" and "lower_bound" must be numbers from 0')
    return Cover(frozenset(vertices), weight, bound, stored.get("optimal", bound >= weight)), notes


def _result_in(text: str, path: str) -> Any:
    try:
        stored = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} begins like JSON, but is not: {error}") from None
    if not isinstance(stored.get("cover"), list):
        raise InputError(
            f'{path} has no list called "cover"; give what solve, reopt or repair wrote with '
            "--json, or names, one to a line"
        )
    return stored


def _named(lines: list[str], old: nx.Graph, path: str) -> list[str]:
    """A name is a vertex's id, or a label that only one vertex has."""
    uses = Counter(label for _, label in old.nodes(data="label"))
    known = {label: v for v, label in old.nodes(data="label") if uses[label] == 1}
    known |= {v: v for v in old}
    for number, name in enumerate(lines, start=1):
        if name and tidy(name) not in known:
            fault = f"{uses[name]} vertices are" if uses[name] else "no vertex of the old graph is"
            raise InputError(f"{path}, line {number}: {fault} called {name[:80]!r}")
    return [known[tidy(name)] for name in lines if name]
