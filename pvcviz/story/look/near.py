"""The part of a graph near the insertion: which vertices it holds, and where they stand."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from pvcviz.scenario import Scenario, Vertex
from pvcviz.scenario.layouts import laid_out
from pvcviz.scenario.spacing import nearest_gaps
from pvcviz.story.frames import Near, Scene

_FIRST_SIGHT = 26  # the most vertices that a view opens on
_DEEPEST = 250  # and the most that further levels may bring it to
_ROOTS, _SPARE = 40, 5
_USUAL_ROOTS = 6  # more than this do not count against the first sight
# How many of a vertex's neighbours on the next level are shown: the first of these that fits.
_FANS = (6, 4)
_TIGHT_FANS = (3, 2, 1)
# Positions are roomy if, in a pane of this many pixels, close neighbours are `_ROOM` apart.
_PANE, _ROOM = 560 + 320j, 48


def near_part(scenario: Scenario) -> Scene:
    """The first levels from V_A as a view opens on them, with about 25 vertices.

    It keeps the graph's own positions unless they crowd it. `beyond` counts each vertex's
    neighbours that are left out. Needs an inserted vertex.
    """
    near = near_insertion(scenario)
    places = near.places(near.depth)
    vertices = tuple(
        replace(scenario.by_id[v], x=places[v].real, y=places[v].imag)
        for v in sorted(places, key=scenario.place.__getitem__)
    )
    weighted = any(v.weight != 1 for v in scenario.vertices)
    return Scene(vertices, *edges_among(scenario, vertices), weighted=weighted)


def near_insertion(scenario: Scenario) -> Near:
    levels, depth = _levels(scenario)
    level_of = {v: i for i, level in enumerate(levels, start=1) for v in level}
    homes = {v: complex(scenario.by_id[v].x or 0, scenario.by_id[v].y or 0) for v in level_of}
    first = [v for v, i in level_of.items() if i <= depth]
    own = not _is_roomy([homes[v] for v in first])
    homes, spare = _laid_out(scenario, first) if own else (homes, ())
    gap = float(np.median(nearest_gaps(np.array([homes[v] for v in first])))) if first[1:] else 100
    for level in levels[depth:] if own else ():
        centre = sum(homes.values()) / len(homes)
        for v, parent in level.items():
            outward = (homes[parent] - centre) / max(abs(homes[parent] - centre), 1)
            homes[v] = free_spot(homes[parent] + gap * outward, homes.values(), gap)
    return Near(level_of, homes, depth, gap, own, spare)


def edges_among(
    scenario: Scenario, vertices: Sequence[Vertex]
) -> tuple[tuple[tuple[str, str], ...], Mapping[str, int]]:
    """The edges between `vertices`, and how many lead out from each vertex that has any."""
    order = {v.id: position for position, v in enumerate(vertices)}
    edges, beyond = list[tuple[str, str]](), {}
    for v in order:
        neighbours = scenario.neighbours[v]
        inner = sorted(order.keys() & neighbours, key=order.__getitem__)
        edges += ((v, u) for u in inner if order[u] > order[v])
        if len(inner) < len(neighbours):
            beyond[v] = len(neighbours) - len(inner)
    return tuple(edges), beyond


def free_spot(wanted: complex, taken: Iterable[complex], gap: float) -> complex:
    """The spot nearest to `wanted` that is about `gap` from all that are `taken`."""
    others, turns = np.array(list(taken)), np.exp(2j * np.pi * np.arange(18) / 18)
    reach = 0.0
    while True:
        spots = wanted + reach * turns
        room = abs(spots[:, None] - others).min(axis=1)
        if room.max() >= 0.9 * gap:
            # Of the free ones, that nearest to the middle, so that the picture stays small.
            spot = min(spots[room >= 0.9 * gap], key=lambda spot: abs(spot - others.mean()))
            return complex(round(spot.real), round(spot.imag))
        reach += gap / 3


def _levels(scenario: Scenario) -> tuple[list[dict[str, str]], int]:
    """Of each BFS level, the shown vertices with their parents; and how many levels open."""
    frontier = seen = set(scenario.inserted)
    roots = sorted(scenario.inserted, key=lambda v: seen.issuperset(scenario.neighbours[v]))
    levels = [{v: v for v in sorted(roots[:_ROOTS], key=scenario.place.__getitem__)}]
    depth, size = 1, min(len(levels[0]), _USUAL_ROOTS)
    while len(levels) < scenario.k + 3:
        # Whole levels are followed, so that a vertex's level is its true one.
        frontier = {u for v in frontier for u in scenario.neighbours[v]} - seen
        seen = seen | frontier
        fans = {
            v: sorted(frontier.intersection(scenario.neighbours[v]), key=scenario.place.__getitem__)
            for v in levels[-1]
        }
        number, level = len(levels) + 1, None
        if depth == len(levels) and number <= scenario.k + 1:
            widths = _FANS + _TIGHT_FANS * (number <= 3)
            room = _FIRST_SIGHT - size - 6 * (number > scenario.k)
            room += len(levels[0]) * (number == 2) * (len(levels[0]) > _USUAL_ROOTS)
            level = _widest(fans, widths, room)
            depth += bool(level)
        level = level or _widest(fans, _FANS, _DEEPEST - size)
        if not level:
            break
        levels.append(level)
        size += len(level)
        if len(seen) > 20 * _DEEPEST and depth < len(levels):
            break  # the next level would take long to find
    return levels, depth


def _widest(
    fans: Mapping[str, Sequence[str]], widths: Iterable[int], room: int
) -> dict[str, str] | None:
    for width in widths:
        level: dict[str, str] = {}
        for parent, fan in fans.items():
            # A single neighbour takes no more room than the mark that would stand for it.
            for v in fan if len(fan) <= width + 1 else fan[:width]:
                level.setdefault(v, parent)
        if len(level) <= room:
            return level
    return None


def _is_roomy(places: Sequence[complex]) -> bool:
    points = np.array(places)
    if len(np.unique(points)) < len(points) or len(points) < 2:
        return len(points) < 2
    span = max(np.ptp(points.real) / _PANE.real, np.ptp(points.imag) / _PANE.imag)
    return bool(np.quantile(nearest_gaps(points), 0.1) >= _ROOM * span)


def _laid_out(
    scenario: Scenario, ids: Sequence[str]
) -> tuple[dict[str, complex], tuple[complex, ...]]:
    """The homes, and the spare seats, which lie beside the vertices that hide the most."""
    edges, beyond = edges_among(scenario, [Vertex(v) for v in ids])
    hosts = sorted(beyond, key=lambda v: -beyond[v])[:_SPARE]
    number = {v: str(i) for i, v in enumerate(ids)}
    part = Scenario(
        tuple(Vertex(str(i)) for i in range(len(ids) + len(hosts))),
        (
            *((number[u], number[v]) for u, v in edges),
            *((number[v], str(i)) for i, v in enumerate(hosts, start=len(ids))),
        ),
    )
    points = np.array([complex(v.x or 0, v.y or 0) for v in laid_out(part, "force").vertices])
    pulls = np.zeros((len(points), len(points)))
    new = {number[v] for v in ids if scenario.by_id[v].inserted}
    for u, v in part.edges:
        pulls[int(u), int(v)] = pulls[int(v), int(u)] = 3 ** len(new & {u, v})
    spots = _swapped(_evened(points), pulls).round().tolist()
    return dict(zip(ids, spots, strict=False)), tuple(spots[len(ids) :])


def _evened(points: np.ndarray) -> np.ndarray:
    """Give each point an equal share of an oval with the pane's shape, by Lloyd's method."""
    side = np.linspace(-1, 1, 60)
    grid = (side[:, None] + 1j * side).ravel()
    grid = grid[abs(grid.real) ** 3 + abs(grid.imag) ** 3 <= 1]
    grid = grid.real * _PANE.real + 1j * grid.imag * _PANE.imag
    x, y = (axis - (axis.min() + axis.max()) / 2 for axis in (points.real, points.imag))
    points = 0.9 * (x * _PANE.real / max(x.max(), 1) + 1j * y * _PANE.imag / max(y.max(), 1))
    for _ in range(12):
        owner = abs(grid[:, None] - points).argmin(axis=1)
        for i in np.unique(owner):
            points[i] = grid[owner == i].mean()
    return points


def _swapped(points: np.ndarray, pulls: np.ndarray) -> np.ndarray:
    """Swap pairs of points while that shortens the edges, each counted by its pull."""
    while True:
        lengths = abs(points[:, None] - points) ** 1.5
        costs = pulls @ lengths  # of vertex i's edges, were it at point j
        own = costs.diagonal()
        gains = own[:, None] + own - costs - costs.T - 2 * pulls * lengths
        i, j = np.unravel_index(gains.argmax(), gains.shape)
        if gains[i, j] < 1:
            return points
        points[[i, j]] = points[[j, i]]
