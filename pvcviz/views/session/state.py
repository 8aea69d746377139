"""One visitor's work, and the only ways to change it."""

from collections.abc import Callable
from dataclasses import dataclass, field

import streamlit as st

from pvccore.errors import InputError
from pvcviz import samples
from pvcviz.scenario import Scenario
from pvcviz.scenario.history import History
from pvcviz.scenario.layouts import placed


@dataclass
class Visit:
    history: History
    messages: list[str] = field(default_factory=list)
    view: str | None = None
    destination: str | None = None
    options: dict[str, str] = field(default_factory=dict)
    steps: dict[str, int] = field(default_factory=dict)
    # Until the first edit, what the browser has stored is left as it is.
    edited: bool = False
    drawing: bool = False


def visit() -> Visit:
    if "visit" not in st.session_state:
        st.session_state["visit"] = Visit(History(placed(samples.load(samples.DEFAULT))))
    current: Visit = st.session_state["visit"]
    return current


def scenario() -> Scenario:
    return visit().history.present


def edit(change: Callable[[Scenario], Scenario]) -> bool:
    """Make one undoable edit. Bad input becomes a message, and the work stays."""
    try:
        _set(visit().history.edited(placed(change(scenario()))))
    except InputError as error:
        complain(str(error))
        return False
    return True


def open(new: Scenario, view: str | None = None, step: int = 0, **options: str) -> None:
    """Load `new` as an undoable edit, and go to `view` if one is named."""
    if not edit(lambda _: new):
        return
    if view is not None:
        go(view, step, **options)
    elif visit().drawing:
        st.rerun()


def go(view: str, step: int = 0, **options: str) -> None:
    """Show `view` at `step`. `options` become its query parameters."""
    current = visit()
    current.destination, current.options, current.steps = view, options, {view: step}
    if current.drawing:  # a callback is followed by a run anyway
        st.rerun()


def opening_step(view: str) -> int | None:
    """The step that a link or `go` asked `view` to open at. It is given once."""
    return visit().steps.pop(view, None)


def undo() -> None:
    _set(visit().history.undone())


def redo() -> None:
    _set(visit().history.redone())


def can_undo() -> bool:
    return bool(visit().history.past)


def can_redo() -> bool:
    return bool(visit().history.future)


def complain(message: str) -> None:
    """Show `message` until it is dismissed, an edit succeeds or the view changes."""
    visit().messages = [message]


def _set(history: History) -> None:
    current = visit()
    if history is not current.history:
        current.history, current.edited, current.messages = history, True, []
