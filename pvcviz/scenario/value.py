"""A scenario is a value: an edit makes a new one, so undo is a list and caching is by equality."""

import hashlib
import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import networkx as nx

from pvccore.errors import InputError
from pvccore.explore import CHOICES, MAX_MEMBERS, exact_weight, resolve_method

K_RANGE = range(2, 13)

Edge = tuple[str, str]


@dataclass(frozen=True, slots=True)
class Vertex:
    """`x` and `y` are canvas pixels, y downward; None until the graph has been laid out."""

    id: str
    weight: float = 1
    x: float | None = None
    y: float | None = None
    inserted: bool = False
    label: str | None = None

    @property
    def name(self) -> str:
        """What people call it. Two vertices may share a name, never an id."""
        return self.label or self.id


@dataclass(frozen=True, slots=True)
class ChainLink:
    """One accepted insertion of a chain, as it stood when it was accepted.

    `method` is "local" for the local repair, "part" for a part of the family, and else empty.
    """

    inserted: tuple[str, ...]
    old_weight: float
    weight: float
    lower_bound: float
    optimum_proven: bool
    guarantee: float | None
    method: str = ""


@dataclass(frozen=True)
class Problem:
    """The part of a scenario that results depend on: moving a vertex solves nothing again."""

    weights: tuple[tuple[str, float], ...]
    edges: tuple[Edge, ...]
    inserted: tuple[str, ...]
    k: int
    approx: str = "auto"
    as_printed: bool = False
    old_cover: tuple[str, ...] | None = None
    max_members: int = MAX_MEMBERS
    time_limit: float = 10
    labels: tuple[tuple[str, str], ...] = ()  # for the solver's messages

    @property
    def settings(self) -> dict[str, Any]:
        """As `reoptimize` takes them."""
        names = ("approx", "as_printed", "max_members", "time_limit")
        return {name: getattr(self, name) for name in names}

    def graphs(self) -> tuple[nx.Graph, nx.Graph, int]:
        """G_O, G_N and k, with which every reoptimizer's arguments begin."""
        return self.old_graph(), self.new_graph(), self.k

    def bare(self, without: Iterable[str] = (), **settings: Any) -> "Problem":
        """Only the graph, k, the time limit and `settings`, so that equal solves look equal."""
        gone = frozenset(without)
        weights = tuple(entry for entry in self.weights if entry[0] not in gone)
        edges = tuple(filter(gone.isdisjoint, self.edges))
        return replace(Problem(weights, edges, (), self.k, time_limit=self.time_limit), **settings)

    def new_graph(self) -> nx.Graph:
        """G_N, with each vertex's `weight`."""
        return self._graph(frozenset())

    def old_graph(self) -> nx.Graph:
        """G_O, with each vertex's `weight`."""
        return self._graph(frozenset(self.inserted))

    def _graph(self, without: frozenset[str]) -> nx.Graph:
        graph = nx.Graph()
        graph.add_nodes_from((v, {"weight": w}) for v, w in self.weights if v not in without)
        graph.add_edges_from(edge for edge in self.edges if without.isdisjoint(edge))
        nx.set_node_attributes(graph, dict(self.labels), "label")
        return graph


@dataclass(frozen=True)
class Scenario:
    """G_N with its inserted vertices marked, and the settings.

    `old_cover` is None when the solver is to choose it. A stored one is kept but not trusted.
    `family` is the user's own family. `extra` holds the file's unknown `graph` keys, as JSON
    values, so that saving does not drop them.
    """

    vertices: tuple[Vertex, ...] = ()
    edges: tuple[Edge, ...] = ()
    k: int = 3
    title: str = ""
    note: str = ""
    approx: str = "auto"
    as_printed: bool = False
    old_cover: tuple[str, ...] | None = None
    epsilon: float = 0.5
    max_members: int = MAX_MEMBERS
    time_limit: float = 10
    family: tuple[tuple[str, ...], ...] | None = None
    chain: tuple[ChainLink, ...] = ()
    extra: dict[str, Any] = field(default_factory=dict, hash=False)

    def __post_init__(self) -> None:
        self._check_settings()
        self._check_graph()

    @cached_property
    def by_id(self) -> dict[str, Vertex]:
        return {vertex.id: vertex for vertex in self.vertices}

    @cached_property
    def place(self) -> Mapping[str, int]:
        """Each vertex's index in `vertices`."""
        return {vertex.id: index for index, vertex in enumerate(self.vertices)}

    @cached_property
    def neighbours(self) -> Mapping[str, Sequence[str]]:
        """Each vertex's neighbours, in no promised order."""
        neighbours: dict[str, list[str]] = {v: [] for v in self.by_id}
        for u, v in self.edges:
            neighbours[u].append(v)
            neighbours[v].append(u)
        return neighbours

    @cached_property
    def inserted(self) -> tuple[str, ...]:
        return tuple(vertex.id for vertex in self.vertices if vertex.inserted)

    @cached_property
    def problem(self) -> Problem:
        return Problem(
            weights=tuple((vertex.id, vertex.weight) for vertex in self.vertices),
            edges=self.edges,
            inserted=self.inserted,
            k=self.k,
            approx=self.approx,
            as_printed=self.as_printed,
            old_cover=self.old_cover,
            max_members=self.max_members,
            time_limit=self.time_limit,
            labels=tuple((v.id, v.label) for v in self.vertices if v.label),
        )

    @cached_property
    def digest(self) -> str:
        """A short text that differs between any two different scenarios."""
        return hashlib.blake2b(repr(self).encode(), digest_size=12).hexdigest()

    def _check_settings(self) -> None:
        if type(self.k) is not int or self.k not in K_RANGE:
            raise InputError(f"k must be a whole number from 2 to {K_RANGE[-1]}, not {self.k!r}")
        if self.approx not in CHOICES:
            raise InputError(f"approx must be one of {', '.join(CHOICES)}, not {self.approx!r}")
        if self.approx != "exact":
            resolve_method(self.approx, self.k)  # refuses a method that does not work for k
        for name in ("epsilon", "max_members", "time_limit"):
            value = getattr(self, name)
            if type(value) not in (int, float) or not 0 < value < math.inf:
                raise InputError(f"{name} must be a positive number, not {value!r}")

    def _check_graph(self) -> None:
        known = self.by_id
        if len(known) < len(self.vertices):
            twice = Counter(v.id for v in self.vertices).most_common(1)[0][0]
            raise InputError(f"two vertices are called {twice!r}")
        for vertex in self.vertices:
            exact_weight(vertex.name, vertex.weight)
        for u, v in self.edges:
            if u not in known or v not in known:
                missing = v if u in known else u
                raise InputError(f"the edge {u!r}–{v!r} names {missing!r}, which is not a vertex")
            if u == v:
                raise InputError(f"an edge cannot join {known[u].name!r} to itself")
        for v in self.old_cover or ():
            if v not in known or known[v].inserted:
                name = known[v].name if v in known else v
                raise InputError(f"the old cover names {name!r}, which is not in the old graph")
        for member in self.family or ():
            for v in member:
                if v not in known:
                    raise InputError(f"the family names {v!r}, which is not a vertex")
