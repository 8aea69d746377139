"""What one step shows of a large scene, and the seats of its guests from outside the near part."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain

from pvcviz.story.frames import Frame, Near, Scene, Story
from pvcviz.story.language.lists import named
from pvcviz.story.look.near import free_spot

Places = Mapping[str, complex]

_SMALL_SET, _MOST_GUESTS = 4, 10


def seats(story: Story) -> list[Places]:
    """For each frame, where the vertices stand that it shows beside the near part."""
    scene, near = story.scene, story.scene.near
    if near is None:
        return [{}] * len(story.frames)
    part, seating = near.places(near.depth), _Seating(scene, near)
    return [
        {} if is_far(story, frame, part) else seating.seat(_guests(frame, part, seating.known))
        for frame in story.frames
    ]


def is_far(story: Story, frame: Frame, part: Places) -> bool:
    return story.roams and part.keys().isdisjoint(frame.touched)


def _guests(frame: Frame, part: Places, known: Mapping[str, object]) -> list[str]:
    """Those that the caption names, and the rest of each set that has only a few outside."""
    guests = dict.fromkeys(v for v in named(frame.caption) if v not in part and v in known)
    for vertices in _sets(frame):
        if len(vertices) <= len(part) + _MOST_GUESTS:
            rest = dict.fromkeys(v for v in vertices if v not in part and v in known)
            if len(rest.keys() - guests) <= _SMALL_SET and len(guests | rest) <= _MOST_GUESTS:
                guests |= rest
    return list(guests)


def _sets(frame: Frame) -> Iterator[tuple[str, ...]]:
    yield tuple(frame.touched)
    for pane in frame.panes:
        yield tuple(chain.from_iterable(pane.edges.get("path", ())))
        yield from map(tuple, pane.marks.values())


class _Seating:
    """A guest sits as near to its neighbours as it can, and keeps its seat while that is free."""

    def __init__(self, scene: Scene, near: Near) -> None:
        self._near, self._part = near, near.places(near.depth)
        self.known = own_places(scene)
        self._neighbours: dict[str, list[str]] = {v: [] for v in self.known}
        for u, v in scene.edges:
            self._neighbours[u].append(v)
            self._neighbours[v].append(u)
        self._last: dict[str, complex] = {}

    def seat(self, guests: list[str]) -> Places:
        seated: dict[str, complex] = {}
        for v in sorted(guests, key=lambda v: v not in self._last):
            if v not in self._last or not self._is_free(self._last[v], seated):
                self._last[v] = self._best(v, self._part | seated)
            seated[v] = self._last[v]
        return seated

    def _is_free(self, spot: complex, taken: Places) -> bool:
        return all(abs(spot - other) >= 0.6 * self._near.gap for other in taken.values())

    def _best(self, v: str, taken: Places) -> complex:
        near = self._near
        hosts = [taken[u] for u in self._neighbours[v] if u in taken]
        if not near.own:
            at = self.known[v]
            closest = min(taken.values(), key=lambda other: abs(other - at))
            if abs(closest - at) <= 2 * near.gap and self._is_free(at, taken):
                return at
            hosts = hosts or [closest]
        wanted = sum(hosts) / len(hosts) if hosts else max(taken.values(), key=lambda p: p.real)
        spare = [spot for spot in near.spare if self._is_free(spot, taken)]
        if spare:
            return min(spare, key=lambda spot: abs(spot - wanted))
        return free_spot(wanted, taken.values(), near.gap)


def opening_places(story: Story, step: int) -> Places:
    """Where the player draws each vertex of that step, until the visitor chooses otherwise."""
    scene, frame = story.scene, story.frames[step]
    if scene.near and not is_far(story, frame, part := scene.near.places(scene.near.depth)):
        return part | {**seats(story)[step]}
    return own_places(scene)


def own_places(scene: Scene) -> Places:
    return {v.id: complex(v.x or 0, v.y or 0) for v in scene.vertices}


def cut(scene: Scene, places: Places) -> Scene:
    """The vertices that have `places`, standing there. `player/part.js` is its twin."""
    vertices = tuple(
        replace(v, x=places[v.id].real, y=places[v.id].imag)
        for v in scene.vertices
        if v.id in places
    )
    folded: dict[str, list[str]] = {v.id: [] for v in vertices}
    for edge in scene.edges:
        for u, v in (edge, edge[::-1]):
            if u in folded and v not in folded:
                folded[u].append(v)
    beyond = {v: n for v in folded if (n := len(folded[v]) + scene.beyond.get(v, 0))}
    edges = tuple(edge for edge in scene.edges if edge[0] in folded and edge[1] in folded)
    total = scene.total or len(scene.vertices)
    note = f"{len(vertices):,} of {total:,} vertices are shown. Results cover the whole graph."
    return Scene(
        vertices, edges, beyond, note * (len(vertices) < total), scene.weighted, folded=folded
    )
