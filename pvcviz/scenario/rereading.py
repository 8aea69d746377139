"""A file that is read again in another way keeps the edits made since its last reading."""

from dataclasses import fields, replace

from pvcviz.scenario import edits
from pvcviz.scenario.value import Scenario, Vertex


def with_reading(present: Scenario, before: Scenario, after: Scenario) -> Scenario:
    """`present` grew from the reading `before`. Make it what the same edits make of `after`."""
    vertices = {
        v.id: _merged(present.by_id.get(v.id), before.by_id.get(v.id), v)
        for v in after.vertices
        if v.id in present.by_id or v.id not in before.by_id
    }
    # An inserted vertex stays even where the new reading has none of that name.
    vertices |= {
        v.id: v
        for v in present.vertices
        if v.id not in vertices and (v.id not in before.by_id or _is_marked(v, before))
    }
    had, has = ({frozenset(edge) for edge in one.edges} for one in (before, present))
    removed = had - has
    edges = [
        *(edge for edge in after.edges if frozenset(edge) not in removed),
        *(edge for edge in present.edges if frozenset(edge) not in had),
    ]
    whole = [(u, v) for u, v in edges if u in vertices and v in vertices]
    return edits.with_graph(present, vertices.values(), whole)


def _is_marked(vertex: Vertex, before: Scenario) -> bool:
    return vertex.inserted and not before.by_id[vertex.id].inserted


def _merged(present: Vertex | None, before: Vertex | None, after: Vertex) -> Vertex:
    """What the visitor has set wins over what the file says."""
    if present is None or present == before:
        return after
    if before is None:
        return present
    names = (f.name for f in fields(Vertex))
    changed = {n: getattr(present, n) for n in names if getattr(present, n) != getattr(before, n)}
    return replace(after, **changed)
