"""The paper's Algorithm 2, Construct-Sol."""

from collections.abc import Callable
from contextvars import ContextVar

from pvccore.deadline import OutOfTime
from pvccore.family.members import Member
from pvccore.graphs.indexed import IndexedGraph
from pvccore.reopt.subsolver import Subsolver
from pvccore.reopt.table import Table
from pvccore.steps import Recorder

NAME = "algorithm-2"

# Hears (members done, members in all). A progress bar sets it around its call to `reoptimize`.
on_progress: ContextVar[Callable[[int, int], None] | None] = ContextVar("progress", default=None)


def construct_sol(
    graph: IndexedGraph,
    old_cover: set[int],
    family: list[Member],
    a_rho: Subsolver,
    record: Recorder | None,
) -> Table:
    """Lines 1 to 6, for as many members as the time allows."""
    table = Table(graph)
    old_weight = graph.weight_of(old_cover)
    progress = on_progress.get()
    a_rho.expect(len(family))
    for i, member in enumerate(family):
        added = set(member) - old_cover
        s1_weight = old_weight + graph.weight_of(added)
        try:
            toggled, bound = a_rho.cover_without(member)
        except OutOfTime:
            break
        s2_change = toggled.symmetric_difference(member) ^ set(family[i - 1] if i else ())
        table.add(s1_weight, s2_change, bound)

        if record and record.wants(NAME):
            _record_member(record, table, member, added, a_rho.inserted, s2_change)
        if progress:
            progress(i + 1, len(family))
    return table


def _record_member(
    record: Recorder,
    table: Table,
    member: Member,
    added: set[int],
    inserted: list[int],
    s2_change: set[int],
) -> None:
    named, unscaled = table.graph.named, table.graph.unscaled
    i = len(table.weights) - 1
    own, (s1, s2) = table.graph.weight_of(member), table.weights[i]
    entered, left = named(s2_change & table.s2), named(s2_change - table.s2)
    record(NAME, 1, "member", index=i, member=named(member), weight=unscaled(own))
    record(NAME, 2, "s1", index=i, added=named(added), weight=unscaled(s1))
    record(NAME, 3, "subgraph", index=i, without=named({*inserted, *member}))
    record(NAME, 4, "approximate", index=i, weight=unscaled(s2 - own))
    record(NAME, 5, "s2", index=i, weight=unscaled(s2), entered=entered, left=left)
    record(NAME, 6, "compare", index=i, winner=table.winner(i), weight=unscaled(min(s1, s2)))
