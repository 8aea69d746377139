import math
import pickle
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import pytest

from pvccore import Cover, Recorder, min_cover, reoptimize_unweighted
from pvccore.cover import Solution
from pvccore.reopt import branching
from pvccore.reopt.guarantee import unweighted_claims
from tests import brute_force as brute

OLD, NEW = nx.path_graph(9), nx.path_graph(10)


def printed_s1_size(graph, k, m):
    return min([len(cover) for cover in brute.covers(graph, k) if len(cover) <= m] + [len(graph)])


@pytest.mark.parametrize("branches", [branching.MAX_BRANCHES, 2], ids=["branching", "handed over"])
def test_the_size_is_the_printed_loops_and_within_the_guarantee(monkeypatch, branches):
    monkeypatch.setattr(branching, "MAX_BRANCHES", branches)
    for seed in range(150):
        (old, new, inserted), k = brute.random_insertion(seed), 2 + seed % 4
        epsilon = (0.25, 1, 2)[seed % 3]
        result = reoptimize_unweighted(old, new, k, epsilon=epsilon)
        optimum = brute.optimum(new, k, None)
        assert result.m == math.ceil(len(inserted) / epsilon)
        assert len(result.s1) == printed_s1_size(new, k, result.m)
        assert result.old_cover in brute.optima(old, k, None)
        assert result.s2 == result.old_cover.union(inserted)
        assert result.weight == len(result.cover) == min(len(result.s1), len(result.s2))
        assert brute.is_cover(new, k, result.cover)
        assert result.guarantee == 1 + epsilon
        assert result.lower_bound <= optimum <= result.weight <= result.guarantee * optimum


@pytest.mark.parametrize("epsilon", [0.7, Decimal("0.7"), Fraction(7, 10)])
def test_m_suffers_no_rounding(epsilon):
    assert reoptimize_unweighted(nx.Graph(), nx.empty_graph(21), 3, epsilon=epsilon).m == 30


@pytest.mark.parametrize("epsilon", [0, -1, math.inf, math.nan, "0.5", True, None])
def test_a_bad_epsilon_is_refused(epsilon):
    with pytest.raises(ValueError, match="epsilon must be"):
        reoptimize_unweighted(OLD, NEW, 3, epsilon=epsilon)


@pytest.mark.parametrize(
    ("old_cover", "options", "guarantee"),
    [
        ({2, 5, 8}, {"old_is_optimal": True}, 1.5),
        (Cover(frozenset({1, 3, 5, 7}), 4, 2, False), {}, 2.5),
    ],
)
def test_the_guarantee_is_alpha_plus_epsilon(old_cover, options, guarantee):
    result = reoptimize_unweighted(OLD, NEW, 3, old_cover, epsilon=0.5, **options)
    assert result.guarantee == guarantee
    assert pickle.loads(pickle.dumps(result)) == result


def test_plain_vertices_are_not_taken_for_an_optimum():
    result = reoptimize_unweighted(OLD, NEW, 3, set(OLD), epsilon=0.5)
    assert result.guarantee is None or result.weight <= result.guarantee * 3


def test_a_weighted_optimum_is_not_taken_for_a_smallest_cover():
    old = nx.star_graph(4)
    old.nodes[0]["weight"] = 10
    new = nx.union(old, nx.empty_graph(["a"]))
    three_leaves = min_cover(old, 3)
    assert three_leaves.weight == len(three_leaves.vertices) == 3
    result = reoptimize_unweighted(old, new, 3, three_leaves, epsilon=0.5)
    assert (result.lower_bound, result.guarantee) == (1, 3.5)


def test_a_search_that_ran_out_of_time_earns_no_guarantee():
    result = reoptimize_unweighted(OLD, NEW, 3, min_cover(OLD, 3), epsilon=0.1, time_limit=0)
    assert (result.finished, result.guarantee, result.cover) == (False, None, result.s2)


@pytest.mark.parametrize("graph", [nx.Graph(), OLD])
def test_without_an_insertion_the_old_optimum_stays(graph):
    result = reoptimize_unweighted(graph, graph, 3, epsilon=0.5)
    assert (result.m, result.cover, result.guarantee) == (0, result.old_cover, 1.5)


def test_every_recorded_step_is_true_of_the_graph():
    events = set()
    for seed in range(60):
        (old, new, _), k, record = brute.random_insertion(seed), 2 + seed % 3, Recorder()
        result = reoptimize_unweighted(old, new, k, epsilon=0.4, record=record)
        assert result == reoptimize_unweighted(old, new, k, epsilon=0.4)
        lines = [step.line for step in record.steps]
        assert (lines[:4], lines[-3:]) == ([1, 2, 3, 4], [8, 9, 10])
        assert set(record.steps[-1].data["cover"]) == result.cover
        covers = brute.covers(new, k)
        for step in record.steps[4:-3]:
            events.add(step.event)
            taken, barred = set(step.data["taken"]), set(step.data["barred"])
            assert all(brute.is_path(brute.without(new, taken), k, p) for p in step.data["paths"])
            sizes = [len(cover) for cover in covers if taken <= cover and not barred & cover]
            assert step.data["bound"] <= min(sizes, default=math.inf)
            assert step.event != "dead-end" or not sizes
            assert step.event != "prune" or step.data["bound"] > step.data["limit"]
            assert step.event != "cover" or taken in covers
    assert events >= {"branch", "prune", "cover"}


@pytest.mark.parametrize(("proven", "finished"), [(2, False), (3, True)])
def test_the_search_is_finished_only_once_it_rules_out_every_cover_of_m(proven, finished):
    old, nothing_found = Solution({0, 1}, 2), Solution(set(range(9)), proven)
    claims = unweighted_claims(old, nothing_found, 2, Fraction(1, 2))
    assert claims == (proven, finished, 1.5 if finished else None)


@pytest.mark.parametrize(("epsilon", "found"), [(0.5, True), (0.9, True), (1, False)])
def test_a_cover_of_exactly_m_vertices_is_found(epsilon, found):
    result = reoptimize_unweighted(nx.path_graph(5), nx.path_graph(6), 3, epsilon=epsilon)
    assert (result.m, len(result.s1)) == ((2, 2) if found else (1, 6))
