"""A line in a chart, told apart by its dashes and markers as well as by its colour."""

from collections.abc import Sequence
from typing import Any

import plotly.graph_objects as go

from pvcviz.story.language.text import Rich
from pvcviz.views.widgets import charts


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
