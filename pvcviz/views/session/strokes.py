"""What the drawing tools send, as changes to the visitor's work."""

from collections.abc import Collection, Hashable

from pvcviz.player.channel import Event
from pvcviz.scenario import Scenario, gestures
from pvcviz.views.session import solves, state


def apply(event: Event, solved: Collection[Hashable] | None = None) -> None:
    """`solved` is the old cover that was on screen, where that is known."""

    def change(scenario: Scenario) -> Scenario:
        if solved is None and event["type"] == "cover":
            return gestures.applied(scenario, event, solves.old().cover.vertices)
        return gestures.applied(scenario, event, solved or ())

    if event["type"] == "undo":
        state.undo()
    elif event["type"] == "redo":
        state.redo()
    elif event["type"] == "paste":
        state.visit().pasted = str(event["text"])
    else:
        state.edit(change)
