"""The BFS levels view. It needs no family, so it works where that is past the limit."""

from collections.abc import Mapping
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from pvcviz.player.component import player
from pvcviz.story.bfs.lemma_2 import level_bound_of
from pvcviz.story.bfs.levels_story import RECORDED_LEVELS, Levels, bfs_story, search_levels
from pvcviz.story.language import rich
from pvcviz.views.family import fault_notice
from pvcviz.views.family.member_tools import peek
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import charts, show

_JUMP = "bfs-jump"


def page() -> None:
    scenario = state.scenario()
    if not scenario.inserted:
        show.invite_insertion()
        return
    bare = scenario.problem.bare(inserted=scenario.inserted)
    levels = solves.compute("Finding the BFS levels", search_levels, bare)
    story = solves.remember(("bfs", scenario.digest), lambda: bfs_story(scenario, levels))
    step = st.session_state.pop(_JUMP, state.opening_step("bfs"))
    player(story, key="bfs", step=step, reserve=peek(scenario))
    fault_place = st.container()

    bound = level_bound_of(levels, scenario.k)
    left, right = st.columns([3, 2], gap="large")
    with left:
        show.heading("The size of each level")
        charts.draw(_sizes(levels, bound.b), "bfs-sizes", _go_to_level)
    with right:
        show.heading("Lemma 2’s bound")
        show.text(bound.value)
        show.text(bound.meaning)
    with fault_place:  # last, because it alone waits for the solver
        fault_notice.draw()


def _sizes(levels: Levels, b: int | None) -> go.Figure:
    chart, depth, widest = (
        charts.figure("level", "vertices", 280),
        len(levels.sizes),
        max(levels.sizes),
    )
    colour = charts.colour("reached")
    bars = {
        "x": list(range(1, depth + 1)),
        "y": levels.sizes,
        "hovertemplate": "L<sub>%{x}</sub>: %{y}<extra></extra>",
    }
    if depth <= RECORDED_LEVELS:
        chart.add_bar(**bars, marker_color=colour, unselected={"marker": {"opacity": 1}})
    else:
        chart.add_scatter(**bars, mode="lines", fill="tozeroy", line_color=colour)
    # A b far above the bars would flatten them, and the text beside the chart gives it anyway.
    if b is not None and b <= 4 * widest:
        label = charts.label(rich("b = {b}", b=b))
        line = {"color": charts.colour("path"), "dash": "dash"}
        chart.add_hline(b, line=line, annotation_text=label, annotation_position="top right")
    top = max(widest, b if b is not None and b <= 4 * widest else 0)
    chart.update_xaxes(dtick=1 if depth <= 20 else None)
    return chart.update_yaxes(dtick=1 if top <= 8 else None, range=[0, top * 1.15])


def _go_to_level(point: Mapping[str, Any]) -> None:
    st.session_state[_JUMP] = min(int(point["x"]) - 1, RECORDED_LEVELS)
