"""When no weight changes the winner, the panel says so, and what it advises is true."""

import re
from dataclasses import replace

from pvcviz import samples
from pvcviz.solving.what_if import Baseline, Lead, curve_of
from pvcviz.story.compare.what_if_advice import far_behind, no_win
from pvcviz.story.language import plain, rich
from tests import brute_force as brute
from tests.story.repairs import drawn, solved


def baseline_of(scenario, **settings):
    return Baseline.of(solved(scenario, time_limit=600, **settings)[1])


def said(baseline, vertex, lead=None):
    return plain(no_win(baseline, curve_of(baseline, vertex), rich(vertex), lead, rich("v")))


def test_only_a_gap_of_many_vertices_spares_the_search():
    near = baseline_of(samples.load("s1-wins"))
    heaviest = max(weight for _, weight in near.problem.weights)
    assert not far_behind(near)
    far = replace(near, s2=near.s1 + 6 * heaviest)
    assert plain(far_behind(far)).startswith(
        f"S² weighs {6 * heaviest} more than S¹, and no vertex weighs more than {heaviest}."
    )


def test_a_vertex_that_changes_nothing_points_to_one_that_does():
    baseline = baseline_of(samples.load("s1-wins"))
    win = next(sample for sample in curve_of(baseline, "v").samples if sample.winner == 2)
    assert said(baseline, "v") == ""
    text = said(baseline, "a", Lead("v", win, None))
    assert re.match(r"S² wins at none of the \d+ weights tried for a, from 0 to", text)
    assert text.endswith("Choose vertex v instead.")


def test_an_optimal_patch_is_called_unbeatable():
    scenario = drawn("ax xy", "a")
    baseline, graph = baseline_of(scenario), scenario.problem.new_graph()
    assert "At best it ties. S¹ is optimal at each of them" in said(baseline, "a")
    for sample in curve_of(baseline, "a").samples:
        graph.nodes["a"]["weight"] = sample.weight
        assert sample.s1 == float(brute.optimum(graph, 3))


def test_the_exact_solver_is_advised_for_s2_and_against_for_s1():
    scenario = samples.load("not-optimal")
    baseline = baseline_of(scenario)
    assert any("Choose “exact”" in said(baseline, v) for v in scenario.by_id)
    assert "S² never loses. Choose another" in said(baseline_of(scenario, approx="exact"), "a")
