"""Key press to drawn step, against a new pyvis page for each step. Both run in Streamlit."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from benchmarks.harness import Result, agree, duration, progress, speedup
from benchmarks.stepping import SCREEN_FRAME, press, step_through, timed_page
from benchmarks.visitors import server

SIZES = (200, 2_000)
PAGES = 7
APP = Path(__file__).parents[1] / "stepping_app.py"


def run() -> Iterator[Result]:
    with timed_page() as page, server(APP) as (port, _):
        for size in SIZES:
            progress(f"key press, {size:,} vertices")
            yield from _compare(page, f"http://localhost:{port}/?size={size}", size)


def _compare(page: Any, address: str, size: int) -> Iterator[Result]:
    page.goto(f"{address}&way=player")
    ours, marked = step_through(page)

    page.goto(f"{address}&way=pyvis")
    page.wait_for_function("window.ready")
    theirs, shown = press(page, iter(["ArrowRight"] * PAGES))
    agree({step: marked[step] for step in range(1, PAGES + 1)}, shown, "the marked vertices")

    what, on = "key press to drawn step", f"BFS on a grid of {size:,} vertices"
    yield speedup(what, on, ours, "a new pyvis page", theirs, target=20)
    if size == SIZES[0]:
        frames = ours / SCREEN_FRAME
        baseline = f"a screen frame at 60 Hz: {duration(SCREEN_FRAME)}"
        figure = f"{frames:.1f} frames"
        yield Result(what, on, duration(ours), baseline, figure, "near 1 (≤ 1.5)", frames <= 1.5)
