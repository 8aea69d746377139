"""Room for labels: beside their vertex, clear of each other and of the edges."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from pvcviz.export.drawing import Box
from pvcviz.scenario import Edge

_CELL = 64
_MOST_EDGES_TO_AVOID = 400  # in a larger graph, a label avoids only its own vertex's edges
_ANGLES = (90, 270, 0, 180, 45, 135, 315, 225, 68, 112, 292, 248, 22, 158, 338, 202)


class Placer:
    def __init__(self, points: Mapping[str, complex], edges: Sequence[Edge], radius: float) -> None:
        self._points, self._reach = points, 1.55 * radius
        self._all = [(points[u], points[v]) for u, v in edges]
        self._own: dict[str, list[tuple[complex, complex]]] = defaultdict(list)
        for edge, segment in zip(edges, self._all, strict=True):
            for end in edge:
                self._own[end].append(segment)
        self._taken: dict[tuple[int, int], list[Box]] = defaultdict(list)
        for point in points.values():
            self._take(Box.around(point, 2.1 * radius, 2.1 * radius))

    def place(self, vertex: str, width: float, height: float) -> Box:
        """Take the least crowded box beside `vertex`; of equals, the one that the player takes."""
        segments = self._all if len(self._all) <= _MOST_EDGES_TO_AVOID else self._own[vertex][:20]
        best, lowest = Box(0, 0, 0, 0), math.inf
        for box in self._beside(self._points[vertex], width, height):
            clear = Box.around(box.centre, width + 6, height + 6)
            near = {other for cell in _cells(clear) for other in self._taken.get(cell, ())}
            cost = 100 * sum(map(box.overlaps, near)) + sum(map(clear.overlaps, near))
            cost += sum(clear.crossed_by(a, b) for a, b in segments)
            if cost < lowest:
                best, lowest = box, cost
            if cost == 0:
                break
        self._take(best)
        return best

    def _beside(self, centre: complex, width: float, height: float) -> Iterator[Box]:
        for angle in _ANGLES:
            way = cmath.rect(1, math.radians(angle))
            x, y = (max(-1, min(1.5 * share, 1)) for share in (way.real, way.imag))
            middle = centre + self._reach * way + complex(x * width, y * height) / 2
            yield Box.around(middle, width, height)

    def _take(self, box: Box) -> None:
        for cell in _cells(box):
            self._taken[cell].append(box)


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    def span(low: float, high: float) -> range:
        return range(math.floor(low / _CELL), math.floor(high / _CELL) + 1)

    return product(span(box.left, box.right), span(box.top, box.bottom))
