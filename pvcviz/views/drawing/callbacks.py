"""Edits as widgets' callbacks."""

from collections.abc import Callable

import streamlit as st

from pvcviz.scenario import Scenario
from pvcviz.views.session import state
from pvcviz.views.widgets import show

Change = Callable[[Scenario], Scenario]


def editing(
    change: Change, closes: str = "", by: Callable[[Change], bool] = state.edit
) -> Callable[[], None]:
    """The popover with the key `closes` stays open after an error, which `refusal` shows in it."""

    def callback() -> None:
        done, visit = by(change), state.visit()
        if closes and done:
            st.session_state[closes] = False
        elif closes:
            st.session_state[f"{closes}-refusal"], visit.messages = visit.messages, []

    return callback


def refusal(popover: str) -> None:
    """Why the popover's button changed nothing. Call it on every run: closing forgets the cause."""
    key = f"{popover}-refusal"
    if not st.session_state.get(popover):
        st.session_state.pop(key, None)
    for cause in st.session_state.get(key, ()):
        show.notice(show.sentence(cause), "bad")
