"""Construct-Sol on a part of a family that is too large: its first members, and some by name."""

import time
from collections.abc import Collection, Hashable, Sequence
from contextlib import suppress

import networkx as nx

from pvccore.cover import Cover
from pvccore.deadline import Deadline
from pvccore.errors import LimitError
from pvccore.family import build_family, member_within
from pvccore.family.members import Member, Members
from pvccore.graphs import inserted_vertices
from pvccore.reopt.old_cover import on_trust
from pvccore.reopt.result import Reoptimization
from pvccore.reopt.subsolver import choose_subsolver
from pvccore.reopt.weighted import best_candidate
from pvccore.rounding import exact_numbers
from pvccore.steps import Recorder

MOST_FIRST = 60
QUICK_SECONDS = 2.0
# The record of a family's steps ends before this member.
MOST_BUILT = 1_000


@exact_numbers()
def reoptimize_part(
    old: nx.Graph,
    new: nx.Graph,
    k: int,
    old_cover: Cover,
    covers: Sequence[Collection[Hashable]],
    one_is_optimal: bool,
    record: Recorder,
    approx: str,
    as_printed: bool,
    max_members: int,
    time_limit: float | None,
) -> tuple[Reoptimization, int, list[int]]:
    """Try F(S) for each of `covers`, and as many of the first members as are quick.

    Returns the result, how many first members it holds, and the index in it of each F(S).

    If one of the covers is optimal, its member has Property 1, and earns the whole guarantee.
    A printed family need not hold any F(S), so it must be given no covers.
    """
    deadline = Deadline(time_limit)
    graph, inserted = inserted_vertices(old, new, "weight")
    built = Members(graph, k, inserted, min(max_members, MOST_BUILT), deadline.share(1 / 4))
    with suppress(LimitError):
        build_family(built, as_printed, record)
    first = list(built.places)[: min(max_members, MOST_FIRST)]
    numbered = (set(graph.numbers(cover, "a cover")) for cover in covers)
    named = [member_within(graph, inserted, cover) for cover in numbered]
    before = on_trust(graph, old_cover)

    def tried(count: int, within: Deadline) -> tuple[Reoptimization, list[Member], Recorder]:
        members = list(dict.fromkeys([*first[:count], *named]))
        a_rho, steps = choose_subsolver(approx, new, graph, k, within), Recorder()
        part = best_candidate(graph, inserted, before, members, a_rho, steps, True, one_is_optimal)
        return part, members[: len(part.family)], steps

    # The named members matter most, so they go alone first, which also shows what a member costs.
    started, count = time.monotonic(), 0 if named else 1
    result, members, steps = tried(count, deadline.share(1 / 2))
    each = max(1e-6, (time.monotonic() - started) / len(members))
    quick = max(1, min(len(first), int(min(QUICK_SECONDS, deadline.remaining / 2) / each)))
    if result.complete and (more := tried(quick, deadline))[0].complete:
        (result, members, steps), count = more, quick
    record.steps += steps.steps
    return result, count, [members.index(member) for member in named if member in members]
