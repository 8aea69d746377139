"""The BFS levels, Good family and Compare views, and their panels, as a visitor uses them."""

from dataclasses import replace

from playwright.sync_api import expect

from pvccore import bfs_levels
from pvcviz import samples
from pvcviz.scenario.share_link import pack
from pvcviz.solving.analysis import analyse
from tests.browser.canvas import Hand
from tests.story.repairs import drawn


def says(locator, text):
    expect(locator).to_contain_text(text, use_inner_text=True)


def press(app, name):
    app.page.get_by_role("button", name=name).first.click()


def choose(app, title):
    app.page.get_by_role("radio", name=title).click()
    app.settle()


def main(app):
    return app.page.get_by_test_id("stMain")


def click_point(app, chart, trace, index):
    point = app.page.locator(f".st-key-{chart} .trace").nth(trace).locator(".point").nth(index)
    app.bring_into_view(point)
    point.hover(force=True)
    point.click(force=True)


def fits_on_screen(app):
    box = app.player.bounding_box()
    return box["y"] + box["height"] <= 768


def test_levels_members_and_covers_are_the_apis(app):
    scenario, caption = samples.load("s2-wins"), Hand(app).caption
    analysis = analyse(scenario.problem)
    result, levels = analysis.result, bfs_levels(scenario.problem.new_graph(), scenario.inserted)

    app.open("/bfs?sample=s2-wins")
    expect(app.player).to_have_attribute("data-steps", str(len(levels) + 2))
    says(main(app), "does not apply at k = 3")
    click_point(app, "bfs-sizes", 0, 2)
    says(caption, "level L3")

    app.goto_view("Good family")
    assert fits_on_screen(app)
    expect(main(app).locator(".pvc-badge.pvc-good")).to_have_count(2)
    choose(app, "Member by member")
    expect(app.player).to_have_attribute("data-steps", str(len(result.family) + 1))

    app.goto_view("Compare")
    assert fits_on_screen(app)
    s1, s2 = result.weights[result.best]
    says(caption, f"S² wins, {s2} against {s1}")
    says(main(app).get_by_role("row", name="from scratch"), str(analysis.scratch.weight))
    expect(main(app).get_by_text("✓ holds")).to_have_count(3)

    other = next(i for i, (a, b) in enumerate(result.weights) if i != result.best and a != b)
    click_point(app, "compare-weights", 1, other)
    says(caption, f"For F{other + 1},")
    press(app, "Work it out")
    expect(main(app).get_by_text("✓ holds")).to_have_count(6)

    press(app, "Step into")
    says(caption, f"G′ = GN − VA − F{other + 1}")
    app.player.press("End")
    says(caption, str(result.weights[other][1]))
    press(app, "Back to S¹ against S²")
    says(caption, f"For F{other + 1},")

    # The controls under the player follow it.
    app.player.press("End")
    expect(app.page.get_by_role("spinbutton", name="Member")).to_have_value(str(result.best + 1))

    press(app, "Accept the result")
    app.page.wait_for_url("**/insert")
    app.settle()
    says(app.headline, f"old optimum {result.weight} · nothing is inserted")
    app.goto_view("Compare")
    says(main(app).get_by_role("table"), "≤ 1.5 × optimum")


def test_a_doubted_algorithm_is_traced_to_its_line_and_replaced_by_ones_own_family(app):
    hand = Hand(app)
    app.open(f"/bfs?s={pack(replace(samples.load('erratum-algorithm-4'), as_printed=True))}")
    says(main(app).get_by_role("note"), "Algorithm 4, line 2")
    says(main(app).get_by_role("note"), "costs 9")
    press(app, "Show where")
    says(hand.caption, "the printed line 2 stops at level 3")
    says(main(app).get_by_role("table"), "{z}")
    press(app, ", as printed")
    says(hand.caption, "As printed, line 2 stops at level 3")
    says(main(app).locator(".pvc-badge.pvc-bad"), "Property 1 fails")
    app.player.locator(".pvc-tree").get_by_role("button", name="keep a").click()
    says(hand.caption, "calls itself at level 2")

    choose(app, "Your own")
    hand.click("z")
    says(hand.caption, "{z} meets every 4-path")
    press(app, "Add as a member")
    says(hand.caption, "F1 = {z}")
    app.settle()
    box = main(app).get_by_role("textbox")
    expect(box).to_have_value("z")
    box.fill("z\n<b>q</b>")
    press(app, "Use this family")
    says(app.page.get_by_role("alert"), "no vertex called “<b>q</b>”")
    expect(box).to_have_value("z\n<b>q</b>")
    box.fill("z\n{}")
    press(app, "Use this family")
    says(main(app).get_by_role("table"), "F2")
    says(main(app).locator(".pvc-badge.pvc-bad").last, "Property 2 fails")
    app.settle()
    box.fill("a\nz")
    press(app, "Use this family")
    says(main(app), "S¹ of F2, of weight 1")
    press(app, "Compare its covers")
    says(hand.caption, "comes from F2, where")


def test_a_large_family_stays_whole_and_past_the_limit_the_levels_still_play(app):
    star = drawn([("a", f"x{n}") for n in range(9)], "a", k=4)
    caption = Hand(app).caption
    app.open(f"/compare?s={pack(star)}")
    box = app.page.get_by_role("spinbutton", name="Member")
    box.fill("400")
    box.press("Enter")
    says(caption, "For F400,")
    expect(app.player).to_contain_text("ends after member 60 of 513")

    app.open(f"/bfs?s={pack(replace(star, max_members=10, as_printed=True))}")
    expect(app.player).to_have_attribute("data-steps", "4")
    says(main(app).get_by_role("note"), "its cost is not known")
