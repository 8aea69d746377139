from itertools import pairwise

import networkx as nx
import pytest

from pvccore.hardness.growth import grow
from tests import brute_force


@pytest.mark.parametrize(("k", "rho"), [(2, 2), (3, 2), (4, 3), (5, 5)])
def test_every_stage_is_optimal_and_the_chain_keeps_the_ratio_it_claims(k, rho):
    for seed in range(15):
        graph = brute_force.random_graph(seed, sizes=(6, 8))
        stages = grow(graph, k).stages
        assert [stage.vertex for stage in stages] == list(graph)
        for i, stage in enumerate(stages, start=1):
            part = brute_force.without(graph, list(graph)[i:])
            best = brute_force.optimum(part, k)
            assert set(stage.neighbours) == set(part[stage.vertex])
            assert stage.exact.optimal and stage.exact.weight == best
            for cover in (stage.exact, stage.repaired, stage.scratch):
                assert brute_force.is_cover(part, k, cover.vertices)
                assert cover.lower_bound <= best <= cover.weight
                assert cover.weight == brute_force.weight_of(part, cover.vertices)
            assert stage.repaired.weight <= stage.guarantee * best + 1e-9
            assert stage.guarantee <= rho


def test_the_chain_claims_the_papers_ratio_only_after_an_optimal_cover():
    drifted = 0
    for seed in range(12):
        stages = grow(brute_force.random_graph(seed, sizes=(12, 14)), 3).stages
        for before, stage in pairwise(stages):
            assert (stage.guarantee == 1.5) == before.repaired.optimal
            assert before.repaired.weight == before.exact.weight or stage.guarantee > 1.5
            drifted += stage.guarantee > 1.5
    assert drifted


def test_with_an_exact_approximation_the_chain_stays_optimal():
    for seed in range(8):
        graph = brute_force.random_graph(seed)
        last = grow(graph, 3, approx="exact").stages[-1]
        assert (last.repaired.weight, last.guarantee) == (brute_force.optimum(graph, 3), 1)


def test_the_printed_families_earn_no_guarantee():
    stages = grow(nx.path_graph(5), 4, as_printed=True).stages
    assert [stage.guarantee for stage in stages] == [None] * 5


def test_a_family_past_the_limit_ends_the_chain_but_not_the_exact_steps():
    growth = grow(nx.complete_graph(8), 4, max_members=10)
    assert "limit" in growth.chain_end
    assert growth.stages[2].repaired and growth.stages[-1].repaired is None
    assert growth.stages[-1].exact.weight == 5


def test_it_stops_when_time_is_up():
    assert grow(nx.path_graph(5), 3, time_limit=0).stages == []
