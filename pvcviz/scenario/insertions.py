"""Edits that add an inserted graph, and the rule that they leave the old graph alone."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice

import networkx as nx

from pvccore.errors import InputError
from pvcviz.scenario import edits
from pvcviz.scenario.compact import Edge
from pvcviz.scenario.layouts import placed, set_beside
from pvcviz.scenario.spacing import EDGE_LENGTH
from pvcviz.scenario.value import Scenario, Vertex

_FAR = 8 * EDGE_LENGTH
OLD_IS_FIXED = (
    "An insertion only adds vertices and the edges that touch them; "
    "change the old graph in the Graph view."
)


@dataclass(frozen=True)
class Preset:
    """Vertex 0 is the one that is attached."""

    size: int
    edges: tuple[tuple[int, int], ...]


PRESETS = {
    "vertex": Preset(1, ()),
    "edge": Preset(2, ((0, 1),)),
    "path": Preset(3, ((0, 1), (1, 2))),
    "triangle": Preset(3, ((0, 1), (1, 2), (0, 2))),
    "star": Preset(4, ((0, 1), (0, 2), (0, 3))),
}


def insert_preset(
    scenario: Scenario, shape: str, attach: Iterable[str] = (), weight: float = 1
) -> Scenario:
    """Insert one of `PRESETS`, called a, b, c…, and join it to `attach`."""
    preset = PRESETS[shape]
    ids = _letters(scenario, preset.size)
    return edits.add(
        scenario,
        (Vertex(v, weight, inserted=True) for v in ids),
        [*((ids[u], ids[v]) for u, v in preset.edges), *((ids[0], v) for v in attach)],
    )


def clashes(scenario: Scenario, graph: Scenario) -> list[str]:
    """The ids of the vertices of `graph` whose names are in use in `scenario`."""
    taken = edits.names_in_use(scenario)
    return [v.id for v in graph.vertices if v.name in taken]


def insert_graph(
    scenario: Scenario, graph: Scenario, attach: Iterable[str] = (), *, clash: str = "rename"
) -> Scenario:
    """Insert all of `graph`, and join its first new vertex to `attach`.

    A name that is in use gets a prime ("rename"), or means the vertex that has it ("merge"), so
    that `graph` can bring its own attachment edges. "letters" calls the vertices a, b, c…
    """
    if clash == "letters":
        ids = dict(zip(graph.by_id, _letters(scenario, len(graph.vertices)), strict=True))
    else:
        ids = _new_ids(scenario, graph, merge=clash == "merge")
    arrivals = [
        Vertex(ids[v.id], v.weight, v.x, v.y, inserted=True)
        for v in placed(graph).vertices
        if ids[v.id] not in scenario.by_id
    ]
    if not arrivals:
        raise InputError("that graph has no new vertex to insert")
    joins = [*((ids[u], ids[v]) for u, v in graph.edges), *((arrivals[0].id, v) for v in attach)]
    joined = keeping_old(scenario, edits.add(placed(scenario), arrivals, joins))
    return set_beside(joined, {v.id for v in arrivals})


def keeping_old(before: Scenario, after: Scenario) -> Scenario:
    """`after`, unless it changes an edge or a weight among vertices that are old in both."""
    old = {v.id for v in after.vertices if not v.inserted}
    old.intersection_update(v.id for v in before.vertices if not v.inserted)
    was, now = (s.edge_array.without(s.place.keys() - old) for s in (before, after))
    if changed := was.differing(now):
        u, v = (before.by_id[end].name for end in min(map(sorted, changed)))
        raise InputError(f"the edge {u}–{v} would change the old graph. {OLD_IS_FIXED}")
    for vertex in after.vertices:
        if vertex.id in old and vertex.weight != before.by_id[vertex.id].weight:
            raise InputError(f"the weight of {vertex.name} is the old graph's. {OLD_IS_FIXED}")
    return after


def brought_near(before: Scenario, after: Scenario) -> Scenario:
    """Move an inserted part that has just been attached, by name, to a vertex far from it."""
    inserted = set(before.inserted)
    known = dict.fromkeys(before.edge_array.touching(inserted))
    parts = nx.Graph(list(known))
    parts.add_nodes_from(inserted)
    for edge in (edge for edge in after.edge_array.touching(inserted) if edge not in known):
        for u, v in (edge, edge[::-1]):
            part = nx.node_connected_component(parts, u) if u in inserted else {v}
            if v not in inserted and part <= inserted and _length(after, edge) > _FAR:
                after = set_beside(after, part)
    return after


def _length(scenario: Scenario, edge: Edge) -> float:
    u, v = (scenario.by_id[end] for end in edge)
    return math.dist((u.x or 0, u.y or 0), (v.x or 0, v.y or 0))


def _letters(scenario: Scenario, count: int) -> list[str]:
    return list(islice(edits.fresh_names(edits.names_in_use(scenario), inserted=True), count))


def _new_ids(scenario: Scenario, graph: Scenario, merge: bool) -> dict[str, str]:
    """People know a vertex by its name, so the newcomers' names become their ids."""
    owners = {v.id: v.id for v in scenario.vertices} | {v.name: v.id for v in scenario.vertices}
    taken = set(owners)
    wanted = {v.name for v in graph.vertices}
    ids = {}
    for vertex in graph.vertices:
        if merge and vertex.name in owners:
            ids[vertex.id] = owners[vertex.name]
            continue
        name = vertex.name
        if name in taken:
            name = f"{name}'" if name in owners else f"{name} ({vertex.id})"
            while name in taken or name in wanted:
                name += "'"
        ids[vertex.id] = name
        taken.add(name)
    return ids
