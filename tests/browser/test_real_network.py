"""A network with hubs, at a k for which its family is far past the limit."""

import re

import networkx as nx
import pytest
from playwright.sync_api import expect

from pvcviz.formats import read_file
from tests.browser.canvas import Hand
from tests.browser.playing import Playing


@pytest.fixture(params=["generated", "as20graph.txt"])
def network(request, tmp_path):
    if request.param != "generated":
        return request.getfixturevalue("shared")(f"graphs/{request.param}")
    nx.write_edgelist(nx.barabasi_albert_graph(400, 1, seed=1), tmp_path / "hubs.txt", data=False)
    return tmp_path / "hubs.txt"


def button(app, name):
    return app.page.get_by_role("button", name=name)


def test_an_insertion_beside_a_hub_gets_an_answer_in_every_view(app, network, tmp_path):
    hub, _ = max(read_file(network).graph.degree, key=lambda pair: pair[1])
    errors = app.page.locator(".pvc-bad, [data-testid=stException]")
    app.open()
    app.upload(network)
    app.goto_view("Insert")
    Hand(app).insert("edge", beside=hub)
    expect(app.page.get_by_text("2 vertices and 1 edge, with 1 attachment edge")).to_be_visible()
    app.page.get_by_role("spinbutton", name="k", exact=True).fill("6")
    app.page.keyboard.press("Enter")
    expect(app.headline).to_contain_text("by the local repair")
    app.settle()
    expect(app.headline).to_contain_text("more than 50,000 members")

    app.goto_view("Good family")
    player = Playing(app.page)
    player.press("ArrowRight", "ArrowRight")
    expect(player.root).to_have_attribute("data-step", "2")
    button(app, "Why so many members?").click()
    expect(player.caption).to_contain_text(f"are {hub} with")
    expect(errors).to_have_count(0)

    app.goto_view("Compare")
    player.press("ArrowRight", "ArrowRight")
    expect(player.root).to_have_attribute("data-step", "2")
    expect(app.page.get_by_role("note").first).to_contain_text("only a part of it")
    expect(app.page.get_by_role("row", name=re.compile("^The local repair"))).to_be_visible()
    expect(errors).to_have_count(0)

    app.open_exported_lesson(tmp_path / "lesson.html")
    lesson = Playing(app.page)
    lesson.press("End")
    expect(lesson.caption).to_contain_text("The local repair ends at weight")
