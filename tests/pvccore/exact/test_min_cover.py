import json
import os
import random
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import pytest

from pvccore import Cover, audit_family, min_cover
from pvccore.cover import Solution
from pvccore.deadline import NEVER
from pvccore.exact import sat
from pvcviz.formats import read_file
from tests import brute_force as brute

AWKWARD_WEIGHTS = {
    "decimals": (0.1, 0.2, 0.3, Decimal("0.7"), Fraction(1, 3)),
    "beyond floats": (10**30, 10**30 + 1, 10**30 + 2, 2 * 10**30),
    "far apart": (1e-25, 2e-25, 1, 1e25),
    "zero": (0,),
}


def assert_is_the_optimum(graph, k):
    cover = min_cover(graph, k)
    assert cover.vertices in brute.optima(graph, k)
    assert cover.optimal
    assert cover.lower_bound == cover.weight
    assert float(cover.weight) == float(brute.weight_of(graph, cover.vertices))
    return cover


def weighted(graph, seed, weights):
    rng = random.Random(seed)
    nx.set_node_attributes(graph, {v: rng.choice(weights) for v in graph}, "weight")
    return graph


def python(code, **environment):
    command = [sys.executable, "-c", code]
    return subprocess.check_output(command, text=True, env=os.environ | environment).strip()


def test_every_engine_finds_the_optimum(engine):
    for seed in range(100):
        assert_is_the_optimum(brute.random_graph(seed, sizes=(5, 9)), 2 + seed % 5)


@pytest.mark.parametrize("kind", AWKWARD_WEIGHTS)
def test_awkward_weights_count_exactly(engine, kind):
    for seed in range(6):
        graph = weighted(nx.random_regular_graph(3, 8, seed), seed, AWKWARD_WEIGHTS[kind])
        assert_is_the_optimum(graph, 2 + seed % 3)


def test_the_lightest_cover_that_contains_a_member_is_found_by_every_engine(engine):
    for seed in range(40):
        graph, k, rng = brute.random_graph(seed), 2 + seed % 3, random.Random(seed)
        family = [set(rng.sample(list(graph), rng.randint(1, 4))) for _ in range(3)]
        holding = [c for c in brute.covers(graph, k) if any(member <= c for member in family)]
        best = audit_family(graph, k, [], family).best_with_member
        assert best.vertices in holding
        assert best.weight == best.lower_bound == min(brute.weight_of(graph, c) for c in holding)


def test_trees_and_forests_get_the_optimum():
    for seed in range(100):
        forest = nx.random_labeled_tree(10, seed=seed)
        forest.remove_edges_from(list(forest.edges)[: seed % 3])
        assert_is_the_optimum(weighted(forest, seed, (0, 1, 2, 5)), 2 + seed % 5)


def test_no_vertex_of_weight_zero_is_taken_without_need(engine):
    for seed in range(30):
        graph = brute.random_graph(seed, weights=(0, 0, 1))
        cover = min_cover(graph, 3).vertices
        assert not any(brute.is_cover(graph, 3, cover - {v}) for v in cover)


@pytest.mark.parametrize("graph", [nx.Graph(), nx.empty_graph(1), nx.star_graph(6)])
def test_a_graph_without_paths_needs_nothing(graph):
    assert min_cover(graph, 4) == Cover(frozenset(), 0, 0, True)


def test_weights_can_be_ignored_or_named():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: 5, 1: 4, 2: 3}, "weight")
    nx.set_node_attributes(graph, {0: 2, 1: 4, 2: 3}, "cost")
    assert [min_cover(graph, 3, weight=w).weight for w in ("weight", "cost", None)] == [3, 2, 1]


@pytest.mark.parametrize("extra", [[], [(1, 2)]], ids=["a tree", "with a triangle"])
def test_a_star_of_20000_leaves_is_solved(extra):
    star = nx.star_graph(20_000)
    star.add_edges_from(extra)
    assert min_cover(star, 3) == Cover(frozenset({0}), 1, 1, True)


def test_a_clique_is_solved_though_its_paths_are_too_many_to_list():
    assert min_cover(nx.complete_graph(40), 12).lower_bound == 29


def test_small_graphs_do_not_load_or_tools():
    code = """
import sys, networkx as nx, pvccore
for k in (2, 3, 4, 5):
    assert pvccore.min_cover(nx.random_regular_graph(3, 30, seed=k), k).optimal
print("ortools" in sys.modules)
"""
    assert python(code) == "False"


def test_up_to_40_vertices_the_cover_is_the_same_in_every_run():
    code = """
import sys, networkx as nx, pvccore
graph = nx.relabel_nodes(nx.random_regular_graph(4, 36, seed=1), str)
print([sorted(pvccore.min_cover(graph, k).vertices) for k in (2, 5)], "ortools" in sys.modules)
"""
    first, second = (python(code, PYTHONHASHSEED=seed) for seed in "12")
    assert first == second
    assert first.endswith("True")


def test_the_known_optima_of_public_graphs_are_reached(shared):
    entries = json.loads(shared("graphs/expected.json").read_text(encoding="utf-8"))
    # The benchmark checks those that take seconds.
    slow = {("frb30-15-1.mis", 2), ("inf-power.mtx", 4), ("out.subelj_euroroad_euroroad", 5)}
    for entry in (entry for entry in entries if "optimum_by_k" in entry):
        graph = read_file(shared(f"graphs/{entry['file']}")).graph
        for k, optimum in ((int(k), w) for k, w in entry["optimum_by_k"].items()):
            if (entry["file"], k) not in slow:
                cover = min_cover(graph, k)
                assert (cover.weight, cover.optimal) == (optimum, True), (entry["file"], k)
                assert brute.is_cover(graph, k, cover.vertices)


def test_an_optimum_that_rounding_ranks_below_many_others_is_still_found(monkeypatch):
    """In units of 1,000, any three light vertices round to 0, and the optimum to 1."""
    monkeypatch.setattr(sat, "MAX_OBJECTIVE", 8)
    weights = [1_001, 999, 998, 997, 996, 995, 994, 1_016]
    rows = [frozenset(row) for row in ({0, 1, 2, 7}, {0, 3, 4}, {0, 5, 6})]
    found = sat.improve(rows, weights, Solution(set(range(8)), 0), NEVER)
    assert found == Solution({0}, 1_001)
