from dataclasses import replace

import pytest

from pvccore import Cover
from pvcviz.scenario import edits
from pvcviz.story.compare.chain import history, link_of
from pvcviz.story.compare.compare_story import compare_story, frame_of_member
from pvcviz.story.compare.proof import proof, solve_with_member
from pvcviz.story.compare.standings import guarantee_text, standings
from pvcviz.story.language.lists import named
from pvcviz.story.language.text import plain
from tests import brute_force
from tests.story.repairs import captions, drawn, marked, random_cases, sample, solved, variables


@pytest.fixture(scope="module")
def stories():
    return [(analysis, compare_story(s, analysis)) for s, analysis in random_cases()]


def test_both_canvases_show_the_apis_covers_by_origin_with_their_differences(stories):
    for analysis, story in stories:
        for frame in (frame for frame in story.frames if frame.line >= 6):
            candidate = analysis.result.candidates[frame.tag]
            assert marked(frame, "old", "member") == candidate.s1
            assert marked(frame, "approx", "member", pane=1) == candidate.s2
            assert marked(frame, "member") == marked(frame, "member", pane=1) == candidate.member
            assert marked(frame, "differs") == candidate.s1 - candidate.s2
            assert marked(frame, "differs", pane=1) == candidate.s2 - candidate.s1
        last, side = story.frames[-1], analysis.result.winner - 1
        assert marked(last, "old", "approx", "member", pane=side) == analysis.result.cover
        tick = " ✓" if len(set(analysis.result.weights[analysis.result.best])) == 2 else ""
        assert plain(last.panes[side].title).endswith(f"weighs {analysis.result.weight}{tick}")


def test_nothing_of_the_second_cover_shows_before_its_question(stories):
    answers = set()
    for analysis, story in stories:
        for step, frame in enumerate(story.frames):
            if frame.question:
                s1, s2 = analysis.result.weights[frame.tag]
                right = tuple(frame.question.right_choices)
                assert right == ((0,) if s1 < s2 else (1,) if s2 < s1 else (2,))
                answers.add(right)
                for before in story.frames[step - 3 : step]:
                    assert before.panes[1].marks.keys() == {"member"}
                    assert "S²" not in variables(before)
                    assert "weighs" not in plain(before.panes[1].title)
                    assert not any("A" in plain(reason.text) for reason in before.reasons)
    assert len(answers) == 3


def test_a_preview_opens_on_why_the_winner_wins_and_says_that_it_does():
    scenario, analysis = sample("s2-wins")
    story, result = compare_story(scenario, analysis, preview=True), analysis.result
    s1, s2 = result.weights[result.best]
    assert f"S² wins, {s2} against {s1}" in captions(story)[0]
    asked = {frame.tag for frame in story.frames if frame.question}
    assert asked == set(range(len(result.family)))
    assert not any(pane.marks for pane in story.frames[0].discreet.panes)
    assert not compare_story(scenario, analysis).frames[0].discreet


def test_a_cut_story_still_shows_the_winner_and_any_member_asked_for():
    scenario, analysis = sample("s2-wins")
    result = analysis.result
    last = len(result.family) - 1
    assert result.best > 0
    story = compare_story(scenario, analysis, also=[last], most_members=1)
    assert f"after member 1 of {last + 1}" in story.end_note
    for index in (result.best, last):
        assert marked(story.frames[frame_of_member(story, index)], "member") == result.family[index]


def test_an_old_cover_that_is_not_optimal_is_never_called_so_and_earns_less():
    scenario, analysis = solved(drawn("ap pq qr", "a", {"p": 3, "q": 2, "r": 2}), old_cover=("p",))
    story = compare_story(scenario, analysis)
    texts = [
        *captions(story),
        *(plain(pane.title) for frame in story.frames for pane in frame.panes),
        *(plain(reason.text) for frame in story.frames for reason in frame.reasons),
        *map(plain, story.legend.values()),
        *(plain(line.text) for line in story.codes["compare"].lines),
        *(plain(row.name) for row in standings(analysis)),
    ]
    assert [text for text in texts if "old optimum" in text or "OPT(GO)" in text] == []
    assert "α = 1.5 of optimal" in plain(guarantee_text(analysis))
    assert "= 1.75" in plain(guarantee_text(analysis))
    assert "αW" in plain(proof(analysis, 0, analysis.optimum).inequalities[0].claim)


def test_as_printed_the_loop_is_marked_and_no_guarantee_is_shown():
    scenario, analysis = sample("erratum-algorithm-3", as_printed=True)
    fault = compare_story(scenario, analysis).codes["compare"].lines[0].fault
    assert "Algorithm 3, line 7" in plain(fault)
    assert "no guarantee" in plain(guarantee_text(analysis))
    assert [row.ratio for row in standings(analysis)[:2]] == ["10", "1"]


def test_an_unproven_optimum_is_not_shown_as_the_true_one():
    _, analysis = sample("s2-wins")
    best = analysis.optimum
    doubted = replace(analysis, optimum=Cover(best.vertices, best.weight, best.weight / 2, False))
    row = standings(doubted)[2]
    assert "not proven" in plain(row.name)
    assert row.ratio == "≤ 2"
    assert "not settled" in plain(proof(doubted, 0, doubted.optimum).moral)


def test_the_proofs_inequalities_hold_for_every_member_with_the_brute_force_w():
    for scenario, analysis in random_cases()[:30]:
        graph, inserted = scenario.problem.new_graph(), set(scenario.inserted)
        covers = list(map(set, brute_force.covers(graph, scenario.k)))
        optimum = brute_force.optimum(graph, scenario.k)
        for index, member in enumerate(analysis.result.family):
            fitting = (c for c in covers if member <= c and c & inserted <= member)
            w = min(brute_force.weight_of(graph, cover) for cover in fitting)
            found = proof(analysis, index, solve_with_member(scenario.problem, tuple(member)))
            assert f"W = {w}," in plain(found.premise)
            assert [each.holds for each in found.inequalities] == [True] * 3
            assert ("W is the true optimum, so" in plain(found.moral)) == (w == optimum)


def test_an_inequality_is_checked_and_not_assumed():
    _, analysis = sample("s2-wins")
    found = proof(analysis, 0, Cover(frozenset(), 0, 0, True))
    assert [each.holds for each in found.inequalities] == [False] * 3


def test_a_chain_shows_the_weaker_guarantee_after_a_result_that_is_not_optimal():
    scenario, first = sample("not-optimal")
    scenario = edits.accept(scenario, first.result.cover, link_of(first))
    new = replace(scenario.vertices[0], id="new", label=None, inserted=True)
    scenario, second = solved(edits.add(scenario, [new], [("new", scenario.vertices[0].id)]))
    rows = history(scenario, second)
    assert [(row[0], row[3]) for row in rows] == [
        ("1", "Construct-Sol"),
        ("2 (not yet accepted)", "Construct-Sol"),
        ("2 (not yet accepted)", "local repair"),
    ]
    assert rows[1][2] == rows[0][4] == str(first.result.weight)
    earned = [float(row[6].split()[1]) for row in rows[:2]]
    rho, alpha = first.result.rho, first.result.weight / first.optimum.weight
    assert earned == pytest.approx([2 - 1 / rho, 1 + alpha * (1 - 1 / rho)], abs=0.01)
    assert earned[0] < earned[1]


def test_the_right_answer_to_which_cover_wins_is_the_lighter_or_a_tie():
    seen = set()
    for scenario, analysis in random_cases():
        for frame in compare_story(scenario, analysis).frames:
            if frame.question:
                s1, s2 = analysis.result.weights[frame.tag]
                right = [plain(frame.question.choices[i]) for i in frame.question.right_choices]
                assert right == ["S¹" if s1 < s2 else "S²" if s2 < s1 else "A tie"]
                seen.add(tuple(right))
    assert len(seen) == 3


def test_the_opening_frame_names_only_where_the_covers_differ_and_counts_what_they_share():
    scenario, analysis = sample("les-miserables")
    winner = analysis.result.candidates[analysis.result.best]
    opening = compare_story(scenario, analysis, preview=True).frames[0]
    assert set(named(opening.caption)) == set(opening.touched) == winner.s1 ^ winner.s2
    assert f"they share {len(winner.s1 & winner.s2)} vertices" in plain(opening.caption)
