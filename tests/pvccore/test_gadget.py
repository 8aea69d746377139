import networkx as nx
import pytest

from pvccore.cover import Cover
from pvccore.hardness.gadget import Reduction, reduce_vertex_cover, with_tails
from tests import brute_force


@pytest.mark.parametrize(("k", "n"), [(2, 6), (3, 5), (4, 5), (5, 4), (6, 4), (7, 3)])
def test_the_gadgets_optimum_is_the_vertex_cover_number_whatever_the_weights(k, n):
    for seed in range(6):
        graph = brute_force.random_graph(seed, sizes=(n, n))
        expected = brute_force.optimum(graph, 2, weight=None)
        assert brute_force.optimum(with_tails(graph, k), k) == expected
        both = reduce_vertex_cover(graph, k)
        assert (both.vertex_cover.weight, both.path_cover.weight) == (expected, expected)
        assert both.agree is True


def test_tails_raise_the_degree_by_one_and_clash_with_no_name():
    graph = nx.complete_graph([0, (0, 1), (0, 2), "0"])
    gadget = with_tails(graph, 5)
    assert (len(graph), len(gadget)) == (4, 12)
    assert max(degree for _, degree in gadget.degree) == 4


@pytest.mark.parametrize(
    ("bounds", "agree"), [((5, 5), True), ((4, 5), None), ((4, 7), None), ((6, 7), False)]
)
def test_agreement_is_claimed_only_when_both_optima_are_proven(bounds, agree):
    low, high = bounds
    proven, other = Cover(frozenset(), 5, 5, True), Cover(frozenset(), high, low, low == high)
    assert Reduction(proven, other).agree is agree
