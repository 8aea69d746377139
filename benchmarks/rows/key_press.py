"""Key press to drawn step, against a new pyvis page for each step."""

import shutil
import statistics
import time
from collections.abc import Iterator
from itertools import cycle, islice
from typing import Any

from jinja2 import DictLoader
from pyvis.network import Network

from benchmarks.harness import Result, Skipped, agree, duration, progress, speedup
from pvcviz.export.html import lesson_page
from pvcviz.player.assets import library
from pvcviz.scenario.edits import mark_inserted
from pvcviz.scenario.generators import generate
from pvcviz.story.bfs import bfs_story, search_levels
from pvcviz.story.model import Story
from pvcviz.story.roles import PALETTE, ROLES

SIZES = (200, 2_000)
PRESSES = 60
PAGES = 5
SCREEN_FRAME = 1 / 60

# A message posted from an animation frame arrives once that frame has been rendered.
_AFTER_PAINT = """() => {
  window.afterPaint = (then) => requestAnimationFrame(() => {
    const channel = new MessageChannel();
    channel.port1.onmessage = then;
    channel.port2.postMessage(0);
  });
  addEventListener("keydown", ({ timeStamp }) => {
    window.painted = new Promise((done) => afterPaint(() => done(performance.now() - timeStamp)));
  }, true);
}"""
_MARKED = """(root) => [...new Set(root.pvc.canvas.picture.marks.flatMap(([, ids]) => ids))]"""

# pyvis's own template fetches Bootstrap from the internet; this one has only the drawing.
_PYVIS_PAGE = """<div id="graph" style="height: 95vh"></div><script>{% include "vis" %}</script>
<script>
  const data = { nodes: {{ nodes|tojson }}, edges: {{ edges|tojson }} };
  const marked = data.nodes.filter((node) => node.marked).map((node) => node.id);
  new vis.Network(document.getElementById("graph"), data, {{ options|safe }})
    .once("afterDrawing", () => parent.drawn(marked));
</script>"""
_SHOW_PAGE = """(html) => new Promise((done) => {
  const frame = Object.assign(document.createElement("iframe"), { width: 900, height: 560 });
  const began = performance.now();
  window.drawn = (marked) => afterPaint(() => done([performance.now() - began, marked]));
  frame.srcdoc = html;
  document.body.replaceChildren(frame);
})"""


def run() -> Iterator[Result]:
    from playwright.sync_api import Error, sync_playwright

    with sync_playwright() as playwright:
        path = next(filter(None, map(shutil.which, ("chromium", "google-chrome"))), None)
        try:
            browser = playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])
        except Error as error:
            raise Skipped("there is no Chromium") from error
        for size in SIZES:
            progress(f"key press, {size:,} vertices")
            story = _story(size)
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            ours, marked = _press_keys(page, story)
            theirs = _load_pages(page, story, marked)
            page.close()
            what, on = "key press to drawn step", f"BFS on a grid of {size:,} vertices"
            yield speedup(what, on, ours, "a new pyvis page", theirs, target=20)
            if size == SIZES[0]:
                frames = ours / SCREEN_FRAME
                baseline = f"a screen frame at 60 Hz: {duration(SCREEN_FRAME)}"
                figure = f"{frames:.1f} frames"
                yield Result(what, on, duration(ours), baseline, figure, "near 1", frames <= 1.5)


def _story(size: int) -> Story:
    grid = generate("grid", size, weights="random")
    scenario = mark_inserted(grid, [grid.vertices[0].id])
    return bfs_story(scenario, search_levels(scenario.problem))


def _press_keys(page: Any, story: Story) -> tuple[float, dict[int, set[str]]]:
    """The median seconds for a step, and the vertices that each step marked."""
    page.set_content(lesson_page("Benchmark", [story]))
    player = page.locator("[data-pvc-player]")
    player.focus()
    page.evaluate(_AFTER_PAINT)
    last = len(story.frames) - 1
    keys = cycle(["ArrowRight"] * last + ["ArrowLeft"] * last)
    times, marked = [], {}
    for key in islice(keys, max(PRESSES, last)):
        page.keyboard.press(key)
        times.append(page.evaluate("painted") / 1000)
        marked[int(player.get_attribute("data-step"))] = set(player.evaluate(_MARKED))
    return statistics.median(times), marked


def _load_pages(page: Any, story: Story, marked: dict[int, set[str]]) -> float:
    """The median seconds to build a step's page and draw it, without a server's round trip."""
    templates = {"page": _PYVIS_PAGE, "vis": f"{{% raw %}}{library().read_text()}{{% endraw %}}"}
    environment = Network().templateEnv.overlay(loader=DictLoader(templates))
    times = []
    for step in range(1, len(story.frames), max(1, len(story.frames) // PAGES)):
        began = time.perf_counter()
        network = _network(story, step)
        network.templateEnv, network.path = environment, "page"
        html = network.generate_html()
        built = time.perf_counter() - began
        milliseconds, shown = page.evaluate(_SHOW_PAGE, html)
        agree(marked[step], set(shown), f"the vertices marked in step {step}")
        times.append(built + milliseconds / 1000)
    return statistics.median(times)


def _network(story: Story, step: int) -> Network:
    pane = story.frames[step].panes[0]
    colours = {v: ROLES[role].light for role, ids in pane.marks.items() for v in ids}
    # An undirected pyvis network checks each new edge against all the others, which is unfair.
    network = Network(directed=True)
    network.toggle_physics(False)
    network.options.edges.smooth.enabled = False
    for v in story.scene.vertices:
        colour = colours.get(v.id, PALETTE["plain"][0])
        network.add_node(v.id, v.name, color=colour, x=v.x, y=v.y, marked=v.id in colours)
    for u, v_id in story.scene.edges:
        network.add_edge(u, v_id, arrows="")
    return network
