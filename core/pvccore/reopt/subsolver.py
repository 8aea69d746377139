"""A_ρ as Construct-Sol calls it: on G_N minus V_A and a member, once for each member."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from math import inf
from numbers import Real
from typing import Any

import networkx as nx

from pvccore.approx import approximate
from pvccore.approx.methods import CHOICES, METHODS, resolve_method, rho_of
from pvccore.approx.run_state import RunSettings
from pvccore.approx.shared_runs import NotWorthSharing, SharedRuns
from pvccore.cover import Solution
from pvccore.deadline import Deadline
from pvccore.errors import InputError
from pvccore.exact import solve
from pvccore.graphs import IndexedGraph, Remainder
from pvccore.paths import first_path
from pvccore.reopt.comparisons import WeighedSet
from pvccore.reopt.guarantee import ratio_to_bound
from pvccore.reopt.old_cover import describe_path
from pvccore.rounding import exact

Function = Callable[[nx.Graph, int], Iterable[Hashable]]

# With fewer members or vertices than these, sharing work costs more than it saves.
SHARED_FROM_MEMBERS = 6
SHARED_FROM_VERTICES = 200


@dataclass
class Subsolver:
    """`rho` holds for every answer so far, and is None once one came without a proof."""

    graph: IndexedGraph
    k: int
    deadline: Deadline
    method: str
    rho: Fraction | None

    def __post_init__(self) -> None:
        self.bounds: list[int] = []  # on the optimum of each subgraph so far
        self._cover, self._first, self._flips = set[int](), set[int](), set[int]()
        self._weight = 0
        self._shared: SharedRuns | None = None

    def expect(self, members: int) -> None:
        """Prepare for that many calls."""
        worth_it = members >= SHARED_FROM_MEMBERS and len(self.graph.names) >= SHARED_FROM_VERTICES
        if worth_it and self.method in METHODS:
            self._shared = SharedRuns(RunSettings(self.graph, self.k, self.method, self.deadline))

    def __call__(self, subgraph: Remainder) -> WeighedSet:
        """A cover of `subgraph`. Covers are large and alike, so only their differences are met."""
        self.deadline.check()
        toggled, bound = self._change(sorted(subgraph.absent))
        self._cover ^= toggled
        weight_of = self.graph.weight_of
        self._weight += 2 * weight_of(toggled & self._cover) - weight_of(toggled)
        if self.bounds:
            self._flips ^= toggled
        else:
            self._first = toggled
        self.bounds.append(bound)
        return WeighedSet(self._first, self._flips, self._weight, self.graph.weights)

    def _change(self, without: list[int]) -> tuple[set[int], int]:
        if self._shared:
            try:
                return self._shared.move_to(without), self._shared.lower_bound
            except NotWorthSharing:
                self._shared = None
        found = self._solve(without)
        return found.vertices ^ self._cover, found.lower_bound

    def _solve(self, without: list[int]) -> Solution:
        return approximate(self.graph, self.k, self.method, without, self.deadline)


class Exact(Subsolver):
    def _solve(self, without: list[int]) -> Solution:
        graph = self.graph
        # One hard member must leave time for the others.
        found = solve(graph, self.k, self.deadline.share(1 / 2), without)
        proven = ratio_to_bound(graph.weight_of(found.vertices), found.lower_bound)
        self.rho = proven and self.rho and max(proven, self.rho)
        return found


@dataclass
class Custom(Subsolver):
    function: Function
    new: nx.Graph

    def _solve(self, without: list[int]) -> Solution:
        graph = self.graph
        rest = nx.Graph(self.new)
        rest.remove_edges_from(list(nx.selfloop_edges(rest)))
        # The function is not told which attribute is in force, so it finds that one as "weight".
        for name, weight in zip(graph.names, graph.weights, strict=True):
            rest.nodes[name]["weight"] = graph.unscaled(weight)
        rest.remove_nodes_from(graph.in_order(without))
        answer = self.function(rest, self.k)
        cover = set(graph.numbers(getattr(answer, "vertices", answer), "the answer of approx"))
        if strays := cover.intersection(without):
            name = graph.called(min(strays))
            raise InputError(f"approx returned vertex {name}, which is not in the graph it got")
        if path := first_path(graph, self.k, [*without, *cover], self.deadline):
            raise InputError(f"approx returned no cover: it misses {describe_path(graph, path)}")
        return Solution(cover, 0)


def choose_subsolver(
    approx: Any, new: nx.Graph, graph: IndexedGraph, k: int, deadline: Deadline
) -> Subsolver:
    if approx == "exact":
        return Exact(graph, k, deadline, "exact", Fraction(1))
    if isinstance(approx, str):
        if approx not in CHOICES:
            raise InputError(f"unknown approx {approx!r}; choose from {', '.join(CHOICES)}")
        method = resolve_method(approx, k)
        return Subsolver(graph, k, deadline, method, Fraction(rho_of(method, k, len(graph.names))))
    if not (isinstance(approx, tuple | list) and len(approx) == 2 and callable(approx[0])):
        raise InputError(f"approx must be a method's name or a pair (function, rho): {approx!r}")
    function, rho = approx
    if isinstance(rho, bool) or not isinstance(rho, Real) or rho < 1 or not rho < inf:
        raise InputError(f"rho must be a finite number from 1, not {rho!r}")
    return Custom(graph, k, deadline, "custom", exact(rho), function, new)
