"""Where names, weights and badges go, by the rules of `story/look/marks.py`.

`player/labels.js` is its twin, and a test holds the two together.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

from pvcviz.export.bends import Bends, pieces
from pvcviz.export.drawing import Box
from pvcviz.export.lettering import width_of
from pvcviz.story.frames import Scene
from pvcviz.story.language import Span, number
from pvcviz.story.look.marks import BADGE_CORNERS, LABEL_SPOTS, RULES
from pvcviz.story.look.scene import Names

_CELL = 64


class Label(NamedTuple):
    name: str
    weight: str
    box: Box
    crossed: bool = True
    leader: bool = False


class BoxGrid(dict[tuple[int, int], list[Box]]):
    def add(self, box: Box) -> None:
        for cell in _cells(box):
            self.setdefault(cell, []).append(box)

    def near(self, box: Box) -> Iterator[Box]:
        return (other for cell in _cells(box) for other in self.get(cell, ()))

    def meets(self, box: Box) -> bool:
        return any(map(box.overlaps, self.near(box)))


class Labels:
    """`inside` has the type size of each name that fits in its vertex. `left_out` counts the
    labels that were cut short or found no room."""

    def __init__(self, scene: Scene, points: Mapping[str, complex], radius: float) -> None:
        self.name, self.points, self.radius = Names(scene.vertices).text, points, radius
        self.size = max(RULES["smallest_type"] + 1, radius * RULES["label_size"])
        self.badge_size = max(RULES["smallest_type"], 0.85 * self.size)
        self.inside, self.beside, self.left_out = dict[str, float](), dict[str, Label](), 0
        self._written, self._vertices = BoxGrid(), BoxGrid()
        self.labelled = radius >= RULES["smallest_labelled_radius"]
        self._avoids_all = len(scene.edges) <= RULES["most_edges_to_avoid"]
        self.bends = Bends(points.values(), radius)
        self.middle = Box.holding(Box.around(point, 0, 0) for point in points.values()).centre
        self.edges_around: dict[str, list[tuple[complex, complex]]] = defaultdict(list)
        for u, v in scene.edges:
            via = self.bends.via(points[u], points[v]) if self._avoids_all else None
            parts = pieces(points[u], via, points[v])
            for end in points if self._avoids_all else (u, v):
                self.edges_around[end] += parts
        for point in points.values():
            self._vertices.add(Box.around(point, 4.2 * radius, 4.2 * radius))
        for vertex in sorted(scene.vertices, key=lambda v: not v.inserted) if self.labelled else ():
            self._label(vertex.id, number(vertex.weight) if scene.weighted else "")

    def _label(self, v: str, weight: str) -> None:
        radius, name, least = self.radius, self.name(v), RULES["smallest_type"]
        usual = max(radius * RULES["name_size"], min(least + 1, 1.5 * radius))
        size = min(usual, 1.7 * radius / max(0.1, text_width(name, 1)))
        cut = [name[: int(RULES["cut_name"])] + "…"] * (len(name) > RULES["cut_name"] + 1)
        wordings = list(product([name, *cut], [f" · {weight}", ""] if weight else [""]))
        overlaid = self.is_near(Box.around(self.points[v], 0, 0), self.points[v], 1.7 * radius)
        if size >= max(least + 1, 0.62 * radius) and not overlaid:
            self.inside[v], wordings = size, [("", weight)] * bool(weight)
        for rank, (text, tail) in enumerate(wordings):
            width = text_width(text + tail, self.size) + 2
            if place := self.place(v, width, self.size * (1 if text else 0.85), self._written):
                self._written.add(place[0])
                self.beside[v] = Label(text, tail, *place)
                self.left_out += rank > 0
                return
        self.left_out += bool(wordings)

    def width(self, v: str) -> float:
        return text_width(self.name(v), self.size) + 2

    def place(self, v: str, width: float, height: float, taken: BoxGrid) -> tuple[Box, bool] | None:
        """The best box that is free and plainly this vertex's, and whether an edge may cross it."""
        centre, side = self.points[v], 2 * (2 * self.radius + width + height)
        segments = [
            ends
            for ends in self.edges_around[v]
            if Box.around(centre, side, side).crossed_by(*ends)
        ]
        best, lowest = None, math.inf
        for x, y, reach, cost in LABEL_SPOTS:
            box = beside(centre, complex(x, y), reach * self.radius, width, height)
            if cost < lowest and not (
                taken.meets(box) or self.is_near(box, centre, 1.3 * reach * self.radius)
            ):
                clear = Box.around(box.centre, width + 4, height + 4)
                crossings = sum(clear.crossed_by(*ends) for ends in segments)
                if cost + crossings < lowest:
                    best, lowest = (box, crossings > 0 or not self._avoids_all), cost + crossings
        return best

    def is_near(self, box: Box, own: complex, reach: float) -> bool:
        """Whether a vertex other than the one at `own` is within `reach` of `box`."""
        others = (other.centre for other in self._vertices.near(box))
        return any(abs(at - own) > 1e-6 and box.distance_to(at) < reach for at in others)

    def badge_spots(self, v: str, text: str) -> list[Box]:
        at, radius, size = self.points[v], self.radius, self.badge_size
        height = 1.25 * size
        width = max(height, text_width(text, size) + 0.55 * size)

        def out(share: float, length: float) -> float:
            return share and share * radius + math.copysign(length / 2, share)

        middles = (at + complex(out(x, width), out(y, height)) for x, y in BADGE_CORNERS)
        boxes = (Box.around(middle, width, height) for middle in middles)
        return [box for box in boxes if not self.is_near(box, at, 1.2 * radius)]


def beside(centre: complex, way: complex, reach: float, width: float, height: float) -> Box:
    """The box that starts `reach` from `centre`, and leans away from it."""
    x, y = (max(-1, min(1.5 * share, 1)) for share in (way.real, way.imag))
    return Box.around(centre + reach * way + complex(x * width, y * height) / 2, width, height)


def text_width(text: str, size: float) -> float:
    return width_of((Span(text),), size, bold=True)


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    spans = (box.left, box.right), (box.top, box.bottom)
    xs, ys = (range(int(low // _CELL), int(high // _CELL) + 1) for low, high in spans)
    return product(xs, ys)
