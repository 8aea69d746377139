"""What the Compare view shows on opening, before any scrolling."""

from playwright.sync_api import expect

from pvcviz.scenario.share_link import pack
from tests.browser.driver import SIZE
from tests.browser.playing import Playing
from tests.story.repairs import drawn

NO_WEBGL = """{
  const context = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind.includes("webgl") ? null : context.call(this, kind, ...rest);
  };
}"""


def test_it_opens_on_the_difference_with_its_chart_in_view_and_needs_no_webgl(app):
    app.context.add_init_script(NO_WEBGL)
    chart = app.page.locator(".st-key-compare-weights")
    app.open("/compare?sample=s2-wins")
    player = Playing(app.page)
    expect(player.caption).to_contain_text("it pays 1 for z, while S¹ pays 6 for y")
    expect(player.legend).to_contain_text("in this cover only")

    star = drawn([("a", f"x{n}") for n in range(9)], "a", k=4)
    app.open(f"/compare?s={pack(star)}")
    expect(app.page.get_by_text("of every 6 members")).to_be_visible()
    point = chart.locator(".trace").nth(1).locator(".point").last
    point.hover(force=True)
    box = chart.bounding_box()
    assert box["y"] + box["height"] <= SIZE["height"]
    assert app.page.get_by_test_id("stMain").evaluate("main => main.scrollTop") == 0
    point.click(force=True)
    expect(player.caption).to_contain_text("For F51")
