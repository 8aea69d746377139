"""A student alone: the opening picture, the Next links, and questions that nothing gives away."""

import re

import pytest
from playwright.sync_api import expect

from pvcviz import samples
from pvcviz.solving.analysis import analyse
from pvcviz.story.exercises import exercises
from pvcviz.story.lesson import lesson
from tests.browser.fingers import PHONE
from tests.browser.playing import Playing

PICTURE = "(root) => root.pvc.canvas.picture"
LAST_OF_CHAPTER = "({pvc}) => pvc.chapter.start + pvc.story.frames.length - 1"


@pytest.fixture(scope="module")
def chapters():
    scenario = samples.load("s2-wins")
    return lesson(scenario, analyse(scenario.problem))


def follow_next(visitor, title):
    player = Playing(visitor.page)
    link = player.button(f"Next: {title}")
    expect(link).to_be_hidden()
    player.scrub_to_end()
    link.click()
    visitor.page.wait_for_selector(f'.pvc-finished[data-view="{title}"]', state="attached")
    visitor.settle()


def test_on_a_phone_the_next_links_lead_from_the_first_picture_to_compare(app):
    student = app.visitor(new_here=True, **PHONE)
    student.open()
    opening = student.page.get_by_role("dialog", name="Repairing a path vertex cover")
    expect(opening.get_by_role("figure")).to_have_count(3)
    expect(opening.get_by_role("button", name="Show me")).to_be_in_viewport(ratio=1)
    opening.get_by_role("button", name="Show me").tap()
    for title in ("Insert", "BFS levels", "Good family", "Compare"):
        follow_next(student, title)
    expect(student.headline).to_contain_text("result 22")
    follow_next(student, "Try it")
    student.reload()
    expect(opening).to_have_count(0)


def be_asked_before_being_told(player, follow):
    """From the first picture to Good family, by way of the three exercises."""
    player.page.get_by_role("button", name="Let me predict each step").tap()
    expect(player.caption).to_contain_text("Which cover")
    assert player.root.evaluate(PICTURE)["marks"] == []
    assert not re.search(r"\b15\b", player.page.locator("body").inner_text())
    follow("Try it: Find a cover")
    for vertex in "suy":
        player.click(vertex)
    player.button("Check").tap()
    follow("Next: Graph")
    expect(player.caption).to_contain_text("weighs 15")
    for link, exercise, back in (
        ("Next: Insert", "Repair it", "Next: BFS levels"),
        (None, "Build a member", "Next: Good family"),
    ):
        if link:
            player.scrub(player.root.evaluate(LAST_OF_CHAPTER))
            follow(link)
        player.scrub(player.root.evaluate(LAST_OF_CHAPTER))
        follow(f"Try it: {exercise}")
        expect(player.root.locator(".pvc-exercises [aria-current=true]")).to_contain_text(exercise)
        player.button("Show an answer").tap()
        feedback = player.root.get_by_role("group", name="Feedback")
        expect(feedback).to_contain_text("An answer glows")
        expect(feedback).not_to_contain_text("S²")
        follow(back)
    assert player.root.evaluate("({pvc}) => pvc.story.view") == "family"


def test_with_questions_on_the_app_poses_each_exercise_before_it_answers_it(app):
    student = app.visitor(new_here=True, **PHONE)
    student.open()
    player = Playing(student.page)

    def follow(link):
        player.root.get_by_role("button", name=link).click()
        view = "Try it" if link.startswith("Try") else link.removeprefix("Next: ")
        student.page.wait_for_selector(f'.pvc-finished[data-view="{view}"]', state="attached")
        student.settle()

    be_asked_before_being_told(player, follow)


def test_so_does_a_lesson_and_a_step_gives_the_answer(offline, chapters):
    stories = [*chapters, exercises(samples.load("s2-wins"))]
    player = offline(stories, new_here=True, **PHONE)
    be_asked_before_being_told(
        player, lambda to: player.root.get_by_role("button", name=to).click()
    )
    player.press("q", "Home")
    expect(player.caption).to_contain_text("weighs 15")
    player.press("q")
    expect(player.caption).to_contain_text("Which cover")
    player.press("ArrowRight")
    expect(player.caption).to_contain_text("weighs 15")


def test_with_questions_on_the_app_shows_results_as_they_are_earned(app):
    student = app.visitor(new_here=True)
    student.open("/bfs")
    page, chart = student.page, student.page.get_by_test_id("stPlotlyChart")
    page.get_by_role("button", name="Let me predict each step").click()
    player = Playing(page)
    expect(player.button("Predict")).to_have_attribute("aria-pressed", "true")
    expect(chart).to_be_hidden()
    player.button("More").click()
    expect(player.button("Keys and gestures")).to_be_visible()
    expect(player.button("Levels as columns")).to_be_hidden()
    player.press("Escape")
    player.scrub_to_end()
    expect(chart).to_be_visible()

    student.goto_view("Good family")
    player.scrub_to_end()
    expect(player.caption).to_contain_text("comes out in Compare")
    assert not re.search(r"lies inside|\b22\b", page.locator("body").inner_text())
    expect(page.get_by_text("Member by member")).to_be_hidden()
    student.open("/family?mode=gallery")
    expect(page.get_by_text("Line by line", exact=True)).to_be_visible()
    assert not re.search(r"winner|\b22\b|What to notice", page.locator("body").inner_text())
    student.goto_view("Compare")
    assert player.step == 0
    assert not re.search(r"wins|\b22\b", page.locator("body").inner_text())
    expect(chart.first).to_be_hidden()
    page.get_by_role("button", name="Export").click()
    student.settle()
    with page.expect_download() as figure:
        page.get_by_role("button", name="SVG").click()
    assert "Each member becomes two covers" in figure.value.path().read_text("utf-8")
    page.keyboard.press("Escape")
    player.scrub_to_end()
    expect(student.headline.get_by_text("result")).to_be_visible()
    expect(chart.first).to_be_visible()
    player.button("Predict").click()
    player.button("Predict").click()
    expect(chart.first).to_be_hidden()

    student.settle()
    sample = page.get_by_role("combobox", name="Sample")
    expect(sample).to_have_value("Example 1")
    sample.click()
    expect(page.get_by_role("option").nth(1)).to_have_text("Example 2")
    page.keyboard.press("Escape")
    page.get_by_role("spinbutton", name="k", exact=True).fill("2")
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Undo")).to_be_enabled()
    student.settle()
    with page.expect_download() as saving:
        page.get_by_role("button", name="Save").click()
    assert saving.value.suggested_filename == "example-1-edited.json"
    page.get_by_role("button", name="My graphs").click()
    expect(page.get_by_role("dialog", name="My graphs")).to_contain_text("Example 1 (edited)")


def test_a_lesson_opens_on_the_problem_and_keeps_its_title_for_the_end(offline, chapters):
    player = offline(chapters, title="S² wins", new_here=True)
    page = player.page
    assert "wins" not in page.title()
    page.get_by_role("button", name="Let me predict each step").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Repairing a path vertex cover")
    player.scrub(len(chapters[0].frames) - 1)
    player.button("Next: Insertion").click()
    assert player.step == len(chapters[0].frames)
    player.scrub(sum(len(chapter.frames) for chapter in chapters[:5]) - 1)
    expect(page.get_by_role("heading", level=1)).to_have_text("S² wins")


def test_a_wrong_answer_is_shown_on_the_graph(offline, chapters):
    player = offline(chapters[2:3])
    player.press("q", "ArrowRight")
    for vertex in "pqs":
        player.click(vertex)
    player.button("Check").click()
    expect(player.quiz).to_contain_text("You missed r. s is not on this level.")
    proof = dict(player.root.evaluate(PICTURE)["edges"])["proof"]
    scenario = samples.load("s2-wins")
    assert {"r", "s"} < {v for _, v in proof}
    assert all(v in scenario.neighbours[u] for u, v in proof)

    player = offline(chapters[4:5])
    player.press("q", *["ArrowRight"] * 3)
    second = player.root.locator(".pvc-pane-title").last
    expect(second).not_to_contain_text("weighs")
    player.press("2")
    expect(second).to_contain_text("weighs")
