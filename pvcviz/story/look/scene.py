"""From a scenario to what is drawn, and to what its vertices are called in a caption."""

import weakref
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import wraps
from heapq import nsmallest
from itertools import chain
from typing import Literal, NamedTuple, TypeVar

from pvcviz.scenario import Scenario, Vertex
from pvcviz.story.frames import Scene
from pvcviz.story.language import Rich, Span
from pvcviz.story.language.lists import NameList
from pvcviz.story.look.marks import RULES
from pvcviz.story.look.near import edges_among, near_insertion

T = TypeVar("T")

# Up to this size the player gets the whole graph.
MOST_SENT, MOST_EDGES_SENT = 10_000, 20_000
# Of a larger one it gets this much.
MAX_VERTICES, MAX_EDGES = 2_000, 6_000
_OUTLINE = 1_500
LONGEST_NAME = 24


def _once_each(build: Callable[[Scenario], T]) -> Callable[[Scenario], T]:
    """Remember the result while the scenario lives. Hashing a large one would take too long."""
    built: dict[int, T] = {}

    @wraps(build)
    def remembered(scenario: Scenario) -> T:
        if id(scenario) not in built:
            built[id(scenario)] = build(scenario)
            weakref.finalize(scenario, built.pop, id(scenario), None)
        return built[id(scenario)]

    return remembered


@_once_each
def scene_of(scenario: Scenario) -> Scene:
    """G_N, with its part near the insertion if it is too large to read."""
    if len(scenario.vertices) <= RULES["most_read_whole"] or not scenario.inserted:
        return scene_around(scenario, scenario.inserted)
    near = near_insertion(scenario)
    if max(near.level_of.values()) == 1:  # not attached yet
        return scene_around(scenario, scenario.inserted)
    return replace(scene_around(scenario, scenario.inserted, near.level_of), near=near)


def scene_around(scenario: Scenario, roots: Sequence[str], first: Iterable[str] = ()) -> Scene:
    """G_N, drawn outward from `roots` as far as the limits allow, with `first` in any case."""
    vertices, edges = scenario.vertices, scenario.edges
    if len(vertices) <= MOST_SENT and len(edges) <= MOST_EDGES_SENT:
        return Scene(vertices, edges, weighted=any(v.weight != 1 for v in vertices))
    part = _part(scenario, chain(first, _outward(scenario, roots)), MAX_VERTICES)
    outline = tuple((v.x or 0, v.y or 0) for v in vertices[:: len(vertices) // _OUTLINE + 1])
    return replace(part, total=len(vertices), outline=outline)


def small_scene(scenario: Scenario, most: int) -> Scene:
    """No more than the `most` vertices nearest to the insertion, as a graph by itself."""
    if len(scenario.vertices) <= most:
        return replace(scene_of(scenario), near=None)
    return replace(_part(scenario, _outward(scenario, scenario.inserted), most), beyond={})


def _part(scenario: Scenario, order: Iterable[str], most: int) -> Scene:
    """Whole vertices go, so that no drawn pair looks apart when it is joined."""
    chosen, edges = set[str](), 0
    for v in order:
        if v not in chosen:
            edges += len(chosen.intersection(scenario.neighbours[v]))
            if edges > MAX_EDGES or len(chosen) == most:
                break
            chosen.add(v)
    vertices = tuple(scenario.by_id[v] for v in sorted(chosen, key=scenario.place.__getitem__))
    inner, beyond = edges_among(scenario, vertices)
    part = "the part around the insertion" if chosen.intersection(scenario.inserted) else "a part"
    note = (
        f"Only {part} is drawn: {len(vertices):,} of {len(scenario.vertices):,} vertices and "
        f"{len(inner):,} of {len(scenario.edges):,} edges. Results cover the whole graph."
    )
    return Scene(vertices, inner, beyond, note, any(v.weight != 1 for v in scenario.vertices))


def _outward(scenario: Scenario, roots: Sequence[str]) -> Iterator[str]:
    """Every vertex: breadth first from `roots`, then the other components."""
    seen: set[str] = set()
    for start in chain([roots], ((v.id,) for v in scenario.vertices)):
        queue = [v for v in start if v not in seen]
        seen.update(queue)
        for v in queue:
            yield v
            fresh = sorted(set(scenario.neighbours[v]) - seen, key=scenario.place.__getitem__)
            seen.update(fresh)
            queue.extend(fresh)


def shortened(name: str, longest: int = LONGEST_NAME) -> str:
    """Long names often differ only at the end, so the middle goes."""
    tail = longest // 3
    return name if len(name) <= longest else f"{name[: longest - tail - 1]}…{name[-tail:]}"


class _Naming(NamedTuple):
    """`texts` has the names that are not ids. A list names the vertices of `rank`, in its order,
    and a long list only those that are `near`, if it has any."""

    texts: Mapping[str, str]
    rank: Mapping[str, int]
    near: frozenset[str] = frozenset()


def _texts(vertices: Sequence[Vertex]) -> dict[str, str]:
    texts = {v.id: shortened(v.name) for v in vertices if v.label or len(v.id) > LONGEST_NAME}
    if texts:
        uses = Counter(texts.get(v.id, v.id) for v in vertices)
        for position, v in enumerate(vertices, start=1):
            name = texts.get(v.id, v.id)
            if uses[name] > 1 and name != v.id:
                texts[v.id] = f"{name} ({v.id if len(v.id) <= 8 else f'#{position}'})"
    return texts


@_once_each
def _naming(scenario: Scenario) -> _Naming:
    scene, texts = scene_of(scenario), _texts(scenario.vertices)
    order, near = [v.id for v in scene.vertices], frozenset[str]()
    if scene.near:
        near = frozenset(scene.near.places(scene.near.depth))
        order.sort(key=lambda v: v not in near)
    return _Naming(texts, {v: position for position, v in enumerate(order)}, near)


class Names:
    """Short names that tell the vertices apart, alone and in sets, lists and paths."""

    def __init__(self, source: Scenario | Iterable[Vertex]) -> None:
        if isinstance(source, Scenario):
            self._texts, self._rank, self._near = _naming(source)
            self._all: Mapping[str, object] = source.by_id
        else:
            vertices = tuple(source)
            self._all = {v.id: position for position, v in enumerate(vertices)}
            self._texts, self._rank, self._near = _Naming(_texts(vertices), self._all)

    def text(self, vertex: str) -> str:
        return self._texts.get(vertex) or shortened(vertex)

    def vertex(self, vertex: str) -> Rich:
        return (Span(self.text(vertex), "name", vertex),)

    def set(self, vertices: Iterable[str], limit: int = 8) -> Rich:
        """`{a, b}`, `{a, b, …} (+3)` or `∅`."""
        return self._list("set", frozenset(vertices), limit)

    def prose(self, vertices: Iterable[str], limit: int = 6) -> Rich:
        """`a, b and c`, `a, b and 3 more` or `nothing`."""
        return self._list("prose", frozenset(vertices), limit)

    def path(self, vertices: Iterable[str]) -> Rich:
        names = tuple(self.vertex(v)[0] for v in vertices)
        return NameList("path", names, len(names)).spelled(len(names)) if names else ()

    def _list(self, form: Literal["set", "prose"], members: frozenset[str], limit: int) -> Rich:
        rank, long = self._rank, len(members) > limit
        nameable = (long and self._near & members) or rank.keys() & members
        if not long:
            nameable = nameable | {v for v in members if v not in self._all}
        first = nsmallest(limit, nameable, key=lambda v: (rank.get(v, len(rank)), v))
        names = tuple(self.vertex(v)[0] for v in first)
        kept = members if len(members) <= MOST_SENT else frozenset()
        return NameList(form, names, len(members), kept).spelled(limit)
