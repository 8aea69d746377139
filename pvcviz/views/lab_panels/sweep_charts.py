"""The four charts of a sweep."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from statistics import fmean

import plotly.graph_objects as go
import streamlit as st

from pvcviz.lab.experiment import Measurement, Row, Sweep
from pvcviz.views import charts

_HEIGHT = 270
_OUTCOMES = {
    "S¹": ("S¹ wins", "old", ""),
    "tie": ("tie", "reached", "."),
    "S²": ("S² wins", "approx", "/"),
}


def draw(sweep: Sweep, on_pick: Callable[[Row], None]) -> None:
    figures = {
        "ratio": _scatter(sweep, "result ÷ optimum", lambda one: one.ratio),
        "members": _scatter(sweep, "members in the family", lambda one: one.members),
        "time": _scatter(sweep, "time to reoptimize, ms", lambda one: 1000 * one.seconds),
        "wins": _wins(sweep),
    }
    places = (*st.columns(2), *st.columns(2))
    for place, (name, figure) in zip(places, figures.items(), strict=True):
        if len(sweep.values) <= 12:
            figure.update_xaxes(tickvals=sweep.values)
        with place:
            charts.draw(
                figure, f"lab-{name}", lambda point: on_pick(sweep.rows[point["customdata"][0]])
            )


def _measured(sweep: Sweep) -> Iterator[tuple[int, Row, Measurement]]:
    return ((i, row, row.measured) for i, row in enumerate(sweep.rows) if row.measured)


def _scatter(sweep: Sweep, title: str, read: Callable[[Measurement], float | None]) -> go.Figure:
    points = [(i, row, one, y) for i, row, one in _measured(sweep) if (y := read(one)) is not None]
    by_value = defaultdict(list)
    for _, row, _, y in points:
        by_value[sweep.value_of(row)].append(y)
    chart = charts.figure(sweep.sign(sweep.parameter), title, _HEIGHT)
    chart.add_scatter(
        x=sorted(by_value),
        y=[fmean(by_value[value]) for value in sorted(by_value)],
        name="mean",
        mode="lines",
        line={"color": charts.colour("current"), "width": 2},
        hoverinfo="skip",
    )
    chart.add_scatter(
        x=[_spread(sweep, row) for _, row, _, _ in points],
        y=[y for *_, y in points],
        customdata=[[i, sweep.describe(row)] for i, row, _, _ in points],
        name="one instance",
        mode="markers",
        marker={
            "color": charts.colour("member"),
            "size": 8,
            "opacity": 0.75,
            "symbol": ["circle" if one.proven else "circle-open" for _, _, one, _ in points],
        },
        hovertemplate="%{y:.4~r}<br>%{customdata[1]}<extra></extra>",
    )
    return chart.update_layout(showlegend=True)


def _spread(sweep: Sweep, row: Row) -> float:
    """Instances of one value stand side by side, so that each can be clicked."""
    gap = sweep.values[1] - sweep.values[0] if len(sweep.values) > 1 else 1
    share = (row.recipe.seed - sweep.base.seed + 0.5) / sweep.repeats
    return sweep.value_of(row) + 0.6 * gap * (share - 0.5)


def _wins(sweep: Sweep) -> go.Figure:
    """A click on a bar opens the first of its instances."""
    chart = charts.figure(sweep.sign(sweep.parameter), "instances", _HEIGHT)
    for winner, (name, role, pattern) in _OUTCOMES.items():
        by_value = defaultdict(list)
        for i, row, one in _measured(sweep):
            if one.winner == winner:
                by_value[sweep.value_of(row)].append(i)
        chart.add_bar(
            x=list(by_value),
            y=[len(rows) for rows in by_value.values()],
            customdata=[rows[:1] for rows in by_value.values()],
            name=name,
            marker_color=charts.colour(role),
            marker_pattern={"shape": pattern, "solidity": 0.15, "fillmode": "overlay"},
            hovertemplate=f"{name}: %{{y}}<extra></extra>",
        )
    return chart.update_layout(barmode="stack", showlegend=True, legend_traceorder="normal")
