import re
from dataclasses import replace

import pytest

from pvccore import Cover
from pvcviz import samples
from pvcviz.export.files import export
from pvcviz.export.worksheet import worksheet
from pvcviz.player import wire
from pvcviz.scenario import edits
from pvcviz.scenario.layouts import placed
from pvcviz.story.exercises import exercises, posed_on, step_of
from pvcviz.story.language import plain
from pvcviz.story.look.roles import ROLES
from tests import brute_force as brute
from tests.awkward import AWKWARD, MARKUP
from tests.story.repairs import random_case, sample


def posed(story):
    return [frame.exercise for frame in story.frames]


def numbers(text):
    return [int(n) for n in re.findall("[0-9]+", plain(text))]


@pytest.mark.parametrize("seed", range(15))
def test_every_answer_and_number_is_true(seed):
    scenario, analysis = random_case(seed, 2 + seed % 5, False)
    old, new, k = scenario.problem.graphs()
    story = exercises(scenario, known=analysis)
    find, repair, build = posed(story)
    assert set(find.answer) in brute.optima(old, k)
    assert set(repair.start) in brute.optima(old, k)
    assert set(repair.answer) in brute.optima(new, k)
    assert numbers(find.result) == [brute.optimum(old, k)]
    s1 = min(brute.weight_of(new, {*repair.start, *member}) for member in build.members)
    s2 = min(brute.weight_of(new, candidate.s2) for candidate in analysis.result.candidates)
    assert numbers(repair.result) == [s1, s2, brute.optimum(new, k)]
    assert numbers(build.result) == [len(build.members)]
    assert build.answer == build.members[numbers(build.solution)[0] - 1]
    assert brute.property2(new, k, scenario.inserted, build.members)
    for frame in story.frames:
        assert set(numbers(tuple(span for span in frame.caption if span.style != "name"))) <= {k}


@pytest.mark.parametrize("inserted", [True, False])
def test_of_a_large_graph_a_part_is_asked_and_the_note_says_so(inserted):
    whole = samples.load("les-miserables")
    whole = whole if inserted else edits.remove(whole, whole.inserted)
    part, story = posed_on(whole), exercises(whole)
    assert 10 < len(part.vertices) <= 14  # a phone has no room for more of these names
    assert f"{len(part.vertices)} of {len(whole.vertices)} vertices" in story.scene.note
    induced = whole.problem.new_graph().subgraph(part.by_id)
    assert set(map(frozenset, story.scene.edges)) == set(map(frozenset, induced.edges))
    assert len(story.frames) == (3 if inserted else 1)
    assert brute.is_cover(part.problem.old_graph(), whole.k, posed(story)[0].answer)


def test_a_weight_that_is_not_proven_is_not_called_the_optimum():
    scenario, analysis = sample("s2-wins")
    old, new = (
        Cover(cover.vertices, cover.weight, 1, False)
        for cover in (analysis.old.best, analysis.optimum)
    )
    timed_out = replace(analysis, old=replace(analysis.old, cover=old, best=old), optimum=new)
    story = exercises(scenario, known=timed_out)
    assert [exercise.proven for exercise in posed(story)] == [False] * 3
    assert "optimum" not in worksheet(story)


def test_an_exported_lesson_holds_the_exercises():
    scenario = samples.load("s2-wins")
    story, page = exercises(scenario), export(scenario, ".html").decode()
    assert wire.pack(story).data in page
    assert worksheet(story) in page


def test_a_worksheet_keeps_the_old_cover_for_its_answers():
    story = exercises(samples.load("s2-wins"))
    questions, answers = worksheet(story).split('class="answers"')
    cover = ROLES["cover"].light
    assert (cover in questions, cover in answers) == (False, True)
    assert "gains the vertices" in questions
    assert "your cover from exercise 1" in questions


def test_a_worksheet_lists_the_members_or_counts_those_left_out():
    story = exercises(samples.load("s2-wins"))
    frame = story.frames[-1]
    for size, whole in ((30, True), (500, False)):
        family = replace(frame.exercise, members=[("b", "s", "t")] * size)
        sheet = worksheet(replace(story, frames=[replace(frame, exercise=family)]))
        listed = sheet.split('class="members"')[1].count("<sub>")
        assert (listed == size) == whole
        assert (f"no room for {size - listed} more" in sheet) != whole


def test_a_family_past_the_limit_is_not_passed_off_as_whole():
    _, repair, build = posed(exercises(replace(samples.load("s2-wins"), max_members=2)))
    assert "part of the family" in plain(repair.result)
    assert (build.members, numbers(build.result), numbers(build.solution)) == ((), [], [])


@pytest.mark.parametrize("name", [n for n, (s, _) in AWKWARD.items() if 0 < len(s.vertices) < 40])
def test_an_awkward_scenario_has_exercises_and_a_worksheet(name):
    scenario = placed(AWKWARD[name][0])
    story, inserted = exercises(scenario), len(scenario.inserted)
    assert len(story.frames) == (inserted < len(scenario.vertices)) + 2 * bool(inserted)
    assert [step_of(each.name, scenario) for each in posed(story)] == [*range(len(story.frames))]
    sheet = worksheet(story)
    assert sheet.count("<svg") == 2 * len(story.frames)
    assert [markup for markup in ("<img", MARKUP[0]) if markup in sheet] == []
