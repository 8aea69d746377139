"""A page in Chromium, and the time from a key press until its step is drawn."""

import random
import statistics
import time
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import cycle, islice
from typing import Any

from benchmarks import chromium
from benchmarks.harness import Skipped

PRESSES = 60
SCREEN_FRAME = 1 / 60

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

# Closes the picture that a first visit or a lesson opens on.
SKIP_OPENING = """{
  const show = HTMLDialogElement.prototype.showModal;
  HTMLDialogElement.prototype.showModal = function () {
    show.call(this);
    if (this.matches(".pvc-opening")) this.close();
  };
}"""

Marked = dict[int, set[str]]


@contextmanager
def timed_page() -> Iterator[Any]:
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        if (browser := chromium.launch(playwright)) is None:
            raise Skipped(chromium.MISSING)
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(120_000)
        page.add_init_script(_CLOCK + SKIP_OPENING)
        yield page


def step_through(page: Any) -> tuple[float, Marked]:
    """`press` in the page's player, to the last step and back."""
    player = page.locator("[data-pvc-player]")
    player.focus()
    player.press("Home")
    last = int(player.get_attribute("data-steps")) - 1
    there_and_back = cycle(["ArrowRight"] * last + ["ArrowLeft"] * last)
    return press(page, islice(there_and_back, max(PRESSES, last)))


def press(page: Any, keys: Iterator[str]) -> tuple[float, Marked]:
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
