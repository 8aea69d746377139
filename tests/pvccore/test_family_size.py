import networkx as nx
import pytest

from pvccore.deadline import NEVER
from pvccore.family.bounds import lemma_2_applies, level_bound
from pvccore.family.size_forecast import forecast, measure_families
from pvccore.graphs.indexed import IndexedGraph
from tests import brute_force


def keepable(graph, k, inserted):
    """Every set without a k-path whose components all touch the insertion."""
    for cover in brute_force.covers(graph, k):
        rest = brute_force.without(graph, cover)
        if all(part.intersection(inserted) for part in nx.connected_components(rest)):
            yield rest


def widest_level(graph, inserted):
    return max(map(len, nx.bfs_layers(graph, [v for v in inserted if v in graph])), default=0)


@pytest.mark.parametrize("k", [2, 3, 4, 5, 6])
def test_the_count_is_right_and_lies_between_the_bounds_and_lemma_2_holds(k):
    for seed in range(20):
        _, new, inserted = brute_force.random_insertion(seed, sizes=(4, 7))
        graph, roots = IndexedGraph.of(new), sorted(inserted)
        kept = list(keepable(new, k, inserted))
        sizes = measure_families(new, k, (), inserted, False, 1000, None)
        bounds = forecast(graph, k, roots, NEVER)
        assert 2 <= bounds.at_least <= sizes.by_k[k].members == len(kept) <= 2**bounds.s
        assert bounds.s == sum(map(len, list(nx.bfs_layers(new, inserted))[: k - 1]))

        width = max(widest_level(part, inserted) for part in kept)
        assert max(map(len, sizes.widest)) == width
        degree = max(d for _, d in new.degree)
        assert not lemma_2_applies(degree, k) or width <= level_bound(len(roots), degree, k)


@pytest.mark.parametrize(("k", "b"), [(4, 8), (5, 8), (6, 24), (7, 24), (8, 72)])
def test_b_rounds_its_exponent_up(k, b):
    assert level_bound(2, 4, k) == b


def test_lemma_2_fails_on_a_lone_edge_and_is_not_claimed_there():
    assert level_bound(1, 1, 6) < widest_level(nx.path_graph(2), [0])
    assert not lemma_2_applies(1, 6) and not lemma_2_applies(3, 3) and lemma_2_applies(2, 4)


def test_a_hub_is_seen_to_be_too_large_without_building_its_family():
    star = IndexedGraph.of(nx.star_graph(60))
    assert forecast(star, 4, [0], NEVER).at_least == 2**60
    assert forecast(star, 3, [0], NEVER).at_least <= 62


def test_a_count_tells_a_family_past_the_limit_from_a_lack_of_time():
    large, late = (
        measure_families(nx.star_graph(12), 4, (), [0], True, 100, seconds).by_k[4]
        for seconds in (None, 0)
    )
    assert (large.members, large.too_large, late.members, late.too_large) == (
        None,
        True,
        None,
        False,
    )
