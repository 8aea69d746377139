"""One pane of one frame: the graph with its marks, names, weights and badges."""

from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np

from pvcviz.export.drawing import Box, Item, Outline, Style, Text
from pvcviz.export.lettering import width_of
from pvcviz.export.pen import COLOURS, Pen
from pvcviz.export.placing import Placer
from pvcviz.scenario import Edge
from pvcviz.scenario.spacing import nearest_gaps
from pvcviz.story.frames import Pane, Scene
from pvcviz.story.language.text import Rich, Span, number
from pvcviz.story.look.roles import ROLES, ink_on
from pvcviz.story.look.scene import Names

RADIUS = 22
_GAP = 5.2 * RADIUS  # between near neighbours
_LONGEST_SIDE = 3_000
_SMALLEST_LABELLED_RADIUS = 4


def _scaled(scene: Scene) -> tuple[dict[str, complex], float]:
    """The vertices' places, and their radius."""
    points = np.array([complex(v.x or 0, v.y or 0) for v in scene.vertices], complex)
    distinct, scale, radius = np.unique(points), 1.0, float(RADIUS)
    if len(distinct) > 1:
        gaps = nearest_gaps(distinct)
        gap = max(np.quantile(gaps, 1 / 12), np.median(gaps) / 2)
        extent = max(np.ptp(points.real), np.ptp(points.imag))
        scale = min(_GAP / gap, _LONGEST_SIDE / extent)
        radius = max(1.0, RADIUS * scale * gap / _GAP)
    places = (scale * (points - points[:1])).tolist()
    return dict(zip((v.id for v in scene.vertices), places, strict=True)), radius


class Picture:
    """`items` are its shapes, within `box`. `shown` names all that needs a line in the legend."""

    def __init__(self, scene: Scene, pane: Pane) -> None:
        self._scene, self._pane = scene, pane
        everywhere, radius = _scaled(scene)
        hidden = frozenset(pane.hidden)
        self._pen = Pen(radius)
        self._points = {v: point for v, point in everywhere.items() if v not in hidden}
        self._faded = self._points.keys() & pane.faded
        self._inserted = {v.id for v in scene.vertices if v.inserted and v.id not in hidden}
        self._boxes = [Box.around(p, 3.7 * radius, 3.7 * radius) for p in everywhere.values()]
        self._labelled = radius >= _SMALLEST_LABELLED_RADIUS
        writing = self._writing() if self._labelled else ()
        self.items = (*self._layer("halo"), *self._edges(), *self._vertices(), *writing)
        self.box = Box.holding(self._boxes)

    @cached_property
    def shown(self) -> list[str]:
        pane, points = self._pane, self._points
        visible = {
            role for layer in ("fill", "ring", "halo") for role in self._roles(layer).values()
        }
        plain = (edge for edge in self._drawn(self._scene.edges) if self._faded.isdisjoint(edge))
        others = {
            "inserted": self._inserted,
            "attachment": any(map(self._attaches, plain)),
            "faded": self._faded,
            "badge": self._labelled and points.keys() & pane.badges,
            "weight": self._labelled and points and self._scene.weighted,
        }
        return [
            *(role for role in pane.marks if role in visible),
            *(role for role, edges in pane.edges.items() if self._drawn(edges)),
            *(key for key, present in others.items() if present),
        ]

    def _roles(self, layer: str) -> dict[str, str]:
        """The role that each vertex shows in `layer`: the last one that names it."""
        marks = (
            (role, ids) for role, ids in self._pane.marks.items() if ROLES[role].layer == layer
        )
        return {v: role for role, ids in marks for v in ids if v in self._points}

    def _drawn(self, edges: Iterable[Edge]) -> list[Edge]:
        return [(u, v) for u, v in edges if u in self._points and v in self._points]

    def _attaches(self, edge: Edge) -> bool:
        return len(self._inserted.intersection(edge)) == 1

    def _layer(self, layer: str) -> Iterator[Item]:
        draw = self._pen.halo if layer == "halo" else self._pen.ring
        for v, role in self._roles(layer).items():
            yield from draw(self._points[v], ROLES[role])

    def _edges(self) -> Iterator[Item]:
        points = self._points
        for edge in self._drawn(self._scene.edges):
            a, b, faded = points[edge[0]], points[edge[1]], not self._faded.isdisjoint(edge)
            yield from self._pen.edge(a, b, attachment=self._attaches(edge), faded=faded)
        for role, edges in self._pane.edges.items():
            for u, v in self._drawn(edges):
                yield from self._pen.marked_edge(points[u], points[v], ROLES[role])

    def _vertices(self) -> Iterator[Item]:
        pen, fills = self._pen, self._roles("fill")
        for v, point in self._points.items():
            role = ROLES[fills[v]] if v in fills else None
            yield from pen.vertex(point, role, inserted=v in self._inserted, faded=v in self._faded)
        yield from self._layer("ring")
        for v, point in self._points.items():
            if v in self._inserted:
                yield from pen.plus(point)
            if v in fills and (tag := ROLES[fills[v]].tag):
                yield from pen.tag(point, tag)

    def _writing(self) -> Iterator[Item]:
        pen, names, fills = self._pen, Names(self._scene.vertices), self._roles("fill")
        placer = Placer(self._points, self._drawn(self._scene.edges), pen.radius)
        size = 0.9 * pen.length("label_size")
        for vertex in (v for v in self._scene.vertices if v.id in self._points):
            v, name = vertex.id, names.vertex(vertex.id)
            ink = COLOURS["soft" if v in self._faded else "ink"]
            label: Rich = (Span(number(vertex.weight)),) if self._scene.weighted else ()
            if inside := self._size_inside(name):
                filled = v in fills and v not in self._faded
                colour = ink_on(ROLES[fills[v]].light) if filled else ink
                yield Text(self._points[v], name, inside, colour, bold=True)
            else:
                label = (*name, Span(" · "), *label) if label else name
            if label:
                self._boxes.append(box := placer.place(v, width_of(label, size), size))
                if not inside:  # a long label cannot always keep off the edges
                    yield Outline(box.corners, Style(COLOURS["paper"], opacity=0.8))
                yield Text(box.centre, label, size, COLOURS["soft"] if inside else ink)
        for v, text in self._pane.badges.items():
            if v in self._points:
                width = max(size, width_of((Span(text),), 0.92 * size) + 0.4 * size)
                self._boxes.append(box := placer.place(v, width, 1.1 * size))
                yield from pen.badge(box, text, 0.92 * size)

    def _size_inside(self, name: Rich) -> float:
        """The type size at which `name` fits in its vertex, or 0."""
        radius = self._pen.radius
        fitting = 1.7 * radius / max(0.1, width_of(name, 1, bold=True))
        size = min(0.9 * self._pen.length("name_size"), fitting)
        return size if size >= 0.55 * radius else 0
