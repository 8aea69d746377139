"""Choices that live in the address, so that reloads and share links keep them."""

from collections.abc import Mapping
from typing import Any

import streamlit as st

from pvcviz.views.session import state
from pvcviz.views.widgets.bound_widgets import bound


def segments(parameter: str, label: str, titles: Mapping[str, str]) -> str:
    """One of the keys of `titles`, from a row of buttons."""
    value, arguments = _choice(parameter, titles, None)
    st.segmented_control(label, list(titles), default=value, required=True, **arguments)
    return value


def menu(
    parameter: str, label: str, titles: Mapping[str, str], width: int, default: str | None = None
) -> str:
    """One of the keys of `titles`, from a list that drops down."""
    value, arguments = _choice(parameter, titles, default)
    st.selectbox(label, list(titles), list(titles).index(value), width=width, **arguments)
    return value


def whole_number(parameter: str) -> int:
    """0 where the address holds anything else."""
    text = st.query_params.get(parameter, "")
    return int(text) if text.isdecimal() and len(text) < 10 else 0


def _choice(
    parameter: str, titles: Mapping[str, str], default: str | None
) -> tuple[str, dict[str, Any]]:
    value = st.query_params.get(parameter, "")
    if value not in titles:
        value = default or next(iter(titles))

    def take(new: str) -> None:
        # One choice has one address, under which the player remembers its step.
        if default is None and new == next(iter(titles)):
            st.query_params.pop(parameter, None)
            visit = state.visit()
            visit.choices.get(visit.view or "", {}).pop(parameter, None)
        else:
            st.query_params[parameter] = new

    return value, {
        "format_func": titles.__getitem__,
        "label_visibility": "collapsed",
        **bound(f"choice-{parameter}", value, take),
    }
