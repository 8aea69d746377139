"""A_ρ: covers within a factor ρ of the optimum, each with the lower bound that its run proves."""

import math
from collections.abc import Callable, Iterator, Sequence

import networkx as nx

from pvccore.approx.last_pass import needed
from pvccore.approx.methods import METHODS, resolve_method
from pvccore.approx.run_state import Run, RunSettings
from pvccore.cover import Cover, Solution
from pvccore.deadline import NEVER, Deadline
from pvccore.events import approx_events as step
from pvccore.graphs import IndexedGraph, Instance, Subgraph, check_k, stamped
from pvccore.paper.algorithm_7_approx_alg import approx_alg
from pvccore.recording import Log
from pvccore.steps import Recorder


def approximate_cover(
    G: nx.Graph,
    k: int,
    *,
    method: str = "auto",
    weight: str | None = "weight",
    record: Recorder | None = None,
) -> Cover:
    """A cover that weighs at most ρ times its own `.lower_bound`, and so times the optimum.

    - "local-ratio": ρ = k − 1, for k = 3 and k = 4 only.
    - "primal-dual": ρ = k (the paper's Theorem B.2).
    - "greedy": ρ = n (the paper's Algorithm 7).
    - "auto": "local-ratio" where it applies, and "primal-dual" otherwise.

    Each makes O(n) path searches, so for a fixed k and bounded degree the time is near-linear.

    >>> approximate_cover(nx.star_graph(9), 3)
    Cover(vertices=frozenset({0}), weight=1, lower_bound=1, optimal=True)
    """
    check_k(k)
    graph = IndexedGraph.of(G, weight)
    cover = approximate(graph, k, method, record=record).as_cover(graph)
    return stamped(cover, Instance.of(G, k, weight))


def approximate(
    graph: IndexedGraph,
    k: int,
    method: str = "auto",
    without: Sequence[int] = (),
    deadline: Deadline = NEVER,
    *,
    record: Recorder | None = None,
    next_path: Callable[[Sequence[int]], list[int] | None] | None = None,
) -> Solution:
    """A_ρ on `graph` minus `without`. "greedy" asks `next_path`, if given, for its paths."""
    method = resolve_method(method, k)
    settings = RunSettings(graph, k, method, deadline, Log(graph, method, record))
    steps = METHODS[method]
    run = Run(settings, Subgraph(graph.adjacency, without), list(graph.weights))
    if next_path:
        approx_alg(run, iter(lambda: next_path([*without, *run.taken]), None))
    for one_pass in steps.passes:
        one_pass(run, _turns(run))
    cover = run.taken
    if steps.last_pass:
        cover = needed(settings, Subgraph(graph.adjacency, [*without, *cover]), cover)
    # Scaled weights are whole, so the optimum is too.
    bound = math.ceil(run.paid)
    run.record(step.Done(steps.last_line, cover, graph.weight_of(cover), bound))
    return Solution(set(cover), bound)


def _turns(run: Run) -> Iterator[int]:
    """Each vertex that is still there when its turn comes."""
    for v, present in enumerate(run.rest.present):
        if present:
            run.settings.deadline.check()
            yield v
