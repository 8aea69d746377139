import re
from itertools import pairwise

import pytest

from pvcviz import samples
from pvcviz.export.html import lesson_page
from pvcviz.scenario.layouts import placed
from pvcviz.solving.analysis import analyse
from pvcviz.story.algorithms import local_story
from pvcviz.story.family.members_story import members_story
from pvcviz.story.family.properties import Audited
from pvcviz.story.family.versus_story import versus
from pvcviz.story.language.text import plain
from pvcviz.story.lesson import lesson
from pvcviz.story.look.roles import ROLES
from tests.awkward import AWKWARD, MARKUP
from tests.story.repairs import captions, drawn, marked, random_cases, sample, solved

CHAPTERS = ["Graph", "Insertion", "BFS levels", "Good family", "S¹ against S²"]
UNSOLVED = ("old cover that is none",)
SOLVABLE = [name for name, (s, _) in AWKWARD.items() if s.inserted and name not in UNSOLVED]
# A plural after one name, a singular after a list, a count that disagrees, or an empty list.
BAD_ENGLISH = re.compile(
    r"^v\d (are|were|have|form)\b|^(v\d, )*v\d and v\d (is|was|has|forms)\b"
    r"|\b1 (members|levels|vertices)|\b[02-9] (member|level|vertex)\b"
    r"|^nothing|(Keeping|keeping|adding|for|from|on|to|off|out|around) nothing\b|_|\*\*|  "
)


def repair_stories(scenario, analysis):
    members = members_story(scenario, Audited.of(analysis))
    return [*lesson(scenario, analysis)[2:5], members, local_story.tell(scenario, analysis.local)]


def texts(story):
    for frame in story.frames:
        yield frame.caption
        yield from (reason.text for reason in frame.reasons)
        yield from (part for variable in frame.variables for part in variable)
        yield from frame.stack
        if frame.question:
            yield from (frame.question.prompt, frame.question.why)
    yield from (node.label for node in story.tree)


@pytest.mark.parametrize("name", samples.names())
def test_a_samples_lesson_ends_on_the_result_and_fits_in_a_small_file(name):
    scenario, analysis = sample(name)
    chapters = lesson(scenario, analysis)
    assert [chapter.title for chapter in chapters] == CHAPTERS + ["Local repair"] * bool(
        analysis.part
    )
    assert marked(chapters[4].frames[-1], "old", "member", "approx") == analysis.result.cover
    assert len(lesson_page(scenario.title, chapters).encode()) < 1_500_000


def test_a_lesson_stops_where_the_scenario_does():
    for name, chapters in (("no insertion", 1), ("empty", 1)):
        scenario = placed(AWKWARD[name][0])
        told = lesson(scenario, analyse(scenario.problem))
        assert [chapter.title for chapter in told] == CHAPTERS[:chapters]


def test_every_caption_is_one_sentence_in_good_english():
    parts = [solved(scenario, max_members=2) for scenario, _ in random_cases()[:30]]
    for scenario, analysis in random_cases() + parts:
        for story in repair_stories(scenario, analysis):
            assert [text for text in map(plain, texts(story)) if BAD_ENGLISH.search(text)] == []
            assert [c for c in captions(story) if ". " in c or not c.endswith(".")] == []


@pytest.mark.parametrize("name", SOLVABLE)
def test_an_awkward_scenario_gives_stories_that_the_player_can_draw(name):
    scenario, analysis = solved(placed(AWKWARD[name][0]), as_printed=False)
    printed = solved(scenario, as_printed=True)[1]
    for story in (*repair_stories(scenario, analysis), versus(scenario, analysis, printed).story):
        for frame in story.frames:
            assert frame.line in {None, *(line.number for line in story.codes[frame.code].lines)}
            for pane in frame.panes:
                assert {*pane.marks, *pane.edges} <= ROLES.keys()
                assert {v for group in pane.marks.values() for v in group} <= scenario.by_id.keys()


@pytest.mark.parametrize("k", [3, 4])
def test_names_made_of_markup_appear_whole_and_only_as_names(k):
    names = [MARKUP[0], "F_i **b**", "{k} {v}", MARKUP[4], "S^[x]"]
    scenario, analysis = solved(drawn(pairwise(names), names[1:3], k=k))
    spans = {span for s in repair_stories(scenario, analysis) for t in texts(s) for span in t}
    assert {span.text for span in spans if span.style == "name"} == set(names)
    assert [s for s in spans if s.style != "name" and re.search(r"[<*^_%]", s.text)] == []
