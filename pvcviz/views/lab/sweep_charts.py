"""The four charts of a sweep."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from statistics import fmean

import plotly.graph_objects as go
import streamlit as st

from pvcviz.lab.experiment import Measurement, Row, Sweep
from pvcviz.views.widgets import charts

Reader = Callable[[Measurement], float | None]

_HEIGHT = 270
_METHODS = (
    ("Construct-Sol", "member", "circle", "solid"),
    ("local repair", "kept", "diamond", "dash"),
)
_OUTCOMES = {
    "S¹": ("S¹ wins", "old", ""),
    "tie": ("tie", "reached", "."),
    "S²": ("S² wins", "approx", "/"),
}


def draw(sweep: Sweep, on_pick: Callable[[Row], None]) -> None:
    figures = {
        "ratio": _scatter(
            sweep, "result ÷ optimum", lambda one: one.ratio, lambda one: one.repair_ratio
        ),
        "members": _scatter(
            sweep, "members in the family", lambda one: one.trial.members if one.trial else None
        ),
        "time": _scatter(
            sweep,
            "time to repair, ms",
            lambda one: 1000 * one.trial.seconds if one.trial else None,
            lambda one: 1000 * one.repair_seconds,
        ),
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


def _scatter(sweep: Sweep, title: str, *readers: Reader) -> go.Figure:
    """A point for each instance, and a line through the means, for each of `_METHODS` in turn."""
    chart = charts.figure(sweep.sign(sweep.parameter), title, _HEIGHT)
    for read, (name, role, symbol, dash) in zip(readers, _METHODS, strict=False):
        points = [(*each, y) for each in _measured(sweep) if (y := read(each[2])) is not None]
        by_value = defaultdict(list)
        for _, row, _, y in points:
            by_value[sweep.value_of(row)].append(y)
        chart.add_scatter(
            x=sorted(by_value),
            y=[fmean(by_value[value]) for value in sorted(by_value)],
            showlegend=False,
            mode="lines",
            line={"color": charts.colour(role), "width": 2, "dash": dash},
            hoverinfo="skip",
        )
        chart.add_scatter(
            x=[_spread(sweep, row) for _, row, _, _ in points],
            y=[y for *_, y in points],
            customdata=[[i, sweep.describe(row)] for i, row, _, _ in points],
            name=name,
            mode="markers",
            marker={
                "color": charts.colour(role),
                "size": 8,
                "opacity": 0.75,
                "symbol": [symbol + ("" if one.proven else "-open") for _, _, one, _ in points],
            },
            hovertemplate="%{y:.4~r}<br>%{customdata[1]}<extra></extra>",
        )
    return chart.update_layout(showlegend=True, legend_traceorder="reversed")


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
            if one.trial and one.trial.winner == winner:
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
