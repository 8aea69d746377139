import itertools
import random

import networkx as nx
import pytest

from pvccore.deadline import Deadline
from pvccore.graphs.indexed import IndexedGraph
from pvccore.paths import color_coding
from pvccore.paths.color_coding import (
    AIM,
    colour_search,
    colourful_chance,
    miss_chance,
    trials_needed,
)
from pvccore.steps import Recorder
from tests import brute_force


def search(graph, k, seed=0, **options):
    return colour_search(IndexedGraph.of(graph), k, random.Random(seed), **options)


@pytest.mark.parametrize("k", [2, 3, 4, 5, 6])
def test_it_finds_a_path_exactly_where_the_brute_force_does(k):
    outcomes = set()
    for seed in range(25):
        graph = nx.gnm_random_graph(8, seed % 10, seed=seed)
        paths = brute_force.k_paths(graph.subgraph(range(1, 8)), k)
        found = search(graph, k, seed, removed={0})
        assert found.settled
        assert (found.path is not None) == bool(paths)
        if found.path:
            assert len(set(found.path) - {0}) == k and nx.is_path(graph, found.path)
        outcomes.add(bool(paths))
    assert outcomes == {True, False}


def test_each_recorded_layer_ends_wherever_a_colourful_path_ends():
    for seed in range(15):
        graph, record = nx.gnm_random_graph(8, 11, seed=seed), Recorder()
        search(graph, 5, seed, record=record)
        for step in record.steps:
            if step.event == "colour":
                colour = dict(step.data["colours"])
            elif step.event == "grow":
                length = step.data["length"]
                colourful = {
                    tuple(either)
                    for path in brute_force.k_paths(graph, length)
                    for either in (path, path[::-1])
                    if len({colour[v] for v in path}) == length
                }
                assert set(step.data["paths"]) <= colourful
                assert {p[-1] for p in step.data["paths"]} == {p[-1] for p in colourful}


@pytest.mark.parametrize("k", [2, 3, 4, 5])
def test_the_chance_of_a_colourful_path_is_its_share_of_all_colourings(k):
    colourings = list(itertools.product(range(k), repeat=k))
    share = sum(len(set(colouring)) == k for colouring in colourings) / len(colourings)
    assert colourful_chance(k) == pytest.approx(share)


@pytest.mark.parametrize("k", range(2, 13))
def test_the_trials_are_the_fewest_that_reach_one_in_a_million(k):
    assert miss_chance(k, trials_needed(k)) <= 1e-6 < miss_chance(k, trials_needed(k) - 1)


def test_without_a_path_it_runs_all_the_trials_that_the_aim_needs():
    found = search(nx.star_graph(6), 4)
    assert (found.path, found.trials, found.settled) == (None, 141, True)


def test_past_the_work_limit_it_stops_and_reports_the_chance_reached(monkeypatch):
    monkeypatch.setattr(color_coding, "WORK_LIMIT", 100_000)
    found = search(nx.star_graph(20), 12)
    assert 0 < found.trials < trials_needed(12) and not found.settled
    assert found.miss_chance == pytest.approx((1 - colourful_chance(12)) ** found.trials)


@pytest.mark.parametrize(("k", "seconds"), [(3, 0), (900, None)])
def test_with_no_trial_it_claims_nothing(k, seconds):
    found = search(nx.path_graph(900), k, deadline=Deadline(seconds))
    assert (found.path, found.trials, found.miss_chance) == (None, 0, 1)
    assert found.miss_chance > AIM


def test_a_seed_repeats_its_run():
    records = [Recorder() for _ in range(3)]
    for seed, record in zip((1, 1, 2), records, strict=True):
        search(nx.petersen_graph(), 7, seed, record=record)
    assert records[0].steps == records[1].steps != records[2].steps
