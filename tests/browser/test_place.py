"""Where the visitor was comes back: the step, the breakpoints, the theme and a draft."""

from playwright.sync_api import expect

from tests.browser.kept import work


def switch(app, variant):
    app.page.get_by_test_id("stSidebar").get_by_text(variant, exact=True).click()
    app.settle()


def test_the_step_breakpoints_and_theme_outlast_a_view_the_switch_and_a_reload(app):
    app.open("/?sample=erratum-algorithm-4")
    app.page.get_by_role("button", name="Main menu").click()
    app.page.get_by_role("menuitemradio", name="Dark").click()
    app.page.keyboard.press("Escape")
    app.goto_view("Good family")
    app.player.locator("[data-section=code] button[aria-pressed]").first.click()
    chips = app.player.locator(".pvc-chip")
    chip = chips.inner_text()
    app.player.press("End")
    last = int(app.player.get_attribute("data-steps")) - 1

    def is_at(step):
        expect(app.player).to_have_attribute("data-step", str(step))
        expect(app.player).to_have_attribute("data-theme", "dark")
        expect(chips).to_have_text([chip])

    switch(app, "as printed")
    printed = int(app.player.get_attribute("data-steps")) - 1
    assert printed < last
    is_at(printed)
    switch(app, "corrected")
    is_at(last)
    app.page.get_by_role("radio", name="Member by member").click()
    app.settle()
    app.player.press("ArrowRight")
    app.goto_view("Compare")
    app.goto_view("Good family")
    expect(app.page.get_by_role("radio", name="Member by member")).to_be_checked()
    expect(app.player).to_have_attribute("data-step", "1")
    app.page.get_by_role("radio", name="Line by line").click()
    is_at(last)
    app.page.wait_for_url(f"**/family?step={last}")
    app.settle()
    app.player.press("ArrowLeft")
    app.reload()
    is_at(last - 1)


def test_a_draft_outlasts_a_view_and_a_reload_until_it_is_accepted(app):
    page, box = app.page, app.page.get_by_label("The graph as text")
    note = page.get_by_text("This is a draft")

    def look():
        page.get_by_role("tab", name="Text").click()
        app.settle()

    app.open("/")
    look()
    expect(note).to_be_hidden()
    box.fill("p - q\nq -")
    app.goto_view("Good family")
    page.get_by_role("radio", name="Your own").click()
    family = page.get_by_label("Or type the family")
    family.fill("a, b")
    app.reload()
    expect(family).to_have_value("a, b")
    page.get_by_role("button", name="Discard it").click()
    expect(family).to_have_value("")

    app.goto_view("Graph")
    look()
    expect(box).to_have_value("p - q\nq -")
    box.fill("p - q\nq - r")
    app.reload()
    look()
    expect(note).to_be_visible()
    box.press("Control+Enter")
    app.settle()
    expect(box).to_have_value("p = 1\nq = 1\nr = 1\n\np - q\nq - r")
    expect(note).to_be_hidden()
    assert list(work(app).edges) == [("p", "q"), ("q", "r")]
