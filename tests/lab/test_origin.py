"""The hunt that starts from the visitor's graph."""

from random import Random

import networkx as nx
import pytest

from pvccore import good_family
from pvccore.errors import InputError
from pvcviz import samples
from pvcviz.lab.hunting import HuntState
from pvcviz.lab.origin import MOST_VERTICES, Origin
from pvcviz.lab.resumable import advance
from pvcviz.solving.analysis import directly
from pvcviz.story.language import plain
from tests import brute_force as brute
from tests.story.repairs import drawn


def hunted(scenario, **settings):
    start = HuntState(scenario.k, origin=Origin.of(scenario), **settings)
    return directly("", advance, start)


def printed_family_is_good(scenario):
    graph, k = scenario.problem.new_graph(), scenario.k
    return brute.property1(graph, k, good_family(graph, k, scenario.inserted, as_printed=True))


def test_a_variation_changes_only_weights_and_attachments():
    scenario = drawn("ab aw wx xy yz bz", "ab", {"w": 0.1, "x": 0, "y": 2.25})
    origin, graph = Origin.of(scenario), scenario.problem.new_graph()
    assert nx.utils.graphs_equal(
        origin.scenario(origin.sketch, 3, False).problem.new_graph(), graph
    )
    reweighted, toggled = set(), set()
    for seed in range(60):
        varied = origin.scenario(origin.varied(Random(seed)), 3, False)
        pairs = list(zip(scenario.vertices, varied.vertices, strict=True))
        assert all((u.id, u.x, u.y, u.inserted) == (v.id, v.x, v.y, v.inserted) for u, v in pairs)
        reweighted |= {u.id for u, v in pairs if u.weight != v.weight}
        toggled |= set(map(frozenset, scenario.edges)) ^ set(map(frozenset, varied.edges))
    assert reweighted == set(graph)
    assert toggled == {frozenset((new, old)) for new in "ab" for old in "wxyz"}


@pytest.mark.parametrize("seed", range(3))
def test_a_failure_is_real_and_needs_each_of_its_changes(seed):
    scenario = drawn("aw wx xy yz", "a", {"a": 0.9, "w": 0.1, "x": 0.1, "y": 0.1, "z": 0.1})
    hunt = hunted(scenario, as_printed=True, seed=seed)
    origin, sketch = hunt.origin, hunt.failure.sketch
    assert printed_family_is_good(scenario)
    found = hunt.counterexample().scenario
    assert not printed_family_is_good(found)
    assert all(printed_family_is_good(origin.scenario(s, 3, True)) for s in origin.nearer(sketch))
    told = plain(origin.changes(sketch))
    for before, after in zip(scenario.vertices, found.vertices, strict=True):
        assert (f"w({after.id}) = {after.weight}" in told) == (before != after)
    assert told.count("–") == len(scenario.edge_array.differing(found.edge_array))


def test_a_graph_that_fails_as_it_is_comes_first():
    hunt = hunted(samples.load("erratum-algorithm-3"), as_printed=True)
    assert (hunt.tried, plain(hunt.origin.changes(hunt.failure.sketch))) == (1, ", unchanged")


def test_corrected_no_variation_fails():
    hunt = hunted(drawn("ax xy", "a", {"a": 0.3, "x": 0.7, "y": 0.7}, k=3), trials=30)
    assert (hunt.tried, hunt.skipped, hunt.failure) == (30, 0, None)


def test_a_large_graph_is_cut_to_the_part_nearest_the_insertion():
    scenario = samples.load("les-miserables")
    origin, graph = Origin.of(scenario), scenario.problem.new_graph()
    far = nx.multi_source_dijkstra_path_length(graph, scenario.inserted)
    near = {vertex.id for vertex in origin.vertices}
    assert (len(near), origin.left_out) == (MOST_VERTICES, len(graph) - MOST_VERTICES)
    assert max(far[v] for v in near) <= min(far[v] for v in graph if v not in near)
    assert len(origin.edges) == graph.subgraph(near).number_of_edges()


def test_too_large_a_family_is_counted_as_skipped():
    hunt = hunted(drawn([("a", f"x{n}") for n in range(30)], "a", k=6), trials=2)
    assert (hunt.tried, hunt.skipped, hunt.failure) == (2, 2, None)


@pytest.mark.parametrize(("inserted", "cause"), [("", "no insertion"), ("ax", "an old vertex")])
def test_a_graph_with_nothing_to_attach_is_refused(inserted, cause):
    with pytest.raises(InputError, match=cause):
        Origin.of(drawn("ax", inserted))
