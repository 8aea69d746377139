"""Widgets whose value is kept elsewhere: in the scenario, the address, the player or an upload.

Until the browser has heard of a value written into a widget's state, its reruns bring the former
one back, which would pass for the visitor's choice. So a new value gets a new widget instead.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import streamlit as st

from pvcviz.scenario import Scenario
from pvcviz.views.session import state


@dataclass
class _Shown:
    value: object
    turn: int = 0


def key_for(name: str, value: object) -> str:
    """A key that changes when `value` does. It is enough in a form, which has no `on_change`."""
    return f"{name}-{_shown(name, value).turn}"


def bound(
    name: str,
    value: object,
    take: Callable[[Any], object],
    read: Callable[[Any], object] = lambda entered: entered,
) -> dict[str, Any]:
    """The `key` and `on_change` of a widget. Give it `value` as its default too.

    `take` gets each entry, which `read` has put in the form of `value`. An entry that does not
    become the value is wiped, unless `take` returns False.
    """
    key, shown = key_for(name, value), _shown(name, value)
    turn = shown.turn

    def on_change() -> None:
        if turn != shown.turn or (entered := read(st.session_state[key])) == shown.value:
            return
        if take(entered) is not False:
            shown.value = entered

    return {"key": key, "on_change": on_change}


def bound_to_scenario(
    name: str,
    value: object,
    change: Callable[[Scenario, Any], Scenario],
    *,
    read: Callable[[Any], object] = lambda entered: entered,
) -> dict[str, Any]:
    """The `key` and `on_change` of a widget. Give it `value` as its default too.

    `read` puts what was entered in the form of `value`. Where the two come to agree, the widget
    stays, and so does the focus. What is refused is wiped.
    """

    def take(entered: Any) -> None:
        state.edit(lambda scenario: change(scenario, entered))

    return bound(name, value, take, read)


def _shown(name: str, value: object) -> _Shown:
    shown: _Shown = st.session_state.setdefault(f"bound.{name}", _Shown(value))
    if shown.value != value:
        shown.value, shown.turn = value, shown.turn + 1
    return shown
