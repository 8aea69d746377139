"""A scene fitted into a small box: the vertices' places, and the edges' ways between them."""

import numpy as np

from pvcviz.export.bends import Bends, pieces
from pvcviz.export.drawing import Box
from pvcviz.scenario.spacing import nearest_gaps
from pvcviz.story.frames import Scene

_STRETCH = 1.5  # of one axis against the other, so that a picture fills its box
_PIECES = 6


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
        bends = Bends(self.at.values(), self.radius)
        ends = {(u, v): (self.at[u], self.at[v]) for u, v in scene.edges}
        self.ways = {edge: pieces(a, bends.via(a, b), b, _PIECES) for edge, (a, b) in ends.items()}
