"""The three exercises, done wrongly and rightly, in the app and in a lesson with no network."""

import re
from functools import cache

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from pvcviz import samples
from pvcviz.solving.analysis import analyse
from pvcviz.story.exercises import exercises
from pvcviz.story.lesson import lesson
from tests.browser.fingers import PHONE
from tests.browser.playing import Playing

WALK = """({pvc}) =>
  [pvc.story.ids.filter((id) => !pvc.canvas.picture.hidden.has(id)), pvc.pointer.cursor]"""
RESULTS = re.compile(r"\b(15|22|26)\b|7 members")  # of the sample s2-wins


@cache
def chapters():
    scenario = samples.load("s2-wins")
    analysis = analyse(scenario.problem)
    return [*lesson(scenario, analysis), exercises(scenario, known=analysis)]


def by_mouse(player, vertex):
    player.click(vertex)


def by_touch(player, vertex):
    player.page.touchscreen.tap(**player.locate(vertex))


def by_keys(player, vertex):
    order, cursor = player.root.evaluate(WALK)
    ahead = (
        order.index(vertex) - order.index(cursor) if cursor in order else order.index(vertex) + 1
    )
    player.root.get_by_role("application").focus()
    player.press(*["ArrowDown" if ahead > 0 else "ArrowUp"] * abs(ahead))
    player.press("Enter" if vertex < "u" else "Space")


def do_all_three(player, hand):
    feedback = player.root.get_by_role("group", name="Feedback")
    solved = player.root.get_by_title("Solved")

    def pick(vertices):
        for v in vertices:
            hand(player, v)

    def push(name):
        button = player.button(name)
        button.press("Enter") if hand is by_keys else button.click()

    def told(*texts):
        for text in texts:
            expect(feedback).to_contain_text(text)
        expect(feedback).to_be_in_viewport(ratio=1)

    def nothing_is_given_away():
        assert RESULTS.findall(player.page.locator("body").inner_text()) == []

    push("2. Repair it")
    told("gives away an answer")
    expect(player.legend).not_to_contain_text("old optimum")
    push("1. Find a cover")
    nothing_is_given_away()
    pick("ux")
    told("Not yet.", re.compile("3-path [psty]–[pst]–[psty] has no"), "Your weight 10")
    expect(player.legend).to_contain_text("missed 3-path")
    expect(player.button("Check")).to_be_disabled()
    pick("t")
    told("A cover.", "Your weight 19")
    nothing_is_given_away()
    push("Check")
    told("Too heavy.", "4 more than the optimum", "The optimum weighs 15")
    expect(player.button("Next exercise")).to_have_count(0)
    expect(solved).to_have_count(0)
    pick("xtsy")
    expect(solved).to_have_text(["1. Find a cover"])
    told("Optimal.", "Your weight 15")

    push("Next exercise")
    told("has no picked vertex", "Your weight 15")
    place = player.locate("b")
    pick("abz")
    expect(feedback).not_to_contain_text("22")
    push("Check")
    told("5 more than the optimum. It can do without z.", "S¹, weighs 26", "S², 22")
    expect(player.legend).to_contain_text("not needed")
    push("Show an answer")
    expect(player.legend).to_contain_text("an answer")
    assert player.locate("b") == place
    pick("ayt")
    told("Optimal.", "Your weight 22")

    push("Next exercise")
    pick("b")
    told("Not yet.", re.compile("a–p–[st]|[st]–p–a"))
    nothing_is_given_away()
    pick("stv")
    push("Check")
    told("Right. Your set holds the member F3 = {b, s, t}.", "7 members")
    pick("v")
    told("Your set is the member F3", "built 1", "All 3 exercises are solved.")
    expect(player.button("Next: Good family")).to_be_in_viewport(ratio=1)
    push("Start over")
    told("Not yet.", "Your weight 0")


def test_in_the_app_and_the_work_outlasts_a_reload_in_another_view(app):
    app.open("/try?sample=s2-wins")
    expect(app.headline).to_have_count(0)
    do_all_three(Playing(app.page), by_mouse)
    app.goto_view("Graph")
    app.reload()
    app.goto_view("Try it")
    Playing(app.page).button("2. Repair it").click()
    expect(app.player).to_contain_text("Optimal. Your cover weighs 22")


@pytest.mark.parametrize(("hand", "screen"), [(by_keys, {}), (by_touch, PHONE)])
def test_in_a_lesson(offline, hand, screen):
    player = offline(chapters(), **screen)
    steps = sum(len(story.frames) for story in chapters()[:-1])
    expect(player.root).to_have_attribute("data-steps", str(steps))
    player.button("Try it yourself").click()
    expect(player.root).to_contain_text("Tap a vertex" if hand is by_touch else "Click a vertex")
    do_all_three(player, hand)
    assert player.page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    if hand is by_keys:
        assert Axe().run(player.page).response["violations"] == []

    player.button("Insertion").click()
    expect(player.root).to_have_attribute("data-steps", str(steps))
    expect(player.root.get_by_role("group", name="Feedback")).to_be_hidden()
    expect(player.button("Next step")).to_be_visible()

    player.page.reload()
    player.button("Try it yourself").click()
    player.button("2. Repair it").click()
    expect(player.root).to_contain_text("Optimal. Your cover weighs 22")


def test_a_lesson_prints_as_a_worksheet_with_the_answers_on_a_page_of_their_own(offline):
    player = offline(chapters())
    questions, answers = (player.page.locator(part) for part in (".questions", ".answers"))
    expect(answers).to_be_hidden()
    player.page.emulate_media(media="print")
    expect(player.root).to_be_hidden()
    expect(questions.locator("h3")).to_have_text(
        ["1. Find a cover", "2. Repair it", "3. Build a member"]
    )
    assert RESULTS.findall(questions.inner_text()) == []
    expect(questions).not_to_contain_text("old optimum")
    for answer in ("{s, u, y}", "{b, s, t, u, z}", "weighs 22", "F7 = {p, q, r}"):
        expect(answers).to_contain_text(answer)
    expect(answers).to_have_css("break-before", "page")
    for paper in ("A4", "Letter"):
        assert len(re.findall(rb"/Type /Page\b", player.page.pdf(format=paper))) == 3
