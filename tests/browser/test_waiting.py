"""Large and hard graphs: the page stays usable, shows progress, and holds no old result."""

from dataclasses import replace

from playwright.sync_api import expect

from pvcviz.scenario import Scenario, edits
from pvcviz.scenario.file import save_scenario
from pvcviz.scenario.generators import generate
from pvcviz.scenario.share_link import pack
from tests.browser.canvas import Hand


def test_a_long_solve_hides_old_results_and_can_be_undone(app, tmp_path):
    hard = replace(generate("regular", 300, degree=5, seed=1), time_limit=600)
    page = app.page
    app.open("/compare?sample=s2-wins")
    old_result = page.get_by_text("The winner beside the alternatives")

    # Compare itself waits for the first, and only its headline for the second.
    for scenario, progress in (
        (edits.mark_inserted(hard, ["1"]), page.locator(".pvc-busy")),
        (hard, app.headline),
    ):
        expect(old_result).to_be_visible()
        file = tmp_path / f"hard-{len(scenario.inserted)}.json"
        file.write_bytes(save_scenario(scenario))
        page.get_by_test_id("stSidebar").locator("input[type=file]").set_input_files(file)
        expect(progress).to_contain_text("Solving the old graph exactly")
        expect(old_result).to_be_hidden()
        expect(app.player).to_be_hidden()
        page.get_by_test_id("stSidebar").get_by_role("button", name="Undo").click()
        expect(app.headline).to_contain_text("result 22")
        app.settle()


def test_the_power_grid_opens_takes_an_insertion_and_steps_around_it(shared, app):
    # A busy machine must not turn the proof into a time-out.
    app.open(f"/insert?s={pack(Scenario(time_limit=600))}")
    app.upload(shared("graphs/inf-power.mtx"))
    expect(app.headline).to_contain_text("old optimum 1521")
    app.settle()
    expect(app.player).to_contain_text("4,941 vertices in view")
    Hand(app).insert("triangle")
    expect(app.headline).to_contain_text("result 1522 · true optimum 1522")
    app.settle()
    app.goto_view("Good family")
    expect(app.player).to_contain_text("4,944 vertices in view")
    app.player.press("ArrowRight")
    expect(app.player).to_have_attribute("data-step", "1")
