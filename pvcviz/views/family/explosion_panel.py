"""Why the family is past the limit, in two charts: the levels' sizes, and the hubs' degrees."""

from collections.abc import Sequence

import plotly.graph_objects as go
import streamlit as st

from pvcviz.solving.analysis import Analysis, Part
from pvcviz.story.family.explosion import LESSON, near_hubs
from pvcviz.story.family.partial import family_size
from pvcviz.story.language import Rich, rich
from pvcviz.views.family.member_tools import context, found_levels
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import charts, show


def draw(analysis: Analysis, part: Part) -> None:
    problem, names = analysis.problem, context().names
    near = solves.remember(
        ("near", state.scenario().digest), lambda: near_hubs(context(), found_levels())
    )
    show.heading(f"Why the family {family_size(part, problem.max_members)}")
    show.text(LESSON)
    left, right = st.columns(2, gap="large")
    with left:
        levels = [(rich("L_{i}", i=i), size) for i, size in enumerate(near.sizes, start=1)]
        title = rich("the first k − 1 levels, where s = {s}", s=f"{part.forecast.s:,}")
        charts.draw(_bars(levels, title, "vertices", "reached"), "near-levels")
    with right:
        hubs = [(names.vertex(v), degree) for v, degree in near.hubs]
        title = rich("the busiest vertices near the insertion")
        charts.draw(_bars(hubs, title, "neighbours", "hub"), "near-hubs")


def _bars(bars: Sequence[tuple[Rich, int]], x_title: Rich, y_title: str, role: str) -> go.Figure:
    chart, heights = charts.figure(x_title, y_title, 280), [height for _, height in bars]
    places = list(range(len(bars)))
    chart.add_bar(
        x=places,
        y=heights,
        texttemplate="%{y:,}",
        textposition="outside",
        cliponaxis=False,
        marker_color=charts.colour(role),
        hoverinfo="skip",
    )
    return chart.update_xaxes(tickvals=places, ticktext=[charts.label(name) for name, _ in bars])
