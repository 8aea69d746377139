"""What the panels share: choices that live in the address, the player, and chart lines."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from pvcviz.player.component import player
from pvcviz.scenario import Problem, Scenario
from pvcviz.story.model import Story
from pvcviz.story.text import Rich
from pvcviz.views import charts, state, work

_JUMP = "algorithms-jump"


def graph_problem(scenario: Scenario, **settings: Any) -> Problem:
    """The graph, k and the time limit, so that other settings do not start a new solve."""
    whole = scenario.problem
    return replace(
        Problem(whole.weights, whole.edges, (), whole.k), time_limit=whole.time_limit, **settings
    )


def play(scenario: Scenario, key: tuple[Hashable, ...], build: Callable[[], Story]) -> None:
    story = work.remember(("algorithms", scenario.digest, *key), build)
    step = st.session_state.pop(_JUMP, state.opening_step("algorithms"))
    player(story, key="algorithms", step=step)


def jump(step: int) -> None:
    """Move the player, from a chart's callback."""
    st.session_state[_JUMP] = step


def add_line(
    chart: go.Figure,
    name: Rich | str,
    points: Sequence[tuple[float, float]],
    role: str,
    dash: str = "solid",
    symbol: str = "circle",
    **style: Any,
) -> None:
    line = {"color": charts.colour(role), "dash": dash, "width": 2.5, **style.pop("line", {})}
    chart.add_scatter(
        x=[x for x, _ in points],
        y=[y for _, y in points],
        name=charts.label(name),
        line=line,
        **{"mode": "lines+markers", "marker": {"symbol": symbol, "size": 8}, **style},
    )
    chart.update_layout(showlegend=True)
