"""Colour coding, and how its chance of a miss falls with the trials."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvccore import Recorder
from pvccore.events.colouring_events import Found, InTrial
from pvccore.explore import AIM, Event, event_of, miss_chance, search_by_colour, trials_needed
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Runner
from pvcviz.solving.runs import run_solver
from pvcviz.story.language import rich
from pvcviz.views.session import solves
from pvcviz.views.widgets import address, charts, show
from pvcviz.views.widgets.charts import add_line

PARTS = {
    "whole": "Whole graph",
    "missed": "Without the old cover",
    "covered": "Without a full cover",
}


def solve(scenario: Scenario, run: Runner) -> tuple[Recorder, tuple[str, ...]]:
    part = address.menu("on", "Where to search", PARTS, width=200)
    seed = address.whole_number("seed")
    st.button("Recolour", on_click=st.query_params.update, args=({"seed": str(seed + 1)},))
    gone, problem = _removed(scenario, part), scenario.problem
    return run_solver(run, "Colouring", search_by_colour, problem, without=gone, seed=seed)[1], gone


def draw(scenario: Scenario, row: DeltaGenerator, record: Recorder, _: object) -> None:
    show.heading("The chance of a miss")
    show.text(
        rich(
            "Colour coding can miss a {k}-path, but a path that it finds is always real. It stops "
            "at the first one. To watch every trial, choose “Without a full cover” above, which "
            "leaves no path to find. The colours come from seed {seed}. To see Algorithm 7 find "
            "its paths this way, go to Approximations.",
            k=scenario.k,
            seed=address.whole_number("seed"),
        )
    )
    _chart(scenario.k, event_of(record.steps[-1]))


def _removed(scenario: Scenario, part: str) -> tuple[str, ...]:
    if part == "whole":
        return ()
    old = solves.old()
    if part == "missed":
        gone = old.cover.vertices
    else:
        gone = (old.cover if old.missed is None else old.best).vertices.union(scenario.inserted)
    return tuple(v for v in scenario.by_id if v in gone)


def _chart(k: int, last: Event) -> None:
    assert isinstance(last, InTrial)
    needed, found = trials_needed(k), isinstance(last, Found)
    chart = charts.figure("failed trials", "chance of a miss")
    curve = [(n, miss_chance(k, n)) for n in (0, needed)]  # straight, on a logarithmic axis
    add_line(chart, rich("(1 − k!/k^k)^[trials]"), curve, "cover", mode="lines")
    add_line(chart, "the aim", [(0, AIM), (needed, AIM)], "kept", "dot", mode="lines")
    failed, outcome = last.trial - found, "found a path" if found else "stopped"
    marker = {"symbol": "diamond", "size": 14}
    here = [(failed, miss_chance(k, failed))]
    add_line(chart, f"this run {outcome} here", here, "path", mode="markers", marker=marker)
    chart.update_yaxes(type="log", exponentformat="power", dtick=1)
    charts.draw(chart, "colour-chart")
