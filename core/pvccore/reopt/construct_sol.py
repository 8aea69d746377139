"""The paper's Algorithm 2, Construct-Sol."""

from array import array
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field

from pvccore.deadline import OutOfTime
from pvccore.family.members import Member
from pvccore.indexed import IndexedGraph
from pvccore.reopt.subsolver import Subsolver
from pvccore.steps import Recorder

NAME = "algorithm-2"

# Hears (members done, members in all). A progress bar sets it around its call to `reoptimize`.
on_progress: ContextVar[Callable[[int, int], None] | None] = ContextVar("progress", default=None)


@dataclass
class Table:
    """One row for each member, in scaled weights."""

    weights: list[tuple[int, int]] = field(default_factory=list)
    first_s2: set[int] = field(default_factory=set)
    differences: list["array[int]"] = field(default_factory=list)
    bounds: list[int] = field(default_factory=list)  # on the optimum of each G′

    def add(self, s2: set[int], weights: tuple[int, int], bound: int) -> None:
        if not self.weights:
            self.first_s2 = s2
        self.weights.append(weights)
        self.differences.append(array("i", s2 ^ self.first_s2))
        self.bounds.append(bound)

    def lightest(self) -> tuple[int, int]:
        """The index of the first member with the lightest cover, and which of its two that is."""
        best = min(range(len(self.weights)), key=lambda i: min(self.weights[i]))
        return best, _lighter(*self.weights[best])


def construct_sol(
    graph: IndexedGraph,
    old_cover: set[int],
    family: list[Member],
    a_rho: Subsolver,
    record: Recorder | None,
) -> Table:
    """Lines 1 to 6, for as many members as the time allows."""
    table = Table()
    old_weight = graph.weight_of(old_cover)
    previous: set[int] = set()
    progress = on_progress.get()
    for i, member in enumerate(family):
        added = set(member) - old_cover
        s1_weight = old_weight + graph.weight_of(added)
        try:
            rest = a_rho.cover_without(member)
        except OutOfTime:
            break
        s2 = rest.vertices.union(member)
        s2_weight = graph.weight_of(s2)
        table.add(s2, (s1_weight, s2_weight), rest.lower_bound)

        if record and record.wants(NAME):
            named, unscaled = graph.named, graph.unscaled
            member_weight = graph.weight_of(member)
            record(NAME, 1, "member", index=i, member=named(member), weight=unscaled(member_weight))
            record(NAME, 2, "s1", index=i, added=named(added), weight=unscaled(s1_weight))
            record(NAME, 3, "subgraph", index=i, without=named({*a_rho.inserted, *member}))
            record(NAME, 4, "approximate", index=i, weight=unscaled(s2_weight - member_weight))
            change = {"entered": named(s2 - previous), "left": named(previous - s2)}
            record(NAME, 5, "s2", index=i, weight=unscaled(s2_weight), **change)
            lighter = unscaled(min(s1_weight, s2_weight))
            record(
                NAME, 6, "compare", index=i, winner=_lighter(s1_weight, s2_weight), weight=lighter
            )
            previous = s2
        if progress:
            progress(i + 1, len(family))
    return table


def _lighter(s1_weight: int, s2_weight: int) -> int:
    return 1 if s1_weight <= s2_weight else 2
