"""Where Lemma 3's tails are drawn: each points into the emptiest space beside its vertex."""

import math
from dataclasses import replace

import numpy as np
from scipy.spatial import KDTree

from pvccore.explore import TailVertex, tail, tail_length
from pvcviz.scenario import Scenario, Vertex
from pvcviz.story.frames import Scene
from pvcviz.story.language import subscript
from pvcviz.story.look.scene import shortened, small_scene

MOST_DRAWN = 600
_STEP = 70
_ANGLES = np.linspace(-math.pi / 4, 7 * math.pi / 4, 24, endpoint=False)
_DIRECTIONS = np.column_stack((np.cos(_ANGLES), np.sin(_ANGLES)))


def gadget_scene(scenario: Scenario) -> tuple[Scene, dict[TailVertex, str]]:
    """The scenario's drawing, spread out to make room, with the tails; and the tails' ids."""
    length = tail_length(scenario.k)
    scene = small_scene(scenario, MOST_DRAWN // (length + 1))
    points = _spread(np.array([(v.x, v.y) for v in scene.vertices], dtype=float), length)
    vertices = [
        replace(v, x=round(x), y=round(y), weight=1, inserted=False)
        for v, (x, y) in zip(scene.vertices, points.tolist(), strict=True)
    ]
    # Longer than every id of the scenario's, so that it clashes with none.
    prefix = "+" * (1 + max(map(len, scenario.by_id)))
    ids: dict[TailVertex, str] = {}
    edges = list(scene.edges)
    for owner, places in zip(scene.vertices, _tail_places(scene, points, length), strict=True):
        last = owner.id
        for new, (x, y) in zip(tail(owner.id, scenario.k), places, strict=True):
            ids[new] = f"{prefix}{len(ids)}"
            label = shortened(owner.name, 12) + subscript(new.depth)
            vertices.append(Vertex(ids[new], 1, round(x), round(y), label=label))
            edges.append((last, ids[new]))
            last = ids[new]
    return Scene(tuple(vertices), tuple(edges), note=scene.note, weighted=False), ids


def _spread(points: np.ndarray, length: int) -> np.ndarray:
    if len(points) < 2 or not length:
        return points
    gap = float(np.median(KDTree(points).query(points, k=2)[0][:, 1]))
    return points * max(1, _STEP * (length + 1) / gap) if gap else points


def _tail_places(scene: Scene, points: np.ndarray, length: int) -> list[list[list[float]]]:
    if not length:
        return [[] for _ in points]
    at = {v.id: point for v, point in zip(scene.vertices, points, strict=True)}
    shares = np.linspace(0, 1, 4 * length + 5)[:, None]
    along_edges = [at[u] + shares * (at[v] - at[u]) for u, v in scene.edges]
    fixed = KDTree(np.vstack([points, *along_edges]))
    reach = _STEP * np.arange(1, length + 1)[None, :, None]
    placed: list[np.ndarray] = []
    for point in points:
        options = point + reach * _DIRECTIONS[:, None, :]
        room = fixed.query(options)[0]
        if placed:
            room = np.minimum(room, KDTree(np.vstack(placed)).query(options)[0] / 1.4)
        placed.append(options[np.argmax(room.min(axis=1).round() + room.mean(axis=1) / 100)])
    return [places.tolist() for places in placed]
