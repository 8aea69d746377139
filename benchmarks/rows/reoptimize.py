"""Repairing a known optimum against solving the new graph from scratch."""

import random
from collections.abc import Iterator
from functools import partial

import networkx as nx

from benchmarks.harness import Result, agree, reference_graph, speedup, timed_in_turn
from pvccore import is_cover, min_cover, reoptimize

TIME_LIMIT = 30
ATTACHMENTS = 2


def run() -> Iterator[Result]:
    old, name = reference_graph("inf-power.mtx"), "power grid"
    if old is None:
        old, name = _stand_in(), "generated stand-in for the power grid"
    new = old.copy()
    new.add_edge("a", "b")
    rng = random.Random(1)
    new.add_edges_from((v, u) for v in "ab" for u in rng.sample(list(old), ATTACHMENTS))
    for k in (3, 4):
        old_cover = min_cover(old, k, time_limit=TIME_LIMIT)
        ours, theirs = timed_in_turn(
            partial(reoptimize, old, new, k, old_cover),
            partial(min_cover, new, k, time_limit=TIME_LIMIT),
        )
        result, optimum = ours.value, theirs.value
        agree(is_cover(new, k, result.cover), True, "whether the repair is a cover")
        within = optimum.lower_bound <= result.weight <= (result.guarantee or 0) * optimum.weight
        agree(within, True, "whether the repair keeps its guarantee")
        against = f"{optimum.weight:,}{'' if optimum.optimal else ' (not proven)'}"
        on = (
            f"{name} plus two vertices, k = {k}: {len(result.family):,} members, "
            f"weight {result.weight:,} against {against}"
        )
        yield speedup("`reoptimize`", on, ours.seconds, "`min_cover`", theirs.seconds, 2)


def _stand_in(n: int = 4_941, edges: int = 6_594) -> nx.Graph:
    """A network of the power grid's size: a thin random tree, with short cycles added."""
    rng = random.Random(1)
    graph = nx.Graph((v, rng.randrange(max(0, v - 60), v)) for v in range(1, n))
    while graph.number_of_edges() < edges:
        start = end = rng.randrange(n)
        for _ in range(6):
            end = rng.choice(list(graph[end]))
        if end != start:
            graph.add_edge(start, end)
    return graph
