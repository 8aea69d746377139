"""The player with the drawing tools in it, and the row above it."""

from collections.abc import Callable
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvcviz.player.component import player
from pvcviz.scenario import Scenario, edits
from pvcviz.scenario.insertions import OLD_IS_FIXED
from pvcviz.solving.analysis import OldCover
from pvcviz.story.frames import Story
from pvcviz.story.language import Rich, rich
from pvcviz.views.session import solves, state, strokes
from pvcviz.views.widgets import show, styles

# How many vertices the canvas can name by itself before it needs Python's answer.
_NAMES_AHEAD = 200
# A larger graph is opened to be looked at, not drawn on.
_SKETCH = 60
_TABS_HEIGHT = 38


def top_row(advice: Rich) -> DeltaGenerator:
    """A row of fixed height with the sample's note, or else `advice`. Buttons go beside it."""
    scenario = state.scenario()
    note = rich("**What to notice.** {note}", note=scenario.note) if scenario.note else advice
    row = st.container(
        key="pvc-drawing-row",
        horizontal=True,
        wrap=False,
        gap="xsmall",
        vertical_alignment="center",
    )
    kind = "pvc-sample-note" if scenario.note else ""
    row.html(f'<p class="pvc-advice"><span class="{kind}">{show.html(note)}</span></p>')
    styles.add(Path(__file__).with_name("row.css"))
    return row


def canvas(
    view: str, tell: Callable[[Scenario, OldCover | None], Story], old: OldCover | None
) -> None:
    scenario = state.scenario()
    solved = old and (old.cover, old.best)
    player(
        solves.remember((view, scenario.digest, solved), partial(tell, scenario, old)),
        key=view,
        step=state.opening_step(view),
        plugin="editor/main.js",
        plugin_data=_settings(scenario, inserting=view == "insert"),
        on_event=partial(strokes.apply, solved=old.cover.vertices if old else ()),
        reserve=_TABS_HEIGHT,
    )


def _settings(scenario: Scenario, inserting: bool) -> dict[str, Any]:
    names = edits.fresh_names(edits.names_in_use(scenario), inserting)
    return {
        "inserting": inserting,
        "subject": state.work().line,
        "tool": _first_tool(scenario, inserting),
        "names": list(islice(names, _NAMES_AHEAD)),
        "oldIsFixed": OLD_IS_FIXED,
        "canUndo": state.can_undo(),
        "canRedo": state.can_redo(),
    }


def _first_tool(scenario: Scenario, inserting: bool) -> str:
    """A click that only gives the player the focus must not change a prepared example."""
    if inserting:
        prepared = bool(scenario.note and scenario.inserted)
    else:
        prepared = bool(scenario.note and scenario.vertices) or len(scenario.vertices) > _SKETCH
    return "move" if prepared else "draw"
