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
    """Find a cover within a factor ρ of the optimum.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Loops and repeated edges are ignored.
    k : int
        The number of vertices on a path, from 2.
    method : str, default "auto"
        "local-ratio" (k = 3 and 4 only), "primal-dual" or "greedy". "auto" is "local-ratio" where
        that applies, and "primal-dual" otherwise.
    weight : str or None, default "weight"
        The vertex attribute that holds the weights. A missing weight is 1, and None makes all 1.
    record : Recorder, optional
        Collects the steps of the run.

    Returns
    -------
    Cover
        With the lower bound that the run proved.

    Raises
    ------
    ValueError
        If a graph is directed, k is not a whole number from 2, or a weight is negative or not a
        finite number; or if the method does not fit k.

    Notes
    -----
    Guarantee: The cover weighs at most ρ times its own lower bound, and so times the optimum. ρ is
    k − 1 for "local-ratio", k for "primal-dual" and n for "greedy".

    Running time: O(n) path searches, which is near-linear for a fixed k and bounded degree.

    References
    ----------
    .. [1] Mehul Kumar, Amit Kumar and C. Pandu Rangan, *Reoptimization of Path Vertex Cover
       Problem*, COCOON 2019, Algorithm 7 and Theorem B.2.

    Examples
    --------
    >>> approximate_cover(nx.star_graph(9), 3)
    Cover(vertices=frozenset({0}), weight=1, lower_bound=1, optimal=True)
    """
    k = check_k(k)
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
