"""The family of the paper's Algorithm 4, Construct-F."""

from collections.abc import Iterator
from itertools import count
from typing import Any

from pvccore.family.bounds import level_bound
from pvccore.family.kept_subgraph import Kept
from pvccore.family.log import Log
from pvccore.family.members import Members
from pvccore.steps import Recorder

Call = Iterator[Any]


def construct_f(family: Members, as_printed: bool, record: Recorder | None) -> None:
    """As printed, line 2 stops a level early, and lines 4 and 5 cap the subsets at b."""
    graph, k = family.graph, family.k
    kept = Kept(graph, k, family.deadline)  # the paper's V
    log = Log(graph, "algorithm-4", record)
    numbers = count()
    last_level = k - 1 if as_printed else k
    b = None
    if as_printed:
        b = level_bound(len(family.inserted), max(map(len, graph.adjacency), default=0), k)

    def call(x: set[int], frontier: set[int], level: int, parent: int | None) -> Call:
        here = {"call": next(numbers), "level": level}
        member = x | frontier
        index, repeat = family.add(member)
        if record and log:
            log(
                0, "call", parent=parent, kept=kept.neighbours, removed=x, frontier=frontier, **here
            )
            log(1, "member", member=member, index=index, repeat=repeat, **here)
        if level >= last_level:
            if record and log:
                early = level < k and bool(frontier)
                log(2, "printed-stop" if early else "stop", frontier=frontier, **here)
                log(3, "return", parent=parent, **here)
            return
        # Each vertex of L lies in V_A or beside V, so V ∪ V′ is always V_A-connected.
        skip = log.skips(6, "reject", b, **here) if record else None
        for subset in kept.subsets(sorted(frontier), cap=b, skip=skip):
            removed = member.difference(subset)
            beyond = kept.neighbourhood(subset) - removed
            if record and log:
                log(6, "choose", subset=subset, **here)
                log(7, "remove", added=frontier.difference(subset), **here)
                log(9, "force", forced_by=log.forced_by(subset, beyond), frontier=beyond, **here)
            yield call(removed, beyond, level + 1, here["call"])
        if record and log:
            log(11, "return", parent=parent, **here)

    _run(call(set(), set(family.inserted), 1, None))


def _run(call: Call) -> None:
    """Run calls that yield their recursive calls, so that no k meets Python's recursion limit."""
    stack = [call]
    while stack:
        if inner := next(stack[-1], None):
            stack.append(inner)
        else:
            stack.pop()
