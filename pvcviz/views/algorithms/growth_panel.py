"""Lemma 4 and Algorithm 6, with a chart of the three ways to follow a growing graph."""

from collections.abc import Mapping, Sequence
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvccore.explore import Growth, Stage
from pvcviz.scenario import Scenario
from pvcviz.story.algorithms.growth_story import stage_step
from pvcviz.story.language import rich
from pvcviz.views.algorithms.walk import jump
from pvcviz.views.widgets import charts, show
from pvcviz.views.widgets.charts import add_line

_X_TITLE = "vertices so far (click a point to go there)"


def draw(scenario: Scenario, row: DeltaGenerator, growth: Growth) -> None:
    show.heading("Three ways to follow a growing graph")
    show.text(
        rich(
            "To stay optimal as the graph grows, each step must be solved exactly, and by Lemma 4 "
            "that is NP-hard. Construct-Sol instead repairs its own last cover. Once that cover "
            "is not proven optimal, the guarantee weakens from 2 − 1/ρ toward ρ."
        )
    )
    if scenario.as_printed and scenario.k > 2:
        show.notice(
            "The families are built as printed, so Construct-Sol earns no guarantee.", "warn"
        )
    if growth.chain_end:
        reached = sum(stage.repaired is not None for stage in growth.stages)
        show.notice(f"Construct-Sol stopped at vertex {reached + 1}: {growth.chain_end}.", "warn")
    if not all(stage.exact.optimal for stage in growth.stages):
        show.notice("Some exact steps ran out of time; the chart shows the best found.", "warn")
    left, right = st.columns(2)
    with left:
        _weights(growth.stages)
    with right:
        _ratios(growth.stages)


def _weights(stages: Sequence[Stage]) -> None:
    chart = charts.figure(_X_TITLE, "weight of the cover", height=360)
    for name, covers, look in (
        (rich("A_ρ from scratch"), [s.scratch for s in stages], ("reached", "dot", "x-thin-open")),
        (rich("exact step"), [s.exact for s in stages], ("cover", "solid", "square-open")),
        (rich("Construct-Sol"), [s.repaired for s in stages], ("approx", "dash", "pentagon")),
    ):
        points = [(i, cover.weight) for i, cover in enumerate(covers, start=1) if cover]
        add_line(chart, name, points, *look)
    charts.draw(chart, "growth-weights", _go_to_stage)


def _ratios(stages: Sequence[Stage]) -> None:
    numbered = list(enumerate(stages, start=1))
    earned = [(i, s.guarantee) for i, s in numbered if s.guarantee is not None]
    real = [
        (i, s.repaired.weight / s.exact.weight)
        for i, s in numbered
        if s.repaired and s.exact.optimal and s.exact.weight
    ]
    chart = charts.figure(_X_TITLE, "Construct-Sol ÷ optimum", height=360)
    add_line(chart, "guarantee earned", earned, "member", "solid", "triangle-down")
    add_line(chart, "real ratio", real, "approx", "dash", "pentagon")
    charts.draw(chart, "growth-ratios", _go_to_stage)


def _go_to_stage(point: Mapping[str, Any]) -> None:
    jump(stage_step(int(point["x"])))
