"""A graph as two tables, and a change to a table as an edit."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from pvccore.errors import InputError
from pvcviz.scenario import edits
from pvcviz.scenario.compact import Edge, EdgeArray
from pvcviz.scenario.notation import handles, weight_from
from pvcviz.scenario.value import Scenario, Vertex

Row = Mapping[str, Any]


@dataclass(frozen=True)
class Changes:
    """Rows are counted in the table as it was shown. An edited row holds its changed cells."""

    edited_rows: Mapping[int, Row] = field(default_factory=dict)
    added_rows: Sequence[Row] = ()
    deleted_rows: Sequence[int] = ()


def listed(scenario: Scenario, inserted_only: bool) -> tuple[list[Vertex], Sequence[Edge]]:
    """What the tables show: everything, or the inserted vertices and the edges that touch them."""
    vertices = [v for v in scenario.vertices if v.inserted or not inserted_only]
    edges = scenario.edge_array.touching(scenario.inserted) if inserted_only else scenario.edges
    return vertices, edges


def change_vertices(
    scenario: Scenario, shown: Sequence[Vertex], changes: Changes, inserted: bool
) -> Scenario:
    """Columns: name, weight, inserted. `inserted` is what a new row is unless it says otherwise."""
    for position, cells in changes.edited_rows.items():
        v = shown[int(position)].id
        if "weight" in cells:
            scenario = edits.set_weights(scenario, {v: _weight(cells)})
        if "inserted" in cells:
            scenario = edits.mark_inserted(scenario, [v], bool(cells["inserted"]))
        if "name" in cells:
            scenario = edits.rename(scenario, v, cells["name"] or "")
    if changes.deleted_rows:
        scenario = edits.remove(scenario, (shown[row].id for row in changes.deleted_rows))
    taken = edits.names_in_use(scenario)
    added = []
    for cells in changes.added_rows:
        new = bool(cells.get("inserted", inserted))
        name = (cells.get("name") or "").strip() or next(edits.fresh_names(taken, new))
        if name in taken:
            raise InputError(f"another vertex is already called {name!r}")
        taken.add(name)
        added.append(Vertex(name, _weight(cells), inserted=new))
    return edits.add(scenario, added)


def change_edges(scenario: Scenario, shown: Sequence[Edge], changes: Changes) -> Scenario:
    """Columns: from, to. A new row counts once it has both."""
    ids = {handle: v for v, handle in handles(scenario).items()}

    def end(typed: str | None) -> str:
        for name in (typed or "", (typed or "").strip()):
            if name in ids or name in scenario.by_id:
                return ids.get(name, name)
        raise InputError(f"there is no vertex {typed or ''!r}; add it to the vertices first")

    replaced: dict[Edge, Edge | None] = {}
    for position, cells in changes.edited_rows.items():
        u, v = shown[int(position)]
        replaced[u, v] = (
            end(cells["from"]) if "from" in cells else u,
            end(cells["to"]) if "to" in cells else v,
        )
    replaced |= {shown[row]: None for row in changes.deleted_rows}
    complete = (cells for cells in changes.added_rows if cells.get("from") and cells.get("to"))
    added = ((end(cells["from"]), end(cells["to"])) for cells in complete)
    return edits.with_graph(scenario, scenario.vertices, _swapped(scenario, replaced).plus(added))


def _swapped(scenario: Scenario, replaced: Mapping[Edge, Edge | None]) -> EdgeArray:
    """The edges, each of `replaced` giving its row to another or to none."""
    edges, place = scenario.edge_array, scenario.place
    ends, kept = edges.ends.copy(), np.ones(len(edges), bool)
    for (u, v), new in replaced.items():
        rows = (edges.ends[:, 0] == place[u]) & (edges.ends[:, 1] == place[v])
        if new is None:
            kept[rows] = False
        else:
            ends[rows] = place[new[0]], place[new[1]]
    return EdgeArray(edges.ids, ends[kept])


def _weight(cells: Row) -> float:
    return 1 if cells.get("weight") is None else weight_from(cells["weight"])
