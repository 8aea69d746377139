"""Plotly charts in the canvas's colours, with users' text kept as text."""

from collections.abc import Callable, Mapping, Sequence
from html import escape
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from pvcviz.story.language import Rich, Span
from pvcviz.story.look.roles import ROLES
from pvcviz.views.widgets import show

_TAGS = {"sub": "sub", "sup": "sup", "strong": "b"}


def figure(x_title: Rich | str = "", y_title: Rich | str = "", height: int = 320) -> go.Figure:
    def axis(title: Rich | str) -> dict[str, Any]:
        return {
            "title": {"text": label(title), "font": {"size": 15, "color": colour("current")}},
            "tickfont": {"size": 14, "color": colour("current")},
            "automargin": True,
        }

    return go.Figure(
        layout={
            "template": "none",  # the default costs tens of milliseconds a chart
            "height": height,
            "margin": {"l": 8, "r": 8, "t": 36, "b": 8},
            "font": {"size": 14},
            "xaxis": axis(x_title),
            "yaxis": axis(y_title),
            "legend": {"orientation": "h", "y": 1.02, "yanchor": "bottom", "font": {"size": 14}},
            "hoverlabel": {"font": {"size": 14}},
        }
    )


def colour(role: str) -> str:
    return ROLES[role].dark if show.dark() else ROLES[role].light


def label(text: Rich | str) -> str:
    """Plotly reads a little HTML, `$…$` and `%{…}`, so all three are disarmed."""

    def span(part: Span) -> str:
        safe = escape(part.text, quote=False).replace("$", "&#36;").replace("%{", "%&#123;")
        return f"<{tag}>{safe}</{tag}>" if (tag := _TAGS.get(part.style)) else safe

    return "".join(map(span, (Span(text),) if isinstance(text, str) else text))


def add_line(
    chart: go.Figure,
    name: Rich | str,
    points: Sequence[tuple[float, float]],
    role: str,
    dash: str = "solid",
    symbol: str = "circle",
    **style: Any,
) -> None:
    """A line, told apart by its dashes and markers as well as by its colour."""
    line = {"color": colour(role), "dash": dash, "width": 2.5, **style.pop("line", {})}
    chart.add_scatter(
        x=[x for x, _ in points],
        y=[y for _, y in points],
        name=label(name),
        line=line,
        **{"mode": "lines+markers", "marker": {"symbol": symbol, "size": 8}, **style},
    )
    chart.update_layout(showlegend=True)


def draw(
    chart: go.Figure, key: str, on_pick: Callable[[Mapping[str, Any]], None] | None = None
) -> None:
    """Show `chart`. A click on a point calls `on_pick` with it, before the next run."""

    def picked() -> None:
        if on_pick and (points := st.session_state[key]["selection"]["points"]):
            on_pick(points[0])

    st.plotly_chart(
        chart,
        key=key,
        on_select=picked if on_pick else "ignore",
        selection_mode="points",
        config={"displayModeBar": False},
    )
