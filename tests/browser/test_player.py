"""The player inside the app."""

import pytest
from playwright.sync_api import expect

from pvcviz import samples
from pvcviz.player.wire import pack
from pvcviz.solving.analysis import analyse
from pvcviz.story.family.family_story import family_story
from pvcviz.story.language.text import plain
from tests.browser.playing import Playing

SAMPLE = "bounded-degree-k4"


@pytest.fixture(scope="module")
def story():
    scenario = samples.load(SAMPLE)
    return family_story(scenario, analyse(scenario.problem))


def after(story, step, test):
    return next(i for i, frame in enumerate(story.frames) if i > step and test(frame))


def test_a_researcher_interrogates_the_recursion(app, story):
    app.open(f"/family?sample={SAMPLE}")
    player, frames = Playing(app.page), story.frames
    expect(player.root).to_have_attribute("data-steps", str(len(frames)))
    expect(player.root).to_be_in_viewport(ratio=1)
    graph = player.root.locator(".pvc-stage").bounding_box()
    assert graph["width"] * graph["height"] > 1366 * 768 / 4

    player.button("Next step").click()
    player.press("End", "ArrowLeft", "Home", *["ArrowRight"] * 12)
    assert player.step == 12
    expect(player.caption).to_have_text(plain(frames[12].caption))
    expect(player.root.locator(".pvc-code [aria-current] button")).to_have_text(
        str(frames[12].line)
    )

    player.press("Home")
    player.button("Breakpoint on line 10").click()
    player.button("Run to breakpoint").click()
    call = after(story, 0, lambda frame: frame.line == 10)
    assert player.step == call
    player.button("Breakpoint on line 10").click()
    returned = after(story, call, lambda frame: frames[call].stack[-1] not in frame.stack)
    player.button("Step over").click()
    assert player.step == returned > call + 1
    player.scrub(call + 1)
    calls = player.root.get_by_role("list", name="Call stack").get_by_role("listitem")
    expect(calls).to_have_text([plain(text) for text in reversed(frames[call + 1].stack)])
    player.button("Step out").click()
    assert player.step == returned

    tree = player.root.locator(".pvc-tree")
    player.press("End")
    tree.get_by_role("button", expanded=False).first.click()
    tree.get_by_text(plain(story.tree[2].label)).click()
    assert player.step == story.tree[2].step
    decided, reason = [
        (step, reason)
        for step, frame in enumerate(frames[: player.step + 1])
        for reason in frame.reasons
    ][-1]
    player.click(reason.vertex)
    expect(player.root.locator(".pvc-why")).to_contain_text(plain(reason.text))
    player.button(f"step {decided + 1}").click()
    assert player.step == decided
    player.button("Break on this vertex").click()
    player.press("Home", "n")
    assert player.step == after(story, 0, lambda frame: reason.vertex in frame.touched)


def test_a_rerun_keeps_the_place_and_a_new_story_stops_the_playback(app, story):
    received = []
    app.page.on(
        "websocket", lambda socket: socket.on("framereceived", lambda m: received.append(m))
    )
    app.open(f"/family?sample={SAMPLE}")
    player, vertex = Playing(app.page), story.scene.vertices[0].id
    fitted = player.locate(vertex)
    player.caption.click()
    player.press("+", "ArrowRight", "ArrowRight")
    zoomed = player.locate(vertex)
    assert zoomed != fitted

    def copies():
        return sum(pack(story).data[-200:].encode() in message for message in received)

    sent, messages = copies(), len(received)
    app.page.get_by_test_id("stSidebar").hover()  # which reports the step, and so reruns the page
    app.settle()
    assert len(received) > messages
    assert copies() == sent > 0
    assert (player.step, player.locate(vertex)) == (2, zoomed)

    speed = player.root.get_by_label("Speed")
    player.button("More").click()
    player.button("Skip minor steps").click()
    expect(player.root).to_contain_text("Minor steps are now skipped")
    expect(speed).to_be_hidden()
    player.press("s")
    expect(player.root).to_contain_text("Every step is now shown")
    player.button("More").click()
    speed.select_option("0.5")
    player.button("Play").click()
    expect(speed).to_be_hidden()
    expect(player.button("Pause")).to_be_visible()
    app.page.get_by_test_id("stSidebar").get_by_text("as printed", exact=True).click()
    expect(player.root.locator(".pvc-code")).to_contain_text("faulty")
    expect(player.button("Play")).to_be_visible()
    assert player.step >= 2

    app.goto_view("Compare")
    player.scrub(5)
    player.root.evaluate(
        "(root) => Promise.all(root.getAnimations({subtree: true}).map((a) => a.finished))"
    )
    before = [player.locate(vertex, side) for side in (0, 1)]
    pane = player.root.locator(".pvc-pane").last.bounding_box()
    app.page.mouse.move(pane["x"] + 20, pane["y"] + 60)
    app.page.mouse.down()
    app.page.mouse.move(pane["x"] + 80, pane["y"] + 60, steps=4)
    app.page.mouse.up()
    app.page.wait_for_function(
        "([v, x]) => document.querySelector('.pvc').pvc.locate(v).x > x + 30",
        arg=[vertex, before[0]["x"]],
    )
