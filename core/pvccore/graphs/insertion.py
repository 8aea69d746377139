"""Checking that a new graph is an old one plus an insertion."""

import networkx as nx

from pvccore.errors import InputError
from pvccore.graphs.indexed import IndexedGraph, called, check_graph, exact_weight


def inserted_vertices(
    old: nx.Graph, new: nx.Graph, weight: str | None
) -> tuple[IndexedGraph, list[int]]:
    """G_N, numbered, and V_A. Any other difference between the graphs is an error."""
    check_graph(old)
    after = IndexedGraph.of(new, weight)
    for name in old:
        if name not in after.index:
            raise _not_an_insertion(f"vertex {called(old, name)} was removed")
    if weight is not None:
        for name, stated in old.nodes(data=weight, default=1):
            was, now = exact_weight(name, stated, old), after.weights[after.index[name]]
            if was * after.scale != now:
                change = f"from {stated} to {after.unscaled(now)}"
                raise _not_an_insertion(
                    f"the weight of vertex {called(new, name)} changed {change}"
                )
    neighbours = dict(new.adjacency())
    for name, had in old.adjacency():
        if had.keys() != neighbours[name].keys():
            changed = had.keys() ^ neighbours[name].keys()
            if others := [after.index[u] for u in changed if u in old and u != name]:
                other = after.names[min(others)]
                change = "removed" if other in had else "added"
                ends = f"{called(new, name)} and {called(new, other)}"
                raise _not_an_insertion(f"the edge between the old vertices {ends} was {change}")
    return after, [v for v, name in enumerate(after.names) if name not in old]


def _not_an_insertion(difference: str) -> InputError:
    return InputError(
        f"{difference}; the new graph may only add vertices, and edges that touch them. "
        "`repair` takes any change"
    )
