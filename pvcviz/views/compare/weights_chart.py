"""w(S¹) and w(S²) for every member, with lines for the optimum and the guarantee."""

from collections.abc import Mapping, Sequence
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from pvcviz.solving.analysis import Analysis
from pvcviz.story.compare.extremes import extremes, run_length
from pvcviz.story.family.partial import member_label
from pvcviz.story.language import SIDES, factor, number
from pvcviz.views.family.member_tools import pick_member, remembered
from pvcviz.views.widgets import charts, show

HEIGHT, _KEY_HEIGHT = 136, 22
_MARKS = {1: ("old", "square"), 2: ("approx", "pentagon")}
_DASHES = {"solid": "━", "dot": "···", "dash": "– –"}


def draw(analysis: Analysis, member: int, own: bool) -> None:
    weights = analysis.result.weights
    shown = remembered(
        ("extremes", own), analysis, lambda: list(map(extremes, zip(*weights, strict=True)))
    )
    best = analysis.optimum.weight
    heaviest = max(weights[i][side] for side in (0, 1) for i in shown[side])
    key = [("□", "old", "w(S¹)"), ("⬟", "approx", "w(S²)"), ("◯", "current", "winner")]
    chart = _points(analysis, member, shown)
    for name, weight, role, dash in _lines(analysis):
        # A line far from all the points would press them flat.
        if not max(weight - heaviest, best - weight) > heaviest - best > 0:
            line = {"color": charts.colour(role), "dash": dash, "width": 2}
            chart.add_hline(weight, line=line, opacity=1, layer="below")
            key.append((_DASHES[dash], role, name))
    with st.container(gap=None):
        st.html(_key(key))
        charts.draw(chart, "compare-weights", _pick)


def hint(analysis: Analysis) -> str:
    if (length := run_length(len(analysis.result.weights))) > 1:
        return f"The chart has the lightest and heaviest of every {length:,} members. Choose one."
    return "Choose a point to see its member."


def _key(entries: Sequence[tuple[str, str, str]]) -> str:
    """Plotly's own legend would cover the points of so low a chart on a narrow screen."""
    spans = (
        f'<span><b style="color: {charts.colour(role)}">{sign}</b> {show.html(name)}</span>'
        for sign, role, name in entries
    )
    style = "display: flex; flex-wrap: wrap; gap: 0 1em; padding-left: 8px; font-size: 14px"
    return f'<div style="{style}">{"".join(spans)}</div>'


def _points(analysis: Analysis, current: int, shown: Sequence[set[int]]) -> go.Figure:
    """`shown` has the members to plot, for S¹ and for S². Each point is a real member's."""
    result, total = analysis.result, len(analysis.result.weights)
    chart = charts.figure(height=HEIGHT - _KEY_HEIGHT)
    size = 11 if total <= 40 else 7 if total <= 100 else 5
    for side, (role, symbol) in _MARKS.items():
        members = sorted({*shown[side - 1], result.best, current})
        # S¹ is larger and open, so that both show where they weigh the same.
        marker = {"symbol": symbol, "size": size, "color": charts.colour(role)}
        if side == 1:
            marker |= {"symbol": f"{symbol}-open", "size": size * 1.3, "line": {"width": size / 6}}
        chart.add_scatter(
            x=[i + 1 for i in members],
            y=[result.weights[i][side - 1] for i in members],
            name=f"w({SIDES[side]})",
            mode="markers",
            marker=marker,
            unselected={"marker": {"opacity": 1}},
            cliponaxis=False,
            text=[member_label(i, analysis.part) for i in members],
            hovertemplate=f"%{{text}}: w({SIDES[side]}) = %{{y}}<extra></extra>",
        )
    chart.add_scatter(
        x=[result.best + 1],
        y=[result.weight],
        name="winner",
        mode="markers",
        marker={"symbol": "circle-open", "size": 20, "color": charts.colour("current")},
        unselected={"marker": {"opacity": 1}},
        cliponaxis=False,
        hoverinfo="skip",
    )
    reach = max(0.4, total / 250)
    chart.add_vrect(
        current + 1 - reach,
        current + 1 + reach,
        fillcolor=charts.colour("reached"),
        opacity=0.22,
        line_width=0,
        layer="below",
    )
    small = {"tickfont_size": 12, "ticklabelstandoff": 0, "title": None, "zeroline": False}
    ends = [0.5, total + 0.5 + total / 100]
    chart.update_xaxes(dtick=1 if total <= 20 else None, tickformat=",d", range=ends, **small)
    chart.update_yaxes(nticks=5, **small)
    return chart.update_layout(showlegend=False, margin={"t": 6, "b": 0}, dragmode=False)


def _lines(analysis: Analysis) -> list[tuple[str, float, str, str]]:
    """An unproven optimum gets a line for each end of its range."""
    optimum, guarantee = analysis.optimum, analysis.result.guarantee
    best, low = number(optimum.weight), number(optimum.lower_bound)
    lines = [(f"optimum, {best}", optimum.weight, "kept", "solid")]
    if not optimum.optimal:
        lines = [
            (f"best found, {best}", optimum.weight, "kept", "solid"),
            (f"lower bound, {low}", optimum.lower_bound, "kept", "dot"),
        ]
    if guarantee is not None:
        name = f"winner’s guarantee, {factor(guarantee, up=True)} × {best}"
        lines.append((name, guarantee * optimum.weight, "path", "dash"))
    return lines


def _pick(point: Mapping[str, Any]) -> None:
    pick_member(int(point["x"]) - 1)
