"""What every row shares: the clock, the check of answers, and the table."""

import gc
import json
import os
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path
from typing import Generic, TypeVar

import networkx as nx

REFERENCE = Path(
    os.environ.get("PVCVIZ_REFERENCE") or Path(__file__).resolve().parents[2] / "shared"
)
REFERENCE_GRAPHS = Path(os.environ.get("PVCVIZ_GRAPHS") or REFERENCE / "graphs")
REPEATS = 5
SHORT_SECONDS = 1.0

T = TypeVar("T")
U = TypeVar("U")


class Skipped(Exception):
    """A row cannot run here. The message says what is missing."""


class Disagreement(Exception):
    """Two answers differ, so their times mean nothing."""


@dataclass(frozen=True)
class Timing(Generic[T]):
    seconds: float
    value: T


@dataclass(frozen=True)
class Result:
    """One line of the table. `met` is None where there is no target."""

    what: str
    on: str
    ours: str
    baseline: str
    figure: str
    target: str = ""
    met: bool | None = None


def timed(work: Callable[[], T], short: float = SHORT_SECONDS) -> Timing[T]:
    """Wall time with the collector off: the best of five, or one run if that is not `short`."""
    runs = [_once(work)]
    if runs[0].seconds < short:
        runs += [_once(work) for _ in range(REPEATS - 1)]
    return min(runs, key=lambda run: run.seconds)


def timed_in_turn(first: Callable[[], T], second: Callable[[], U]) -> tuple[Timing[T], Timing[U]]:
    """The best of five of each, run alternately, so that a slow spell of the machine hits both."""
    pairs = [(_once(first), _once(second)) for _ in range(REPEATS)]
    seconds = attrgetter("seconds")
    return min((a for a, _ in pairs), key=seconds), min((b for _, b in pairs), key=seconds)


def _once(work: Callable[[], T]) -> Timing[T]:
    gc.disable()
    try:
        start = time.perf_counter()
        value = work()
        return Timing(time.perf_counter() - start, value)
    finally:
        gc.enable()


def agree(ours: object, theirs: object, what: str) -> None:
    if ours != theirs:
        raise Disagreement(f"{what}: {ours!r:.200} against {theirs!r:.200}")


def speedup(
    what: str, on: str, ours: float, baseline: str, theirs: float, target: float | None = None
) -> Result:
    """The usual result: how many times faster `ours` seconds are than the baseline's."""
    ratio = theirs / ours
    return Result(
        what,
        on,
        duration(ours),
        f"{baseline}: {duration(theirs)}",
        f"{ratio:,.{0 if ratio >= 100 else 1}f}× faster",
        "" if target is None else f"{target:,g}×",
        None if target is None else ratio >= target,
    )


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def progress(text: str) -> None:
    """Report on standard error, so that standard output holds only the table."""
    print(text, file=sys.stderr, flush=True)


def reference_graph(name: str) -> nx.Graph | None:
    """A public graph from the folder of reference graphs; None if it is not there."""
    from pvcviz.formats import read_graph

    path = REFERENCE_GRAPHS / name
    return read_graph(path.read_bytes(), path.name).graph if path.is_file() else None


def known_optima() -> dict[str, dict[int, int]]:
    """For each reference graph that has any, its optimum for each k."""
    path = REFERENCE_GRAPHS / "expected.json"
    entries = json.loads(path.read_text(encoding="utf-8")) if path.is_file() else []
    return {
        entry["file"]: {int(k): optimum for k, optimum in entry["optimum_by_k"].items()}
        for entry in entries
        if "optimum_by_k" in entry
    }


def table(results: Iterable[Result]) -> str:
    """The results as Markdown."""
    verdicts = {True: ", met", False: ", **missed**", None: ""}
    lines = [("what", "on", "pvcviz", "baseline", "result", "target"), ("---",) * 6]
    lines += [
        (r.what, r.on, r.ours, r.baseline, r.figure, r.target + verdicts[r.met]) for r in results
    ]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)
