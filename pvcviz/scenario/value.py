"""A scenario is a value: an edit makes a new one, so undo is a list and caching is by equality."""

import hashlib
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property
from operator import attrgetter
from typing import Any

from pvccore.errors import InputError
from pvccore.explore import CHOICES, MAX_MEMBERS, exact_weight, resolve_method
from pvcviz.scenario.compact import Edge, EdgeArray, WeightList
from pvcviz.scenario.problem import Problem

K_RANGE = range(2, 13)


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
class Scenario:
    """G_N with its inserted vertices marked, and the settings.

    `old_cover` is None when the solver is to choose it. A stored one is kept but not trusted.
    `family` is the user's own family. `extra` holds the file's unknown `graph` keys, as JSON
    values, so that saving does not drop them. `edges` are given as any pairs, and kept as an
    `EdgeArray`.
    """

    vertices: tuple[Vertex, ...] = ()
    edges: Sequence[Edge] = ()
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

    def __getstate__(self) -> dict[str, Any]:
        """The fields only, with the vertices as columns, which pickle many times faster."""
        state = {f.name: getattr(self, f.name) for f in fields(self)}
        vertices = state.pop("vertices")
        return state | {
            "columns": [list(map(attrgetter(f.name), vertices)) for f in fields(Vertex)]
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        if "columns" in state:
            state["vertices"] = tuple(map(Vertex, *state["columns"]))
        vars(self).update({f.name: state[f.name] for f in fields(self) if f.name in state})
        self._check_graph()

    @property
    def edge_array(self) -> EdgeArray:
        assert isinstance(self.edges, EdgeArray)
        return self.edges

    @property
    def size(self) -> int:
        """How many vertices and edges it has."""
        return len(self.vertices) + len(self.edges)

    @cached_property
    def by_id(self) -> dict[str, Vertex]:
        return dict(zip(self.edge_array.ids, self.vertices, strict=True))

    @property
    def place(self) -> Mapping[str, int]:
        """Each vertex's index in `vertices`."""
        return self.edge_array.place

    @property
    def neighbours(self) -> Mapping[str, Sequence[str]]:
        """Each vertex's neighbours, in no promised order."""
        return self.edge_array.neighbours

    @cached_property
    def inserted(self) -> tuple[str, ...]:
        return tuple(vertex.id for vertex in self.vertices if vertex.inserted)

    @cached_property
    def problem(self) -> Problem:
        return Problem(
            weights=WeightList(self.edge_array.ids, tuple([v.weight for v in self.vertices])),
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
        state = self.__getstate__() | {"edges": self.edge_array.digest}
        return hashlib.blake2b(repr(state).encode(), digest_size=12).hexdigest()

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
        edges = EdgeArray.of(self.edges, tuple([v.id for v in self.vertices]))
        object.__setattr__(self, "edges", edges)
        for vertex in self.vertices:
            if type(vertex.weight) not in (int, float) or not 0 <= vertex.weight < math.inf:
                exact_weight(vertex.name, vertex.weight)  # refuses what is no weight
        if (loop := edges.first_loop) is not None:
            raise InputError(f"an edge cannot join {self.by_id[loop].name!r} to itself")
        for v in self.old_cover or ():
            if v not in self.by_id or self.by_id[v].inserted:
                name = self.by_id[v].name if v in self.by_id else v
                raise InputError(f"the old cover names {name!r}, which is not in the old graph")
        for member in self.family or ():
            for v in member:
                if v not in self.place:
                    raise InputError(f"the family names {v!r}, which is not a vertex")
