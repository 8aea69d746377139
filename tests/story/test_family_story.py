from dataclasses import replace

import pytest

from pvccore import good_family
from pvcviz.story.family.family_story import family_story
from pvcviz.story.family.members_story import MEMBERS_TOLD, members_story
from pvcviz.story.family.properties import Audited
from pvcviz.story.language.text import plain
from tests import brute_force
from tests.story.repairs import (
    captions,
    drawn,
    lit_path,
    marked,
    random_cases,
    reasons_at,
    sample,
    solved,
    variables,
)

STAR = drawn([("a", f"x{n}") for n in range(9)], "a", k=4)


@pytest.fixture(scope="module")
def stories():
    return [(scenario, family_story(scenario, analysis)) for scenario, analysis in random_cases()]


def member_frames(story):
    return [frame for frame in story.frames[:-1] if "member" in frame.panes[0].marks]


def test_the_members_on_screen_are_the_apis_in_order(stories):
    for scenario, story in stories:
        graph = scenario.problem.new_graph()
        family = good_family(graph, scenario.k, scenario.inserted, as_printed=scenario.as_printed)
        frames = member_frames(story)
        assert [marked(frame, "member") for frame in frames] == family
        assert [frame.progress for frame in frames] == [
            f"member {i} of {len(family)}" for i in range(1, len(family) + 1)
        ]


def test_a_rejected_subset_shows_a_real_path_among_the_kept_and_the_chosen(stories):
    rejected = [(s, f) for s, story in stories for f in story.frames if lit_path(f)]
    assert len(rejected) > 50
    for scenario, frame in rejected:
        path = lit_path(frame)
        assert brute_force.is_path(scenario.problem.new_graph(), scenario.k, path)
        assert set(path) <= marked(frame, "kept", "current")
        assert "–".join(path) in plain(frame.caption)


def test_a_question_asks_for_just_what_the_next_member_adds_to_the_picture(stories):
    asked = 0
    for _, story in stories:
        for step, frame in enumerate(story.frames):
            if frame.question:
                asked += 1
                before, member = (
                    story.frames[step - 1],
                    member_frames(replace(story, frames=story.frames[step:]))[0],
                )
                answer = set(frame.question.vertices)
                assert answer == marked(member, "member") - marked(before, "removed")
                assert answer.isdisjoint(marked(before, "frontier", "current", "kept"))
    assert asked > 100


def test_the_reason_for_a_vertex_always_matches_its_mark(stories):
    for scenario, story in stories[:30]:
        for step, frame in enumerate(story.frames[:-1]):
            said = reasons_at(story, step)
            for v in scenario.by_id.keys() - marked(frame, "current", "differs", "member"):
                expected = "in no set"
                if v in marked(frame, "frontier"):
                    expected = "in Y" if scenario.k == 3 else "on the frontier"
                for role in ("kept", "removed"):
                    expected = role if v in marked(frame, role) else expected
                assert said[v].startswith(f"{v} is {expected}"), plain(frame.caption)


def test_the_tree_has_a_node_for_each_call_at_the_depth_of_its_stack(stories):
    for scenario, story in stories:
        calls = [node for node in story.tree if not node.rejected]
        assert len(calls) == (0 if scenario.k == 3 else len(member_frames(story)))
        for node in calls:
            depth, above = 1, node.parent
            while above is not None:
                depth, above = depth + 1, story.tree[above].parent
            assert len(story.frames[node.step].stack) == depth
            assert story.frames[node.step + 1].line == 1


def test_a_frontier_that_is_no_bfs_level_is_shown_beside_the_level():
    story = family_story(*solved(drawn("ax xy yb", "ab", k=4)))
    frame = next(f for f in story.frames if "not a BFS level" in plain(f.caption))
    assert "y lies in L2" in plain(frame.caption)
    assert (variables(frame)["frontier L"], variables(frame)["BFS level L3"]) == ("{y}", "∅")


def test_the_last_step_gives_the_brute_force_verdict_on_property_1(stories):
    verdicts = set()
    for scenario, story in stories:
        graph = scenario.problem.new_graph()
        family = [marked(frame, "member") for frame in member_frames(story)]
        holds = brute_force.property1(graph, scenario.k, family)
        verdicts.add(holds)
        assert ("no member lies inside" in captions(story)[-1]) != holds
        cover = marked(story.frames[-1], "cover", "member")
        assert cover in map(set, brute_force.optima(graph, scenario.k))
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    ("name", "line"), [("erratum-algorithm-3", 7), ("erratum-algorithm-4", 2), ("erratum-cap", 4)]
)
def test_the_faulty_line_is_marked_only_as_printed(name, line):
    for as_printed in (False, True):
        story = family_story(*sample(name, as_printed=as_printed))
        shown = story.codes["family"].lines[line - 1]
        assert (bool(shown.fault), bool(shown.mended)) == (as_printed, not as_printed)
        assert any(f"As printed, line {line}" in text for text in captions(story)) == as_printed


def test_a_cut_record_says_where_it_ends_and_counts_the_whole_family():
    story = family_story(*solved(STAR))
    assert f"ends at step {len(story.frames) - 1:,}" in story.end_note
    assert len(member_frames(story)) < 513
    assert captions(story)[-1].startswith("The family has 513 members")


def test_any_member_can_be_added_to_the_first_ones():
    scenario, analysis = solved(STAR)
    story = members_story(scenario, Audited.of(analysis), also=[400])
    shown = {frame.tag: marked(frame, "member") for frame in story.frames[:-1]}
    assert {*range(MEMBERS_TOLD), 400} <= shown.keys()
    assert all(member == analysis.result.family[i] for i, member in shown.items())
    assert "of 513 members" in story.end_note


def test_part_of_a_family_cannot_refute_property_1():
    _, analysis = sample("erratum-algorithm-3", as_printed=True)
    assert Audited.of(analysis).property1 is False
    assert replace(Audited.of(analysis), whole=False).property1 is None
