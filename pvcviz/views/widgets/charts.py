"""Plotly charts in the canvas's colours, with users' text kept as text."""

from collections.abc import Callable, Mapping
from html import escape
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from pvcviz.story.language.text import Rich, Span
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
