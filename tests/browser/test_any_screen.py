"""Phones, tablets and keyboards."""

from contextlib import suppress

from playwright.sync_api import TimeoutError, expect

from pvcviz import samples
from pvcviz.solving.analysis import analyse
from pvcviz.story.lesson import lesson
from pvcviz.views.shell.page_frame import VIEWS
from tests.browser.canvas import Hand
from tests.browser.fingers import PHONE, TABLET, Fingers
from tests.browser.playing import Playing

# All that scrolls sideways, or that a finger cannot reach without scrolling.
FAULTS = """() => {
  const all = (selector, within = document) => [...within?.querySelectorAll(selector) ?? []]
    .filter((e) => e.checkVisibility({ visibilityProperty: true }))
    .filter((e) => !e.closest('[data-collapsed=true], [inert]'));
  const scrolling = all('html, body *').filter((e) => e.scrollWidth > e.clientWidth + 1
    && (e.matches('html') || /auto|scroll/.test(getComputedStyle(e).overflowX)));
  const player = document.querySelector('.pvc:not(.pvc-compact)');
  const parts = '.pvc-stage, .pvc-caption[aria-live], :is(.pvc-controls, .pvc-tools, nav) button';
  const unreached = [...all('.st-key-pvc-links a'), ...all(parts, player)].filter((e) => {
    const { left, top, right, bottom } = e.getBoundingClientRect();
    const hit = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
    return left < 0 || right > innerWidth || bottom > innerHeight || !e.contains(hit);
  });
  const cramped = all('.pvc-stage', player).filter((e) => e.clientHeight < 200);
  return [...scrolling, ...unreached, ...cramped].map((e) => e.outerHTML.slice(0, 200));
}"""


def assert_fits(page):
    """A new layout takes a few frames to settle."""
    with suppress(TimeoutError):
        page.wait_for_function(f"() => !({FAULTS})().length")
        return
    assert page.evaluate(FAULTS) == []


def test_every_view_fits_a_phone_and_a_tablet(app):
    visitor = app.visitor(**PHONE, reduced_motion="reduce")
    page = visitor.page
    visitor.open("/?sample=les-miserables")
    assert page.locator(".pvc-advice").bounding_box()["width"] > 340
    links = page.locator(".st-key-pvc-links a").filter(visible=True)
    sidebar = page.get_by_test_id("stSidebar")
    for title, _ in VIEWS.values():
        visitor.goto_view(title)
        expect(page.locator("[class*=st-key-player-]:not(:has([data-pvc-player]))")).to_have_count(
            0
        )
        for screen in (TABLET, PHONE):
            page.set_viewport_size(screen["viewport"])
            # On a tablet the sidebar is open, and takes a third of the width.
            expect(sidebar).to_have_attribute("data-collapsed", str(screen is PHONE).lower())
            sidebar.evaluate("(e) => Promise.allSettled(e.getAnimations().map((a) => a.finished))")
            expect(links).to_have_text([title for title, _ in VIEWS.values()])
            assert_fits(page)


def use_by_touch(player):
    """From a first step that has another two after it."""
    fingers, graph = Fingers(player.page), player.root.locator(".pvc-pane").first
    first, vertex = player.step, player.root.evaluate("({pvc}) => pvc.stage.scene.vertices[0].id")

    def scale():
        return player.root.evaluate("({pvc}) => pvc.canvas.scale")

    fitted, place = scale(), player.locate(vertex)
    fingers.swipe(graph, -120)
    fingers.swipe(player.caption, -120)
    assert player.step == first + 2
    fingers.swipe(graph, 120)
    fingers.swipe(graph, 120)
    assert (player.step, player.locate(vertex)) == (first, place)

    player.page.touchscreen.tap(**place)
    expect(player.root.locator(".pvc-why")).to_contain_text("Now:")
    player.button("Close").tap()

    fingers.spread(graph)
    assert scale() > 1.5 * fitted
    zoomed = player.locate(vertex)
    fingers.swipe(graph, -120)
    assert player.locate(vertex)["x"] < zoomed["x"] - 50
    assert player.step == first
    player.button("Fit the graph").tap()
    fingers.swipe(graph, -120)
    assert player.step == first + 1


def test_fingers_step_zoom_ask_and_scroll_in_the_app(app):
    phone = app.visitor(**PHONE)
    phone.open("/family")
    player = Playing(phone.page)
    use_by_touch(player)
    step = player.step
    Fingers(phone.page).swipe(player.root.locator(".pvc-pane").first, 0, -150)
    phone.page.wait_for_function("document.querySelector('[data-testid=stMain]').scrollTop > 50")
    assert player.step == step

    phone.goto_view("Graph")
    fingers, graph = Fingers(phone.page), player.root.locator(".pvc-pane").first
    phone.bring_into_view(graph)
    box, place = graph.bounding_box(), player.locate("t")
    fingers.stroke(((box["x"] + 130, box["y"] + 12), (box["x"] + 10, box["y"] + 12)))
    assert (player.step, player.locate("t")) == (1, place)
    x, y = place["x"], place["y"]
    fingers.stroke(((x, y), (x, y - 45)))
    phone.settle()
    assert player.step == 1 and player.locate("t")["y"] < y - 30

    def scale():
        return player.root.evaluate("({pvc}) => pvc.canvas.scale")

    fitted, (x, y) = scale(), player.locate("u").values()
    fingers.stroke(((x, y), (x + 40, y)), ((x - 40, y), (x - 80, y)))
    assert scale() > 1.5 * fitted


def test_fingers_step_zoom_and_ask_in_the_lesson(offline):
    scenario = samples.load("s2-wins")
    player = offline(lesson(scenario, analyse(scenario.problem)), **PHONE, reduced_motion="reduce")
    use_by_touch(player)
    for screen in (TABLET, PHONE):
        player.page.set_viewport_size(screen["viewport"])
        for tab in player.root.locator(".pvc-tab").all():
            tab.tap()
            assert_fits(player.page)


def test_the_keyboard_reaches_the_player_first_and_after_each_choice(app):
    app.open("/family")
    page, player = app.page, Playing(app.page)
    player.press("Tab")
    expect(player.button("Go to the graph")).to_be_focused()
    player.press("Tab")
    expect(page.get_by_role("link", name="Skip to main content")).to_be_focused()
    player.press("Shift+Tab", "Enter")
    expect(player.root.locator(".pvc-pane").first).to_be_focused()

    def steps_on():
        app.settle()
        step = player.step
        player.press("ArrowRight")
        expect(player.root).to_have_attribute("data-step", str(step + 1))
        app.settle()

    members, lines = (page.get_by_role("radio", name=n) for n in ("Member by", "Line by"))
    members.click()
    steps_on()
    expect(members).to_be_checked()

    number = page.get_by_role("spinbutton", name="Member")
    number.click()
    step = player.step
    player.press("Control+a", "4", "ArrowLeft")
    assert player.step == step  # that moved the caret
    player.press("Enter")
    steps_on()

    # Someone who comes by Tab needs the arrows to choose a mode.
    members.focus()
    player.press("Shift", "ArrowLeft")
    expect(lines).to_be_focused()
    player.press("Space")
    steps_on()
    expect(lines).to_be_checked()


def test_letter_keys_work_on_a_russian_keyboard(app):
    app.open("/")
    hand, keyboard = Hand(app), app.page.context.new_cdp_session(app.page)
    app.player.locator(".pvc-pane").focus()

    def press(letter, place, control=False):
        event = {"key": letter, "code": f"Key{place}", "modifiers": 2 * control}
        for kind in ("keyDown", "keyUp"):
            keyboard.send("Input.dispatchKeyEvent", {"type": kind, **event})

    before = hand.drawn()
    press("ф", "A")
    assert len(hand.drawn()["weights"]) == len(before["weights"]) + 1
    press("я", "Z", control=True)
    assert hand.drawn() == before
    press("е", "T")
    expect(app.player.locator(".pvc-sets")).to_be_visible()
