"""My graphs: nothing that a visitor made is overwritten, by a sample, a tab or a full store."""

import json
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from pvcviz import samples
from pvcviz.scenario.file import open_scenario
from pvcviz.scenario.layouts import placed
from tests.browser.canvas import Hand
from tests.browser.kept import MyGraphs, pick_sample, stored, work

RELEASED = Path(__file__).parents[1] / "scenario"
MINE, MARKUP = "Your own graph", "<img src=x> *b*"

FILL = """() => {
  for (let size = 1 << 22, n = 0; size; )
    try { localStorage.setItem(`pvcviz.graph.${n}`, JSON.stringify(
      {packed: 'x'.repeat(size), name: `Filler ${n}`, time: n})); n++ } catch { size >>= 1 }
}"""
BLOCK = """for (const name of ['localStorage', 'sessionStorage'])
  Object.defineProperty(window, name, {get() { throw new DOMException('No', 'SecurityError') }})"""


def draw(app, *places):
    app.page.get_by_role("button", name="New graph").click()
    app.settle()
    return add(app, *places)


def add(app, *places):
    hand = Hand(app)
    for place in places:
        hand.click(place)
    return hand.drawn()


def test_a_drawing_outlasts_a_sample_and_can_be_renamed_copied_and_deleted(app):
    app.open("/")
    drawing = draw(app, (0.3, 0.3), (0.6, 0.6))
    pick_sample(app, samples.load("s1-wins").title)
    app.page.get_by_test_id("stSidebar").get_by_text("as printed", exact=True).click()
    app.settle()
    app.reload()
    assert work(app).as_printed
    with MyGraphs(app) as graphs:
        expect(graphs.names).to_have_text([MINE])
        expect(graphs.row(MINE)).to_contain_text("2 vertices, 0 edges")
        assert graphs.row(MINE).locator("path").nth(1).get_attribute("d").count("M") == 2
        assert not Axe().run(app.page, context=".pvc-graphs").violations_count
        graphs.press(MINE, "Copy")
        graphs.rename(f"{MINE} (copy)", MINE)
        expect(graphs.list.get_by_role("status")).to_contain_text("already called")
        app.page.keyboard.press("Escape")
        graphs.open(f"{MINE} (copy)")
    assert Hand(app).drawn() == drawing

    add(app, (0.5, 0.2))
    with MyGraphs(app) as graphs:
        graphs.rename(f"{MINE} (copy)", MARKUP)
        graphs.press(MINE, "Delete")
        graphs.press(MINE, "Undo")
        expect(graphs.names).to_have_text([MARKUP, MINE])
        assert [len(graph.vertices) for graph in stored(app)] == [3, 2]
        graphs.press(MINE, "Delete")
    assert [graph.title for graph in stored(app)] == [work(app).title] == [MARKUP]


def test_two_tabs_that_edit_one_graph_each_keep_theirs(app):
    app.open("/")
    draw(app, (0.3, 0.3))
    other = app.tab()
    other.open("/")
    assert work(other) == work(app)
    add(app, (0.6, 0.6))
    add(other, (0.2, 0.8), (0.8, 0.2))
    app.reload()
    assert stored(app) == [work(other), work(app)]
    assert [len(graph.vertices) for graph in stored(app)] == [3, 2]


def test_what_an_earlier_release_stored_opens_whole_as_the_first_entry(app):
    packed = (RELEASED / "version-1.link").read_text().strip()
    scenario = placed(open_scenario((RELEASED / "version-1.json").read_bytes(), "version-1.json"))
    app.page.goto(f"{app.url}/_stcore/health")
    app.page.evaluate(f"localStorage['pvcviz.work'] = {json.dumps(packed)}")
    app.open("/?sample=s1-wins")
    with MyGraphs(app) as graphs:
        expect(graphs.names).to_have_text([scenario.title])
        graphs.open(scenario.title)
    assert placed(work(app)) == scenario
    app.page.get_by_role("button", name="Increment").click()
    app.settle()
    (edited,) = stored(app)
    assert (edited.k, edited.vertices) == (scenario.k + 1, scenario.vertices)


def test_a_full_store_says_so_drops_nothing_and_takes_the_graph_when_there_is_room(app):
    app.open("/")
    app.page.evaluate(FILL)
    before = app.page.evaluate("({...localStorage})")
    drawing = draw(app, (0.3, 0.6))
    expect(app.page.get_by_role("alert")).to_contain_text("storage is full")
    assert app.page.evaluate("({...localStorage})").items() >= before.items()

    app.open("/?sample=s1-wins")
    with MyGraphs(app) as graphs:
        expect(graphs.row(MINE)).to_contain_text("Only in this tab")
        graphs.press("Filler 0", "Delete")
        expect(app.page.locator(".pvc-unkept")).to_have_count(0)
    other = app.tab()
    other.open("/")
    with MyGraphs(other) as graphs:
        graphs.open(MINE)
    assert Hand(other).drawn() == drawing


def test_a_browser_that_blocks_storage_says_so_and_keeps_the_graphs_while_the_page_is_open(app):
    app.context.add_init_script(BLOCK)
    app.open("/")
    expect(app.page.get_by_role("alert")).to_have_count(0)
    drawing = draw(app, (0.3, 0.6))
    expect(app.page.get_by_role("alert")).to_contain_text("blocks storage")
    pick_sample(app, samples.load("s1-wins").title)
    with MyGraphs(app) as graphs:
        graphs.open(MINE)
    assert Hand(app).drawn() == drawing
