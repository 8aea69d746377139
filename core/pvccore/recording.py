"""The one way to record a step: `record(Kind(line, …))`, with a kind from `pvccore.events`.

An algorithm fills an event with numbered vertices and scaled weights. Only if the step is wanted
are they turned into the caller's vertices and units, by the types that the event declares. So a
field may be given as a generator, and a step that nobody wants costs next to nothing.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, fields
from fractions import Fraction
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Generic, TypeVar, dataclass_transform

from pvccore.graphs import IndexedGraph
from pvccore.steps import Recorder, Step

Given = TypeVar("Given")
Read = TypeVar("Read")
Names = tuple[Any, ...]


class Field(Generic[Given, Read]):
    """Tells the type checker that a field is given as one type and read as another."""

    if TYPE_CHECKING:

        def __set__(self, event: object, value: Given) -> None: ...
        def __get__(self, event: object, kind: object) -> Read: ...


def _forced_by(graph: IndexedGraph, sets: tuple[Collection[int], Collection[int]]) -> Names:
    pairs = ((v, set(sets[1]).intersection(graph.adjacency[v])) for v in sorted(sets[0]))
    return tuple((graph.names[v], graph.named(around)) for v, around in pairs if around)


Vertex = Annotated[Field[int, Any], lambda graph, v: graph.names[v]]
Vertices = Annotated[Field[Iterable[Any], Names], lambda graph, vs: graph.named(vs)]
Path = Annotated[Field[Iterable[Any], Names], lambda graph, path: graph.in_order(path)]
Paths = Annotated[
    Field[Iterable[Iterable[Any]], tuple[Names, ...]],
    lambda graph, paths: tuple(map(graph.in_order, paths)),
]
Weight = Annotated[Field[int | Fraction, float], lambda graph, weight: graph.unscaled(weight)]
NumberEach = Annotated[
    Field[Iterable[tuple[int, int]], tuple[tuple[Any, int], ...]],
    lambda graph, pairs: tuple((graph.names[v], n) for v, n in pairs),
]
WeightEach = Annotated[
    Field[Iterable[tuple[int, int | Fraction]], tuple[tuple[Any, float], ...]],
    lambda graph, pairs: tuple((graph.names[v], graph.unscaled(w)) for v, w in pairs),
]
# Given as (kept, forced), and read as each kept vertex with its neighbours among the forced.
ForcedBy = Annotated[
    Field[tuple[Collection[int], Collection[int]], tuple[tuple[Any, Names], ...]], _forced_by
]

_KINDS: dict[tuple[str, str], list[type[Any]]] = defaultdict(list)


@dataclass_transform()
class _Declared:
    name: ClassVar[str]
    converters: ClassVar[dict[str, Callable[[Any, Any], Any] | None]]

    def __init_subclass__(cls, of: str | tuple[str, ...] = (), name: str = "") -> None:
        _, *own = fields(dataclass(cls))  # type: ignore[arg-type]
        cls.name = name
        cls.converters = {f.name: getattr(f.type, "__metadata__", [None])[0] for f in own}
        for algorithm in (of,) if isinstance(of, str) else of:
            _KINDS[algorithm, name].append(cls)


class Event(_Declared):
    """Declare a kind of step as `class Kind(Event, of="algorithm", name="event")`, with fields.

    `line` is the paper's line number. A field that defaults to None is left out while it is None.
    """

    line: int


def event_of(step: Step) -> Event:
    """A recorded step as the event that it was declared as, in the caller's vertices and units."""
    kinds = _KINDS[step.algorithm, step.event]
    kind = next(kind for kind in kinds if step.data.keys() <= kind.converters.keys())
    return kind(step.line, **step.data)


class Log:
    """Writes one algorithm's events to a `Recorder`, if there is one. True while that has room."""

    def __init__(self, graph: Any, algorithm: str, recorder: Recorder | None) -> None:
        self.graph, self.algorithm, self.recorder = graph, algorithm, recorder

    def of(self, algorithm: str) -> "Log":
        """For another algorithm, which this one calls."""
        return Log(self.graph, algorithm, self.recorder)

    def __bool__(self) -> bool:
        return self.recorder is not None and self.recorder.wants(self.algorithm)

    def __call__(self, event: Event) -> None:
        if self.recorder is not None and self.recorder.wants(self.algorithm):
            data = {
                name: convert(self.graph, value) if convert else value
                for name, convert in event.converters.items()
                if (value := getattr(event, name)) is not None or not hasattr(type(event), name)
            }
            self.recorder(self.algorithm, event.line, event.name, **data)
