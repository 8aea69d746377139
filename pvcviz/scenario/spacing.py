"""Keeping vertices off each other. Points are complex numbers, in canvas pixels."""

import math

import numpy as np
from scipy.spatial import KDTree

EDGE_LENGTH = 120
# Between two centres: room for both vertices and a line of text.
MIN_GAP = 72


def nearest_gaps(points: np.ndarray) -> np.ndarray:
    """Each distinct point's distance to the nearest other one."""
    tree = _tree(np.unique(points))
    return tree.query(tree.data, k=2)[0][:, 1]


def separated(points: np.ndarray) -> np.ndarray:
    """The points, moved as little as is easy until no two are nearer than `MIN_GAP`."""
    if len(points) < 2:
        return points
    points = points.copy()
    for turn in range(max(1, min(150, 400_000 // len(points)))):
        # A crowd has quadratically many close pairs, so it goes straight to the lattice.
        if np.unique(np.round(points / MIN_GAP), return_counts=True)[1].max() > 40:
            break
        u, v = _tree(points).query_pairs(MIN_GAP, output_type="ndarray").T
        if not len(u):
            return points
        apart = points[u] - points[v] + 0.01 * np.exp(2.4j * (u + 2 * v + turn))
        push = apart / abs(apart) * (1.15 * MIN_GAP - abs(apart)) / 2
        np.add.at(points, u, push)
        np.add.at(points, v, -push)
    return _on_lattice(points)


def _on_lattice(points: np.ndarray) -> np.ndarray:
    """Give each point a cell of its own: halve the plane, and let a full half spill over."""
    pitch = MIN_GAP + 8
    centre = complex(np.median(points.real), np.median(points.imag))
    wanted = (_plane(points - centre) / pitch).T
    reach = max(abs(wanted).max(), math.sqrt(len(points)))
    side = 2 ** min(math.ceil(math.log2(reach)) + 1, 20)
    # Odd, so that no half ever begins at the centre of a crowd.
    corner = np.full(wanted.shape, -(side // 2) + side // 16 | 1)
    box = np.zeros(len(points), int)
    extent = [side, side]
    while extent[1] > 1:
        axis = int(extent[0] < extent[1])
        extent[axis] //= 2
        room = extent[0] * extent[1]
        counts = np.bincount(box)
        below = np.bincount(box, wanted[axis] < corner[axis] + extent[axis] - 0.5)
        stay = np.clip(below, counts - room, room)
        rank = np.empty(len(points), int)
        rank[np.lexsort((wanted[axis], box))] = np.arange(len(points))
        upper = rank - (np.cumsum(counts) - counts)[box] >= stay[box]
        corner[axis] += upper * extent[axis]
        box = np.unique(2 * box + upper, return_inverse=True)[1]
    return centre + pitch * (corner[0] + 1j * corner[1])


def docked(piece: np.ndarray, host: np.ndarray, edges: np.ndarray, ties: np.ndarray) -> np.ndarray:
    """Move `piece`, whole, to a free spot by `host`.

    `edges` are the host's, as pairs of indices. A tie is an index in the piece and one in the
    host, to be joined by an edge. A piece without ties goes to the right of the host.
    """
    piece = piece - piece.mean()
    if not len(ties) or len(piece) > 100:
        if np.ptp(piece.imag) < MIN_GAP:  # edges to the host would run along a level row
            piece = piece * 1j
        middle = (host.imag.min() + host.imag.max()) / 2
        return piece + complex(host.real.max() + EDGE_LENGTH - piece.real.min(), middle)
    ties = ties[:50]
    own, anchors = ties[:, 0], host[ties[:, 1]]
    centre = anchors.mean()
    closest = np.argsort(abs(host - centre), kind="stable")[:60]
    lines = host[edges[np.isin(edges, closest).any(axis=1)][:120]]
    turns = [1, 1j, -1, -1j] if len(piece) > 1 else [1]
    shapes = np.array([turn * (piece - piece[own].mean()) for turn in turns])
    tree = _tree(host)

    spots: list[np.ndarray] = []
    radius = 0.0
    while len(spots) < 100:
        offsets = centre + radius * np.exp(2j * np.pi * np.arange(24) / 24)
        tried = (offsets[:, None, None] + shapes).reshape(-1, len(piece))
        gaps = tree.query(_plane(tried.ravel()))[0].reshape(tried.shape)
        spots.extend(tried[gaps.min(axis=1) >= 1.25 * MIN_GAP])
        radius = max(radius + EDGE_LENGTH / 3, radius * 1.15)

    def cost(spot: np.ndarray) -> float:
        joins = np.column_stack([spot[own], anchors])
        hidden = _grazes(spot, lines) + _grazes(np.concatenate([host[closest], spot]), joins)
        return abs(spot[own] - anchors).mean() + 3 * hidden + 50 * _crossings(joins, lines)

    return min(spots, key=cost)


def _grazes(points: np.ndarray, lines: np.ndarray) -> float:
    """By how much, in all, the lines pass too near to points that are not their ends."""
    start, along = lines[:, 0], lines[:, 1] - lines[:, 0] + 1e-9
    relative = (points[:, None] - start) / along
    beside = (relative.real > 0.01) & (relative.real < 0.99)
    return float(np.maximum(50 - abs(relative.imag) * abs(along), 0)[beside].sum())


def _crossings(some: np.ndarray, others: np.ndarray) -> int:
    def straddle(a: np.ndarray, b: np.ndarray) -> np.ndarray:
        along = (a[:, 1] - a[:, 0]).conj()[:, None]
        first, second = ((b[:, end] - a[:, :1]) * along for end in (0, 1))
        return first.imag * second.imag < -1

    return int((straddle(some, others) & straddle(others, some).T).sum())


def _plane(points: np.ndarray) -> np.ndarray:
    return np.column_stack([points.real, points.imag])


def _tree(points: np.ndarray) -> KDTree:
    return KDTree(_plane(points))
