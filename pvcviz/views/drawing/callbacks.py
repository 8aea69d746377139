"""Edits as widgets' callbacks."""

from collections.abc import Callable

import streamlit as st

from pvcviz.scenario import Scenario
from pvcviz.views.session import state


def editing(change: Callable[[Scenario], Scenario], closes: str = "") -> Callable[[], None]:
    """The popover with the key `closes` stays open after an error, with what was typed in it."""

    def callback() -> None:
        if state.edit(change) and closes:
            st.session_state[closes] = False

    return callback
