"""Other weights of one vertex, against brute force and against solving the kept scenario afresh."""

from dataclasses import replace
from fractions import Fraction

import pytest

from pvccore import Cover
from pvccore.explore import exact
from pvcviz import samples
from pvcviz.scenario import edits
from pvcviz.scenario.nearness import nearest_first
from pvcviz.solving import what_if
from pvcviz.solving.analysis import analyse, directly
from pvcviz.solving.fork import fork_at
from pvcviz.solving.what_if import Baseline, curve_of, kept
from pvcviz.solving.what_if_search import search
from pvcviz.story.compare import what_if_words as words
from pvcviz.story.language import SIDES, number, plain, rich
from tests import brute_force as brute
from tests.story.repairs import drawn, random_case, solved

AMPLE = 600


def asked(scenario, **settings):
    scenario, analysis = solved(scenario, time_limit=AMPLE, **settings)
    return scenario, analysis, Baseline.of(analysis)


def searched(scenario, baseline):
    return directly("", search, baseline, tuple(nearest_first(scenario)))


def lightest(analysis):
    return tuple(map(min, zip(*analysis.result.weights, strict=True)))


def check(scenario, analysis, curve):
    for sample in {*curve.samples[::4], curve.now, curve.samples[-1]}:
        after = kept(scenario, curve.vertex, sample)
        old, new, k = after.problem.graphs()
        assert exact(new.nodes[curve.vertex]["weight"]) == sample.weight
        assert sample.old.optimal and sample.old.vertices in brute.optima(old, k)
        assert exact(sample.old.weight) == brute.optimum(old, k)
        assert list(map(exact, curve.optimum(sample))) == [brute.optimum(new, k)] * 2
        patched = (sample.old.vertices | member for member in analysis.result.family)
        assert exact(sample.s1) == min(brute.weight_of(new, cover) for cover in patched)
        assert (sample.s1, sample.s2) == lightest(analyse(after.problem))


@pytest.mark.parametrize("seed", range(12))
def test_every_figure_is_the_one_that_the_kept_weight_gives(seed):
    scenario, analysis, baseline = asked(random_case(seed, 2 + seed % 4, seed % 5 == 0)[0])
    for vertex in {scenario.inserted[0], scenario.vertices[seed % len(scenario.vertices)].id}:
        curve = curve_of(baseline, vertex)
        assert curve.missing == 0 and 10 < len(curve.samples) <= what_if.MOST_STEPS + 2
        check(scenario, analysis, curve)


@pytest.mark.parametrize("unit", ["0.1", "1e-300", "1e300", "0"])
@pytest.mark.parametrize("approx", ["greedy", "exact"])
def test_decimal_and_extreme_weights_stay_exact(unit, approx):
    weights = {v: float(Fraction(unit) * n) for v, n in zip("awxyz", (3, 1, 2, 7, 1), strict=True)}
    scenario, analysis, baseline = asked(drawn("aw wx xy yz", "a", weights), approx=approx)
    check(scenario, analysis, curve_of(baseline, "x"))


@pytest.mark.parametrize("seed", range(12))
def test_a_vertex_lies_in_an_optimum_up_to_its_turn_and_no_further(seed):
    scenario, analysis = random_case(seed, 2 + seed % 3, False)
    for vertex in scenario.by_id:
        fork = directly("", fork_at, scenario.problem, vertex, analysis.optimum, AMPLE)
        graph = scenario.problem.new_graph()
        assert fork.proven
        for weight, inside in ((fork.turn, True), (fork.turn + Fraction(1, 7), False)):
            graph.nodes[vertex]["weight"] = weight
            optima = brute.optima(graph, scenario.k)
            assert any(vertex in cover for cover in optima) == inside
            assert fork.at(weight).vertices in optima


def test_an_unproven_cover_gives_true_bounds_and_is_never_called_optimal():
    scenario, _, baseline = asked(samples.load("s2-wins"))
    graph, everything = scenario.problem.new_graph(), frozenset(scenario.by_id)
    poor = Cover(everything, int(brute.weight_of(graph, everything)), 3, False)
    curve = curve_of(replace(baseline, optimum=poor), "z")
    for sample in curve.samples[::5]:
        graph.nodes["z"]["weight"] = sample.weight
        best, bound = curve.optimum(sample)
        assert bound < brute.optimum(graph, 3) <= best
        assert plain(words.figures(curve, sample)[2][0]) == "best found"
    exact_part, _, doubt = plain(words.optima(curve, rich("z"))).partition("Not proven")
    assert "GN" in doubt and "GN" not in exact_part


@pytest.mark.parametrize(("name", "side"), [("s1-wins", 2), ("s2-wins", 1), ("road-grid", 1)])
def test_keeping_the_suggested_weight_changes_the_winner(name, side):
    scenario, analysis, baseline = asked(samples.load(name))
    found = searched(scenario, baseline)
    vertex, sample = found.lead.vertex, found.lead.sample
    after = analyse(kept(scenario, vertex, sample).problem)
    assert analysis.result.winner != after.result.winner == side
    curve = curve_of(baseline, vertex, found.lead)
    changes = {s: abs(s.weight - curve.now.weight) for s in curve.samples if s.winner == side}
    assert changes[sample] == min(c for s, c in changes.items() if s.weight.denominator == 1)
    won, lost = map(number, sorted(lightest(after)))
    assert plain(words.suggestion(baseline, found, rich(vertex))).endswith(
        f"wins with {won}, while the lightest {SIDES[3 - side]} weighs {lost}."
    )


def test_where_no_weight_changes_the_winner_the_search_says_what_it_tried():
    scenario, _, baseline = asked(drawn("ax", "a"))
    found = searched(scenario, baseline)
    assert (found.lead, found.vertices, found.complete) == (None, 2, True)
    assert plain(words.suggestion(baseline, found, ())) == (
        f"No vertex makes S² win at any of the {found.weights} weights tried."
    )


def test_a_tie_is_suggested_where_the_rival_cannot_win():
    scenario, _, baseline = asked(drawn("ax xy yz", "a", {"a": 2, "x": 2, "y": 2}), approx="exact")
    found = searched(scenario, baseline)
    sample = found.lead.sample
    new = kept(scenario, found.lead.vertex, sample).problem.new_graph()
    assert sample.s1 == sample.s2 == brute.optimum(new, 3)
    assert "tie at" in (text := plain(words.suggestion(baseline, found, rich("v"))))
    assert "No vertex makes S¹ win" in text


def test_with_no_time_only_the_present_weight_is_shown():
    scenario, _, baseline = asked(samples.load("s1-wins"))
    baseline = replace(baseline, problem=replace(baseline.problem, time_limit=0))
    found, curve = searched(scenario, baseline), curve_of(baseline, "v")
    assert (found.lead, found.weights, found.complete) == (None, 0, False)
    assert curve.samples == (curve.now,)
    assert f"1 weight (time ran out for {curve.missing} more)" in plain(words.winners(curve))


def test_past_the_limit_each_weight_gets_the_member_inside_its_optimum():
    star = drawn([("a", f"x{n}") for n in range(5)], "a", {"a": 9}, k=3, approx="exact")
    scenario, analysis, baseline = asked(star, max_members=1)
    curve = curve_of(baseline, "x3")
    assert "a part of the family" in plain(words.caveats(analysis, curve))
    for sample in curve.samples:
        new = kept(scenario, "x3", sample).problem.new_graph()
        assert exact(sample.s2) == brute.optimum(new, 3)


def test_a_poor_stored_cover_outlasts_only_an_inserted_vertexs_weight():
    poor = edits.with_old_cover(drawn("aw wx xy yz", "a"), "wxyz")
    scenario, analysis, baseline = asked(poor)
    new, old = curve_of(baseline, "a"), curve_of(baseline, "x")
    assert {sample.old.weight for sample in new.samples} == {4}
    assert kept(scenario, "a", new.samples[0]).old_cover == poor.old_cover
    assert [sample for sample in old.samples if not sample.old.optimal] == [old.now]
    assert "not optimal" in plain(words.caveats(analysis, old))
    assert not words.caveats(analysis, new)
