"""`min_cover` beside the plain model, one row for each k-path, in HiGHS and in CP-SAT."""

import math
import random
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from functools import partial
from statistics import geometric_mean

import networkx as nx
import numpy as np
from ortools.sat.python import cp_model
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_array

from benchmarks.harness import (
    Result,
    agree,
    duration,
    known_optima,
    progress,
    reference_graph,
    speedup,
    timed,
)
from pvccore import is_cover, min_cover

TIME_LIMIT = 10.0
SHORT_SECONDS = 0.2
OURS = "min_cover"
TARGETS = {"HiGHS": 10, "CP-SAT, 8 workers": 2}


@dataclass(frozen=True)
class Instance:
    group: str
    name: str
    graph: nx.Graph
    k: int
    optimum: int | None = None


@dataclass(frozen=True)
class Answer:
    """`cover` is None when none was found in time."""

    cover: frozenset[Hashable] | None
    lower_bound: float
    optimal: bool


Solver = Callable[[nx.Graph, int], Answer]
Times = dict[str, float]


def run() -> Iterator[Result]:
    groups: dict[str, list[Times]] = {}
    for instance in _instances():
        groups.setdefault(instance.group, []).append(_race(instance))
    yield from _results("all", [times for group in groups.values() for times in group], True)
    for group, races in groups.items():
        yield from _results(group, races, False)


def _results(group: str, races: list[Times], has_target: bool) -> Iterator[Result]:
    def mean(solver: str) -> float:
        return geometric_mean(times[solver] for times in races)

    def late(solver: str) -> int:
        return sum(times[solver] >= TIME_LIMIT for times in races)

    for baseline, target in TARGETS.items():
        on = f"{group}: {len(races)} instances, time-outs {late(OURS)} against {late(baseline)}"
        goal = target if has_target else None
        yield speedup("exact optimum", on, mean(OURS), baseline, mean(baseline), goal)


def _instances() -> Iterator[Instance]:
    for name, optima in known_optima().items():
        if (graph := reference_graph(name)) is not None:
            for k, optimum in optima.items():
                yield Instance("known optima", name, graph, k, optimum)
    generated = [
        ("grids", "6×6 grid, weighted", _weighted(nx.grid_2d_graph(6, 6))),
        ("grids", "10×10 grid", nx.grid_2d_graph(10, 10)),
        ("trees", "tree of 200", nx.random_labeled_tree(200, seed=1)),
        ("trees", "tree of 2,000, weighted", _weighted(nx.random_labeled_tree(2000, seed=1))),
        ("sparse random", "G(60, 90)", nx.gnm_random_graph(60, 90, seed=1)),
        ("sparse random", "G(300, 360), weighted", _weighted(nx.gnm_random_graph(300, 360, 1))),
    ]
    for group, name, graph in generated:
        for k in (2, 3, 4, 5):
            yield Instance(group, name, graph, k)


def _weighted(graph: nx.Graph) -> nx.Graph:
    rng = random.Random(1)
    nx.set_node_attributes(graph, {v: rng.randint(1, 10) for v in graph}, "weight")
    return graph


def _race(instance: Instance) -> Times:
    """Each solver's time, which is the limit if it proves nothing within that."""
    solvers: dict[str, Solver] = {OURS: _ours, "HiGHS": _highs, "CP-SAT, 8 workers": _cp_sat}
    runs = {
        name: timed(partial(solver, instance.graph, instance.k), SHORT_SECONDS)
        for name, solver in solvers.items()
    }
    _check(instance, [run.value for run in runs.values()])
    times = {
        name: min(run.seconds, TIME_LIMIT) if run.value.optimal else TIME_LIMIT
        for name, run in runs.items()
    }
    each = "; ".join(f"{name} {duration(seconds)}" for name, seconds in times.items())
    progress(f"  {instance.name}, k = {instance.k}: {each}")
    return times


def _check(instance: Instance, answers: list[Answer]) -> None:
    """Every cover is one, and none is lighter than any bound or than the known optimum."""
    graph, what = instance.graph, f"{instance.name}, k = {instance.k}"
    known = [] if instance.optimum is None else [instance.optimum]
    covers = [answer.cover for answer in answers if answer.cover is not None]
    agree(all(is_cover(graph, instance.k, cover) for cover in covers), True, f"covers of {what}")
    weights = [sum(graph.nodes[v].get("weight", 1) for v in cover) for cover in covers]
    lightest = min(weights + known)
    bound = max([answer.lower_bound for answer in answers] + known)
    agree(lightest, max(bound, lightest), f"the lightest cover and the highest bound of {what}")


def _ours(graph: nx.Graph, k: int) -> Answer:
    cover = min_cover(graph, k, time_limit=TIME_LIMIT)
    return Answer(cover.vertices, cover.lower_bound, cover.optimal)


def _plain_model(graph: nx.Graph, k: int) -> tuple[list[int], list[tuple[int, ...]]]:
    """The weights, and each k-path once, with the vertices numbered."""
    number = {name: v for v, name in enumerate(graph)}
    around = [[number[other] for other in graph[name]] for name in graph]
    paths: list[tuple[int, ...]] = [(v,) for v in range(len(graph))]
    for _ in range(k - 1):
        paths = [(*path, v) for path in paths for v in around[path[-1]] if v not in path]
    weights = [int(weight) for _, weight in graph.nodes(data="weight", default=1)]
    return weights, [path for path in paths if path[0] < path[-1]]


def _highs(graph: nx.Graph, k: int) -> Answer:
    weights, paths = _plain_model(graph, k)
    columns = np.array(paths).ravel()
    starts = np.arange(len(paths) + 1) * k
    matrix = csr_array((np.ones(len(columns)), columns, starts), shape=(len(paths), len(weights)))
    result = milp(
        weights,
        constraints=LinearConstraint(matrix, lb=1),
        integrality=np.ones(len(weights)),
        bounds=Bounds(0, 1),
        options={"time_limit": TIME_LIMIT, "mip_rel_gap": 0},
    )
    if result.x is None:
        return Answer(None, 0, False)
    cover = frozenset(name for name, x in zip(graph, result.x, strict=True) if x > 0.5)
    return Answer(cover, math.ceil(max(0, result.mip_dual_bound) - 1e-4), result.status == 0)


def _cp_sat(graph: nx.Graph, k: int) -> Answer:
    weights, paths = _plain_model(graph, k)
    model = cp_model.CpModel()
    taken = [model.new_bool_var("") for _ in weights]
    for path in paths:
        model.add_bool_or([taken[v] for v in path])
    model.minimize(cp_model.LinearExpr.weighted_sum(taken, weights))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 8
    solver.parameters.max_time_in_seconds = TIME_LIMIT
    status = solver.solve(model)
    if status == cp_model.UNKNOWN:
        return Answer(None, 0, False)
    cover = frozenset(name for name, x in zip(graph, taken, strict=True) if solver.value(x))
    return Answer(cover, round(solver.best_objective_bound), status == cp_model.OPTIMAL)
