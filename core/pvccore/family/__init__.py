"""Good families: the ways in which a cover can settle the k-paths that touch an insertion."""

from collections.abc import Collection, Hashable, Iterable
from itertools import chain

import networkx as nx

from pvccore.deadline import NEVER
from pvccore.events import algorithm_3_events, algorithm_4_events
from pvccore.family.kept_subgraph import Kept
from pvccore.family.members import MAX_MEMBERS, Member, Members
from pvccore.graphs import IndexedGraph, check_k
from pvccore.graphs.levels import levels_from
from pvccore.paper.algorithm_3_wtd_3path import wtd_3path
from pvccore.paper.algorithm_4_construct_f import construct_f
from pvccore.recording import Log
from pvccore.steps import Recorder


def good_family(
    G: nx.Graph,
    k: int,
    inserted: Iterable[Hashable],
    *,
    as_printed: bool = False,
    max_members: int = MAX_MEMBERS,
    record: Recorder | None = None,
) -> list[frozenset[Hashable]]:
    """Sets that each meet every k-path through `inserted`, one of which lies inside an optimum.

    This is the paper's Algorithm 3 for k = 3, and its Algorithm 4 otherwise, both corrected. With
    `as_printed` they run as the paper prints them, and no member need lie inside an optimum.

    There are at most 2^s members, where the first k − 1 BFS levels hold s vertices (Corollary 4).
    Each costs at most one path search for each vertex of its frontier. More than `max_members`
    raise a `ValueError`.

    >>> [sorted(member) for member in good_family(nx.path_graph("xay"), 3, ["a"])]
    [['a'], ['x', 'y'], ['y'], ['x']]
    """
    check_k(k)
    graph = IndexedGraph.of(G, weight=None)
    family = Members(graph, k, graph.numbers(inserted, "the insertion"), max_members, NEVER)
    build_family(family, as_printed, record)
    # A frozenset copied from a set is allocated once, at half the size of one that grows.
    name = graph.names.__getitem__
    return [frozenset(set(map(name, member))) for member in family.places]


def build_family(family: Members, as_printed: bool, record: Recorder | None) -> None:
    """Fill an empty family, as far as its deadline allows."""
    graph, k, inserted = family.graph, family.k, set(family.inserted)
    if k == 3:
        log = Log(graph, algorithm_3_events.ALGORITHM, record)
        wtd_3path(inserted, family, lambda _: None, as_printed, log)
        return
    kept, log = Kept(graph, k, family.deadline), Log(graph, algorithm_4_events.ALGORITHM, record)
    with family.within_limits():
        construct_f(set(), kept, inserted, 1, family, is_faulty(k, as_printed), log)


def is_faulty(k: int, as_printed: bool) -> bool:
    """The paper prints nothing for k = 2, so there is no fault to reproduce."""
    return as_printed and k > 2


def member_within(graph: IndexedGraph, inserted: list[int], cover: Collection[int]) -> Member:
    """F(S): the member of the corrected family that lies inside the cover S.

    It is what S takes of V_A, with the neighbours of all that S leaves joined to V_A.
    """
    spared = [v for v in inserted if v not in cover]
    kept = chain.from_iterable(levels_from(graph, spared, without=cover))
    beside = {u for v in kept for u in graph.adjacency[v]}
    return tuple(sorted(beside.union(inserted).intersection(cover)))
