"""The wheel, installed elsewhere: its command line, and the whole path from a file to Compare."""

import json
from pathlib import Path

import networkx as nx
import pytest
from playwright.sync_api import expect

import pvccore
from pvcviz.formats import read_file
from pvcviz.scenario.file import open_scenario
from tests.browser.canvas import Hand
from tests.browser.driver import serve
from tests.conftest import ROOT
from tests.environments import install, output, wheel


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The commands of an environment that has the wheel, and borrows the dependencies."""
    folder = tmp_path_factory.mktemp("installed")
    return install(wheel(ROOT, folder), folder / "env")


@pytest.fixture(scope="module")
def server(browser, installed):
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("PYTHONPATH", raising=False)
        with serve(installed.parent, program=[installed / "pvcviz"]) as url:
            yield url


def test_the_wheel_carries_all_that_the_command_line_needs(installed, tmp_path):
    def run(program, *args):
        return output(installed / program, *args, cwd=tmp_path)

    home = Path(run("python", "-c", "from pvcviz.home import HOME; print(HOME)").strip())
    assert home.is_relative_to(installed.parent)
    assert (home / ".streamlit/config.toml").is_file()
    fonts = {path.name for path in (home.parent / "export/fonts").iterdir()}
    assert fonts == {"DejaVuSans.ttf", "DejaVuSans-Bold.ttf", "LICENSE"}
    assert json.loads(run("pvcviz", "reopt", "erratum-algorithm-3", "--json"))["weight"] == 1
    run("pvcviz", "export", "s2-wins", "-o", "lesson.html")
    assert "S² wins" in (tmp_path / "lesson.html").read_text(encoding="utf-8")


def test_from_a_file_of_our_own_to_compare(app, tmp_path):
    graph = nx.relabel_nodes(nx.petersen_graph(), lambda v: f"site {v}")
    nx.set_node_attributes(graph, {v: 1 + i * 5 % 7 for i, v in enumerate(graph)}, "weight")
    nx.write_graphml(graph, tmp_path / "sites.graphml")
    explore(app, tmp_path / "sites.graphml", pvccore.min_cover(graph, 3).weight)


def test_from_a_backbone_network_to_compare(shared, app):
    explore(app, shared("graphs/Geant2012.graphml"), 15)


def explore(app, file, old_optimum):
    page = app.page
    app.open("/")
    app.upload(file)
    expect(app.headline).to_contain_text(f"old optimum {old_optimum} · nothing is inserted")

    app.goto_view("Insert")
    old = read_file(file).graph
    outside = [v for v in old if v not in pvccore.min_cover(old, 3).vertices]
    Hand(app).insert("edge", beside=old.nodes[outside[0]].get("label") or outside[0])
    expect(app.headline).to_contain_text("result")
    app.settle()

    with page.expect_download() as download:
        page.get_by_role("button", name="Save").click()
    problem = open_scenario(download.value.path().read_bytes(), "saved.json").problem
    new = problem.new_graph()
    assert len(problem.inserted) == 2
    assert nx.is_connected(new)
    result = pvccore.reoptimize(old, new, 3, problem.old_cover, old_is_optimal=True)

    app.goto_view("BFS levels")
    step_to_the_end(app)
    expect(app.player).to_contain_text(f"{len(pvccore.bfs_levels(new, problem.inserted))} levels")
    app.goto_view("Good family")
    step_to_the_end(app)
    expect(app.player).to_contain_text(f"{len(result.family)} members")

    app.goto_view("Compare")
    expect(app.headline).to_contain_text(f"result {result.weight} ")
    best = result.candidates[result.best]
    titles = app.player.locator(".pvc-pane-title")
    expect(titles.nth(0)).to_contain_text(f"weighs {best.s1_weight}")
    expect(titles.nth(1)).to_contain_text(f"weighs {best.s2_weight}")


def step_to_the_end(app):
    expect(app.player).to_have_attribute("data-step", "0")
    app.player.click(position={"x": 8, "y": 8})
    last = int(app.player.get_attribute("data-steps")) - 1
    for _ in range(last):
        app.page.keyboard.press("ArrowRight")
    expect(app.player).to_have_attribute("data-step", str(last))
