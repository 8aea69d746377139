"""Edits: each takes a scenario and gives a new one, or raises an error that names the cause."""

from collections.abc import Collection, Container, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import count, product
from string import ascii_lowercase
from typing import Any

from pvccore.errors import InputError
from pvccore.explore import works_for
from pvcviz.scenario.compact import Edge, EdgeArray
from pvcviz.scenario.problem import Problem
from pvcviz.scenario.value import ChainLink, Scenario, Vertex

EDITED = " (edited)"


def add(
    scenario: Scenario, vertices: Iterable[Vertex] = (), edges: Iterable[Edge] = ()
) -> Scenario:
    """An edge that is already there is left as it is."""
    new, had = tuple(vertices), scenario.edge_array
    among = EdgeArray.of(had, (*had.ids, *(v.id for v in new)))
    return with_graph(scenario, scenario.vertices + new, among.plus(edges))


def remove(scenario: Scenario, ids: Iterable[str] = (), edges: Iterable[Edge] = ()) -> Scenario:
    """A vertex takes its edges with it."""
    gone = _known(scenario, ids)
    return with_graph(
        scenario,
        (v for v in scenario.vertices if v.id not in gone),
        scenario.edge_array.minus(edges).without(gone),
    )


def move(scenario: Scenario, positions: Mapping[str, tuple[float, float]]) -> Scenario:
    changes = {v: {"x": x, "y": y} for v, (x, y) in positions.items()}
    return replace(scenario, vertices=_changed(scenario, changes))


def set_weights(scenario: Scenario, weights: Mapping[str, float]) -> Scenario:
    changes = {v: {"weight": weight} for v, weight in weights.items()}
    return with_graph(scenario, _changed(scenario, changes), scenario.edges)


def mark_inserted(scenario: Scenario, ids: Iterable[str], inserted: bool = True) -> Scenario:
    changes = {v: {"inserted": inserted} for v in ids}
    return with_graph(scenario, _changed(scenario, changes), scenario.edges)


def with_inserted(scenario: Scenario, ids: Iterable[str]) -> Scenario:
    """Make `ids` the inserted vertices, and all others old."""
    wanted = _known(scenario, ids)
    changes = {v: {"inserted": v in wanted} for v in wanted.symmetric_difference(scenario.inserted)}
    return with_graph(scenario, _changed(scenario, changes), scenario.edges)


def rename(scenario: Scenario, old: str, name: str) -> Scenario:
    """The name becomes the vertex's id, in the old cover, the family and the chain too."""
    _known(scenario, [old])
    name = name.strip()
    if not name:
        raise InputError("a vertex needs a name")
    if name == scenario.by_id[old].name:
        return scenario
    if any(name in (v.id, v.label) for v in scenario.vertices if v.id != old):
        raise InputError(f"another vertex is already called {name!r}")

    def renamed(ids: Iterable[str]) -> tuple[str, ...]:
        return tuple(name if v == old else v for v in ids)

    return replace(
        scenario,
        vertices=_changed(scenario, {old: {"id": name, "label": None}}),
        edges=EdgeArray(renamed(scenario.edge_array.ids), scenario.edge_array.ends),
        old_cover=scenario.old_cover and renamed(scenario.old_cover),
        family=scenario.family and tuple(map(renamed, scenario.family)),
        chain=tuple(replace(link, inserted=renamed(link.inserted)) for link in scenario.chain),
        # A note calls vertices by name.
        note="",
    )


def with_graph(scenario: Scenario, vertices: Iterable[Vertex], edges: Iterable[Edge]) -> Scenario:
    """Another graph under the same settings. What was only true of the former one is dropped."""
    vertices = tuple(vertices)
    distinct = EdgeArray.of(edges, tuple([v.id for v in vertices])).distinct()
    new = replace(scenario, vertices=vertices, edges=distinct, old_cover=None, family=None)
    same_old = _alike(new.problem.bare(new.inserted), scenario.problem.bare(scenario.inserted))
    same_new = set(new.inserted) == set(scenario.inserted) and _alike(new.problem, scenario.problem)
    kept = {
        "family": _family_within(scenario, new),
        "old_cover": scenario.old_cover if same_old else None,
        "chain": scenario.chain if same_old else (),
    }
    new = _replaced(new, **kept)
    return new if same_new else _unnoted(new)


def with_k(scenario: Scenario, k: int) -> Scenario:
    if k == scenario.k:
        return scenario
    approx = scenario.approx if works_for(scenario.approx, k) else "auto"
    return _unnoted(replace(scenario, k=k, approx=approx, old_cover=None, chain=()))


def with_old_cover(scenario: Scenario, cover: Collection[str] | None) -> Scenario:
    """Store a cover picked by hand. None leaves the choice to the solver."""
    stored = None if cover is None else _in_order(scenario, cover)
    if stored == scenario.old_cover:
        return scenario
    return _unnoted(replace(scenario, old_cover=stored))


def with_solved_cover(scenario: Scenario, cover: Iterable[Any]) -> Scenario:
    """Store the solver's own old cover, for a replay. It is no edit, so a sample's note stays."""
    return replace(scenario, old_cover=_in_order(scenario, cover))


def accept(scenario: Scenario, cover: Iterable[Any], link: ChainLink) -> Scenario:
    """Make G_N the old graph and `cover` its old cover, ready for the next insertion."""
    if not scenario.inserted:
        raise InputError("there is no insertion to accept")
    return _unnoted(
        replace(
            scenario,
            vertices=_changed(scenario, {v: {"inserted": False} for v in scenario.inserted}),
            old_cover=_in_order(scenario, cover),
            family=None,
            chain=(*scenario.chain, link),
        )
    )


def start_over(scenario: Scenario, graph: Scenario | None = None) -> Scenario:
    """Keep the settings, and take the vertices, edges and title of `graph`, or none at all."""
    graph = graph or Scenario()
    return replace(
        scenario,
        vertices=graph.vertices,
        edges=graph.edges,
        title=graph.title,
        note="",
        old_cover=None,
        family=None,
        chain=(),
        extra={},
    )


def fresh_names(taken: Container[str], inserted: bool) -> Iterator[str]:
    """1, 2, 3… for old vertices and a, b, c… for inserted ones, so the two are told apart."""
    letters = ("".join(word) for size in count(1) for word in product(ascii_lowercase, repeat=size))
    return (name for name in (letters if inserted else map(str, count(1))) if name not in taken)


def names_in_use(scenario: Scenario) -> set[str]:
    return {*scenario.place, *(label for _, label in scenario.problem.labels)}


def _known(scenario: Scenario, ids: Iterable[str]) -> set[str]:
    wanted = set(ids)
    if unknown := {v for v in wanted if v not in scenario.place}:
        raise InputError(f"there is no vertex {min(unknown)!r}")
    return wanted


def _in_order(scenario: Scenario, ids: Iterable[str]) -> tuple[str, ...]:
    wanted = _known(scenario, ids)
    return tuple(v.id for v in scenario.vertices if v.id in wanted)


def _changed(scenario: Scenario, changes: Mapping[str, Mapping[str, Any]]) -> tuple[Vertex, ...]:
    _known(scenario, changes)
    return tuple(replace(v, **changes[v.id]) if v.id in changes else v for v in scenario.vertices)


def _replaced(scenario: Scenario, **changes: Any) -> Scenario:
    """`replace`, which checks the whole graph again, only if something changes."""
    same = all(getattr(scenario, name) == value for name, value in changes.items())
    return scenario if same else replace(scenario, **changes)


def _alike(a: Problem, b: Problem) -> bool:
    """Whether the graphs are equal but for order."""
    if a.weights != b.weights and dict(a.weights) != dict(b.weights):
        return False
    return a.edges == b.edges or not a.edge_array.differing(b.edge_array)


def _family_within(before: Scenario, after: Scenario) -> tuple[tuple[str, ...], ...] | None:
    if before.family is None or not after.inserted:
        return None
    members = (tuple(v for v in member if v in after.by_id) for member in before.family)
    return tuple({frozenset(member): member for member in members}.values())


def _unnoted(scenario: Scenario) -> Scenario:
    """A sample's note and title make claims about its own problem only."""
    if not scenario.note:
        return scenario
    return replace(scenario, note="", title=scenario.title and scenario.title + EDITED)
