"""Seeded graphs, each drawn the way that a textbook would draw it."""

import cmath
import math
import random
from collections.abc import Callable
from dataclasses import dataclass

import networkx as nx

from pvccore.errors import InputError, LimitError
from pvcviz.scenario.layouts import fitted, placed
from pvcviz.scenario.spacing import EDGE_LENGTH
from pvcviz.scenario.stress import ring
from pvcviz.scenario.value import Scenario, Vertex

MAX_VERTICES = 20_000
MAX_EDGES = 200_000
WEIGHTS = ("unit", "random")
_HEAVIEST = 9

# Positions, one unit to an edge, by vertex. None leaves them to the force layout.
Drawing = tuple[nx.Graph, list[complex] | None]


@dataclass(frozen=True)
class Generator:
    """`degree` says what that parameter means here; it is None where it is ignored."""

    title: str
    build: Callable[[int, int, random.Random], Drawing]
    least: int = 1
    degree: str | None = None
    sized: bool = True


def generate(
    kind: str,
    n: int = 10,
    *,
    degree: int = 3,
    weights: str = "unit",
    seed: int = 0,
    k: int = 3,
    layout: bool = True,
) -> Scenario:
    """A graph on the vertices "1"…"n". Without `layout` it has no positions, which is quicker."""
    _check(kind, n, degree, weights)
    generator = GENERATORS[kind]
    rng = random.Random(seed)
    graph, points = generator.build(n, degree, rng)
    vertices = []
    for v in range(len(graph)):
        weight = rng.randint(1, _HEAVIEST) if weights == "random" else 1
        spot = EDGE_LENGTH * complex(points[v]) if points and layout else None
        x, y = (None, None) if spot is None else (round(spot.real), round(spot.imag))
        vertices.append(Vertex(str(v + 1), weight, x, y))
    edges = tuple((str(u + 1), str(v + 1)) for u, v in sorted(map(sorted, graph.edges)))
    size = f" on {n:,} {'vertex' if n == 1 else 'vertices'}" if generator.sized else ""
    scenario = Scenario(tuple(vertices), edges, k=k, title=generator.title + size)
    if not layout:
        return scenario
    return fitted(scenario) if kind == "unit-disk" else placed(scenario)


def _check(kind: str, n: int, degree: int, weights: str) -> None:
    if kind not in GENERATORS:
        raise InputError(f"the generator must be one of {', '.join(GENERATORS)}, not {kind!r}")
    if weights not in WEIGHTS:
        raise InputError(f"weights must be unit or random, not {weights!r}")
    generator = GENERATORS[kind]
    if not generator.sized:
        return
    if n < generator.least:
        raise InputError(f"a {generator.title.lower()} needs n ≥ {generator.least}, not {n}")
    if generator.degree and degree < 0:
        raise InputError(f"the degree cannot be negative: {degree}")
    if n > MAX_VERTICES:
        raise LimitError(f"a generator makes at most {MAX_VERTICES:,} vertices, not {n:,}")
    each = n - 1 if kind == "complete" else min(degree, n - 1) if generator.degree else 0
    if kind != "tree" and n * each // 2 > MAX_EDGES:
        raise LimitError(
            f"that graph would have {n * each // 2:,} edges, and a generator makes at most "
            f"{MAX_EDGES:,}"
        )


def _path(n: int, degree: int, rng: random.Random) -> Drawing:
    """A long path winds back and forth, to stay readable."""
    width = max(6, math.ceil(math.sqrt(2 * n)))
    cells = (divmod(v, width) for v in range(n))
    return nx.path_graph(n), [complex(width - 1 - x if y % 2 else x, y) for y, x in cells]


def _cycle(n: int, degree: int, rng: random.Random) -> Drawing:
    return nx.cycle_graph(n), list(ring(n))


def _star(n: int, degree: int, rng: random.Random) -> Drawing:
    if n > 40:
        return nx.star_graph(n - 1), None
    radius = max(1, n / 8)
    leaves = [cmath.rect(radius, math.tau * v / (n - 1)) for v in range(n - 1)]
    return nx.star_graph(n - 1), [0, *leaves]


def _grid(n: int, degree: int, rng: random.Random) -> Drawing:
    """Full rows where n allows a fair shape; otherwise the last row is short."""
    least = math.ceil(math.sqrt(n))
    width = next((w for w in range(least, math.isqrt(3 * n) + 1) if n % w == 0), least)
    graph = nx.empty_graph(n)
    graph.add_edges_from((v - 1, v) for v in range(n) if v % width)
    graph.add_edges_from((v - width, v) for v in range(width, n))
    return graph, [complex(v % width, v // width) for v in range(n)]


def _tree(n: int, degree: int, rng: random.Random) -> Drawing:
    if degree < min(2, n - 1):
        raise InputError(f"a tree on {n} vertices needs a degree of at least {min(2, n - 1)}")
    graph = nx.empty_graph(n)
    with_room = [0]
    for v in range(1, n):
        chosen = rng.randrange(len(with_room))
        graph.add_edge(with_room[chosen], v)
        if graph.degree[with_room[chosen]] == degree:
            with_room.pop(chosen)
        with_room.append(v)
    return graph, _rooted(graph) if n <= 24 else None


def _rooted(tree: nx.Graph) -> list[complex]:
    """The root on top, leaves side by side, and each parent over its children."""
    depth = nx.single_source_shortest_path_length(tree, 0)
    x: dict[int, float] = {}
    leaves = 0
    for v in nx.dfs_postorder_nodes(tree, 0):
        children = [x[child] for child in tree[v] if child > v]
        leaves += not children
        x[v] = (min(children) + max(children)) / 2 if children else leaves
    return [complex(x[v], 0.85 * depth[v]) for v in tree]


def _complete(n: int, degree: int, rng: random.Random) -> Drawing:
    return nx.complete_graph(n), list(1.2 * ring(n))


def _petersen(n: int, degree: int, rng: random.Random) -> Drawing:
    return nx.petersen_graph(), [*(2.3 * ring(5)), *(1.15 * ring(5))]


def _random(n: int, degree: int, rng: random.Random) -> Drawing:
    return nx.gnm_random_graph(n, n * min(degree, n - 1) // 2, seed=rng), None


def _regular(n: int, degree: int, rng: random.Random) -> Drawing:
    if degree >= n:
        raise InputError(f"a {degree}-regular graph needs more than {degree} vertices, not {n}")
    if n * degree % 2:
        raise InputError(
            f"no {degree}-regular graph has {n} vertices: the size or the degree must be even"
        )
    # Pairing stubs at random all but never ends on a dense graph, so draw its complement.
    if 2 * degree > n:
        return nx.complement(nx.random_regular_graph(n - 1 - degree, n, seed=rng)), None
    return nx.random_regular_graph(degree, n, seed=rng), None


def _unit_disk(n: int, degree: int, rng: random.Random) -> Drawing:
    """The radius is the one that gives the mean degree asked for, the border allowed for."""
    points = [complex(1.5 * rng.random(), rng.random()) for _ in range(n)]
    radius = math.sqrt(1.5 * degree / (math.pi * max(1, n - 1)))
    radius /= math.sqrt(max(0.3, 1 - 0.75 * radius))
    where = {v: (point.real, point.imag) for v, point in enumerate(points)}
    graph = nx.random_geometric_graph(n, radius, pos=where)
    return graph, [point * math.sqrt(n) for point in points]


GENERATORS = {
    "path": Generator("Path", _path),
    "cycle": Generator("Cycle", _cycle, least=3),
    "star": Generator("Star", _star, least=2),
    "grid": Generator("Grid", _grid),
    "tree": Generator("Tree", _tree, degree="Largest degree"),
    "complete": Generator("Complete graph", _complete),
    "petersen": Generator("Petersen graph", _petersen, sized=False),
    "random": Generator("Random graph", _random, degree="Mean degree"),
    "regular": Generator("Regular graph", _regular, degree="Degree"),
    "unit-disk": Generator("Unit-disk graph", _unit_disk, degree="Mean degree"),
}
