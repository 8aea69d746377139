"""Edits as widgets' callbacks."""

from collections.abc import Callable

import streamlit as st

from pvcviz.scenario import Scenario
from pvcviz.views.session import state

Change = Callable[[Scenario], Scenario]


def editing(
    change: Change, closes: str = "", by: Callable[[Change], bool] = state.edit
) -> Callable[[], None]:
    """The popover with the key `closes` stays open after an error, with what was typed in it."""

    def callback() -> None:
        if by(change) and closes:
            st.session_state[closes] = False

    return callback
