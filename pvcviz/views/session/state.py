"""One visitor's work, and the only ways to change it."""

from collections.abc import Callable
from dataclasses import dataclass, field

import streamlit as st

from pvccore.errors import InputError
from pvcviz import samples
from pvcviz.scenario import Scenario
from pvcviz.scenario.history import History
from pvcviz.scenario.layouts import placed
from pvcviz.views.session.work import Work


@dataclass
class Visit:
    history: History[Work]
    left: Work | None = None  # the graph that was open before this one, as it was left
    messages: list[str] = field(default_factory=list)
    view: str | None = None
    destination: str | None = None
    options: dict[str, str] = field(default_factory=dict)
    steps: dict[str, int] = field(default_factory=dict)
    # For each view, the query parameters that it was left with.
    choices: dict[str, dict[str, str]] = field(default_factory=dict)
    # For each draft, a token that is new whenever its text is accepted.
    accepted: dict[str, str] = field(default_factory=dict)
    # The Lab's runs as the browser stored them, until their panels are shown.
    runs: dict[str, str] = field(default_factory=dict)
    # Text that was pasted onto the canvas, until it is read.
    pasted: str = ""
    # Until the first edit, a new tab does not open on this one's work.
    edited: bool = False
    drawing: bool = False


def visit() -> Visit:
    if "visit" not in st.session_state:
        st.session_state["visit"] = Visit(History(Work(placed(samples.load(samples.DEFAULT)))))
    current: Visit = st.session_state["visit"]
    return current


def work() -> Work:
    return visit().history.present


def scenario() -> Scenario:
    return work().scenario


def edit(change: Callable[[Scenario], Scenario]) -> bool:
    """Make one undoable edit. Bad input becomes a message, and the work stays."""
    return _attempt(lambda: work().edited(placed(change(scenario()))))


def start(build: Callable[[Scenario], Scenario], own: bool = False) -> bool:
    """Like `edit`, but it gives another graph, and the present one stays in My graphs.

    The new one goes there too: at once if it is `own`, and else when it is changed.
    """
    return _attempt(lambda: Work(placed(build(scenario())), own))


def take_up(other: Work) -> None:
    _set(visit().history.edited(other))


def _attempt(build: Callable[[], Work]) -> bool:
    try:
        take_up(build())
    except InputError as error:
        complain(str(error))
        return False
    return True


def open(new: Scenario, view: str, step: int = 0, **options: str) -> None:
    """Start on `new`, and go to `view`."""
    if start(lambda _: new):
        go(view, step, **options)


def go(view: str, step: int = 0, **options: str) -> None:
    """Show `view` at `step`. `options` become its query parameters."""
    current = visit()
    current.destination, current.options, current.steps = view, options, {view: step}
    current.choices.pop(view, None)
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


def _set(history: History[Work]) -> None:
    current = visit()
    if history is not current.history:
        if history.present.line != work().line:
            current.left = work()
            # Only the Lab's choices are not about the graph.
            current.choices = {"lab": current.choices.get("lab", {})}
        current.history, current.edited, current.messages = history, True, []
