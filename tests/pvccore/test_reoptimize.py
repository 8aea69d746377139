import pickle
import random
from fractions import Fraction

import networkx as nx
import pytest

from pvccore import Cover, Recorder, approximate_cover, min_cover, reoptimize
from pvccore.cover import Solution
from pvccore.deadline import Deadline
from pvccore.graphs import IndexedGraph
from pvccore.reopt.comparisons import on_progress
from pvccore.reopt.guarantee import proven_bound
from tests import brute_force as brute


def exactly(number):
    return Fraction(number).limit_denominator(10**6)


def check(result, new, k):
    """What holds for every result: covers, true weights, a true bound and a kept guarantee."""
    optimum = brute.optimum(new, k)
    for candidate, weights in zip(result.candidates, result.weights, strict=True):
        assert candidate.s1 == result.old_cover.vertices | candidate.member
        assert candidate.member <= candidate.s2
        assert (candidate.s1_weight, candidate.s2_weight) == weights
        for cover, weight in zip((candidate.s1, candidate.s2), weights, strict=True):
            assert brute.is_cover(new, k, cover)
            assert brute.weight_of(new, cover) == exactly(weight)
    flat = [weight for pair in result.weights for weight in pair]
    assert divmod(flat.index(min(flat)), 2) == (result.best, result.winner - 1)
    assert result.cover == getattr(result.candidates[result.best], f"s{result.winner}")
    assert exactly(result.lower_bound) <= optimum <= exactly(result.weight) == exactly(min(flat))
    if result.guarantee is not None:
        assert exactly(result.weight) <= exactly(result.guarantee) * exactly(result.lower_bound)


@pytest.mark.parametrize("k", [2, 3, 4, 5])
@pytest.mark.parametrize("approx", ["auto", "primal-dual", "greedy", "exact"])
def test_from_an_optimal_old_cover_the_ratio_is_2_minus_1_over_rho(k, approx):
    for seed in range(14):
        weights = (0, 1, 2, 10) if seed % 2 else (0, 0.1, 0.2, 0.3, 2.75)
        old, new, _ = brute.random_insertion(100 * k + seed, sizes=(3, 7), weights=weights)
        result = reoptimize(old, new, k, approx=approx)
        check(result, new, k)
        auto = k - 1 if k in (3, 4) else k
        rho = {"auto": auto, "primal-dual": k, "greedy": len(new), "exact": 1}[approx]
        assert (result.rho, result.alpha, result.complete) == (rho, 1, True)
        assert result.guarantee == pytest.approx(2 - 1 / rho)


def test_a_chain_of_insertions_claims_only_what_its_bounds_prove():
    alphas = set()
    for seed in range(30):
        whole, k = brute.random_graph(seed, sizes=(8, 8), weights=(1, 2, 5)), 3 + seed % 2
        old = brute.without(whole, range(5, 8))
        result = approximate_cover(old, k)
        for size in (6, 7, 8):
            new = brute.without(whole, range(size, 8))
            alpha = result.weight / result.lower_bound if result.weight else 1
            old, result = new, reoptimize(old, new, k, result)
            check(result, new, k)
            assert result.alpha == pytest.approx(alpha)
            assert result.guarantee == pytest.approx(min(k - 1, 1 + alpha * (1 - 1 / (k - 1))))
            alphas.add(alpha)
    assert any(1 < alpha < 2 for alpha in alphas)


@pytest.mark.parametrize(
    ("old_cover", "options", "alpha", "guarantee"),
    [
        ({2}, {}, None, 2),
        ({2}, {"old_is_optimal": True}, 1, 1.5),
        (Cover(frozenset({2}), 1, 1, True), {}, 1, 1.5),
        (Cover(frozenset({1, 2, 3}), 3, 1, False), {}, 3, 2),
        (Cover(frozenset({2}), 7, 7, True), {}, None, 2),  # proven under other weights
        (set(range(5)), {"old_is_optimal": True}, None, 2),  # refuted by the result itself
    ],
)
def test_an_old_cover_earns_no_more_than_is_known_of_it(old_cover, options, alpha, guarantee):
    new = nx.path_graph(6)
    result = reoptimize(nx.path_graph(5), new, 3, old_cover, **options)
    check(result, new, 3)
    assert (result.alpha, result.guarantee) == (alpha, guarantee)


def test_an_old_cover_of_weight_0_is_optimal():
    assert reoptimize(nx.path_graph(2), nx.path_graph(3), 3, []).guarantee == 1.5


@pytest.mark.parametrize("k", [2, 3, 4, 12])
@pytest.mark.parametrize(("before", "after"), [(0, 0), (0, 1), (0, 5), (5, 5)])
def test_empty_graphs_and_empty_insertions_work(k, before, after):
    new = nx.path_graph(after)
    result = reoptimize(nx.path_graph(before), new, k)
    check(result, new, k)
    assert result.weight == brute.optimum(new, k)


@pytest.mark.parametrize("approx", ["auto", "greedy"])
@pytest.mark.parametrize("edges", [280, 900], ids=["work is shared", "sharing is given up"])
def test_each_s2_is_what_a_rho_gives_on_that_members_subgraph(approx, edges):
    new, rng = nx.gnm_random_graph(250, edges, seed=3), random.Random(3)
    nx.set_node_attributes(new, {v: rng.choice((1, 2, 2.5)) for v in new}, "weight")
    old = new.copy()
    new.add_edges_from([("a", 1), ("a", 2), ("a", 3), ("b", 4), ("b", 5)])
    result = reoptimize(old, new, 3, set(old), approx=approx)
    assert len(result.family) > 15
    for candidate in result.candidates:
        rest = approximate_cover(brute.without(old, candidate.member), 3, method=approx)
        assert candidate.s2 == rest.vertices | candidate.member
        assert candidate.s2_weight == brute.weight_of(new, candidate.s2)


def test_the_steps_rebuild_every_candidate_and_leave_out_the_inner_runs():
    old, new, _ = brute.random_insertion(5, sizes=(9, 9))
    record = Recorder()
    result = reoptimize(old, new, 4, record=record)
    assert {step.algorithm for step in record.steps} == {f"algorithm-{n}" for n in (2, 4, 5)}
    steps = [step for step in record.steps if step.algorithm == "algorithm-2"]
    assert [step.line for step in steps] == [1, 2, 3, 4, 5, 6] * len(result.family) + [7, 8]
    s2 = set()
    for i, candidate in enumerate(result.candidates):
        member, first, _, _, second, _ = (step.data for step in steps[6 * i : 6 * i + 6])
        s2 = s2.difference(second["left"]).union(second["entered"])
        assert set(member["member"]) == candidate.member
        assert result.old_cover.vertices.union(first["added"]) == candidate.s1
        assert (s2, (first["weight"], second["weight"])) == (candidate.s2, result.weights[i])
    assert set(steps[-1].data["cover"]) == result.cover


def test_a_result_pickles_and_its_candidates_behave_as_a_list():
    old, new, _ = brute.random_insertion(5)
    result = reoptimize(old, new, 3, approx=(lambda graph, k: list(graph), 9))
    assert pickle.loads(pickle.dumps(result)) == result
    listed = list(result.candidates)
    assert (result.candidates[-1], result.candidates[1:3]) == (listed[-1], listed[1:3])
    assert result.family == [candidate.member for candidate in listed]


def test_a_function_of_ones_own_gets_each_subgraph_with_the_weights_in_force():
    old, new, inserted = brute.random_insertion(7)
    for graph in (old, new):
        nx.set_node_attributes(graph, {v: v + 1 for v in graph}, "cost")
    seen = []

    def own(graph, k):
        seen.append(dict(graph.nodes(data="weight")))
        cover = brute.optima(graph, k)[0]
        graph.clear()
        return cover

    result = reoptimize(old, new, 3, approx=(own, 1), weight="cost")
    assert (result.weight, result.guarantee) == (brute.optimum(new, 3, "cost"), 1)
    assert seen == [{v: v + 1 for v in new if v not in {*inserted, *f}} for f in result.family]


def test_a_family_of_ones_own_has_a_guarantee_exactly_when_it_has_property_1():
    verdicts = set()
    for seed in range(20):
        old, new, inserted = brute.random_insertion(seed, sizes=(4, 7))
        family = [inserted, list(new), inserted]
        result = reoptimize(old, new, 3, family=iter(family))
        check(result, new, 3)
        assert result.family == [set(inserted), set(new)]
        verdicts.add(good := brute.property1(new, 3, family))
        assert result.guarantee == (1.5 if good else None)
    assert verdicts == {True, False}


@pytest.mark.parametrize("approx", ["auto", "exact"])
def test_wherever_time_runs_out_the_result_is_a_cover_and_claims_nothing_unearned(
    approx, monkeypatch
):
    old, new, _ = brute.random_insertion(5, sizes=(7, 7), weights=(1, 2, 3))
    outcomes = set()
    for allowed in (0, 1, 2, 4, 8, 16, 32, 64, 128, 10**6):
        looks = iter(range(allowed))
        passed = property(lambda self, looks=looks: self.time_limit and next(looks, -1) < 0)
        monkeypatch.setattr(Deadline, "passed", passed)
        result = reoptimize(old, new, 4, approx=approx, time_limit=1000)
        check(result, new, 4)
        assert result.complete or result.guarantee is None
        outcomes.add(result.complete)
    assert outcomes == {True, False}


def test_a_time_limit_of_0_still_gives_a_cover():
    new = nx.random_regular_graph(3, 60, seed=1)
    result = reoptimize(brute.without(new, [0]), new, 3, time_limit=0)
    assert brute.is_cover(new, 3, result.cover)
    assert result.guarantee is None
    assert result.lower_bound <= min_cover(new, 3).weight


def test_progress_is_reported_after_each_member():
    heard = []
    token = on_progress.set(lambda done, total: heard.append((done, total)))
    try:
        reoptimize(nx.path_graph(2), nx.path_graph(3), 3)
    finally:
        on_progress.reset(token)
    assert heard == [(1, 3), (2, 3), (3, 3)]


@pytest.mark.parametrize(("bounds", "rho"), [((2, 4, 4), 2), ((4, 1, 2), 4), ((4, 0, 4), None)])
def test_an_exact_solver_that_ran_out_of_time_earns_its_worst_ratio(bounds, rho, monkeypatch):
    old, new, proven = nx.path_graph(4), nx.path_graph(5), iter(bounds)
    monkeypatch.setattr(
        "pvccore.reopt.subsolver.solve", lambda *_: Solution({0, 1, 2, 3}, next(proven))
    )
    result = reoptimize(old, new, 3, approx="exact")
    assert result.rho == rho and result.guarantee == (rho and 2 - 1 / rho)


@pytest.mark.parametrize(
    ("bounds", "best", "ratio", "bound"),
    [
        ([], 9, None, 0),
        ([1, 3], 9, None, 3),
        ([1, 8], 9, Fraction(3), 8),  # one member's G′ alone
        ([3, 2], 9, Fraction(3), 4),  # the cheapest member with its G′
        ([0, 0], 10, Fraction(3, 2), 7),  # the guarantee, read backwards
    ],
)
def test_the_lower_bound_is_the_best_of_three(bounds, best, ratio, bound):
    graph = IndexedGraph.of(nx.path_graph(3))
    assert proven_bound(graph, [(0,), (1, 2)], bounds, best, ratio) == bound


def test_a_function_of_ones_own_may_return_a_cover_and_proves_no_bound():
    old, new = nx.path_graph(2), nx.path_graph(3)
    result = reoptimize(old, new, 4, approx=(min_cover, 1))
    assert (result.method, result.weight, result.lower_bound) == ("custom", 0, 0)
    assert reoptimize(old, new, 4, approx="exact").method == "exact"


def test_a_large_graph_shares_the_work_of_its_members(monkeypatch):
    new = nx.grid_2d_graph(15, 15)
    old = brute.without(new, [(7, 7)])
    before = approximate_cover(old, 3)
    monkeypatch.setattr("pvccore.reopt.subsolver.approximate", None)
    assert len(reoptimize(old, new, 3, before).family) == 6
