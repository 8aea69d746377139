"""A force layout that scales: pivot MDS for the outline, then sparse stress majorisation.

networkx's own force layouts take quadratic time for each iteration. Distances are in edges.
"""

import math

import numpy as np
from scipy.sparse import csgraph, csr_array

from pvcviz.scenario.spacing import nearest_gaps
from pvcviz.scenario.springs import relaxed

# Every vertex of a component up to this size is a pivot, which is the exact stress model.
_ALL_PIVOTS = 150
# Vertex-pivot terms for a whole graph, over all rounds. A count, so that the result repeats.
_WORK = 60_000_000
# Past this many vertices the work falls, since ever less of the graph is drawn.
_MOST_AT_FULL_WORK = 50_000
# Past this many shapes, the remaining (and smallest) components are drawn as rings.
_SHAPES = 200
_PILED_UP = 0.5
_CROWD = 16
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


def force_layout(n: int, ends: np.ndarray) -> np.ndarray:
    """Complex positions for vertices 0…n−1, with the edges `ends` about one unit long."""
    adjacency = adjacency_matrix(n, ends)
    _, labels = csgraph.connected_components(adjacency, directed=False)
    order = np.argsort(labels, kind="stable")
    adjacency = adjacency[order][:, order]
    stops = np.cumsum(np.bincount(labels)).tolist()
    spans = sorted(zip([0, *stops], stops, strict=False), key=lambda span: span[0] - span[1])

    terms = _WORK * _MOST_AT_FULL_WORK // max(n, _MOST_AT_FULL_WORK) // n
    shapes: dict[tuple[bytes, bytes], np.ndarray] = {}
    rings: dict[int, np.ndarray] = {}
    drawings = []
    for start, stop in spans:
        rows = adjacency.indptr[start : stop + 1]
        columns = adjacency.indices[rows[0] : rows[-1]] - start
        shape = ((rows - rows[0]).tobytes(), columns.tobytes())
        size = stop - start
        if shape not in shapes and size > 3 and len(shapes) < _SHAPES:
            shapes[shape] = _cornered(_component(adjacency[start:stop, start:stop], terms))
        if shape not in shapes and size not in rings:
            rings[size] = _cornered(ring(size))
        drawings.append(shapes[shape] if shape in shapes else rings[size])

    points = np.zeros(n, complex)
    for (start, stop), drawing, corner in zip(spans, drawings, _shelved(drawings), strict=True):
        points[order[start:stop]] = drawing + corner
    return points


def adjacency_matrix(n: int, ends: np.ndarray) -> csr_array:
    both = np.concatenate([ends, ends[:, ::-1]])
    return csr_array((np.ones(len(both)), (both[:, 0], both[:, 1])), shape=(n, n))


def ring(n: int) -> np.ndarray:
    """`n` points one unit apart on a circle, clockwise from the top."""
    if n < 3:
        return np.arange(n, dtype=complex)
    return -1j * np.exp(2j * np.pi * np.arange(n) / n) / (2 * math.sin(math.pi / n))


def _component(adjacency: csr_array, terms_per_vertex: int) -> np.ndarray:
    n = adjacency.shape[0]
    count = n if n <= _ALL_PIVOTS else 80 if n <= 20_000 else 16
    pivots, distances = _pivots(adjacency, count)
    points = _outline(pivots, distances)

    # A pivot stands for the vertices nearest to it, but only from afar.
    share = np.bincount(distances.argmin(axis=1), minlength=count)
    near = np.maximum(distances, 1)
    weights = np.where(distances > 1, np.minimum(share, near) / near**2, 0)
    u, v = adjacency.nonzero()
    total = weights.sum(axis=1) + np.bincount(u, minlength=n)
    for _ in range(min(200 if count == n else 80, terms_per_vertex // (count + len(u) // n))):
        far = points[pivots] + distances * _unit(points[:, None] - points[pivots])
        along = points[v] + _unit(points[u] - points[v])
        pull = (weights * far).sum(axis=1)
        pull += np.bincount(u, along.real, n) + 1j * np.bincount(u, along.imag, n)
        # Damped, because all vertices move at once and would otherwise swing.
        points += 0.8 * (pull / total - points)
    # A round of springs costs about 25 terms a vertex, and its mesh as much as 4,000 vertices.
    rounds = min(250, terms_per_vertex * n // (25 * (n + 4000) + len(u)))
    if count < n and rounds >= 40 and np.median(nearest_gaps(points)) < _PILED_UP:
        points = relaxed(points, u, v, rounds)
    return _fanned(_level(points) / np.median(abs(points[u] - points[v])), u, v)


def _fanned(points: np.ndarray, u: np.ndarray, v: np.ndarray) -> np.ndarray:
    """A hub's leaves are all alike to the pivots, so wind them round it in a spiral."""
    pendant = np.bincount(u)[u] == 1
    leaves, hubs = u[pendant], v[pendant]
    for hub in np.flatnonzero(np.bincount(hubs) > _CROWD):
        own = leaves[hubs == hub]
        turn = np.arange(len(own))
        points[own] = points[hub] + 0.45 * np.sqrt(turn + 4) * np.exp(1j * _GOLDEN_ANGLE * turn)
    return points


def _pivots(adjacency: csr_array, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Vertices far from each other, and every vertex's distance to each of them."""
    n = adjacency.shape[0]
    if count == n:
        return np.arange(n), csgraph.shortest_path(adjacency, unweighted=True)
    pivots, columns = [], []
    nearest = np.full(n, np.inf)
    for _ in range(count):
        pivots.append(int(nearest.argmax()))
        columns.append(csgraph.dijkstra(adjacency, unweighted=True, indices=pivots[-1]))
        nearest = np.minimum(nearest, columns[-1])
    return np.array(pivots), np.column_stack(columns)


def _outline(pivots: np.ndarray, distances: np.ndarray) -> np.ndarray:
    squares = distances**2
    squares -= squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    values, axes = np.linalg.eigh(squares.T @ squares)
    x, y = (squares @ axes[:, [-1, -2]] / np.maximum(values[[-1, -2]], 1) ** 0.25).T
    points = x + 1j * y
    points *= distances.mean() / max(abs(points[:, None] - points[pivots]).mean(), 1e-9)
    # Twins have the same distances, so only a nudge can part them.
    nudge = np.random.default_rng(0).normal(scale=0.05, size=(2, len(points)))
    return points + nudge[0] + 1j * nudge[1]


def _unit(vectors: np.ndarray) -> np.ndarray:
    return vectors * (1 / np.maximum(abs(vectors), 1e-9))


def _level(points: np.ndarray) -> np.ndarray:
    """Turn the long axis across the screen, with the first vertex on the left."""
    points = points - points.mean()
    points *= np.exp(-0.5j * np.angle((points**2).sum()))
    return -points if points[0].real > 0 else points


def _cornered(points: np.ndarray) -> np.ndarray:
    return points - complex(points.real.min(), points.imag.min())


def _shelved(drawings: list[np.ndarray]) -> list[complex]:
    """Top left corners that pack the drawings in rows, into about the shape of a screen."""
    distinct = {id(drawing): drawing for drawing in drawings}
    size = {key: (d.real.max() + 1, d.imag.max() + 1) for key, d in distinct.items()}
    boxes = [size[id(drawing)] for drawing in drawings]
    limit = math.sqrt(1.8 * sum(width * height for width, height in boxes))
    corners = []
    x = y = row_height = 0.0
    for width, height in boxes:
        if x and x + width / 2 > limit:
            x, y, row_height = 0, y + row_height, 0
        corners.append(complex(x, y))
        x, row_height = x + width, max(row_height, height)
    return corners
