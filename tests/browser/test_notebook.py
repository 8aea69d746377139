"""The example notebook, run once: in JupyterLab, and converted to HTML. And the pyvis page."""

import json
import shutil
import subprocess
import sys
from contextlib import contextmanager

import nbformat
import networkx as nx
import pytest
from nbconvert import HTMLExporter
from playwright.sync_api import expect

import pvccore
from pvcviz import samples, to_pyvis
from tests.browser.driver import PATIENCE_MS, SIZE
from tests.browser.jupyter import environment, jupyterlab
from tests.conftest import ROOT

EXAMPLE = ROOT / "examples/own-algorithm.ipynb"
# Saves the notebook with its outputs, and signs it as Jupyter does for the person who ran it.
RUN = """
import sys, nbformat, nbformat.sign, nbclient
notebook = nbclient.execute(nbformat.read(sys.argv[1], 4), startup_timeout=120)
nbformat.write(notebook, sys.argv[1])
nbformat.sign.NotebookNotary().sign(nbformat.read(sys.argv[1], 4))
"""
FITS = """({ownerDocument: {documentElement: page}}) =>
  page.scrollHeight <= page.clientHeight && page.scrollWidth <= page.clientWidth"""


@contextmanager
def watched(browser, own, **options):
    """A page, and its faults: errors, and requests that do not start with `own`. None is sent."""
    context, faults = browser.new_context(viewport=SIZE, **options), []
    context.set_default_timeout(PATIENCE_MS)
    context.route(
        lambda url: not url.startswith(own),
        lambda route: faults.append(route.request.url) or route.abort(),
    )
    page = context.new_page()
    page.on("pageerror", lambda error: faults.append(error.stack))
    try:
        yield page, faults
    finally:
        context.close()


def step_two_players(page, frames):
    players = [frames.nth(i).content_frame.locator("[data-pvc-player]") for i in (0, 1)]
    for i, player in enumerate(players):
        frames.nth(i).scroll_into_view_if_needed()
        expect(player).to_have_attribute("data-step", "0")
        assert page.evaluate("document.activeElement.tagName") != "IFRAME" or i
        player.get_by_role("button", name="Graph", exact=True).click()
        expect(player).to_be_focused()
        for _ in range(2 + i):
            page.keyboard.press("ArrowRight")
        expect(player).to_have_attribute("data-step", str(2 + i))
        assert player.evaluate(FITS)
    page.keyboard.press("q")
    for player, on in zip(players[::-1], ("true", "false"), strict=True):
        expect(player.get_by_role("button", name="Predict")).to_have_attribute("aria-pressed", on)
    expect(players[0]).to_have_attribute("data-step", "2")
    return players


def test_the_example_runs_and_its_players_step_in_jupyterlab_and_as_html(browser, tmp_path):
    committed = json.loads(EXAMPLE.read_text(encoding="utf-8"))
    assert not any(cell.get("outputs") for cell in committed["cells"])
    saved = shutil.copy(EXAMPLE, tmp_path)
    subprocess.run(
        [sys.executable, "-c", RUN, saved], cwd=tmp_path, env=environment(tmp_path), check=True
    )
    notebook = nbformat.read(saved, 4)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    printed = "".join(output.get("text") or output.data["text/plain"] for output in outputs)
    assert "Beside Cosette: Property 1 is False" in printed
    assert "Around Myriel it pays 4.3 times the optimum" in printed
    assert "why.svg" in printed

    with jupyterlab(tmp_path) as address, watched(browser, "http://127.0.0.1:") as (page, faults):
        page.goto(address(EXAMPLE.name))
        expect(page.locator("#jp-bottom-panel")).to_contain_text("Idle")
        page.evaluate(
            "addEventListener('keydown', ({key}) => (window.heard = key), true), window.heard = ''"
        )
        frames = page.locator(".jp-OutputArea iframe")
        expect(frames).to_have_count(2)
        _, second = step_two_players(page, frames)
        assert page.evaluate("window.heard") == ""
        expect(second).to_have_attribute("data-theme", "light")
        page.evaluate(
            "void jupyterapp.commands.execute('apputils:change-theme', {theme: 'JupyterLab Dark'})"
        )
        expect(second).to_have_attribute("data-theme", "dark")
        assert faults == []

    converted = tmp_path / "converted.html"
    converted.write_text(HTMLExporter().from_notebook_node(notebook)[0], encoding="utf-8")
    # nbconvert's own page asks a CDN for MathJax, so only the players' faults count here.
    with watched(browser, "file:", color_scheme="dark") as (page, _):
        faults = []
        page.on("request", lambda r: r.frame == page.main_frame or faults.append(r.url))
        page.goto(converted.as_uri())
        first, _ = step_two_players(page, page.locator("iframe"))
        expect(first).to_have_attribute("data-theme", "light")
        assert faults == []


@pytest.fixture
def opened(browser, tmp_path):
    with watched(browser, (tmp_path / "page.html").as_uri()) as (page, faults):

        def open_page(content):
            (tmp_path / "page.html").write_bytes(content)
            page.goto((tmp_path / "page.html").as_uri())
            return page

        yield open_page
        assert faults == []


def test_the_pyvis_page_keeps_names_as_text(opened):
    name = '</script><a href="x"><b>Łódź</b>'
    network = to_pyvis(nx.path_graph([name, "__proto__", "constructor", 1, "1"]), [name], [1])
    network.heading = name
    page = opened(network.generate_html().encode())
    expect(page.locator("h1")).to_have_text(name)
    assert page.evaluate("[network.body.nodeIndices.length, network.body.edgeIndices.length]") == [
        5,
        4,
    ]
    spot = page.evaluate("id => network.canvasToDOM(network.getPosition(id))", name)
    page.locator("canvas").hover(position=spot)
    expect(page.locator(".vis-tooltip")).to_have_text(f"{name} · weight 1 · in the cover")
    expect(page.locator("a, b")).to_have_count(0)


def test_export_offers_the_result_as_a_pyvis_page(app, opened):
    scenario = samples.load("s2-wins")
    app.open("/compare?sample=s2-wins")
    expect(app.player).to_contain_text("S² wins")
    app.page.get_by_role("button", name="Export").click()
    app.settle()  # the player reports its step, and that run replaces the buttons
    with app.page.expect_download() as download:
        app.page.get_by_role("button", name="pyvis").click()
    page = opened(download.value.path().read_bytes())
    cover = page.evaluate("nodes.getIds({filter: (node) => node.shape === 'square'})")
    result = pvccore.reoptimize(
        *scenario.problem.graphs(), scenario.old_cover, approx=scenario.approx
    )
    assert set(cover) == result.cover
    expect(page.locator("h1")).to_contain_text(f"and weigh {result.weight}.")
