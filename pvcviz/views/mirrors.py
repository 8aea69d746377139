"""Widgets that show a part of the scenario, and edit it.

Writing a new value into a widget's state is not safe. Until the browser has heard of it, each
rerun that it asks for brings the former value back, and that would be taken for the visitor's edit.
So a value that changes elsewhere gets a new widget, and the former one has no say any more.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import streamlit as st

from pvcviz.scenario import Scenario
from pvcviz.views import state


@dataclass
class _Mirror:
    shown: object
    turn: int = 0


def mirror(
    name: str,
    value: object,
    change: Callable[[Scenario, Any], Scenario],
    *,
    read: Callable[[Any], object] = lambda entered: entered,
    keep_refused: bool = False,
) -> dict[str, Any]:
    """The `key` and `on_change` of a widget. Give it `value` as its default too.

    `read` puts what was entered in the form of `value`. Where the two come to agree, the widget
    stays, and so does the focus. What is refused is wiped, unless `keep_refused`.
    """
    current: _Mirror = st.session_state.setdefault(f"mirror.{name}", _Mirror(value))
    if current.shown != value:
        current.shown, current.turn = value, current.turn + 1
    turn = current.turn
    key = f"{name}-{turn}"

    def on_change() -> None:
        if turn != current.turn or (entered := read(st.session_state[key])) == current.shown:
            return
        if state.edit(lambda scenario: change(scenario, entered)) or not keep_refused:
            current.shown = entered

    return {"key": key, "on_change": on_change}
