"""A scene fitted into a small box: the vertices' places, and the edges' ways between them."""

from itertools import pairwise

import numpy as np

from pvcviz.export.drawing import Box
from pvcviz.scenario import Edge
from pvcviz.scenario.spacing import nearest_gaps
from pvcviz.story.frames import Scene

_STRETCH = 1.5  # of one axis against the other, so that a picture fills its box
_BOWS = (0, 1.6, -1.6, 2.4, -2.4, 3.2, -3.2)  # how far an edge's middle may swerve, in radii
_CLEAR = 1.3
_ALONG, _PIECES = np.linspace(0, 1, 49), 6


class Miniature:
    """`ways` has each edge as straight pieces: one, unless it has to go around a vertex."""

    def __init__(self, scene: Scene, box: Box, largest_radius: float) -> None:
        points = np.array([complex(v.x or 0, v.y or 0) for v in scene.vertices])
        x, y = (axis - (axis.min() + axis.max()) / 2 for axis in (points.real, points.imag))
        across, down = box.width / (np.ptp(x) or 1e-9), box.height / (np.ptp(y) or 1e-9)
        points = (
            box.centre + x * min(across, _STRETCH * down) + 1j * y * min(down, _STRETCH * across)
        )
        gap = float(np.quantile(nearest_gaps(points), 0.25)) if len(points) > 1 else box.height
        self.radius = min(largest_radius, max(0.6 * largest_radius, 0.27 * gap))
        self.at: dict[str, complex] = {
            v.id: point for v, point in zip(scene.vertices, points.tolist(), strict=True)
        }
        self.ways = {edge: self._way(edge) for edge in scene.edges}

    def _way(self, edge: Edge) -> list[tuple[complex, complex]]:
        a, b = (self.at[v] for v in edge)
        others = np.array([at for v, at in self.at.items() if v not in edge], complex)
        aside = 4j * _ALONG * (1 - _ALONG) * self.radius * (b - a) / (abs(b - a) or 1)
        curves = [a + (b - a) * _ALONG + bow * aside for bow in _BOWS]
        rooms = [abs(c[:, None] - others).min(initial=_CLEAR * self.radius) for c in curves]
        best = rooms.index(max(rooms))
        return list(pairwise(curves[best][:: len(_ALONG) // _PIECES].tolist() if best else (a, b)))
