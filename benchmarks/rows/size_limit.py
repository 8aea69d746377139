"""The app at the size limit, used in Chromium, while another visitor changes view."""

import random
import re
import statistics
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

import networkx as nx

from benchmarks import visitors
from benchmarks.harness import Result, agree, duration, progress, timed
from benchmarks.stepping import timed_page
from pvcviz.formats.limits import MAX_EDGES, MAX_VERTICES

T = TypeVar("T")

SIZE = f"{MAX_VERTICES:,} vertices, {MAX_EDGES:,} edges"
VIEWS = ("insert", "bfs", "family", "compare", "")
MOST_MEGABYTES = 3_000
_PATIENCE_MS = 600_000
_PAINTED = "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"


def run() -> list[Result]:
    with TemporaryDirectory() as folder:
        path = Path(folder, "large.txt")
        nx.write_edgelist(nx.gnm_random_graph(MAX_VERTICES, MAX_EDGES, seed=1), path, data=False)
        return measure(path)


def measure(path: Path) -> list[Result]:
    reader = timed(lambda: nx.read_edgelist(path))
    graph, baseline = reader.value, reader.seconds
    counts = f"{len(graph):,} vertices and {graph.number_of_edges():,} edges"
    attach = next(iter(graph))
    del reader, graph

    with timed_page() as page, visitors.server() as (port, process), visitors.arrive(port) as other:
        page.set_default_timeout(_PATIENCE_MS)
        views = cycle(VIEWS)
        visitors.ask(other, "")
        expected = visitors.result_shown(other)

        def change_view() -> float:
            start = time.perf_counter()
            visitors.ask(other, next(views))
            agree(visitors.result_shown(other), expected, "the other visitor's result")
            return time.perf_counter() - start

        page.goto(f"http://localhost:{port}")
        _finished(page, "Graph")
        for _ in VIEWS:  # loads the views' modules
            change_view()
        with _repeating(change_view) as idle:
            time.sleep(8)

        with _repeating(lambda: visitors.megabytes(process)) as memory:
            with _repeating(change_view) as while_opening:
                opening = _open(page, path, counts)
            _prepare_insertion(page, attach)
            with _repeating(change_view) as while_inserting:
                inserting = _insert(page)
            with _repeating(change_view) as while_solving:
                _finished(page, "Insert")
            with _repeating(change_view) as while_viewing:
                for view in ("BFS levels", "Good family", "Compare"):
                    _go(page, view)

    def against_reader(what: str, seconds: float, most: int) -> Result:
        return _ratio(what, SIZE, seconds, "`read_edgelist`", baseline, most)

    def against_idle(phase: str, times: list[float]) -> Result:
        busy, calm = statistics.median(times), statistics.median(idle)
        slowest = f"; slowest of {len(times)}: {duration(max(times))}"
        return _ratio("another visitor's view change", phase, busy, "idle", calm, 2, slowest)

    peak = max(memory)
    return [
        against_reader("upload to picture", opening, 2),
        against_reader("insertion to first answer", inserting, 1),
        against_idle("during that upload", while_opening),
        against_idle("until that first answer", while_inserting),
        against_idle("during the solves after it", while_solving),
        against_idle("while BFS levels, Good family and Compare open", while_viewing),
        Result(
            "peak memory",
            SIZE,
            f"{peak:,.0f} MB",
            "",
            f"{peak / MOST_MEGABYTES:.0%} of the bound",
            f"{MOST_MEGABYTES:,} MB",
            peak <= MOST_MEGABYTES,
        ),
    ]


def _open(page: Any, path: Path, counts: str) -> float:
    start = time.perf_counter()
    page.get_by_test_id("stSidebar").locator("input[type=file]").first.set_input_files(path)
    page.get_by_role("status").filter(has_text="Reading the file").wait_for()
    page.locator("[data-pvc-player]").get_by_text("Only a part is drawn").wait_for()
    page.evaluate(_PAINTED)
    seconds = time.perf_counter() - start
    agree(counts in page.locator(".pvc-advice").inner_text(), True, f"that it read {counts}")
    return seconds


def _prepare_insertion(page: Any, attach: str) -> None:
    """Wait for the old cover, and fill in the form for two joined vertices."""
    page.locator(".pvc-headline").get_by_text("nothing is inserted yet").wait_for()
    _go(page, "Insert")
    page.get_by_role("button", name="Insert a graph").click()
    page.get_by_test_id("stPopoverBody").get_by_text("edge", exact=True).click()
    _finished(page, "Insert")
    page.get_by_role("combobox", name="Attach its first vertex to").fill(attach)
    page.get_by_role("option", name=attach, exact=True).click()
    page.get_by_text("Weight of each vertex").click()  # closes the list
    _finished(page, "Insert")


def _insert(page: Any) -> float:
    start = time.perf_counter()
    page.get_by_role("button", name="Insert", exact=True).click()
    page.wait_for_function("document.querySelector('.pvc-headline')?.innerText.includes('result')")
    seconds = time.perf_counter() - start
    headline = page.locator(".pvc-headline").inner_text()
    old, new = (int(n.replace(",", "")) for n in re.findall(r"\d[\d,]*", headline)[:2])
    agree(0 < new <= old + 1, True, f"that one vertex more mends the old cover, in {headline!r}")
    return seconds


def _go(page: Any, view: str) -> None:
    page.get_by_test_id("stTopNavLink").filter(has_text=view).last.click()
    _finished(page, view)


def _finished(page: Any, view: str) -> None:
    time.sleep(1)  # until the server has heard of the last click
    page.wait_for_selector(f'.pvc-finished[data-view="{view}"]', state="attached")
    page.wait_for_selector("[data-test-script-state=notRunning]")
    agree(page.get_by_test_id("stException").all_inner_texts(), [], f"the errors in {view}")
    progress(f"  {view} is shown")


@contextmanager
def _repeating(reading: Callable[[], T]) -> Iterator[list[T]]:
    """Take readings in another thread, about five a second, while the block runs."""
    readings: list[T] = []
    ended, chance = threading.Event(), random.Random(0)

    def repeat() -> None:
        while not ended.wait(chance.uniform(0.1, 0.3)):
            readings.append(reading())

    with ThreadPoolExecutor(1) as pool:
        repeated = pool.submit(repeat)
        try:
            yield readings
        finally:
            ended.set()
        repeated.result()


def _ratio(
    what: str, on: str, ours: float, baseline: str, theirs: float, most: int, more: str = ""
) -> Result:
    return Result(
        what,
        on,
        duration(ours) + more,
        f"{baseline}: {duration(theirs)}",
        f"{ours / theirs:.1f}× the time",
        f"at most {most}×",
        ours <= most * theirs,
    )
