import random
from fractions import Fraction

import networkx as nx
import pytest

from pvccore import Recorder, approximate_cover, is_cover
from pvccore.approx import approximate, last_pass
from pvccore.approx import shared_runs as sharing
from pvccore.approx.run_state import RunSettings
from pvccore.deadline import NEVER
from pvccore.graphs.indexed import IndexedGraph
from pvccore.paths import depth_first
from tests import brute_force as brute

RUNS = [("local-ratio", 3), ("local-ratio", 4)] + [
    (method, k) for method in ("primal-dual", "greedy") for k in (2, 3, 4, 5)
]


def weighted(graph, seed, weights=(0, 1, 1, 2, 3, 7)):
    rng = random.Random(seed)
    nx.set_node_attributes(graph, {v: rng.choice(weights) for v in graph}, "weight")
    return graph


def small_graphs():
    """Sparse ones, and regular ones, where local-ratio must weigh by degree."""
    yield from (brute.random_graph(seed, sizes=(2, 8)) for seed in range(40))
    for seed in range(12):
        graph = nx.random_regular_graph(3 + seed % 2, 8, seed=seed)
        yield weighted(graph, seed, (0.1, 0.25, 1, 3.3) if seed % 3 else (1,))


@pytest.mark.parametrize(("method", "k"), RUNS)
def test_each_method_gives_a_cover_within_its_ratio_of_a_true_bound(method, k):
    for graph in small_graphs():
        cover = approximate_cover(graph, k, method=method)
        weight, bound = Fraction(str(cover.weight)), Fraction(str(cover.lower_bound))
        rho = {"local-ratio": k - 1, "primal-dual": k, "greedy": len(graph)}[method]
        assert brute.is_cover(graph, k, cover.vertices)
        assert weight == brute.weight_of(graph, cover.vertices)
        assert bound <= brute.optimum(graph, k) <= weight <= rho * bound
        assert cover.optimal == (weight == bound)
        if method != "greedy":
            assert not any(brute.is_cover(graph, k, cover.vertices - {v}) for v in cover.vertices)


@pytest.mark.parametrize(("method", "k"), RUNS)
def test_the_steps_replay_to_the_cover_and_the_bound(method, k):
    for graph in [*small_graphs(), weighted(nx.random_regular_graph(5, 40, seed=1), 1, (2, 5, 9))]:
        record = Recorder()
        cover = approximate_cover(graph, k, method=method, record=record)
        assert cover == approximate_cover(graph, k, method=method)
        rest, taken, bound = graph.copy(), set(), 0
        residual = dict(graph.nodes(data="weight"))
        for step in record.steps:
            data = step.data
            if step.event == "path":
                assert brute.is_path(rest, k, data["path"])
                delta, r = dict.fromkeys(data["path"], 1), 1
            if step.event == "degrees":
                delta, r = dict(data["delta"]), data["r"]
                assert min(degree for _, degree in rest.degree) > k - 2
                assert delta == {v: 2 * rest.degree[v] - (k - 2) for v in delta}
                assert r == 2 * rest.subgraph(delta).size() - (k - 2) * len(delta)
            if "amount" in data:
                lowered = {v: residual[v] - data["amount"] * delta[v] for v in delta}
                assert dict(data["residuals"]) == pytest.approx(lowered)
                assert min(left for _, left in data["residuals"]) == 0
                residual.update(data["residuals"])
                bound += data["amount"] * r
                assert data["lower_bound"] == pytest.approx(bound)
            if step.event == "drop":
                assert not brute.k_paths(rest.subgraph(data["vertices"]), k)
            if step.event == "take":
                assert method == "greedy" or not any(residual[v] for v in data["vertices"])
                taken.update(data["vertices"])
            if step.event in ("take", "drop"):
                rest.remove_nodes_from(data["vertices"])
            if step.event == "not-needed":
                taken.remove(data["vertex"])
            if step.event == "needed":
                assert brute.is_path(graph, k, data["path"])
                assert taken.intersection(data["path"]) == {data["vertex"]}
        assert taken == cover.vertices == set(record.steps[-1].data["cover"])
        assert bound - 1e-9 <= cover.lower_bound < bound + 1


def test_auto_is_local_ratio_for_3_and_4_and_primal_dual_otherwise():
    names = []
    for k in (2, 3, 4, 5):
        record = Recorder()
        approximate_cover(nx.petersen_graph(), k, record=record)
        names += {step.algorithm for step in record.steps}
    assert names == ["primal-dual", "local-ratio", "local-ratio", "primal-dual"]


def test_greedy_takes_the_lightest_vertex_and_finishes_what_its_finder_missed():
    graph = nx.path_graph(6)
    nx.set_node_attributes(graph, {4: 0.5}, "weight")
    offers = iter([[3, 4, 5], None])
    found = approximate(IndexedGraph.of(graph), 3, "greedy", next_path=lambda _: next(offers))
    assert found.vertices == {4, 1}


def hub_graph(seed):
    rng = random.Random(seed)
    graph = nx.gnp_random_graph(4, 0.5, seed=seed)
    for v in range(4, 40):
        graph.add_edges_from((v, u) for u in rng.sample(range(min(v, 5)), rng.choice((1, 1, 2))))
    nx.set_node_attributes(weighted(graph, seed), dict.fromkeys(range(3), 500), "weight")
    return graph


def test_the_short_cuts_around_hubs_change_no_cover(monkeypatch):
    def covers(threshold):
        monkeypatch.setattr(depth_first, "COSTLY", threshold)
        monkeypatch.setattr(last_pass, "HUB_DEGREE", threshold)
        return [approximate_cover(hub_graph(s), k) for s in range(12) for k in (3, 4, 5, 6)]

    assert covers(0) == covers(10**9)


@pytest.mark.parametrize("k", [3, 4, 5])
def test_a_double_star_with_heavy_hubs_loses_the_right_leaves(k):
    graph = nx.Graph([(leaf, "ab"[leaf % 2]) for leaf in range(4000)] + [("a", "b")])
    nx.set_node_attributes(graph, {"a": 10**6, "b": 10**6}, "weight")
    assert approximate_cover(graph, k).weight == {3: 4000, 4: 2000, 5: 0}[k]


def test_the_internet_graph_is_covered(shared):
    graph = nx.read_edgelist(shared("graphs/as20graph.txt"))
    for k in (2, 3, 4, 5):
        cover = approximate_cover(graph, k)
        assert is_cover(graph, k, cover.vertices)
        assert cover.weight <= k * cover.lower_bound


@pytest.mark.parametrize(("method", "k"), RUNS)
def test_shared_runs_give_exactly_the_covers_of_runs_from_scratch(method, k, monkeypatch):
    monkeypatch.setattr(sharing, "FIRST_RUN_WALKS", 10**9)
    graphs = [nx.gnm_random_graph(50, edges, seed=k) for edges in (55, 80, 130)]
    graphs += [nx.random_regular_graph(4, 30, seed=k), nx.grid_2d_graph(6, 7)]
    for seed, graph in enumerate(graphs):
        indexed, rng = IndexedGraph.of(weighted(graph, seed)), random.Random(seed)
        runs, cover = sharing.SharedRuns(RunSettings(indexed, k, method, NEVER)), set()
        for _ in range(10):
            without = rng.sample(range(12), rng.randint(0, 4))
            cover ^= runs.move_to(without)
            afresh = approximate(indexed, k, method, without)
            assert (cover, runs.lower_bound) == (afresh.vertices, afresh.lower_bound)
