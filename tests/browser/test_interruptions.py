"""What only a browser shows of the awkward cases: markup, playback, Back and the theme."""

import pytest
from playwright.sync_api import expect

from pvcviz.scenario.share_link import pack
from tests.awkward import AWKWARD, MARKUP
from tests.browser.canvas import Hand

VIEWS = ["Graph", "Insert", "BFS levels", "Good family", "Compare", "Algorithms"]


@pytest.mark.parametrize("name", ["empty", "markup names"])
def test_every_view_shows_an_awkward_scenario_without_an_error(app, name):
    scenario, headline = AWKWARD[name]
    app.open(f"/guide?s={pack(scenario)}")
    for view in ["Lab", *VIEWS]:
        app.goto_view(view)
        expect(app.page.locator("img[src=x], .katex")).to_have_count(0)
        if view in VIEWS:
            expect(app.headline).to_contain_text(headline)
        if view == "Insert" and scenario.vertices:
            expect(Hand(app).caption).to_contain_text(MARKUP[2])


def test_an_edit_stops_the_playback_and_tells_of_the_new_graph(app):
    app.open("/insert?sample=s2-wins")
    hand = Hand(app)
    hand.button("Play").click()
    expect(app.player).not_to_have_attribute("data-step", "0")
    hand.click((0.1, 0.5), click_count=2)
    expect(hand.caption).to_contain_text("{a, b, c} inserted")
    expect(app.player).to_have_attribute("data-step", "0")
    expect(hand.button("Play")).to_be_visible()


def test_back_retraces_modes_and_views_and_keeps_the_work(app):
    app.open("/?sample=s1-wins")
    app.page.get_by_role("button", name="Increment").click()
    expect(app.headline).to_contain_text("old optimum 10")
    app.goto_view("Good family")
    app.page.get_by_role("radio", name="Member by member").click()
    app.page.wait_for_url("**/family?mode=members")
    app.settle()

    app.page.go_back()
    expect(app.page.get_by_role("radio", name="Line by line")).to_be_checked()
    app.page.go_back()
    expect(app.page.get_by_role("button", name="New graph")).to_be_visible()
    expect(app.headline).to_contain_text("old optimum 10")

    # Whether or not the sample's address is still in the history, it must not open again.
    app.page.go_back()
    if app.page.url.startswith(app.url):
        app.settle()
    app.open()
    expect(app.headline).to_contain_text("old optimum 10")


def test_the_player_and_the_charts_follow_a_change_of_theme(app):
    app.open("/compare")
    tick = app.page.locator(".xtick text").first
    in_light = tick.evaluate("(text) => getComputedStyle(text).fill")
    app.page.get_by_role("button", name="Main menu").click()
    app.page.get_by_role("menuitemradio", name="Dark").click()
    expect(app.player).to_have_attribute("data-theme", "dark")
    expect(tick).not_to_have_css("fill", in_light)
