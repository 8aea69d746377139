"""Key press to drawn step, against a new pyvis page for each step. Both run in Streamlit."""

import random
import shutil
import statistics
import time
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path
from typing import Any

from benchmarks.harness import Result, Skipped, agree, duration, progress, speedup
from benchmarks.visitors import server

SIZES = (200, 2_000)
PRESSES = 60
PAGES = 7
SCREEN_FRAME = 1 / 60
APP = Path(__file__).parents[1] / "stepping_app.py"

# `painted` resolves after the first frame that shows the step: a message posted from an
# animation frame arrives once that frame has been rendered. The player draws during the key
# event; a pyvis page calls `drawn` itself.
_CLOCK = """
let finish = null;
window.drawn = (step, marked) => {
  window.ready = true;
  requestAnimationFrame(() => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => finish?.(step, marked);
    channel.port2.postMessage(0);
  });
};
addEventListener("keydown", ({ timeStamp }) => {
  const root = document.querySelector("[data-pvc-player]");
  window.painted = new Promise((resolve) => {
    finish = (step, marked) => resolve([
      (performance.now() - timeStamp) / 1000,
      step ?? Number(root.dataset.step),
      marked ?? root.pvc.canvas.picture.marks.flatMap(([, ids]) => ids),
    ]);
  });
  if (root) drawn();
}, true);
"""

Marked = dict[int, set[str]]


def run() -> Iterator[Result]:
    from playwright.sync_api import Error, sync_playwright

    with sync_playwright() as playwright, server(APP) as (port, _):
        path = next(filter(None, map(shutil.which, ("chromium", "google-chrome"))), None)
        try:
            browser = playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])
        except Error as error:
            raise Skipped("there is no Chromium") from error
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(120_000)
        page.add_init_script(_CLOCK)
        for size in SIZES:
            progress(f"key press, {size:,} vertices")
            yield from _compare(page, f"http://localhost:{port}/?size={size}", size)


def _compare(page: Any, address: str, size: int) -> Iterator[Result]:
    page.goto(f"{address}&way=player")
    player = page.locator("[data-pvc-player]")
    player.focus()
    last = int(player.get_attribute("data-steps")) - 1
    there_and_back = cycle(["ArrowRight"] * last + ["ArrowLeft"] * last)
    ours, marked = _press(page, islice(there_and_back, max(PRESSES, last)))

    page.goto(f"{address}&way=pyvis")
    page.wait_for_function("window.ready")
    theirs, shown = _press(page, iter(["ArrowRight"] * PAGES))
    agree({step: marked[step] for step in range(1, PAGES + 1)}, shown, "the marked vertices")

    what, on = "key press to drawn step", f"BFS on a grid of {size:,} vertices"
    yield speedup(what, on, ours, "a new pyvis page", theirs, target=20)
    if size == SIZES[0]:
        frames = ours / SCREEN_FRAME
        baseline = f"a screen frame at 60 Hz: {duration(SCREEN_FRAME)}"
        figure = f"{frames:.1f} frames"
        yield Result(what, on, duration(ours), baseline, figure, "near 1 (≤ 1.5)", frames <= 1.5)


def _press(page: Any, keys: Iterator[str]) -> tuple[float, Marked]:
    """The median seconds for a step, and the vertices that each step marked."""
    times, marked = [], {}
    rng = random.Random(0)
    for key in keys:
        page.wait_for_selector("[data-test-script-state=notRunning]")
        # A press straight after a paint would always wait a whole frame; a hand keeps no such time.
        time.sleep(rng.uniform(3, 5) * SCREEN_FRAME)
        page.keyboard.press(key)
        seconds, step, vertices = page.evaluate("painted")
        times.append(seconds)
        marked[step] = set(vertices)
    return statistics.median(times), marked
