from dataclasses import replace

import pytest

from pvcviz.story.family.family_story import family_story
from pvcviz.story.family.fault import fault_cost, faulty_line
from pvcviz.story.family.versus_story import versus
from pvcviz.story.language.text import plain
from tests.story.repairs import captions, marked, random_case, sample


def pairs():
    return [[random_case(seed, 2 + seed % 5, p) for p in (False, True)] for seed in range(40)]


def test_the_runs_look_the_same_up_to_the_first_difference_and_not_there():
    steps = []
    for (scenario, corrected), (printed_scenario, printed) in pairs():
        found = versus(scenario, corrected, printed)
        one, other = family_story(scenario, corrected), family_story(printed_scenario, printed)
        same = [a == b for a, b in zip(captions(one), captions(other), strict=False)]
        assert found.step == (None if all(same) else same.index(False))
        steps.append(found.step)
        if found.step is not None:
            shown = [replace(pane, title=()) for pane in found.story.frames[0].panes]
            assert shown == [story.frames[found.step].panes[0] for story in (one, other)]
    assert None in steps
    assert len(set(steps)) > 5


def test_each_member_that_only_one_family_has_is_shown_on_its_own_side():
    for (scenario, corrected), (_, printed) in pairs():
        frames = versus(scenario, corrected, printed).story.frames[1:-1]
        families = [set(analysis.result.family) for analysis in (corrected, printed)]
        for side in (0, 1):
            own = [f for f in frames if not f.panes[side].faded]
            shown = {frozenset(marked(frame, "member", pane=side)) for frame in own}
            assert shown == families[side] - families[1 - side]


@pytest.mark.parametrize(
    ("name", "where", "cost"),
    [
        ("erratum-algorithm-3", "Algorithm 3, line 7", "costs 9"),
        ("erratum-algorithm-4", "Algorithm 4, line 2", "costs 9"),
        ("erratum-cap", "Algorithm 4, line 4", "costs 1"),
    ],
)
def test_each_erratum_is_traced_to_its_line_and_priced(name, where, cost):
    (scenario, corrected), (_, printed) = (sample(name, as_printed=p) for p in (False, True))
    assert faulty_line(corrected.problem) is None
    assert faulty_line(printed.problem).where == where
    assert cost in plain(fault_cost(printed, corrected))
    assert versus(scenario, corrected, printed).story.frames[0].line == int(where[-1])


def test_a_fault_that_does_no_harm_is_said_to_cost_nothing():
    for (_, corrected), (_, printed) in pairs():
        harmless = printed.result.weight <= corrected.result.weight
        assert ("costs nothing" in plain(fault_cost(printed, corrected))) == harmless
        assert (faulty_line(printed.problem) is None) == (printed.problem.k == 2)
