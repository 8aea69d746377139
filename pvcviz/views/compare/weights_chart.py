"""w(S¹) and w(S²) for every member, with lines for the optimum and the guarantee."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import plotly.graph_objects as go

from pvcviz.solving.analysis import Analysis
from pvcviz.story.family.partial import member_label
from pvcviz.story.language import SIDES, factor, number
from pvcviz.views.family.member_tools import pick_member, remembered
from pvcviz.views.widgets import charts, show

# Past this, the points are drawn by WebGL, and the chart no longer follows the player.
_MANY = 500
_MARKS = {1: ("old", "square"), 2: ("approx", "pentagon")}


def draw(analysis: Analysis, member: int, own: bool) -> None:
    show.heading(f"Both covers of every member{' tried' if analysis.part else ''}")
    current = member if len(analysis.result.weights) <= _MANY else None
    key = ("weights", own, current, show.dark())
    chart = remembered(key, analysis, lambda: weights_figure(analysis, current))
    charts.draw(chart, "compare-weights", _pick)
    show.text("Click a point to show that member above.", soft=True)


def weights_figure(analysis: Analysis, current: int | None) -> go.Figure:
    result = analysis.result
    weights, total = np.array(result.weights, dtype=float), len(result.weights)
    chart = charts.figure("member", "weight", 340)
    trace = go.Scatter if total <= _MANY else go.Scattergl
    size = 13 if total <= 40 else 8 if total <= _MANY else 5
    labels = [member_label(i, analysis.part) for i in range(total)] if analysis.part else None
    name = "%{text}" if labels else "F<sub>%{x}</sub>"
    steady = {"marker": {"opacity": 1}}
    for side, (role, symbol) in _MARKS.items():
        # S¹ is larger and open, so that both show where they weigh the same.
        marker = {"symbol": symbol, "size": size, "color": charts.colour(role)}
        if side == 1:
            marker |= {"symbol": f"{symbol}-open", "size": size * 1.3, "line": {"width": size / 6}}
        chart.add_trace(
            trace(
                x=np.arange(1, total + 1),
                y=weights[:, side - 1],
                name=f"w({SIDES[side]})",
                mode="markers",
                marker=marker,
                unselected=steady,
                text=labels,
                hovertemplate=f"{name}: w({SIDES[side]}) = %{{y}}<extra></extra>",
            )
        )
    for name, weight, role, dash in _lines(analysis):
        line = {"color": charts.colour(role), "dash": dash, "width": 2}
        chart.add_scatter(
            x=[0.5, total + 0.5],
            y=[weight] * 2,
            name=name,
            mode="lines",
            line=line,
            hoverinfo="skip",
        )
    chart.add_annotation(
        x=result.best + 1,
        y=result.weight,
        text=f"winner, {labels[result.best]}" if labels else "winner",
        ax=0,
        ay=34,
        standoff=9,
        arrowhead=2,
        arrowcolor=charts.colour("current"),
        font={"color": charts.colour("current")},
    )
    if current is not None:
        chart.add_vrect(
            current + 0.6,
            current + 1.4,
            fillcolor=charts.colour("reached"),
            opacity=0.18,
            line_width=0,
            layer="below",
        )
    chart.update_xaxes(dtick=1 if total <= 25 else None, zeroline=False)
    return chart.update_layout(showlegend=True, dragmode="zoom" if total > 40 else False)


def _lines(analysis: Analysis) -> list[tuple[str, float, str, str]]:
    """An unproven optimum gets a line for each end of its range."""
    optimum, guarantee = analysis.optimum, analysis.result.guarantee
    best, low = number(optimum.weight), number(optimum.lower_bound)
    lines = [(f"optimum, {best}", optimum.weight, "kept", "solid")]
    if not optimum.optimal:
        lines = [
            (f"lightest known, {best}", optimum.weight, "kept", "solid"),
            (f"lower bound, {low}", optimum.lower_bound, "kept", "dot"),
        ]
    if guarantee is not None:
        name = f"guarantee for the winner, {factor(guarantee, up=True)} × {best}"
        lines.append((name, guarantee * optimum.weight, "path", "dash"))
    return lines


def _pick(point: Mapping[str, Any]) -> None:
    pick_member(int(point["x"]) - 1)
