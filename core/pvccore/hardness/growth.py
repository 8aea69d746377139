"""Algorithm 6 with an exact step, beside a chain of Construct-Sol steps and A_ρ from scratch."""

from collections.abc import Hashable
from contextlib import suppress
from dataclasses import dataclass

import networkx as nx

from pvccore.approx import approximate
from pvccore.cover import Cover
from pvccore.deadline import Deadline, OutOfTime
from pvccore.errors import LimitError
from pvccore.exact import min_cover
from pvccore.family.members import MAX_MEMBERS
from pvccore.graphs.indexed import IndexedGraph, check_k
from pvccore.paper.algorithm_6_solve_by_insertions import NOTHING, solve_by_insertions
from pvccore.paths import first_path
from pvccore.reopt.weighted import reoptimize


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
    check_k(k)
    chain = _Chain(k, approx, as_printed, max_members)
    stages: list[Stage] = []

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
        chain.step(old, new, deadline.share(1 / 2))
        v, missed = graph.names[-1], graph.in_order(path or ())
        stages.append(Stage(v, tuple(new[v]), missed, exact, chain.cover, chain.guarantee, scratch))
        return exact

    with suppress(OutOfTime):
        solve_by_insertions(G, exact_step)
    return Growth(stages, chain.end)


@dataclass
class _Chain:
    """Construct-Sol fed with its own answers. It knows only the lower bounds that it proved."""

    k: int
    approx: str
    as_printed: bool
    max_members: int
    cover: Cover | None = NOTHING
    guarantee: float | None = None
    end: str = ""

    def step(self, old: nx.Graph, new: nx.Graph, deadline: Deadline) -> None:
        if self.cover is None:
            return
        try:
            result = reoptimize(
                old,
                new,
                self.k,
                self.cover,
                approx=self.approx,
                as_printed=self.as_printed,
                max_members=self.max_members,
                time_limit=deadline.time_limit,
            )
        except LimitError:
            self._stop("its family passed the limit on members")
            return
        if not result.complete:
            self._stop("it ran out of time")
            return
        optimal = result.weight <= result.lower_bound
        self.cover = Cover(result.cover, result.weight, result.lower_bound, optimal)
        self.guarantee = result.guarantee

    def _stop(self, reason: str) -> None:
        self.cover, self.guarantee, self.end = None, None, reason
