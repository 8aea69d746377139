"""Algorithm 6 with an exact step, beside a chain of Construct-Sol steps and A_ρ from scratch."""

from collections.abc import Hashable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import networkx as nx

from pvccore.approx import approximate
from pvccore.cover import Cover
from pvccore.deadline import Deadline, OutOfTime
from pvccore.errors import LimitError
from pvccore.exact import min_cover
from pvccore.family.members import MAX_MEMBERS
from pvccore.graphs import IndexedGraph, check_k
from pvccore.paper.algorithm_6_solve_by_insertions import NOTHING, solve_by_insertions
from pvccore.paths import first_path
from pvccore.reopt.weighted import reoptimize
from pvccore.rounding import exact_numbers


@dataclass(frozen=True)
class Stage:
    """Gᵢ, which is Gᵢ₋₁ with `vertex` joined to `neighbours`, and its three covers.

    `missed` is a k-path that the exact cover of Gᵢ₋₁ leaves uncovered. `repaired` comes from the
    stage before by Construct-Sol, within the factor `guarantee`; it is None once the chain ends.
    """

    vertex: Hashable
    neighbours: tuple[Hashable, ...]
    missed: tuple[Hashable, ...]
    exact: Cover
    repaired: Cover | None
    guarantee: float | None
    scratch: Cover


@dataclass(frozen=True)
class Growth:
    """The record of a run. There are fewer stages than vertices if time ran out."""

    stages: list[Stage]
    chain_end: str  # why Construct-Sol could not go on, if it could not


@exact_numbers()
def grow(
    G: nx.Graph,
    k: int,
    *,
    approx: str = "auto",
    as_printed: bool = False,
    max_members: int = MAX_MEMBERS,
    time_limit: float | None = None,
) -> Growth:
    """Insert the vertices in the graph's own order, and solve after each.

    >>> [stage.exact.weight for stage in grow(nx.path_graph(6), 3).stages]
    [0, 0, 1, 1, 1, 2]
    """
    deadline = Deadline(time_limit)
    k = check_k(k)
    stages: list[Stage] = []
    chain_end = ""
    repair = partial(reoptimize, approx=approx, as_printed=as_printed, max_members=max_members)

    def chain_step(old: nx.Graph, new: nx.Graph) -> tuple[Cover | None, float | None]:
        """Construct-Sol fed with its own answers. It knows only the lower bounds that it proved."""
        nonlocal chain_end
        if before := stages[-1].repaired if stages else NOTHING:
            try:
                found = repair(old, new, k, before, time_limit=deadline.share(1 / 2).time_limit)
                if found.complete:
                    weight, bound = found.weight, found.lower_bound
                    return Cover(found.cover, weight, bound, weight <= bound), found.guarantee
                chain_end = "it ran out of time"
            except LimitError:
                chain_end = "its family passed the limit on members"
        return None, None

    def exact_step(old: nx.Graph, new: nx.Graph, exact: Cover) -> Cover:
        deadline.check()
        graph = IndexedGraph.of(new)
        path = first_path(graph, k, graph.numbers(exact.vertices, "the cover"), deadline)
        # An insertion never lowers the optimum, so one that still covers is still optimal.
        if path or not exact.optimal:
            exact = min_cover(new, k, time_limit=deadline.share(1 / 4).time_limit)
        scratch = exact
        if approx != "exact":
            scratch = approximate(graph, k, approx, deadline=deadline).as_cover(graph)
        v, missed = graph.names[-1], graph.in_order(path or ())
        stages.append(Stage(v, tuple(new[v]), missed, exact, *chain_step(old, new), scratch))
        return exact

    with suppress(OutOfTime):
        solve_by_insertions(G, exact_step)
    return Growth(stages, chain_end)
