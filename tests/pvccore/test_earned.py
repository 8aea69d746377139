"""No kind of number, borrowed bound or time limit makes the solver claim what it has not proven."""

import copy
import pickle
from fractions import Fraction
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pytest

import pvccore as pvc
from pvccore import deadline
from pvccore.explore import as_bound, as_number, exact, exact_numbers
from tests import brute_force as brute


def weighed(graph, *weights):
    nx.set_node_attributes(graph, dict(zip(graph, weights, strict=True)), "weight")
    return graph


def with_lone_vertex(graph):
    return nx.compose(graph, nx.empty_graph(["a"]))


def every_call(graph, k, whole):
    old, new = graph, with_lone_vertex(graph)
    return [
        pvc.find_path(graph, k, method="color-coding", seed=whole(1)),
        pvc.min_cover(graph, k, time_limit=whole(100)),
        *(pvc.approximate_cover(graph, k, method=m) for m in ("auto", "primal-dual", "greedy")),
        pvc.good_family(graph, k, [0], max_members=whole(100)),
        pvc.audit_family(graph, k, [0], [{0}]),
        pvc.reoptimize(old, new, k, set(old)),
        pvc.reoptimize(old, new, k, approx=(pvc.min_cover, whole(2))),
        pvc.reoptimize_unweighted(old, new, k, epsilon=whole(1)),
        pvc.repair(old, new, k),
    ]


@pytest.mark.parametrize("whole", [np.int64, np.int32, np.uint8])
@pytest.mark.parametrize(
    "weights", [(0.5115189221326331, 0.29687625656326855, 0.6096663306641944), (2, 1, 2, 9)]
)
def test_a_numpy_integer_gives_what_a_plain_one_gives(weights, whole):
    graph = weighed(nx.complete_graph(len(weights)), *weights)
    for k in (2, 3, 4):
        assert repr(every_call(graph, whole(k), whole)) == repr(every_call(graph, k, int))


@pytest.mark.parametrize(
    "weights",
    [(10**400, 10**400, 0.5), (Fraction(1, 10**400),) * 3, (1e300, 1e300, 1e-300), (5e-324,) * 3],
    ids=["huge", "tiny", "far apart", "the least float"],
)
def test_weights_out_of_a_floats_range_get_an_answer(weights):
    graph = weighed(nx.complete_graph(3), *weights)
    best, new = brute.optimum(graph, 2), with_lone_vertex(graph)
    cover = pvc.min_cover(graph, 2)
    assert cover.optimal and abs(exact(cover.weight) - best) <= best / 2**50
    assert every_call(graph, 2, int) and every_call(graph, 3, int)
    result = pvc.reoptimize(graph, new, 2, cover, record=pvc.Recorder())
    assert (result.weight, result.guarantee) == (cover.weight, 1.5)


@pytest.mark.parametrize("reoptimizer", [pvc.reoptimize, pvc.repair])
def test_a_bound_counts_only_for_what_it_was_proven_for(reoptimizer):
    old = weighed(nx.complete_graph(3), 1, 1, 0.2)
    new, heavy = with_lone_vertex(old), weighed(nx.complete_graph(3), 1, 1, 5)
    holding = pvc.audit_family(old, 2, [], [{0, 1}]).best_with_member
    borrowed = [
        (2, pvc.min_cover(old, 2, weight=None)),
        (2, pvc.min_cover(heavy, 2)),
        (2, holding),
        (3, pvc.min_cover(old, 2)),
    ]
    for k, cover in borrowed:
        for given in (cover, copy.copy(cover), pickle.loads(pickle.dumps(cover))):
            result = reoptimizer(old, new, k, given)
            assert exact(result.lower_bound) <= brute.optimum(new, k)
            assert result == reoptimizer(old, new, k, cover.vertices)


def test_a_bound_that_just_falls_short_is_not_rounded_into_a_proof():
    old = weighed(nx.Graph(["pq", "xy", "yz", "zx"]), 1e6, 1e6, 1e-12, 1e-12, 1e-12)
    cover = pvc.approximate_cover(old, 2)
    assert not cover.optimal and cover.lower_bound < cover.weight
    new = with_lone_vertex(old)
    result = pvc.reoptimize(old, new, 2, cover)
    assert result.alpha > 1 and result.lower_bound < result.weight
    assert not pvc.reoptimize(new, new, 2, result).old_cover.optimal


def test_algorithm_1_drops_a_bound_that_its_own_cover_refutes():
    old, new = nx.path_graph(4), nx.path_graph(5)
    result = pvc.reoptimize_unweighted(old, new, 3, set(old), epsilon=0.5, old_is_optimal=True)
    assert result.lower_bound == result.weight == brute.optimum(new, 3)


def test_exact_numbers_compare_as_fractions_and_survive_a_pickle():
    values = [10**6 + Fraction(n, 10**12) for n in (-1, 0, 1, 2)] + [Fraction(3, 10)]
    with exact_numbers():
        numbers = pickle.loads(pickle.dumps([as_number(value) for value in values]))
    assert list(map(exact, numbers)) == values
    for a, x in zip(numbers, values, strict=True):
        for b, y in zip([*numbers, 0.3, 1e6], [*values, Fraction(3, 10), 10**6], strict=True):
            assert (a < b, a == b, a != b, b <= a) == (x < y, x == y, x != y, y <= x)
    assert type(as_number(values[0])) is float


def test_a_bound_that_was_rounded_down_still_equals_its_own_value():
    low, high = (10**6 + Fraction(n, 10**12) for n in (1, 2))
    with exact_numbers():
        assert {as_bound(low, high), as_number(low)} == {as_number(low)}


def test_the_local_repair_does_not_round_its_bound_or_its_ratio_into_a_proof():
    old = weighed(nx.Graph(["pq", "xy"]), 1e6, 1e6, 1e-12, 1e-12)
    given = pvc.Cover(frozenset("pxy"), 10**6 + Fraction(2, 10**12), 10**6, optimal=False)
    result = pvc.repair(old, with_lone_vertex(old), 2, given)
    assert not result.optimal and result.lower_bound < result.weight and result.guarantee > 1


LIMITED = {
    "an old cover": lambda *given: pvc.reoptimize(*given, [], time_limit=1),
    "a family": lambda *given: pvc.reoptimize(*given, family=[[]], time_limit=1),
    "Algorithm 1": lambda *given: pvc.reoptimize_unweighted(*given, [], epsilon=1, time_limit=1),
    "the local repair": lambda *given: pvc.repair(*given, [], time_limit=1),
}


@pytest.mark.parametrize("call", LIMITED)
def test_a_time_limit_bounds_the_checks_of_the_input_too(call, monkeypatch):
    # This has no 14-path, which takes a search tens of thousands of dead ends to see.
    old = nx.complete_bipartite_graph(6, 12)
    new, clock, check = old.copy(), SimpleNamespace(now=0.0), deadline.Deadline.check
    new.add_edge("a", 0)

    def tick(self):
        clock.now += 0.002
        assert clock.now < 2
        check(self)

    monkeypatch.setattr(deadline, "time", SimpleNamespace(monotonic=lambda: clock.now))
    monkeypatch.setattr(deadline.Deadline, "check", tick)
    result = LIMITED[call](old, new, 14)
    assert clock.now >= 0.5 and result.lower_bound == 0
    assert result.guarantee is None or result.weight == 0


def test_an_old_cover_that_was_not_checked_in_time_is_made_a_cover(monkeypatch):
    def too_slow(*_):
        raise deadline.OutOfTime

    monkeypatch.setattr("pvccore.reopt.old_cover.check_cover", too_slow)
    old, new = nx.path_graph(8), nx.path_graph(9)
    result = pvc.reoptimize(old, new, 3, {0}, time_limit=0)
    assert brute.is_cover(new, 3, result.cover) and 0 in result.old_cover.vertices
