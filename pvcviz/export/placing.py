"""Where names, weights and badges go, by the rules of `story/look/marks.py`.

`player/labels.js` is its twin, and a test holds the two together.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from typing import NamedTuple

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


class Labels:
    """`inside` has the type size of each name that fits in its vertex. `left_out` counts the
    labels that were cut short or found no room."""

    def __init__(self, scene: Scene, points: Mapping[str, complex], radius: float) -> None:
        self.name, self.points, self.radius = Names(scene.vertices).text, points, radius
        self.size = max(RULES["smallest_type"] + 1, radius * RULES["label_size"])
        self.badge_size = max(RULES["smallest_type"], 0.85 * self.size)
        self.inside, self.beside, self.left_out = dict[str, float](), dict[str, Label](), 0
        self._written, self._vertices = _BoxGrid(), _BoxGrid()
        self.labelled = radius >= RULES["smallest_labelled_radius"]
        self._avoids_all = len(scene.edges) <= RULES["most_edges_to_avoid"]
        self._edges: dict[str, list[tuple[complex, complex]]] = defaultdict(list)
        for u, v in scene.edges:
            for end in points if self._avoids_all else (u, v):
                self._edges[end].append((points[u], points[v]))
        for point in points.values():
            self._vertices.add(Box.around(point, 4.2 * radius, 4.2 * radius))
        for vertex in sorted(scene.vertices, key=lambda v: not v.inserted) if self.labelled else ():
            self._label(vertex.id, number(vertex.weight) if scene.weighted else "")

    def _label(self, v: str, weight: str) -> None:
        radius, name, least = self.radius, self.name(v), RULES["smallest_type"]
        usual = max(radius * RULES["name_size"], min(least, 1.4 * radius))
        size = min(usual, 1.7 * radius / max(0.1, text_width(name, 1)))
        cut = [name[: int(RULES["cut_name"])] + "…"] * (len(name) > RULES["cut_name"] + 1)
        wordings = list(product([name, *cut], [f" · {weight}", ""] if weight else [""]))
        if size >= max(least - 1, 0.62 * radius):
            self.inside[v], wordings = size, [("", weight)] * bool(weight)
        for rank, (text, tail) in enumerate(wordings):
            width = text_width(text + tail, self.size) + 2
            if place := self._place(v, width, self.size * (1 if text else 0.85)):
                self._written.add(place[0])
                self.beside[v] = Label(text, tail, *place)
                self.left_out += rank > 0
                return
        self.left_out += bool(wordings)

    def _place(self, v: str, width: float, height: float) -> tuple[Box, bool] | None:
        """The best box that is free and plainly this vertex's, and whether an edge may cross it."""
        centre, side = self.points[v], 2 * (2 * self.radius + width + height)
        segments = [
            ends for ends in self._edges[v] if Box.around(centre, side, side).crossed_by(*ends)
        ]
        best, lowest = None, math.inf
        for x, y, reach, cost in LABEL_SPOTS:
            lean = complex(max(-1, min(1.5 * x, 1)) * width, max(-1, min(1.5 * y, 1)) * height) / 2
            box = Box.around(centre + reach * self.radius * complex(x, y) + lean, width, height)
            if cost < lowest and self._is_free(box, centre, 1.3 * reach * self.radius):
                clear = Box.around(box.centre, width + 4, height + 4)
                crossings = sum(clear.crossed_by(*ends) for ends in segments)
                if cost + crossings < lowest:
                    best, lowest = (box, crossings > 0 or not self._avoids_all), cost + crossings
        return best

    def _is_free(self, box: Box, own: complex, reach: float) -> bool:
        others = (other.centre for other in self._vertices.near(box))
        near = any(abs(at - own) > 1e-6 and box.distance_to(at) < reach for at in others)
        return not near and not any(map(box.overlaps, self._written.near(box)))

    def badges(self, texts: Mapping[str, str]) -> Iterator[tuple[str, str, Box]]:
        """Each on a corner of its vertex. They yield to the labels."""
        radius, size, placed = self.radius, self.badge_size, _BoxGrid()
        for v, at in self.points.items() if self.labelled else ():
            height = 1.25 * size
            width = max(height, text_width(texts.get(v, ""), size) + 0.55 * size)
            dx, dy = radius / 2 + width / 2, 0.55 * radius + height / 2
            for x, y in BADGE_CORNERS if v in texts else ():
                box = Box.around(at + complex(x * dx, y * dy), width, height)
                if self._is_free(box, at, radius) and not any(map(box.overlaps, placed.near(box))):
                    placed.add(box)
                    yield v, texts[v], box
                    break

    def call_outs(self, vertices: Iterable[str]) -> list[Label]:
        """The names of `vertices` that have none on show, each above its vertex, come what may."""
        placed: list[Label] = []
        for v in vertices:
            above = self.points[v] - 1j * (max(1.6 * self.radius, 9) + self.size / 2)
            box = Box.around(above, text_width(self.name(v), self.size) + 2, self.size)
            named = v in self.inside or (v in self.beside and self.beside[v].name)
            if not named and not any(box.overlaps(other.box) for other in placed):
                placed.append(Label(self.name(v), "", box))
        return placed


def text_width(text: str, size: float) -> float:
    return width_of((Span(text),), size, bold=True)


class _BoxGrid(dict[tuple[int, int], list[Box]]):
    def add(self, box: Box) -> None:
        for cell in _cells(box):
            self.setdefault(cell, []).append(box)

    def near(self, box: Box) -> Iterator[Box]:
        return (other for cell in _cells(box) for other in self.get(cell, ()))


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    spans = (box.left, box.right), (box.top, box.bottom)
    xs, ys = (range(int(low // _CELL), int(high // _CELL) + 1) for low, high in spans)
    return product(xs, ys)
