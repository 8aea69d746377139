"""How large a good family is, or would be: proven bounds at once, and a count within limits.

A corrected family has one member for each way of keeping vertices around the insertion: each set
without a k-path whose components all touch V_A. So its size never falls as k rises.
"""

from collections.abc import Hashable, Iterable
from contextlib import suppress
from dataclasses import dataclass

from pvccore.deadline import Deadline, OutOfTime
from pvccore.errors import LimitError
from pvccore.family import build_family
from pvccore.family.bounds import family_exponent
from pvccore.family.kept_subgraph import Kept
from pvccore.family.members import Member, Members
from pvccore.graphs.indexed import IndexedGraph
from pvccore.graphs.levels import levels_from
from pvccore.paths.depth_first import PathSearch

# Enough to prove any family too large many times over.
MOST_TRIED = 300


@dataclass(frozen=True)
class Forecast:
    """The corrected family has from 2^len(`optional`) to 2^`s` members.

    `kept` holds no k-path, and each subset of `optional` can leave it to give another member.
    """

    k: int
    s: int
    kept: tuple[Hashable, ...]
    optional: tuple[Hashable, ...]

    @property
    def at_least(self) -> int:
        return 1 << len(self.optional)


@dataclass(frozen=True)
class Count:
    """`members` is None if the family is `too_large`, or if time ran out."""

    members: list[Member] | None
    too_large: bool = False


def forecast(graph: IndexedGraph, k: int, inserted: list[int], deadline: Deadline) -> Forecast:
    """Bounds on the family's size, without building it. A deadline only weakens the lower one."""
    kept = Kept(graph, k, deadline)
    queue, queued = list(inserted), set(inserted)
    parent: dict[int, int] = {}
    accepted: list[int] = []
    with suppress(OutOfTime):
        for tried, v in enumerate(queue):
            if tried == MOST_TRIED:
                break
            kept.push(v)
            if PathSearch(kept.neighbours, k, deadline).through(v):
                kept.pop()
                continue
            accepted.append(v)
            fresh = [u for u in graph.adjacency[v] if u not in queued]
            parent |= dict.fromkeys(fresh, v)
            queued.update(fresh)
            queue += fresh
    leaves = set(accepted).difference(parent.get(v) for v in accepted)
    s = family_exponent([len(level) for level in levels_from(graph, inserted)], k)
    return Forecast(k, s, graph.named(accepted), graph.named(leaves))


def count(family: Members, as_printed: bool = False) -> Count:
    """Fill an empty `family` as far as its limit and its deadline allow."""
    try:
        build_family(family, as_printed, None)
    except LimitError:
        return Count(None, too_large=True)
    except OutOfTime:
        return Count(None)
    return Count(list(family.places))


def widest_kept(
    graph: IndexedGraph, inserted: list[int], members: Iterable[Member], deadline: Deadline
) -> list[list[int]] | None:
    """The BFS levels of what a member keeps, for the member with the widest level.

    Lemma 2 bounds these levels, not those of G_N. None if time ran out.
    """
    widest: list[list[int]] = []
    width = 0
    for member in members:
        if deadline.passed:
            return None
        levels = levels_from(graph, [v for v in inserted if v not in member], without=member)
        if (here := max(map(len, levels), default=0)) > width:
            widest, width = levels, here
    return widest
