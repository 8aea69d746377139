"""Nobody loses work: reloads, restarts, links, files and damage to each."""

import json

from playwright.sync_api import expect

from pvcviz import samples
from pvcviz.scenario.file import open_scenario
from pvcviz.scenario.share_link import pack
from tests.browser.driver import Visitor, free_port, serve
from tests.browser.kept import ENTRIES, OFFLINE


def k_field(visitor):
    return visitor.page.get_by_test_id("stSidebar").get_by_label("k", exact=True)


def set_k(visitor, k):
    k_field(visitor).fill(str(k))
    k_field(visitor).press("Enter")
    expect(visitor.page.get_by_test_id("stSidebar").get_by_placeholder("(edited)")).to_be_visible()
    visitor.settle()


def press(visitor, name):
    visitor.page.get_by_role("button", name=name).first.click()
    visitor.settle()


def test_a_sample_opens_once_and_a_reload_keeps_later_changes(app):
    app.open("/")
    default = app.headline.inner_text()
    app.open("/?sample=erratum-algorithm-3")
    sample = app.headline.inner_text()
    assert "result 1 " in sample
    assert "sample" not in app.page.url
    press(app, "Undo")
    expect(app.headline).to_have_text(default, use_inner_text=True)
    press(app, "Redo")
    set_k(app, 5)
    app.reload()
    expect(k_field(app)).to_have_value("5")
    expect(app.headline).to_contain_text("result 0")

    stranger = app.visitor()
    stranger.open("/")
    assert stranger.headline.inner_text() == default


def test_a_link_holds_the_scenario_the_view_and_the_step_and_a_file_the_old_cover(app):
    app.open("/family?sample=s1-wins")
    set_k(app, 4)
    app.player.click(position={"x": 8, "y": 8})
    for _ in range(3):
        app.page.keyboard.press("ArrowRight")
    expect(app.player).to_have_attribute("data-step", "3")
    with app.page.expect_download() as download:
        app.page.get_by_role("button", name="Save").hover()
        press(app, "Save")
    saved = open_scenario(download.value.path().read_bytes(), "saved.json")
    assert (saved.k, saved.vertices) == (4, samples.load("s1-wins").vertices)
    assert saved.old_cover is not None

    press(app, "Share")
    friend = app.visitor()
    friend.open(app.page.get_by_test_id("stPopoverBody").locator("code").inner_text())
    friend.page.wait_for_url("**/family?step=3")
    expect(friend.player).to_have_attribute("data-step", "3")
    assert friend.headline.inner_text() == app.headline.inner_text()
    expect(app.page.get_by_role("button", name="Undo")).to_be_enabled()
    expect(friend.page.get_by_role("button", name="Undo")).to_have_count(0)


def test_damage_gets_a_message_and_the_work_stays(app):
    app.open("/?sample=erratum-algorithm-4")
    work = app.headline.inner_text()
    for address, cause in (
        (f"/?s={pack(samples.load('s1-wins'))[:-20]}", "The share link is damaged"),
        ("/?sample=<b>nothing</b>", "no sample called '<b>nothing</b>'"),
    ):
        app.open(address)
        expect(app.page.get_by_role("alert")).to_contain_text(cause)
        assert app.headline.inner_text() == work
    app.page.get_by_role("button", name="Dismiss").click()
    expect(app.page.get_by_role("alert")).to_have_count(0)

    app.page.evaluate("sessionStorage['pvcviz.work'] = localStorage['pvcviz.work'] = 'eJ-broken'")
    app.reload()
    expect(app.page.get_by_role("alert")).to_contain_text("stored in this browser is damaged")
    assert [entry["packed"] for entry in app.page.evaluate(ENTRIES)] == ["eJ-broken"]


def test_the_command_lines_file_opens_once_and_a_restart_brings_the_work_back(browser, tmp_path):
    nodes = [{"id": "x"}, {"id": "y"}, {"id": "a", "inserted": True}]
    graph = {"pvcviz": 1, "k": 7, "title": "Mine", "note": "From the command line."}
    (tmp_path / "mine.json").write_text(json.dumps({"graph": graph, "nodes": nodes, "edges": []}))
    port = free_port()
    with serve(tmp_path, "mine.json", port=port) as url:
        visitor = Visitor(browser, url)
        visitor.open("/")
        expect(k_field(visitor)).to_have_value("7")
        set_k(visitor, 9)
        visitor.reload()
        expect(k_field(visitor)).to_have_value("9")
    visitor.page.wait_for_selector(OFFLINE)
    with serve(tmp_path, port=port):
        visitor.settle()  # the open page reconnects by itself
        visitor.goto_view("Compare")
        expect(k_field(visitor)).to_have_value("9")
    visitor.close()
