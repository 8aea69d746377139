"""One pane of one frame: the graph with its marks, names, weights and badges."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence, Sized
from dataclasses import replace
from functools import cached_property
from itertools import chain

import numpy as np

from pvcviz.export.callouts import names_of_step
from pvcviz.export.drawing import Box, Item, Outline, Style, Text
from pvcviz.export.folds import fold, fold_spots, is_hub
from pvcviz.export.pen import COLOURS, Pen, badge
from pvcviz.export.placing import BoxGrid, Labels, text_width
from pvcviz.scenario import Edge
from pvcviz.scenario.spacing import nearest_gaps
from pvcviz.story.frames import Pane, Scene
from pvcviz.story.language import Span
from pvcviz.story.look.marks import RULES
from pvcviz.story.look.roles import ROLES, Role, ink_on

RADIUS = 22
_GAP = 5.2 * RADIUS  # between near neighbours
_LONGEST_SIDE, _LEAST_RADIUS = 3_000, 7
# A larger graph is drawn as the player shows it whole: in dots, with only the step's names.
_MOST_LABELLED, _SIDE_IN_DOTS, _DOT = 400, 800, (1.5, 4)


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
        if len(points) > _MOST_LABELLED:
            scale = most = most * _SIDE_IN_DOTS / _LONGEST_SIDE
            radius = float(np.clip(0.3 * gap * scale, *_DOT))
    while True:
        places = zip(scene.vertices, (scale * (points - points[:1])).tolist(), strict=True)
        labels = Labels(scene, {v.id: place for v, place in places}, radius)
        if not labels.left_out or (scale >= most and radius <= _LEAST_RADIUS):
            return labels
        scale, radius = (min(1.3 * scale, most), radius) if scale < most else (scale, 0.75 * radius)


class Picture:
    """`items` are its shapes, within `box`. `shown` names all that needs a line in the legend."""

    def __init__(self, scene: Scene, pane: Pane, labels: Labels, named: Sequence[str] = ()) -> None:
        self._scene, self._pane, hidden = scene, pane, frozenset(pane.hidden)
        everywhere, radius = labels.points, labels.radius
        self._pen, self.labels = Pen(radius), labels
        self._points = {v: point for v, point in everywhere.items() if v not in hidden}
        self._faded = self._points.keys() & pane.faded
        self._inserted = {
            v.id: v for v in scene.vertices if v.inserted and v.id not in hidden
        }.keys()
        self._boxes = [Box.around(p, 3.7 * radius, 3.7 * radius) for p in everywhere.values()]
        self._place_writing(named)
        stubs = (self._pen.leader("stub", self._points[v], box) for v, box in self._folds.items())
        layers = self._layer("halo"), self._edges(), *stubs, self._vertices(), self._writing()
        self.items = tuple(chain(*layers))
        self.box = Box.holding(self._boxes)

    @cached_property
    def shares(self) -> dict[str, Counter[str]]:
        """For each stub, how many of its neighbours have each role."""
        marks, folded = self._pane.marks.items(), self._scene.folded
        fills = {v: role for role, ids in marks if ROLES[role].layer == "fill" for v in ids}
        return {v: Counter(fills[u] for u in folded.get(v, ()) if u in fills) for v in self._folds}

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
            "fold": self._folds,
            "badge": self._badges,
            "weight": self.labels.labelled and points and self._scene.weighted,
        }
        return [
            *(role for role in pane.marks if role in visible),
            *(role for role, edges in pane.edges.items() if self._drawn(edges)),
            *(key for key, present in others.items() if present),
        ]

    def _place_writing(self, named: Sequence[str]) -> None:
        """Names have the first choice, then hubs and badges. A crowd gets no other stubs."""
        labels, points, taken = self.labels, self._points, BoxGrid()
        few = (
            s for s in (self._roles("ring"), self._inserted) if len(s) <= RULES["most_called_out"]
        )
        called, marked = (
            [v for v in dict.fromkeys(vertices) if v in points]
            for vertices in (chain(named, *few), chain(*sorted(self._pane.marks.values(), key=len)))
        )
        self._names = names_of_step(labels, called, marked, taken)
        self._highlighted = called if len(labels.points) > RULES["most_unstressed"] else []

        def settled(spots: Iterable[tuple[str, list[Box]]]) -> Iterator[tuple[str, Box]]:
            for v, boxes in spots if labels.labelled else ():
                if box := next((box for box in boxes if not taken.meets(box)), None):
                    taken.add(box)
                    yield v, box

        def folds(hubs: bool) -> dict[str, Box]:
            beyond = ((v, n) for v, n in self._scene.beyond.items() if is_hub(n) == hubs)
            return dict(settled((v, fold_spots(labels, v, n)) for v, n in beyond if v in points))

        texts, hubs = self._pane.badges, folds(True)
        self._badges = dict(
            settled((v, labels.badge_spots(v, texts[v])) for v in points if v in texts)
        )
        self._folds = hubs if labels.left_out else hubs | folds(False)
        self._boxes += (*self._folds.values(), *self._badges.values())
        self._boxes += (label.box for v, label in self._names.items() if v in points)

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
        edges = self._drawn(self._scene.edges)
        tangled = len(edges) > RULES["most_bold_edges"]
        bends = self.labels.labelled and not tangled
        for edge in edges:
            name = "attachment" if self._attaches(edge) else "faded" if tangled else "plain"
            yield from self._edge(edge, name if self._faded.isdisjoint(edge) else "faded", bends)
        for role, marked in self._pane.edges.items():
            shown = self._drawn(marked)
            thin = tangled and len(shown) > RULES["most_stressed"]
            mark = replace(ROLES[role], cue="thin") if thin else ROLES[role]
            for edge in shown:
                yield from self._edge(edge, mark, bends)

    def _edge(self, edge: Edge, mark: str | Role, bends: bool) -> Iterator[Item]:
        start, end = (self._points[v] for v in edge)
        via = self.labels.bends.via(start, end) if bends else None
        if via is not None:
            self._boxes.append(Box.around((start + end) / 4 + via / 2, 12, 12))
        return self._pen.mark(mark, end, start=start, via=via)

    def _vertices(self) -> Iterator[Item]:
        fills = {v: ROLES[role] for v, role in self._roles("fill").items()}
        large = self._stressed(self._inserted)
        called_out = [label.box for label in self._names.values() if label.leader]
        for v in sorted(self._points, key=self._inserted.__contains__):
            at, role, new, faded = (
                self._points[v],
                fills.get(v),
                v in self._inserted,
                v in self._faded,
            )
            yield from (large if new else self._pen).vertex(at, role, inserted=new, faded=faded)
            covered = any(box.distance_to(at) < self._pen.radius for box in called_out)
            if not covered and (size := self.labels.inside.get(v)):
                ink = COLOURS["soft"] if faded else ink_on(role.light) if role else COLOURS["ink"]
                yield Text(at, (Span(self.labels.name(v), "name"),), size, ink, bold=not faded)
        yield from self._layer("ring")
        for v in self._inserted if large.radius >= RULES["smallest_stressed_radius"] else ():
            yield from large.mark("plus", self._points[v])
        for v, role in fills.items():
            if role.tag and self._pen.radius >= RULES["smallest_tagged_radius"]:
                yield from self._pen.mark("tag", self._points[v], role)

    def _writing(self) -> Iterator[Item]:
        size = self.labels.size
        for v, box in self._folds.items():
            yield from fold(box, self._scene.beyond[v], self.shares[v])
        names = {v: label for v, label in self._names.items() if v in self._points}
        for v, label in names.items():
            yield from (
                self._pen.leader("leader", self._points[v], label.box) if label.leader else ()
            )
        for v, (name, weight, box, crossed, leader) in names.items():
            lit = bool(name) and v in self._highlighted
            faded = v in self._faded and not (leader or lit)
            if lit:
                ground = Box.around(box.centre, box.width + 2, box.height + 2)
                yield Outline(ground.corners, Style(COLOURS["highlight"]))
            elif crossed:
                yield Outline(box.corners, Style(COLOURS["paper"], opacity=1 if leader else 0.8))
            for text, x, ink in (
                (name, box.left + 1, "soft" if faded else "ink"),
                (weight, box.right - 1 - text_width(weight, size), "soft"),
            ):
                if text:
                    at = complex(x, box.centre.imag)
                    yield Text(at, (Span(text, "name"),), size, COLOURS[ink], "start", not faded)
        for v, box in self._badges.items():
            yield from badge(box, self._pane.badges[v], self.labels.badge_size)
