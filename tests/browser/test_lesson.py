"""The exported page, opened from disk with no server and no network."""

import random
from dataclasses import replace
from itertools import accumulate

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from pvcviz import samples
from pvcviz.scenario import Vertex
from pvcviz.solving.analysis import analyse
from pvcviz.story.frames import Frame, Pane, Scene, Story
from pvcviz.story.language.text import plain, rich
from pvcviz.story.lesson import lesson
from pvcviz.story.look.roles import ROLES
from pvcviz.story.look.scene import scene_of

PHONE = {"viewport": {"width": 360, "height": 700}, "has_touch": True, "is_mobile": True}


def told(scenario):
    return lesson(scenario, analyse(scenario.problem))


def questions(stories):
    frames = [frame for story in stories for frame in story.frames]
    return [(step, frame.question) for step, frame in enumerate(frames) if frame.question]


def test_a_student_steps_to_the_end_and_answers_questions(offline):
    stories = told(samples.load("s2-wins"))
    frames = [frame for story in stories for frame in story.frames]
    player = offline(stories)
    expect(player.root).to_have_attribute("data-steps", str(len(frames)))
    player.press(*["ArrowRight"] * (len(frames) - 1))
    assert player.step == len(frames) - 1
    expect(player.caption).to_have_text(plain(frames[-1].caption))
    player.button("BFS levels").click()
    assert player.step == list(accumulate(len(story.frames) for story in stories))[1]

    (first, by_mouse), (second, by_keys), *rest = questions(stories)
    player.button("Predict").click()
    player.press("ArrowRight")
    assert player.step == first - 1
    for v in by_mouse.vertices:
        player.click(v)
    player.button("Check").click()
    expect(player.quiz).to_contain_text(f"Right. {plain(by_mouse.why)}")
    player.button("Continue").click()
    assert player.step == first == second - 1

    wrong = stories[2].scene.vertices[-1].id
    assert [wrong] != list(by_keys.vertices)
    player.press("ArrowRight", "ArrowUp", "Enter", "ArrowRight")
    expect(player.quiz).to_contain_text(f"{wrong} is not on this level. {plain(by_keys.why)}")
    expect(player.quiz).to_contain_text("1 of 2 right")
    expect(player.legend).to_contain_text("the answer")

    step, duel = next((step, question) for step, question in rest if question.choices)
    player.scrub(step - 1)
    player.press("ArrowRight", str(duel.right_choices[0] + 1))
    expect(player.quiz).to_contain_text("2 of 3 right")

    player.press("q", "Home", "p", "s", "PageDown")
    assert player.step == next(i for i, frame in enumerate(frames) if i and not frame.minor)
    player.scrub(first)
    expect(player.root.locator(".pvc-strip")).to_contain_text(f"line {frames[first].line}")
    expect(player.root.locator(".pvc-side")).to_be_hidden()
    assert player.page.evaluate("document.fullscreenElement.matches('[data-pvc-player]')")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_no_fault(offline, scheme):
    stories = told(replace(samples.load("bounded-degree-k4"), as_printed=True))
    player = offline(stories, color_scheme=scheme, reduced_motion="reduce")
    expect(player.root).to_have_attribute("data-theme", scheme)
    player.button("Good family").click()
    player.press(*["ArrowRight"] * 9, "t", "ArrowDown", "Enter", "b")
    expect(player.root.locator(".pvc-sets")).to_contain_text("kept")
    reports = [Axe().run(player.page)]
    player.scrub(questions(stories)[-1][0] - 1)
    player.press("t", "q", "ArrowRight", "1", "?")
    reports.append(Axe().run(player.page))
    assert [report.generate_report() for report in reports if report.violations_count] == []

    player.press("Escape")
    player.root.locator(".pvc-code [data-symbol][tabindex]", has_text="OPT").focus()
    expect(player.root.get_by_role("tooltip")).to_contain_text("an optimum")


def test_names_made_of_markup_stay_text_on_a_phone(offline):
    scenario = samples.load("s2-wins")
    names = ["</script>", "<img src=x onerror=f()>", "$title", "<!--", "東京"]
    vertices = [replace(v, label=names[i % 5]) for i, v in enumerate(scenario.vertices)]
    stories = told(replace(scenario, vertices=tuple(vertices)))
    player = offline(stories, title="</title><script>f()</script>", **PHONE)
    assert player.page.title() == "</title><script>f()</script>"

    step, question = questions(stories)[0]
    player.scrub(step - 1)
    player.button("Predict").tap()
    player.button("Next step").tap()
    for v in question.vertices:
        player.page.touchscreen.tap(**player.locate(v))
    player.button("Check").tap()
    expect(player.quiz).to_contain_text(f"Right. {plain(question.why)}")
    player.press("t")
    expect(player.root.locator(".pvc-sets")).to_contain_text("<img src=x onerror=f()>")
    assert player.page.locator("img").count() == 0
    assert player.page.evaluate("document.documentElement.scrollWidth") <= 360
    for name in ("Back", "Next step", "Present", "More"):
        expect(player.button(name)).to_be_in_viewport(ratio=1)


def test_every_label_of_every_drawn_sample_has_room(offline):
    drawn = (name for name in samples.names() if name not in ("karate-club", "les-miserables"))
    scenes = {name: scene_of(samples.load(name)) for name in drawn}
    # Two panes in a small window: less room than any view gives at 1366×768.
    pair = [Frame(rich("Two panes."), (Pane(), Pane()))]
    stories = [Story(name, scene, pair) for name, scene in scenes.items()]
    player = offline(stories, viewport={"width": 800, "height": 600}, reduced_motion="reduce")
    left_out = player.root.evaluate(
        """({pvc}) => pvc.timeline.chapters.map(({start}) => {
          pvc.jump(start);
          pvc.draw();
          return pvc.canvas.labels.leftOut;
        })"""
    )
    assert dict(zip(scenes, left_out, strict=True)) == dict.fromkeys(scenes, 0)


def drifting_story(steps):
    """Every kind of mark, each changing a little at every step."""
    rng = random.Random(1)
    vertices = [Vertex(f"v{i}", i, i % 8 * 90, i // 8 * 90, i < 2) for i in range(40)]
    ids = [v.id for v in vertices]
    edges = [tuple(rng.sample(ids, 2)) for _ in range(30)]
    roles = rng.sample([name for name, role in ROLES.items() if role.layer == "fill"], 3)
    sets = {name: set(rng.sample(ids, 9)) for name in [*roles, "frontier", "differs", "out"]}
    frames = []
    for step in range(steps):
        for members in sets.values():
            members ^= {rng.choice(ids)}
        marks = {name: sorted(members) for name, members in sets.items() if name != "out"}
        marked = {"forest": rng.sample(edges, 2), "path": edges[: step % 4 + 1]}
        badges = {v: str(step // 9) for v in sets["frontier"]}
        pane = Pane(marks, marked, badges, sorted(sets["out"]), rng.sample(ids, 1))
        frames.append(Frame(rich("Step."), (pane,)))
    return Story("Drift", Scene(tuple(vertices), tuple(edges)), frames)


def test_a_frame_is_the_same_whichever_way_it_is_reached(offline):
    story = drifting_story(150)
    player = offline([story], device_scale_factor=1.25)
    steps = [149, 3, 70, 71, 72, 71, 130, 0]
    seen = player.root.evaluate(
        """(root, steps) => steps.map((step) => {
          const {pvc} = root;
          const sheet = root.querySelector(".pvc-overlay");
          const pixels = () => sheet.getContext("2d").getImageData(0, 0, sheet.width, sheet.height);
          pvc.jump(step);
          const patched = pixels().data;
          pvc.canvas.panBy(0, 0);
          pvc.canvas.paint();
          const whole = pixels().data;
          // Clipping shifts the anti-aliasing of a line by a little; a leftover is far more.
          let stale = 0;
          for (let i = 3; i < whole.length; i += 4) stale += Math.abs(whole[i] - patched[i]) > 128;
          const {marks, edges, badges, faded} = pvc.canvas.picture;
          return {stale, marks, edges, badges: Object.fromEntries(badges), faded: [...faded]};
        })""",
        steps,
    )
    for step, shown in zip(steps, seen, strict=True):
        pane = story.frames[step].panes[0]
        assert {role: sorted(ids) for role, ids in shown["marks"]} == pane.marks
        assert {role: set(map(tuple, edges)) for role, edges in shown["edges"]} == {
            role: set(edges) for role, edges in pane.edges.items()
        }
        assert (shown["badges"], sorted(shown["faded"])) == (pane.badges, pane.faded)
        assert shown["stale"] == 0
