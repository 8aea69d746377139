"""Checking that a new graph is an old one plus an insertion."""

import networkx as nx

from pvccore.errors import InputError
from pvccore.indexed import IndexedGraph


def inserted_vertices(
    old: nx.Graph, new: nx.Graph, weight: str | None
) -> tuple[IndexedGraph, list[int]]:
    """G_N, numbered, and V_A. Any other difference between the graphs is an error."""
    before, after = IndexedGraph.of(old, weight), IndexedGraph.of(new, weight)
    for name in before.names:
        if name not in after.index:
            raise _not_an_insertion(f"vertex {name!r} was removed")
    place = [after.index[name] for name in before.names]
    inserted = set(range(len(after.names))).difference(place)
    for v, name in enumerate(before.names):
        was, now = before.weights[v], after.weights[place[v]]
        if was * after.scale != now * before.scale:
            change = f"from {before.unscaled(was)} to {after.unscaled(now)}"
            raise _not_an_insertion(f"the weight of vertex {name!r} changed {change}")
        had = {place[u] for u in before.adjacency[v]}
        if changed := had.symmetric_difference(after.adjacency[place[v]]) - inserted:
            other = min(changed)
            change = "removed" if other in had else "added"
            ends = f"{name!r} and {after.names[other]!r}"
            raise _not_an_insertion(f"the edge between the old vertices {ends} was {change}")
    return after, sorted(inserted)


def _not_an_insertion(difference: str) -> InputError:
    return InputError(
        f"{difference}; the new graph may only add vertices, and edges that touch them"
    )
