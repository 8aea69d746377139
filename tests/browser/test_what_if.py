"""Dragging a weight in Compare, and hunting from the graph on screen."""

from dataclasses import replace

from playwright.sync_api import expect

from pvcviz import samples
from pvcviz.lab.hunting import HuntState
from pvcviz.lab.origin import Origin
from pvcviz.lab.resumable import advance
from pvcviz.lab.worst import RatioSearch
from pvcviz.scenario import edits
from pvcviz.scenario.share_link import pack
from pvcviz.story.language import plain
from tests import brute_force as brute


def test_a_drag_moves_the_figures_and_the_kept_weight_can_be_undone(app):
    app.open("/compare?sample=s1-wins")
    page, before = app.page, app.headline.inner_text()
    panel = page.locator(".pvc-what-if")
    expect(panel).to_have_count(0)
    page.get_by_text("Try other weights").click()
    expect(page.get_by_text("give vertex v the weight 9,")).to_be_visible()
    app.settle()
    keep, slider = panel.get_by_role("button"), panel.get_by_role("slider", name="Weight of v")
    expect(panel.locator(".verdict")).to_contain_text("S¹ wins")
    expect(keep).to_be_disabled()

    panel.locator(".plot").click(position={"x": 1, "y": 50})
    expect(panel.locator("dd").first).to_have_text("0")
    slider.hover()
    page.mouse.down()
    box = slider.bounding_box()
    page.mouse.move(box["x"] + box["width"] * 0.8, box["y"] + box["height"] / 2, steps=4)
    expect(panel.locator(".verdict")).to_contain_text("S² wins")  # while the button is still down
    page.mouse.up()
    dragged = float(panel.locator("dd").first.inner_text())
    slider.press("ArrowLeft")
    weight, _, s2, optimum, old, _ = panel.locator("dd").all_inner_texts()
    assert float(weight) == dragged - 0.5
    problem = edits.set_weights(samples.load("s1-wins"), {"v": float(weight)}).problem
    assert [float(old), float(optimum)] == [brute.optimum(g, 3) for g in problem.graphs()[:2]]

    keep.click()
    expect(panel.locator(".axis")).to_contain_text(f"weight of v (now {weight})")
    app.settle()
    expect(app.headline).to_contain_text(f"result {s2}")
    page.get_by_test_id("stSidebar").get_by_role("button", name="Undo").click()
    expect(app.headline).to_have_text(before, use_inner_text=True)


def test_a_hunt_from_the_graph_on_screen_finds_a_variation_that_opens(app):
    mine = replace(samples.load("s1-wins"), as_printed=True)
    hunt = advance(HuntState(3, as_printed=True, origin=Origin.of(mine)))
    app.open(f"/lab?s={pack(mine)}")
    main = app.page.get_by_test_id("stMain")
    main.get_by_text("Your graph", exact=True).click()
    app.settle()
    main.get_by_role("button", name="Start").click()
    changes = plain(hunt.origin.changes(hunt.failure.sketch))
    expect(main).to_contain_text(f"on your graph{changes}.", use_inner_text=True)
    app.settle()
    main.get_by_role("button", name="Open in the explorer").click()
    optimum = brute.optimum(hunt.counterexample().graph, 3)
    expect(app.headline).to_contain_text(f"true optimum {optimum}")

    app.settle()
    app.goto_view("Lab")
    main.get_by_text("Hunt for the worst ratio").click()
    app.settle()
    main.locator(".st-key-lab-ratio-origin").get_by_text("Your graph").click()
    steps = main.locator(".st-key-lab-steps-True input")
    expect(steps).to_have_value("1000")
    app.settle()
    steps.fill("20")
    steps.press("Enter")
    app.settle()
    main.locator(".st-key-lab-go-ratio button").click()
    origin = Origin.of(hunt.counterexample().scenario)
    summit = advance(RatioSearch(3, steps=20, origin=origin)).summit
    expect(main).to_contain_text(
        f"{summit.optimum.weight}, on your graph{plain(origin.changes(summit.sketch))}.",
        use_inner_text=True,
    )
