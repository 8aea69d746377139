"""The Guide's example shows what the Guide's words say of it."""

from dataclasses import replace

import pytest

from pvcviz import samples
from pvcviz.solving.analysis import analyse
from pvcviz.story.guide import example, prose
from pvcviz.story.language.text import plain
from tests import brute_force

OLD, NEW = example.EXAMPLE.problem.old_graph(), example.EXAMPLE.problem.new_graph()


def marked(pane):
    return {v for role, vertices in pane.marks.items() if role != "kept" for v in vertices}


@pytest.mark.parametrize("k", [2, 3, 4, 5])
def test_the_first_part_shows_every_path_once(k):
    shown = [frame.panes[0].marks["current"] for frame in example.paths_story(k).frames]
    assert sorted([*shown, *(path[::-1] for path in shown)]) == sorted(brute_force.k_paths(OLD, k))


def test_every_attempt_at_a_cover_is_judged_rightly():
    optima = brute_force.optima(OLD, 3)
    for picked in brute_force.subsets(OLD):
        (frame,) = example.cover_story(sorted(picked)).frames
        missed = {v for edge in frame.panes[0].edges["path"] for v in edge}
        assert len(missed - picked) == (0 if brute_force.is_cover(OLD, 3, picked) else 3)
        assert ("an optimum" in plain(frame.caption)) == (picked in optima)


def test_the_insertion_spoils_the_old_optimum_and_adding_it_is_wasteful():
    old, _, patched, best = (marked(f.panes[0]) for f in example.insertion_story().frames)
    assert [old] == brute_force.optima(OLD, 3) and not brute_force.is_cover(NEW, 3, old)
    assert [best] == brute_force.optima(NEW, 3) and best.isdisjoint(old)
    assert brute_force.weight_of(NEW, patched) > brute_force.weight_of(NEW, best)


def test_the_cases_are_a_good_family_and_each_is_the_neighbourhood_of_what_it_leaves_out():
    *cases, last = (frame.panes[0].marks for frame in example.family_story().frames)
    family = [case["member"] for case in cases]
    assert len(family) == 4 and last["member"] in family
    assert brute_force.property1(NEW, 3, [last["member"]])
    assert brute_force.property2(NEW, 3, ["a"], family)
    for case in cases[1:]:
        assert set(case["member"]) == {u for v in case["kept"] for u in NEW[v]} - set(case["kept"])


def test_both_candidates_are_covers_and_each_wins_for_some_member():
    winners = set()
    for frame in example.candidates_story().frames:
        weights = [brute_force.weight_of(NEW, marked(pane)) for pane in frame.panes]
        for pane, weight in zip(frame.panes, weights, strict=True):
            assert brute_force.is_cover(NEW, 3, marked(pane))
            assert plain(pane.title).endswith(f"weighs {weight}")
        winners.add(weights.index(min(weights)))
    assert winners == {0, 1}


def test_the_bounds_hold_for_the_right_member_and_cross_at_one_and_a_half():
    best, right = int(brute_force.optimum(NEW, 3)), example.right_member()
    first, second = example.bounds(example.weight(right.member))
    assert right.s1_weight <= first and right.s2_weight <= second
    assert max(min(example.bounds(x)) for x in range(best + 1)) == 1.5 * best


@pytest.mark.parametrize("erratum", prose.ERRATA_CASES, ids=lambda erratum: erratum.sample)
def test_each_erratum_breaks_property_1_alone(erratum):
    problem = replace(samples.load(erratum.sample).problem, as_printed=True)
    graph, family = problem.new_graph(), list(analyse(problem).result.family)
    assert not brute_force.property1(graph, problem.k, family)
    assert brute_force.property2(graph, problem.k, problem.inserted, family)
