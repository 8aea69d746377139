"""A release of Streamlit may rename all that pvcviz/player/streamlit.js relies on."""

import pytest
from playwright.sync_api import expect

from tests.browser.driver import SIZE
from tests.browser.fingers import PHONE
from tests.browser.playing import Playing

RENAMING = """{
  const set = Element.prototype.setAttribute;
  Element.prototype.setAttribute = function (name, value) {
    set.call(this, name.replace(/^data-(test|stale)/, "data-other-$1"), value);
  };
}"""


@pytest.mark.parametrize("screen", [{"viewport": SIZE}, PHONE], ids=["laptop", "phone"])
def test_the_page_works_when_no_part_of_streamlit_is_found(app, screen):
    page = app.visitor(**screen).page
    page.add_init_script(RENAMING)
    page.goto(app.url)
    expect(page.locator('.pvc-finished[data-view="Graph"]')).to_be_attached()
    expect(page.locator("[data-testid]")).to_have_count(0)

    page.get_by_role("link", name="Good family").filter(visible=True).last.click()
    expect(page.locator('.pvc-finished[data-view="Good family"]')).to_be_attached()
    player = Playing(page)
    player.button("Next step").click()
    expect(player.root).to_have_attribute("data-step", "1")
    expect(player.caption).to_be_in_viewport()
    if screen is not PHONE:
        page.get_by_role("button", name="My graphs").click()
        expect(page.locator(".pvc-graphs")).to_be_visible()
