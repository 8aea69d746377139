"""One pane of one frame: the graph with its marks, names, weights and badges."""

from collections.abc import Iterable, Iterator, Sized
from functools import cached_property

import numpy as np

from pvcviz.export.drawing import Box, Item, Outline, Style, Text
from pvcviz.export.pen import COLOURS, Pen, badge
from pvcviz.export.placing import Labels, text_width
from pvcviz.scenario import Edge
from pvcviz.scenario.spacing import nearest_gaps
from pvcviz.story.frames import Pane, Scene
from pvcviz.story.language import Span
from pvcviz.story.look.marks import RULES
from pvcviz.story.look.roles import ROLES, ink_on

RADIUS = 22
_GAP = 5.2 * RADIUS  # between near neighbours
_LONGEST_SIDE, _LEAST_RADIUS = 3_000, 7


def labelled(scene: Scene) -> Labels:
    """The vertices' places and radius, spread and then shrunk until every label has room."""
    points = np.array([complex(v.x or 0, v.y or 0) for v in scene.vertices], complex)
    distinct, scale, radius, most = np.unique(points), 1.0, float(RADIUS), 1.0
    if len(distinct) > 1:
        gaps = nearest_gaps(distinct)
        gap = max(np.quantile(gaps, 1 / 12), np.median(gaps) / 2)
        most = _LONGEST_SIDE / max(np.ptp(points.real), np.ptp(points.imag))
        scale = min(_GAP / gap, most)
        radius = max(1.0, RADIUS * scale * gap / _GAP)
    while True:
        places = zip(scene.vertices, (scale * (points - points[:1])).tolist(), strict=True)
        labels = Labels(scene, {v.id: place for v, place in places}, radius)
        if not labels.left_out or (scale >= most and radius <= _LEAST_RADIUS):
            return labels
        scale, radius = (min(1.3 * scale, most), radius) if scale < most else (scale, 0.75 * radius)


class Picture:
    """`items` are its shapes, within `box`. `shown` names all that needs a line in the legend."""

    def __init__(self, scene: Scene, pane: Pane, labels: Labels) -> None:
        self._scene, self._pane, hidden = scene, pane, frozenset(pane.hidden)
        everywhere, radius = labels.points, labels.radius
        self._pen, self.labels = Pen(radius), labels
        self._points = {v: point for v, point in everywhere.items() if v not in hidden}
        self._faded = self._points.keys() & pane.faded
        self._inserted = {
            v.id: v for v in scene.vertices if v.inserted and v.id not in hidden
        }.keys()
        self._boxes = [Box.around(p, 3.7 * radius, 3.7 * radius) for p in everywhere.values()]
        self.items = (*self._layer("halo"), *self._edges(), *self._vertices(), *self._writing())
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
            "badge": self.labels.labelled and points.keys() & pane.badges,
            "weight": self.labels.labelled and points and self._scene.weighted,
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
        return len(self._inserted & edge) == 1

    def _stressed(self, vertices: Sized) -> Pen:
        few = len(vertices) <= RULES["most_stressed"]
        return Pen(max(self._pen.radius, few * RULES["smallest_stressed_radius"]))

    def _layer(self, layer: str) -> Iterator[Item]:
        for v, role in (roles := self._roles(layer)).items():
            yield from self._stressed(roles).mark(ROLES[role], self._points[v])

    def _edges(self) -> Iterator[Item]:
        points = self._points
        for u, v in self._drawn(self._scene.edges):
            name = "attachment" if self._attaches((u, v)) else "plain"
            name = name if self._faded.isdisjoint((u, v)) else "faded"
            yield from self._pen.mark(name, points[v], start=points[u])
        for role, edges in self._pane.edges.items():
            for u, v in self._drawn(edges):
                yield from self._pen.mark(ROLES[role], points[v], start=points[u])

    def _vertices(self) -> Iterator[Item]:
        fills = {v: ROLES[role] for v, role in self._roles("fill").items()}
        large = self._stressed(self._inserted)
        for v in sorted(self._points, key=self._inserted.__contains__):
            at, role, new, faded = (
                self._points[v],
                fills.get(v),
                v in self._inserted,
                v in self._faded,
            )
            yield from (large if new else self._pen).vertex(at, role, inserted=new, faded=faded)
            if size := self.labels.inside.get(v):
                ink = COLOURS["soft"] if faded else ink_on(role.light) if role else COLOURS["ink"]
                yield Text(at, (Span(self.labels.name(v), "name"),), size, ink, bold=not faded)
        yield from self._layer("ring")
        for v in self._inserted if large.radius >= RULES["smallest_stressed_radius"] else ():
            yield from large.mark("plus", self._points[v])
        for v, role in fills.items():
            if role.tag and self._pen.radius >= RULES["smallest_tagged_radius"]:
                yield from self._pen.mark("tag", self._points[v], role)

    def _writing(self) -> Iterator[Item]:
        labels, size, stressed = (
            self.labels,
            self.labels.size,
            (self._roles("ring"), self._inserted),
        )
        called = (v for some in stressed if len(some) <= RULES["most_called_out"] for v in some)
        shown = [(each, v in self._faded) for v, each in labels.beside.items() if v in self._points]
        for (name, weight, box, crossed), faded in shown + [
            (c, False) for c in labels.call_outs(called)
        ]:
            self._boxes.append(box)
            if crossed:
                yield Outline(box.corners, Style(COLOURS["paper"], opacity=0.8))
            for text, x, ink in (
                (name, box.left + 1, "soft" if faded else "ink"),
                (weight, box.right - 1 - text_width(weight, size), "soft"),
            ):
                if text:
                    at = complex(x, box.centre.imag)
                    yield Text(at, (Span(text, "name"),), size, COLOURS[ink], "start", not faded)
        for v, text, box in labels.badges(self._pane.badges):
            if v in self._points:
                self._boxes.append(box)
                yield from badge(box, text, labels.badge_size)
