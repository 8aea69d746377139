"""Where the vertices go. Every layout is deterministic and changes nothing but positions."""

import math
from collections.abc import Collection
from dataclasses import replace

import numpy as np
from scipy.sparse import csgraph

from pvccore.errors import InputError
from pvcviz.scenario.compact import edges_among, ranks
from pvcviz.scenario.spacing import EDGE_LENGTH, MIN_GAP, docked, nearest_gaps, separated
from pvcviz.scenario.stress import adjacency_matrix, force_layout, ring
from pvcviz.scenario.value import Scenario, Vertex

LAYOUTS = ("force", "circle", "grid", "levels")
_MOST_PIECES = 30


def placed(scenario: Scenario) -> Scenario:
    """Give a position to each vertex that has none, near its neighbours. No other one moves."""
    if all(v.x is not None and v.y is not None for v in scenario.vertices):
        return scenario
    points, ends = _points(scenario), scenario.edge_array.ends
    missing = np.flatnonzero(~np.isfinite(points))
    if len(missing) == len(points):
        return laid_out(scenario, "force")
    count, labels = csgraph.connected_components(
        adjacency_matrix(len(missing), edges_among(missing, ends, len(points))), directed=False
    )
    pieces = [missing[labels == c] for c in range(count)] if count <= _MOST_PIECES else [missing]
    tied, known = np.zeros(len(points), bool), np.isfinite(points)[ends]
    tied[ends[known[:, 0] != known[:, 1]]] = True
    loose = [piece for piece in pieces if not tied[piece].any()]
    pieces = [piece for piece in pieces if tied[piece].any()]
    for piece in [*pieces, np.concatenate(loose)] if loose else pieces:
        _dock(points, ends, piece, _force(len(piece), edges_among(piece, ends, len(points))))
    return _at(scenario, points, missing)


def set_beside(scenario: Scenario, ids: Collection[str]) -> Scenario:
    """Move these vertices, keeping their shape, to a free spot near their other neighbours."""
    points = _points(scenario)
    piece = np.flatnonzero([v.id in ids for v in scenario.vertices])
    if len(piece) in (0, len(points)):
        return scenario
    shape = points[piece]
    points[piece] = np.nan
    _dock(points, scenario.edge_array.ends, piece, shape)
    return _at(scenario, points, piece)


def fitted(scenario: Scenario) -> Scenario:
    """Rescale coordinates in any unit to canvas pixels, and part the vertices that overlap."""
    points, ends = _points(scenario), scenario.edge_array.ends
    known = np.flatnonzero(np.isfinite(points))
    if len(np.unique(points[known])) < 2:
        return laid_out(scenario, "force")
    own = points[known] / max(abs(points[known].real).max(), abs(points[known].imag).max())
    own = np.round(own, 12)
    lengths = abs(np.diff(own[edges_among(known, ends, len(points))])).ravel()
    lengths = lengths[lengths > 0] if lengths.any() else nearest_gaps(own)
    own -= complex(np.median(own.real), np.median(own.imag))
    points[:] = np.nan
    points[known] = _roomy(own * EDGE_LENGTH / np.median(lengths))
    return placed(_at(scenario, points))


def laid_out(scenario: Scenario, layout: str) -> Scenario:
    """Move every vertex. "levels" are BFS levels, from the inserted vertices if there are any."""
    if layout not in LAYOUTS:
        raise InputError(f"the layout must be one of {', '.join(LAYOUTS)}, not {layout!r}")
    n = len(scenario.vertices)
    if not n:
        return scenario
    if layout == "force":
        points = _force(n, scenario.edge_array.ends)
    elif layout == "circle":
        points = EDGE_LENGTH * ring(n)
    elif layout == "grid":
        rows, columns = np.divmod(np.arange(n), math.ceil(math.sqrt(n)))
        points = EDGE_LENGTH * (columns + 1j * rows)
    else:
        points = _columns(scenario)
    return _at(scenario, points)


def _force(n: int, ends: np.ndarray) -> np.ndarray:
    return _roomy(EDGE_LENGTH * force_layout(n, ends))


def _roomy(points: np.ndarray) -> np.ndarray:
    """Enlarge a crowded drawing before parting its vertices, so that it keeps its shape."""
    crowding = 1.15 * MIN_GAP / np.median(nearest_gaps(points))
    return separated(points * np.clip(crowding, 1, max(4, math.sqrt(len(points)) / 6)))


def _columns(scenario: Scenario) -> np.ndarray:
    n = len(scenario.vertices)
    adjacency = adjacency_matrix(n, scenario.edge_array.ends)
    _, labels = csgraph.connected_components(adjacency, directed=False)
    inserted = np.flatnonzero([v.inserted for v in scenario.vertices])
    firsts = np.unique(labels, return_index=True)[1]
    roots = np.concatenate([inserted, firsts[~np.isin(labels[firsts], labels[inserted])]])
    # One search from an extra vertex above the roots keeps siblings together.
    above = np.column_stack([np.full(len(roots), n), roots])
    rooted = adjacency_matrix(n + 1, np.concatenate([scenario.edge_array.ends, above]))
    order = csgraph.breadth_first_order(rooted, n, return_predecessors=False)[1:]
    level = csgraph.dijkstra(rooted, unweighted=True, indices=n)[order].astype(int) - 1
    sizes = np.bincount(level)
    row = np.arange(n) - (np.cumsum(sizes) - sizes)[level] - (sizes[level] - 1) / 2
    points = np.zeros(n, complex)
    # A column bows, so that an edge within a level does not run through the vertices between.
    x = level - 1.2 * (row / np.maximum(sizes[level] - 1, 1)) ** 2
    points[order] = x * max(1.5 * EDGE_LENGTH, 10 * sizes.max()) + 1.25j * MIN_GAP * row
    return points


def _dock(points: np.ndarray, ends: np.ndarray, piece: np.ndarray, shape: np.ndarray) -> None:
    host = np.flatnonzero(np.isfinite(points))
    n = len(points)
    inside = (ranks(piece, n) >= 0)[ends]
    both = np.concatenate([ends[inside[:, 0]], ends[inside[:, 1], ::-1]])
    ties = np.column_stack([ranks(piece, n)[both[:, 0]], ranks(host, n)[both[:, 1]]])
    points[piece] = docked(
        shape, points[host], edges_among(host, ends, n), ties[ties.min(axis=1) >= 0]
    )


def _points(scenario: Scenario) -> np.ndarray:
    return np.array(
        [math.nan if v.x is None or v.y is None else complex(v.x, v.y) for v in scenario.vertices],
        complex,
    )


def _at(scenario: Scenario, points: np.ndarray, only: np.ndarray | None = None) -> Scenario:
    vertices = list(scenario.vertices)
    spots = points.tolist()
    for i in range(len(vertices)) if only is None else only.tolist():
        v, spot = vertices[i], spots[i]
        x, y = (None, None) if math.isnan(spot.real) else (round(spot.real), round(spot.imag))
        vertices[i] = Vertex(v.id, v.weight, x, y, v.inserted, v.label)
    return replace(scenario, vertices=tuple(vertices))
