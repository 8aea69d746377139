"""Colour coding, and how its chance of a miss falls with the trials."""

from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvccore import Step
from pvccore.paths.color_coding import AIM, miss_chance, trials_needed
from pvcviz.scenario import Scenario
from pvcviz.solving.runs import run_colouring
from pvcviz.story.algorithms.colouring_story import colouring_story
from pvcviz.story.language.text import rich
from pvcviz.views.algorithms.walk import graph_problem, play
from pvcviz.views.session import solves
from pvcviz.views.widgets import address, charts, show
from pvcviz.views.widgets.chart_lines import add_line

PARTS = {
    "whole": "Whole graph",
    "missed": "Without the old cover",
    "covered": "Without a full cover",
}


def draw(scenario: Scenario, row: DeltaGenerator) -> None:
    with row:
        part = address.menu("on", "Where to search", PARTS, width=200)
        seed = address.whole_number("seed")
        st.button("Recolour", on_click=st.query_params.update, args=({"seed": str(seed + 1)},))
    without = _removed(scenario, part)
    record = solves.compute("Colouring", run_colouring, graph_problem(scenario), without, seed)
    play(scenario, partial(colouring_story, without=without), record)
    show.heading("The chance of a miss")
    show.text(
        rich(
            "A path that is found is always real; only “none” can be wrong. Search without a full "
            "cover, where no {k}-path is left, to see all the trials. Under Approximations, "
            "Algorithm 7 can find its paths this way. The seed here is {seed}.",
            k=scenario.k,
            seed=seed,
        )
    )
    _chart(scenario.k, record.steps[-1])


def _removed(scenario: Scenario, part: str) -> tuple[str, ...]:
    if part == "whole":
        return ()
    old = solves.old()
    if part == "missed":
        gone = old.cover.vertices
    else:
        gone = (old.cover if old.missed is None else old.best).vertices.union(scenario.inserted)
    return tuple(v for v in scenario.by_id if v in gone)


def _chart(k: int, last: Step) -> None:
    needed, trials = trials_needed(k), last.data["trial"]
    chart = charts.figure("failed trials", "chance of a miss")
    curve = [(n, miss_chance(k, n)) for n in (0, needed)]  # straight, on a logarithmic axis
    add_line(chart, rich("(1 − k!/k^k)^[trials]"), curve, "cover", mode="lines")
    add_line(chart, "the aim", [(0, AIM), (needed, AIM)], "kept", "dot", mode="lines")
    failed = trials - 1 if last.event == "found" else trials
    outcome = "found a path" if last.event == "found" else "stopped"
    marker = {"symbol": "diamond", "size": 14}
    here = [(failed, miss_chance(k, failed))]
    add_line(chart, f"this run {outcome} here", here, "path", mode="markers", marker=marker)
    chart.update_yaxes(type="log", exponentformat="power", dtick=1)
    charts.draw(chart, "colour-chart")
