"""Construct-Sol again on members that are known already, as when only a weight has changed."""

from collections.abc import Hashable, Iterable

import networkx as nx

from pvccore.cover import Solution
from pvccore.deadline import Deadline
from pvccore.family import member_within
from pvccore.graphs import IndexedGraph
from pvccore.reopt.result import Reoptimization
from pvccore.reopt.subsolver import choose_subsolver
from pvccore.reopt.weighted import best_candidate


def try_members(
    G: nx.Graph,
    k: int,
    inserted: Iterable[Hashable],
    old_cover: Iterable[Hashable],
    family: Iterable[Iterable[Hashable]],
    covers: Iterable[Iterable[Hashable]],
    approx: str,
    deadline: Deadline,
) -> Reoptimization:
    """Try `family`, and F(S) for each of `covers`. Nothing is audited, so nothing is guaranteed."""
    graph = IndexedGraph.of(G)
    new = graph.numbers(inserted, "the inserted vertices")
    members = [tuple(sorted(graph.numbers(member, "a member"))) for member in family]
    members += (member_within(graph, new, set(graph.numbers(S, "a cover"))) for S in covers)
    before = Solution(set(graph.numbers(old_cover, "the old cover")), 0)
    a_rho = choose_subsolver(approx, G, graph, k, deadline)
    return best_candidate(graph, new, before, members, a_rho, None, whole=True, good=False)
