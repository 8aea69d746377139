"""How A_ρ's time and memory grow with the graph."""

import random
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial

import networkx as nx

from benchmarks.harness import Result, agree, duration, timed_in_turn
from pvccore import approximate_cover, is_cover

SIZES = (4_000, 40_000)
TARGET = 15


def run() -> Iterator[Result]:
    for name, build in (("weighted grid", _grid), ("weighted cubic graph", _cubic)):
        graphs = [_weighted(build(n)) for n in SIZES]
        for k in (3, 4, 5):
            (small, small_peak), (large, large_peak) = _measure(graphs, k)
            time, memory = large / small, large_peak / small_peak
            yield Result(
                "A_ρ",
                f"{name}, {SIZES[1]:,} vertices, k = {k}",
                f"{duration(large)}, {large_peak / 1e6:.1f} MB",
                f"{SIZES[0]:,} vertices: {duration(small)}, {small_peak / 1e6:.1f} MB",
                f"{time:.1f}× the time, {memory:.1f}× the memory",
                f"at most {TARGET}×",
                max(time, memory) <= TARGET,
            )


def _measure(graphs: list[nx.Graph], k: int) -> Iterator[tuple[float, int]]:
    solves = [partial(approximate_cover, graph, k) for graph in graphs]
    for graph, solve, timing in zip(graphs, solves, timed_in_turn(*solves), strict=True):
        agree(is_cover(graph, k, timing.value.vertices), True, "whether A_ρ's answer is a cover")
        yield timing.seconds, _peak_bytes(solve)


def _peak_bytes(work: Callable[[], object]) -> int:
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def _grid(n: int) -> nx.Graph:
    return nx.convert_node_labels_to_integers(nx.grid_2d_graph(n // 50, 50))


def _cubic(n: int) -> nx.Graph:
    return nx.random_regular_graph(3, n, seed=1)


def _weighted(graph: nx.Graph) -> nx.Graph:
    rng = random.Random(1)
    nx.set_node_attributes(graph, {v: rng.randint(1, 10) for v in graph}, "weight")
    return graph
