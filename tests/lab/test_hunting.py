import pickle
import subprocess
import sys
from dataclasses import replace
from random import Random

import pytest

import pvcviz
from pvccore import good_family, reoptimize
from pvccore.errors import InputError
from pvcviz.lab import checking
from pvcviz.lab.hunting import HuntState
from pvcviz.lab.resumable import advance
from pvcviz.lab.shrinking import simpler
from pvcviz.lab.sketch import random_sketch
from pvcviz.scenario.file import open_scenario, save_scenario
from tests import brute_force


def weights(found):
    return sorted(weight for _, weight in found.graph.nodes(data="weight"))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("k", "simplest"), [(3, [1, 2, 2]), (4, [1, 1, 1]), (5, [1, 1, 1, 1])])
def test_as_printed_the_hunt_shrinks_to_the_simplest_failure(k, simplest, seed):
    found = pvcviz.hunt(k, as_printed=True, seed=seed).counterexample
    graph, inserted = found.graph, found.inserted
    assert found.fault == "Property 1"
    assert weights(found) == simplest
    assert max(degree for _, degree in graph.degree) >= 2
    assert not brute_force.property1(graph, k, good_family(graph, k, inserted, as_printed=True))
    assert brute_force.property1(graph, k, good_family(graph, k, inserted))


@pytest.mark.parametrize("k", [2, 3, 4, 5])
def test_corrected_the_hunt_reports_how_many_it_tried(k):
    seen = []
    hunt = pvcviz.hunt(k, trials=40, progress=seen.append)
    assert (hunt.tried, hunt.counterexample) == (40, None)
    assert seen == list(range(1, 41))
    assert "No counterexample in 40 instances" in str(hunt)


def test_a_counterexample_saves_whole_and_its_report_names_it():
    hunt = pvcviz.hunt(4, as_printed=True)
    scenario = hunt.counterexample.scenario
    assert open_scenario(save_scenario(scenario), "found.json") == scenario
    assert scenario.as_printed and scenario.old_cover == ()
    assert all(f"{u}–{v}" in str(hunt) for u, v in scenario.edges)


def test_a_builder_that_misses_a_path_breaks_property_2():
    found = pvcviz.hunt(3, lambda G, k, inserted: [set()]).counterexample
    assert (found.fault, weights(found)) == ("Property 2", [1, 1, 1])
    assert found.scenario.family == ((),)
    assert "misses the 3-path" in found.reason


def test_a_builder_that_drops_its_last_member_breaks_property_1():
    def builder(G, k, inserted):
        return good_family(G, k, inserted)[:-1]

    found = pvcviz.hunt(4, builder).counterexample
    assert found.fault == "Property 1"
    assert not brute_force.property1(found.graph, 4, builder(found.graph, 4, found.inserted))


def test_a_builder_may_be_a_generator_and_may_spoil_its_graph():
    def builder(G, k, inserted):
        yield from good_family(G, k, inserted)
        G.clear()

    assert pvcviz.hunt(3, builder, trials=20).counterexample is None


@pytest.mark.parametrize(
    ("fault", "spoil"),
    [
        ("feasibility", lambda result, new: replace(result, cover=frozenset())),
        ("guarantee", lambda result, new: replace(result, cover=frozenset(new), weight=10**6)),
    ],
)
def test_a_faulty_construct_sol_would_be_caught(monkeypatch, fault, spoil):
    def faulty(old, new, *args, **options):
        return spoil(reoptimize(old, new, *args, **options), new)

    monkeypatch.setattr(checking, "reoptimize", faulty)
    assert pvcviz.hunt(3).counterexample.fault == fault


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"k": 13}, "k must"),
        ({"trials": 0}, "number of trials"),
        ({"seed": "one"}, "seed"),
        ({"family": [{"a"}]}, "must be a function"),
        ({"family": good_family, "as_printed": True}, "takes no family"),
        ({"family": lambda G, k, inserted: None}, "must return"),
        ({"family": lambda G, k, inserted: inserted}, "each member"),
        ({"family": lambda G, k, inserted: [{"nowhere"}]}, "nowhere"),
    ],
)
def test_bad_arguments_are_named(arguments, cause):
    with pytest.raises(InputError, match=cause):
        pvcviz.hunt(**{"k": 3, **arguments})


def test_a_hunt_in_pickled_slices_ends_as_one_in_a_single_run():
    start = sliced = HuntState(4, as_printed=True, seed=1)
    while not sliced.done:
        sliced = advance(pickle.loads(pickle.dumps(sliced)), seconds=0)
        assert 0 < sliced.progress <= 1
    assert sliced == advance(start)


def test_every_instance_and_every_shrinking_keeps_a_degree_of_two():
    for seed in range(10):
        sketch = random_sketch(Random(seed), 3 + seed)
        for other in (sketch, *simpler(sketch)[:60]):
            graph = other.scenario(3).problem.new_graph()
            assert max(degree for _, degree in graph.degree) >= 2
            assert other.inserted and min(other.weights) >= 1


def test_importing_the_package_does_not_load_the_solver():
    code = "import sys, pvcviz; print('hunt' in dir(pvcviz), 'networkx' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "True False\n"
