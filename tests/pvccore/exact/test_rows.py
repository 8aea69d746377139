"""The parts of the hitting-set solver, each by itself."""

import networkx as nx

from pvccore.deadline import NEVER
from pvccore.exact.dynamic_programming import solve_narrow
from pvccore.exact.path_rows import list_rows
from pvccore.exact.reduce import reduce_rows, split_rows
from pvccore.exact.rough import clique_bound
from pvccore.graphs.indexed import IndexedGraph
from tests import brute_force as brute

TRIANGLE = ({0, 1}, {1, 2}, {0, 2})


def rows(*sets):
    return [frozenset(row) for row in sets]


def test_each_vertex_set_of_a_path_is_listed_once():
    for seed in range(40):
        graph, k = brute.random_graph(seed), 2 + seed % 4
        listed = list_rows(IndexedGraph.of(graph).adjacency, k, graph, 10_000, NEVER)
        assert len(listed) == len(set(listed))
        assert set(listed) == set(map(frozenset, brute.k_paths(graph, k)))


def test_listing_gives_up_past_its_limit():
    adjacency = IndexedGraph.of(nx.complete_graph(12)).adjacency
    assert list_rows(adjacency, 6, range(12), 100, NEVER) is None


def test_a_vertex_gives_way_to_one_that_is_no_heavier_and_in_all_its_rows():
    before = rows({0, 1, 3}, {1, 2}, {0, 2})
    assert reduce_rows(before, [1, 1, 1, 1], NEVER) == (set(), rows(*TRIANGLE))
    assert reduce_rows(before, [2, 2, 2, 1], NEVER) == (set(), before)


def test_a_pinned_vertex_never_gives_way():
    before = rows({0, 1, 3}, {1, 2}, {0, 2})
    assert reduce_rows(before, [1, 1, 1, 1], NEVER, frozenset({3})) == (set(), before)


def test_a_row_that_comes_to_contain_another_is_dropped():
    before = rows({0, 1, 3}, {1, 2}, {0, 2}, {0, 1, 4})
    assert reduce_rows(before, [2, 2, 2, 2, 1], NEVER) == (set(), rows(*TRIANGLE))


def test_a_row_of_one_vertex_forces_it():
    assert reduce_rows(rows({0, 1}, {0, 2}, {0, 3}), [1, 1, 1, 1], NEVER) == ({0}, [])


def test_rows_are_split_unless_they_share_a_vertex_or_are_joined():
    a, b, c, d = rows({0, 1}, {2, 3}, {1, 4}, {5, 6})
    assert split_rows([a, b, c, d]) == [[a, c], [b], [d]]
    assert split_rows([a, b, c, d], frozenset({2, 6})) == [[b, d], [a, c]]
    assert split_rows([a], frozenset({9})) == [[], [a]]


def test_a_sweep_gives_up_past_its_width():
    edges = rows(*nx.petersen_graph().edges)
    assert solve_narrow(edges, [1] * 10, NEVER, width=3) is None
    assert solve_narrow(edges, [1] * 10, NEVER, width=1000).lower_bound == 6


def test_the_bound_from_cliques_is_honest_and_often_tight():
    tight = 0
    for seed in range(60):
        graph, k = brute.random_graph(seed), 2 + seed % 2
        bound, optimum = clique_bound(IndexedGraph.of(graph), k, NEVER), brute.optimum(graph, k)
        assert bound <= optimum
        tight += 0 < bound == optimum
    assert tight > 5
