"""The local repair, against the brute force, for every kind of change."""

import os
import pickle
import random
import subprocess
import sys
from dataclasses import replace
from fractions import Fraction

import networkx as nx
import pytest

from pvccore import (
    Cover,
    Recorder,
    approximate_cover,
    good_family,
    is_cover,
    min_cover,
    reoptimize,
    reoptimize_unweighted,
    repair,
)
from pvccore.family import member_within
from pvccore.graphs.indexed import IndexedGraph
from pvccore.local import stages
from pvccore.local.network import Network
from tests import brute_force

WEIGHTS = (0, 0.1, 0.2, 1, 1, 2, 3, 10)


def add_vertex(graph, rng):
    name, ends = f"new {rng.random()}", rng.sample(list(graph), min(len(graph), rng.randint(0, 3)))
    graph.add_node(name, weight=rng.choice(WEIGHTS))
    graph.add_edges_from((name, end) for end in ends)


def delete_vertex(graph, rng):
    graph.remove_nodes_from(rng.sample(list(graph), min(1, len(graph))))


def add_edge(graph, rng):
    if len(graph) > 1:
        graph.add_edge(*rng.sample(list(graph), 2))


def delete_edges(graph, rng):
    graph.remove_edges_from(rng.sample(list(graph.edges), min(3, graph.size())))


def reweigh(graph, rng):
    for v in rng.sample(list(graph), min(2, len(graph))):
        graph.nodes[v]["weight"] = rng.choice(WEIGHTS)


def mixed(graph, rng):
    for change in rng.choices(CHANGES, k=3):
        change(graph, rng)


CHANGES = (add_vertex, delete_vertex, add_edge, delete_edges, reweigh)


def changed(graph, change, rng):
    new = graph.copy()
    change(new, rng)
    return new


def check(new, k, result):
    least = brute_force.optimum(new, k)
    weight = brute_force.weight_of(new, result.cover)
    assert brute_force.is_cover(new, k, result.cover)
    assert result.weight == float(weight)
    assert result.lower_bound <= float(least)
    assert result.optimal == (result.lower_bound == result.weight)
    if result.guarantee is None:
        assert result.lower_bound == 0 < weight
    else:
        assert weight <= Fraction(result.guarantee + 1e-12) * least


@pytest.fixture(params=["windows", "tiny windows", "no windows"])
def windows(request, monkeypatch):
    """On a small graph the usual windows are the whole graph, and would hide any fault."""
    if request.param == "tiny windows":
        monkeypatch.setattr(stages, "WINDOW_SIZES", (1,))
        monkeypatch.setattr(stages, "FAR_WINDOW_SIZE", 2)
    elif request.param == "no windows":
        monkeypatch.setattr(stages, "ALL_WINDOWS_UNITS", 0)


@pytest.mark.parametrize("change", [*CHANGES, mixed], ids=lambda change: change.__name__)
def test_any_change_gets_a_cover_and_a_true_bound(change, windows):
    for seed in range(50):
        rng, k = random.Random(seed), 2 + seed % 4
        old = brute_force.random_graph(seed, sizes=(4, 8), weights=WEIGHTS)
        new, before = (
            changed(old, change, rng),
            (min_cover, approximate_cover)[seed % 3 // 2](old, k),
        )
        result = repair(old, new, k, before)
        check(new, k, result)
        assert result.added == result.cover - before.vertices
        assert result.removed == before.vertices - result.cover


def test_a_long_run_of_changes_keeps_a_true_bound(windows):
    for seed in range(8):
        rng, k = random.Random(seed), 2 + seed % 3
        old = brute_force.random_graph(seed, sizes=(6, 7), weights=WEIGHTS)
        result = min_cover(old, k)
        for change in CHANGES * 3:
            new = changed(old, change, rng)
            old, result = new, repair(old, new, k, result)
            check(new, k, result)


def test_the_patch_is_the_best_s1_and_the_result_no_heavier(windows):
    for seed in range(60):
        old, new, inserted = brute_force.random_insertion(seed)
        k, record = 2 + seed % 5, Recorder()
        before = brute_force.optima(old, k)[0]
        result = repair(old, new, k, before, old_is_optimal=True, record=record)
        best_s1 = min(brute_force.weight_of(new, before | f) for f in good_family(new, k, inserted))
        (patch,) = (step for step in record.steps if step.event == "patch")
        assert result.weight <= patch.data["weight"] == best_s1
        assert result.guarantee <= 2
        check(new, k, result)


def test_every_cover_holds_the_member_that_is_named_for_it():
    for seed in range(40):
        _, new, inserted = brute_force.random_insertion(seed, sizes=(4, 7))
        k, graph = 2 + seed % 5, IndexedGraph.of(new)
        family = good_family(new, k, inserted)
        for cover in brute_force.covers(new, k):
            numbers = graph.numbers(inserted, ""), graph.numbers(cover, "")
            member = frozenset(graph.named(member_within(graph, *numbers)))
            assert member <= cover and member in family


def karate_insertion():
    old = nx.karate_club_graph()
    return old, nx.compose(old, nx.Graph([("a", "b"), ("a", 2), ("a", 24), ("b", 17), ("b", 33)]))


def test_it_answers_where_the_family_is_refused():
    old, new = karate_insertion()
    nx.set_node_attributes(new, {33: "John A."}, "label")
    with pytest.raises(ValueError, match=r"at vertex 'John A\.'\. Use `repair`"):
        reoptimize(old, new, 5, max_members=1_000)
    result = repair(old, new, 5)
    assert is_cover(new, 5, result.cover)
    assert result.optimal and result.weight == min_cover(new, 5).weight


def test_the_record_replays_to_the_result():
    old, new = karate_insertion()
    record, before = Recorder(), min_cover(old, 4).vertices ^ {4}
    result = repair(old, new, 4, before, record=record)
    start, missed, patch, *windows, done = (step.data for step in record.steps)
    assert all(brute_force.is_path(new, 4, path) for path in missed["paths"])
    cover = {*start["cover"], *patch["added"]}
    for window, outcome in zip(windows[::2], windows[1::2], strict=True):
        cover = cover.difference(window["freed"]).union(outcome["taken"])
        assert is_cover(new, 4, cover) and len(cover) == outcome["weight"]
    assert cover == set(done["cover"]) == result.cover
    assert result.weight < patch["weight"]
    assert result == repair(old, new, 4, before)


def test_only_the_part_near_the_change_is_numbered(monkeypatch):
    old = nx.grid_2d_graph(80, 80)
    new = nx.compose(old, nx.Graph([("a", (40, 41)), ("a", (41, 40))]))
    sizes, numbered = [], Network.numbered
    monkeypatch.setattr(IndexedGraph, "of", None)
    monkeypatch.setattr(Network, "numbered", lambda *a: sizes.append(len(a[1])) or numbered(*a))
    monkeypatch.setattr(stages, "WINDOW_UNITS", 100_000)
    result = repair(old, new, 3, [v for v in old if sum(v) % 2 == 0])
    assert result.added and 0 < max(sizes) < 400


def test_changes_far_apart_each_get_their_windows():
    old = nx.disjoint_union_all([nx.path_graph(3)] * 150)
    new = brute_force.without(old, range(0, 450, 3))
    assert repair(old, new, 3, range(1, 450, 3)).cover == frozenset()


def test_a_hard_window_is_passed_over(monkeypatch):
    monkeypatch.setattr(stages, "WINDOW_UNITS", 20_000)
    old = nx.random_regular_graph(5, 120, seed=1)
    new, record = nx.compose(old, nx.star_graph(["a", *range(9)])), Recorder()
    result = repair(old, new, 5, approximate_cover(old, 5), record=record)
    assert any(step.data.get("exact") is False for step in record.steps)
    assert is_cover(new, 5, result.cover) and not result.optimal


def test_it_repeats_itself_in_another_process_even_where_cp_sat_searches():
    script = """if True:
        import sys, networkx as nx, pvccore
        from pvccore.local import stages
        stages.WINDOW_UNITS = 300_000
        new = nx.relabel_nodes(nx.random_regular_graph(4, 70, seed=2), str)
        old = nx.restricted_view(new, ["0", "1"], [])
        result = pvccore.repair(old, new, 3, pvccore.approximate_cover(old, 3))
        print(sorted(result.cover), result.lower_bound, "ortools" in sys.modules)
    """
    outputs = {
        subprocess.check_output(
            [sys.executable, "-c", script], env={**os.environ, "PYTHONHASHSEED": seed}, text=True
        )
        for seed in "12"
    }
    (output,) = outputs
    assert output.endswith("True\n")


@pytest.mark.parametrize("given", [True, False])
def test_with_no_time_there_is_still_a_cover(given):
    new = nx.random_regular_graph(6, 300, seed=1)
    old = brute_force.without(new, range(200))
    result = repair(old, new, 4, list(old) if given else None, time_limit=0)
    assert is_cover(new, 4, result.cover) and not result.optimal


def test_an_old_cover_that_there_is_no_time_to_check_is_mended(monkeypatch):
    monkeypatch.setattr("pvccore.exact.regions.GRACE_SECONDS", 0)
    graph = nx.star_graph(200)
    graph.add_edges_from((v, "other hub") for v in range(1, 201))
    nx.add_path(graph, "uvwxyz")
    assert is_cover(graph, 6, repair(graph, graph, 6, [], time_limit=0).cover)


def bound_from(graph, k, old_cover, **options):
    return repair(graph, graph, k, old_cover, **options).lower_bound


def test_a_bound_counts_for_a_copy_in_any_order_and_after_pickling():
    old, new = nx.path_graph(5), nx.path_graph(7)
    copy = nx.Graph(reversed(list(new.edges)))
    results = (
        min_cover(new, 3),
        approximate_cover(new, 3),
        repair(old, new, 3),
        reoptimize(old, new, 3),
        reoptimize_unweighted(old, new, 3, epsilon=0.5),
    )
    for result in results:
        assert bound_from(copy, 3, pickle.loads(pickle.dumps(result))) == result.lower_bound > 0


def test_a_bound_does_not_count_for_another_graph_k_or_weights():
    graph = nx.cycle_graph(6)
    proven = min_cover(graph, 2)
    fewer_edges, reweighed = graph.copy(), graph.copy()
    fewer_edges.remove_edge(0, 1)
    reweighed.nodes[min(set(graph) - proven.vertices)]["weight"] = 0
    assert bound_from(graph, 2, proven) == bound_from(reweighed, 2, proven, weight=None) == 3
    for other, k in ((graph, 3), (fewer_edges, 2), (reweighed, 2)):
        assert bound_from(other, k, proven) == 0
        assert reoptimize(other, other, k, proven).alpha is None
    graph.remove_edge(0, 1)  # the very graph that was solved
    assert bound_from(graph, 2, proven) == 0


def test_the_callers_word_counts_until_a_lighter_cover_refutes_it():
    graph = nx.path_graph(5)
    assert bound_from(graph, 3, Cover(frozenset({2}), 1, 1, True)) == 1
    assert bound_from(graph, 3, replace(min_cover(graph, 3), optimal=False, lower_bound=0)) == 0
    assert bound_from(graph, 3, {2}) == 0
    assert bound_from(graph, 3, {2}, old_is_optimal=True) == 1
    new = nx.disjoint_union(graph, nx.empty_graph(1))
    new.nodes[2]["weight"] = 0
    check(new, 3, repair(graph, new, 3, {0, 1, 3, 4}, old_is_optimal=True))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"old_cover": []}, "not a cover: it misses the 3-path 'Zero' – 1 – 2"),
        ({"old_cover": ["a"]}, "vertex 'a' is not in the old graph"),
        ({"old_cover": 3}, "must be a collection"),
        ({"k": 1}, "k must be"),
        ({"new": nx.DiGraph()}, "directed"),
        ({"time_limit": -1}, "time limit"),
    ],
)
def test_bad_input_is_named(arguments, message):
    old = nx.path_graph(3)
    old.nodes[0]["label"] = "Zero"
    with pytest.raises(ValueError, match=message):
        repair(**{"old": old, "new": nx.path_graph([0, 1, 2, "a"]), "k": 3, **arguments})
