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
from pvccore.printing import BriefList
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
    """Build a good family for an insertion, by Algorithm 3 for k = 3 and Algorithm 4 otherwise.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Loops and repeated edges are ignored.
    k : int
        The number of vertices on a path, from 2.
    inserted : iterable of vertices
        V_A, the inserted vertices of `G`.
    as_printed : bool, default False
        Build the family as the paper prints it, faults included. No member need then lie inside an
        optimum.
    max_members : int, default 50000
        The most members that the family may have.
    record : Recorder, optional
        Collects the steps of the run.

    Returns
    -------
    list of frozenset
        The members, without repeats, in the order in which they are found.

    Raises
    ------
    ValueError
        If the graph is directed, k is not a whole number from 2, an inserted vertex is not in the
        graph, or the family is past `max_members`. `repair` needs no family.

    Notes
    -----
    Guarantee: Every member meets every k-path through `inserted`. Unless `as_printed`, one member
    lies inside an optimum.

    Running time: There are at most 2^s members, where the first k − 1 BFS levels hold s vertices.
    Each costs at most one path search for each vertex of its frontier. For fixed k and c the
    family is polynomial in size: at any degree for k ≤ 3, but for k ≥ 4 only at bounded degree,
    or where s is O(log n).

    References
    ----------
    .. [1] Mehul Kumar, Amit Kumar and C. Pandu Rangan, *Reoptimization of Path Vertex Cover
       Problem*, COCOON 2019, Algorithms 3 and 4, and the remark before Corollary 4.

    Examples
    --------
    >>> [sorted(member) for member in good_family(nx.path_graph("xay"), 3, ["a"])]
    [['a'], ['x', 'y'], ['y'], ['x']]
    """
    k = check_k(k)
    graph = IndexedGraph.of(G, weight=None)
    family = Members(graph, k, graph.numbers(inserted, "the insertion"), max_members, NEVER)
    build_family(family, as_printed, record)
    # A frozenset copied from a set is allocated once, at half the size of one that grows.
    name = graph.names.__getitem__
    return BriefList(frozenset(set(map(name, member))) for member in family.places)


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
