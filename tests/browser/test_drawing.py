"""The Graph and Insert canvases, by mouse, touch and keyboard."""

import pytest
from playwright.sync_api import expect

from tests.browser.canvas import Hand
from tests.browser.fingers import PHONE, Fingers

# Notes, at every screen frame, all that would show as a jump or a flicker.
WATCH = """(root) => {
  const { canvas } = root.pvc;
  window.seen = { counts: [], views: new Set() };
  const look = () => {
    const { x, y, width, height } = canvas.element.getBoundingClientRect();
    const shown = [root.isConnected, root.checkVisibility({ opacityProperty: true })];
    const view = [canvas.toScreen({ x: 0, y: 0 }), canvas.scale, canvas.radius];
    seen.views.add(JSON.stringify([x, y, width, height, shown, view]));
    seen.counts.push(canvas.scene.vertices.length);
    requestAnimationFrame(look);
  };
  look();
}"""


def blank(app):
    app.open("/")
    app.page.get_by_role("button", name="New graph").click()
    hand = Hand(app)
    expect(hand.button("Draw")).to_have_attribute("aria-pressed", "true")
    assert hand.drawn()["weights"] == {}
    return hand


def test_a_graph_drawn_with_the_mouse_survives_undo_redo_a_reload_and_its_link(app):
    hand = blank(app)
    for place in ((0.2, 0.3), (0.4, 0.3), (0.6, 0.3)):
        hand.click(place)
    hand.drag("1", "2")
    hand.drag("2", "3")
    hand.drag("3", (0.8, 0.6))
    hand.click("2", click_count=2)
    hand.button("Weight 7").click()
    hand.click("3")
    hand.button("Heavier").click()
    hand.button("Heavier").click()
    graph = hand.drawn()
    assert graph["weights"] == {"1": 1, "2": 7, "3": 3, "4": 1}
    assert graph["edges"] == ["1-2", "2-3", "3-4"]
    expect(hand.caption).to_contain_text("{1, 4} meets every 3-path and weighs 2")

    for _ in range(4):
        hand.button("Undo").click()
    assert hand.drawn()["weights"] == {"1": 1, "2": 1, "3": 1}
    for _ in range(4):
        hand.button("Redo").click()
    assert hand.drawn() == graph
    app.reload()
    assert hand.drawn() == graph

    app.page.get_by_role("button", name="Share").click()
    other = app.visitor()
    other.open(app.page.get_by_test_id("stCode").inner_text())
    assert Hand(other).drawn() == graph


def test_twenty_quick_clicks_give_twenty_vertices_and_nothing_jumps(app):
    hand = blank(app)
    app.player.evaluate(WATCH)
    places = [hand.at((0.1 + 0.12 * (i % 7), 0.2 + 0.3 * (i // 7))) for i in range(20)]
    for place in places:
        app.page.mouse.click(*place)
    assert list(hand.drawn()["weights"]) == [str(i + 1) for i in range(20)]
    assert [hand.at(str(i + 1)) for i in range(20)] == [pytest.approx(p, abs=1.5) for p in places]

    # The first cover brings marks, a legend and steps with it.
    hand.drag("1", "2")
    hand.drag("2", "3")
    hand.drawn()
    counts, views = app.page.evaluate("[seen.counts, [...seen.views]]")
    assert counts == sorted(counts)
    assert len(views) == 1

    hand.button("Select").click()
    hand.drag((0.02, 0.38), (0.92, 0.95))
    hand.click("7")
    expect(hand.hint).to_contain_text("7")
    before = hand.drawn()["places"]
    hand.drag("20", (0.9, 0.8))
    moved = {v for v, place in hand.drawn()["places"].items() if place != before[v]}
    assert moved == {str(v) for v in range(7, 21)}
    hand.button("Delete").click()
    hand.button("Erase").click()
    app.page.mouse.click(*hand.between("1", "2"))
    hand.click("6")
    graph = hand.drawn()
    assert (list(graph["weights"]), graph["edges"]) == (list("12345"), ["2-3"])


def test_no_widget_that_lags_behind_takes_back_quick_clicks_on_a_sample(app):
    app.open("/?sample=s2-wins")
    hand = Hand(app)
    app.page.get_by_role("tab", name="Text").click()
    before = hand.drawn()["weights"]
    hand.button("Draw").click()
    # At a hand's pace, so that clicks fall between a rerun and its arrival in the browser.
    for place in [hand.at((0.04 + 0.06 * (i % 4), 0.1 + 0.18 * (i // 4))) for i in range(20)]:
        app.page.mouse.click(*place, delay=30)
    hand.keys(*["Control+z"] * 6, *["Control+y"] * 6)
    assert hand.drawn()["weights"] == before | {str(i + 1): 1 for i in range(20)}


def test_a_graph_can_be_drawn_with_the_keyboard_alone(app):
    hand = blank(app)
    app.player.locator(".pvc-pane").first.focus()
    hand.keys("a", "Shift+A", "1", "2", ".", "5", "Enter", "Shift+A", "n")
    app.page.keyboard.type("<b>hub")
    hand.keys("Enter")
    hand.drawn()  # the name 3 is free again only once Python has heard of the rename
    hand.keys("e", "ArrowDown", "e", "a", "x", "ArrowUp", "x", "e", "Escape")
    graph = hand.drawn()
    assert graph["weights"] == {"1": 1, "2": 12.5, "<b>hub": 1, "3": 1}
    assert graph["edges"] == ["1-2", "1-<b>hub", "2-<b>hub", "3-<b>hub"]

    hand.keys("ArrowDown", "Shift+ArrowRight", "Enter", "-", "1", "Enter")
    expect(hand.hint).to_contain_text("not negative")
    hand.keys("Escape", "n", "2", "Enter")
    expect(hand.hint).to_contain_text("already called 2")
    hand.keys("Escape", "Delete")
    assert "1" not in hand.drawn()["weights"]
    hand.keys("Control+z")
    assert hand.drawn()["places"]["1"][0] == graph["places"]["1"][0] + 20
    hand.keys("Control+z", "Control+z", "Control+y")
    assert hand.drawn() == graph


def test_a_graph_can_be_drawn_by_touch(app):
    tablet = app.visitor(**PHONE)
    hand = blank(tablet)
    fingers = Fingers(tablet.page)

    def swipe(start, end):
        fingers.stroke((hand.at(start), hand.at(end)))

    for place in ((0.3, 0.4), (0.5, 0.4)):
        tablet.page.touchscreen.tap(*hand.at(place))
    swipe("1", "2")
    swipe("2", (0.7, 0.4))
    hand.button("Weight").tap()
    hand.button("Weight 4").tap()
    graph = hand.drawn()
    assert (graph["weights"], graph["edges"]) == ({"1": 1, "2": 1, "3": 4}, ["1-2", "2-3"])

    _, y = hand.at("1")
    swipe((0.1, 0.1), (0.1, 0.4))
    assert hand.drawn() == graph
    assert hand.at("1")[1] > y + 20
    hand.button("Move").tap()
    expect(hand.button("Move")).to_have_attribute("aria-pressed", "true")
    swipe("1", (0.1, 0.2))
    assert hand.at("1") == pytest.approx(hand.at((0.1, 0.2)), abs=2)


def test_a_sample_is_safe_from_a_stray_click_and_its_old_graph_from_an_insertion(app):
    app.open("/insert?sample=erratum-algorithm-3")
    hand = Hand(app)
    sample = hand.drawn()
    expect(app.page.get_by_text("What to notice")).to_be_visible()
    hand.click((0.05, 0.5))
    hand.keys("ArrowRight")
    expect(app.player).to_have_attribute("data-step", "1")
    assert hand.drawn() == sample

    hand.button("Draw").click()
    hand.drag("x", "y")
    expect(hand.hint).to_contain_text("x–y would join two old vertices")
    expect(hand.button("Delete")).to_be_hidden()
    hand.click("x")
    expect(hand.button("Delete")).to_be_visible()
    hand.keys("Delete")
    expect(hand.hint).to_contain_text("x is an old vertex")
    assert hand.drawn() == sample

    hand.insert("triangle", beside="x")
    graph = hand.drawn()
    assert graph["inserted"] == ["a", "b", "c", "d"]
    assert set(graph["edges"]) - set(sample["edges"]) == {"b-c", "b-d", "c-d", "b-x"}
    expect(app.page.get_by_text("What to notice")).to_have_count(0)

    expect(app.page.get_by_role("button", name="Undo")).to_have_count(1)
    app.page.get_by_role("button", name="Remove the insertion").click()
    expect(hand.caption).to_contain_text("Nothing is inserted yet")
    hand.drag("x", (0.05, 0.5))
    hand.drag("a", "y")
    expect(hand.caption).to_contain_text("misses 1 path on 3 vertices")
    hand.button("Mark inserted").click()
    hand.click("y")
    assert hand.drawn()["inserted"] == ["y", "a"]
