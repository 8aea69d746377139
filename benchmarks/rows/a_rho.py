"""How A_ρ's time and memory grow with the graph."""

import math
import random
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial

import networkx as nx

from benchmarks.harness import Result, agree, duration, timed
from pvccore import approximate_cover, is_cover

SIZES = (4_000, 40_000)
TARGET = 15


def run() -> Iterator[Result]:
    for name, build in (("weighted grid", _grid), ("weighted cubic graph", _cubic)):
        graphs = [_weighted(build(n)) for n in SIZES]
        for k in (3, 4, 5):
            (small, small_peak), (large, large_peak) = (_measure(graph, k) for graph in graphs)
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


def _measure(graph: nx.Graph, k: int) -> tuple[float, int]:
    solve = partial(approximate_cover, graph, k)
    # Both sizes get the best of five, or the ratio would compare a best run with an ordinary one.
    timing = timed(solve, short=math.inf)
    agree(is_cover(graph, k, timing.value.vertices), True, "whether A_ρ's answer is a cover")
    return timing.seconds, _peak_bytes(solve)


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
