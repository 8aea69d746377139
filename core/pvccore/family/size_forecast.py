"""How large a good family is, or would be: proven bounds at once, and a count within limits.

A corrected family has one member for each way of keeping vertices around the insertion: each set
without a k-path whose components all touch V_A. So its size never falls as k rises.
"""

from collections.abc import Hashable, Iterable
from contextlib import suppress
from dataclasses import dataclass

import networkx as nx

from pvccore.deadline import Deadline, OutOfTime
from pvccore.errors import LimitError
from pvccore.family import build_family
from pvccore.family.bounds import family_exponent
from pvccore.family.kept_subgraph import Kept
from pvccore.family.members import Member, Members
from pvccore.graphs import IndexedGraph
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
class Size:
    """The family for one k. `members` is None if it is `too_large`, or was not counted in time."""

    forecast: Forecast
    members: int | None
    too_large: bool


@dataclass(frozen=True)
class Sizes:
    """`widest` holds the levels of the kept part with the widest level, if that was found."""

    levels: tuple[tuple[Hashable, ...], ...]
    max_degree: int
    by_k: dict[int, Size]
    widest: tuple[tuple[Hashable, ...], ...] | None


def measure_families(
    G: nx.Graph,
    k: int,
    ks: Iterable[int],
    roots: Iterable[Hashable],
    as_printed: bool,
    max_members: int,
    time_limit: float | None,
) -> Sizes:
    """The family's size for k, and then for the other `ks` as time allows."""
    deadline, graph = Deadline(time_limit), IndexedGraph.of(G, weight=None)
    inserted = graph.numbers(roots, "the insertion")
    first, *others = dict.fromkeys((k, *ks))
    forecasts = {k: forecast(graph, k, inserted, deadline.share(1 / 20)) for k in (first, *others)}
    by_k: dict[int, Size] = {}
    widest = None
    for k in forecasts:
        # Both shortcuts rest on the corrected family.
        too_large = not as_printed and (
            forecasts[k].at_least > max_members
            or any(size.too_large for smaller, size in by_k.items() if smaller < k)
        )
        family = Members(graph, k, inserted, max_members, deadline.share(1 / 2))
        try:
            if not too_large:
                build_family(family, as_printed, None)
        except LimitError:
            too_large = True
        by_k[k] = Size(forecasts[k], len(family.places) if family.whole else None, too_large)
        if k == first and family.whole:
            widest = widest_kept(graph, inserted, family.places, deadline.share(1 / 2))
    return Sizes(
        tuple(map(graph.named, levels_from(graph, inserted))),
        graph.max_degree,
        dict(sorted(by_k.items())),
        None if widest is None else tuple(map(graph.named, widest)),
    )


def forecast_family(G: nx.Graph, k: int, roots: Iterable[Hashable], time_limit: float) -> Forecast:
    graph = IndexedGraph.of(G, weight=None)
    return forecast(graph, k, graph.numbers(roots, "the insertion"), Deadline(time_limit))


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
