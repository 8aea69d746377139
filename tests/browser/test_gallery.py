"""Good family › All members."""

import re

from playwright.sync_api import expect

from pvcviz.scenario.share_link import pack
from pvcviz.story.family.gallery import PAGE
from tests.browser.playing import Playing
from tests.story.repairs import drawn


def test_it_pages_sorts_exports_fits_a_phone_and_opens_a_member(app):
    markup = "<img src=x>"
    star = drawn([("a", v) for v in (markup, *"pqrst")], "a", k=4)
    app.open(f"/family?mode=gallery&s={pack(star)}")
    page, cards = app.page, app.page.locator(".pvc-gallery button")
    expect(cards).to_have_count(PAGE)
    expect(cards.first).to_have_accessible_name(re.compile("F65 = ∅.* in an optimum; winner"))
    expect(page.locator(".pvc-gallery > div")).to_contain_text(markup)

    page.get_by_test_id("stPagination").get_by_text("2", exact=True).click()
    expect(cards).to_have_count(PAGE + 1)
    app.pick(page.get_by_role("combobox", name="Order"), "In the order built")
    expect(cards.nth(1)).to_have_accessible_name(re.compile("^F1 = {a}"))
    app.settle()

    page.get_by_role("button", name="As a figure").click()
    with page.expect_download() as event:
        page.get_by_role("button", name="SVG").click()
    assert event.value.path().read_text("utf-8").count("w(S¹)") == cards.count()
    page.keyboard.press("Escape")

    page.set_viewport_size({"width": 390, "height": 800})
    page.wait_for_function("document.querySelector('.pvc-gallery').clientWidth < 390")
    left, right = (cards.nth(n).bounding_box() for n in (0, 1))
    assert left["y"] == right["y"] and right["x"] + right["width"] <= 390

    cards.nth(20).press("Enter")
    expect(Playing(page).caption).to_contain_text("F20 =")
