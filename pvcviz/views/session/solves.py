"""How a page gets results: from the shared queue and caches, with progress while it waits."""

import threading
import time
from collections.abc import Callable, Hashable
from contextvars import ContextVar
from dataclasses import replace
from operator import itemgetter
from typing import Any, TypeVar

import streamlit as st
from cachetools import LRUCache

from pvcviz.solving.analysis import Analysis, OldCover, Runner, analyse, analyse_old
from pvcviz.solving.workers import Job, Jobs
from pvcviz.story.language import count
from pvcviz.views.session import state

T = TypeVar("T")
Report = Callable[[str], object]  # hears what is being solved, and "" when that has ended

REMEMBERED = 200
# What is remembered may hold its scenario, so it counts once more for so many vertices and edges.
ITEMS_PER_ENTRY = 200_000
_QUIET_SECONDS = 0.4  # shorter waits show no progress, so that quick edits do not flicker

JOBS = Jobs()
_memory: LRUCache[Hashable, tuple[Any, int]] = LRUCache(REMEMBERED, getsizeof=itemgetter(1))
_memory_lock = threading.Lock()

# The shell's one place for progress: an element in the page would shift and remount the player.
_report: ContextVar[Report | None] = ContextVar("report", default=None)
# Set when a page was drawn without a result that it wanted; the shell then draws it again.
_wanted: ContextVar[Callable[[Runner], object] | None] = ContextVar("wanted", default=None)


class _NotReadyError(Exception):
    pass


def begin_run(report: Report) -> None:
    _wanted.set(None)
    report_to(report)


def report_to(report: Report) -> None:
    _report.set(report)


def compute(label: str, function: Callable[..., T], *args: Any, cache: bool = True) -> T:
    """`function(*args)`, from a worker process. A click elsewhere interrupts the wait."""
    job = JOBS.submit(function, *args, cache=cache)
    if not job.wait(_QUIET_SECONDS):
        report = _report.get() if cache else None  # a job in slices shows its own progress
        while not job.wait(0.2):
            state.visit()  # Streamlit can stop a run only while its state or page is touched
            if report is not None:
                report(_status(label, job))
        if report is not None:
            report("")
    return job.result()


def _status(label: str, job: Job[Any]) -> str:
    if job.started is None:
        return f"{label}: waiting for a turn, behind {count(JOBS.ahead_of(job), 'other solve')}…"
    return f"{label}… {time.monotonic() - job.started:.0f} s"


def quietly(label: str, function: Callable[..., T], *args: Any) -> T:
    """`compute` for a download, which is built outside any page."""
    return JOBS.submit(function, *args).result()


def if_ready(solve: Callable[[Runner], T], patience: float = 0.2) -> T | None:
    """What `solve` gives within `patience` seconds, or None while it goes on.

    With no patience it only looks: a long solve that nobody then waits for would cost a worker.
    """
    end = time.monotonic() + patience

    def run(label: str, function: Callable[..., Any], *args: Any) -> Any:
        if not patience and not JOBS.was_asked(function, *args):
            raise _NotReadyError
        job = JOBS.submit(function, *args)
        if not job.wait(max(0.0, end - time.monotonic())):
            raise _NotReadyError
        return job.result()

    try:
        return solve(run)
    except _NotReadyError:
        return None


def old() -> OldCover:
    return analyse_old(state.scenario().problem, compute)


def old_if_ready() -> OldCover | None:
    """For a page that stays usable during a long solve. It is drawn again when that ends."""
    problem = state.scenario().problem

    def solve(run: Runner) -> OldCover:
        return analyse_old(problem, run)

    found = if_ready(solve)
    if found is None:
        _wanted.set(solve)
    return found


def redraw_when_solved() -> None:
    if (solve := _wanted.get()) is not None:
        _wanted.set(None)
        solve(compute)
        st.rerun()


def analysis(**changes: Any) -> Analysis:
    """The current scenario, solved; `as_printed=True` and the like give a variant of it."""
    return analyse(replace(state.scenario().problem, **changes), compute)


def remember(key: Hashable, build: Callable[[], T]) -> T:
    """`build()`, kept for any visitor who asks with an equal key. Treat it as read-only."""
    with _memory_lock:
        if key in _memory:
            kept: T = _memory[key][0]
            return kept
    built, size = build(), 1 + state.scenario().size // ITEMS_PER_ENTRY
    with _memory_lock:
        _memory[key] = built, min(size, REMEMBERED)
    return built
