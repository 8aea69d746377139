"""The old cover: who chose it, what it is worth, and the guarantee that it earns."""

from functools import partial

import streamlit as st

from pvcviz.scenario import edits
from pvcviz.solving.analysis import OldCover
from pvcviz.story.graph.old_graph_story import earned, verdict
from pvcviz.story.look.scene import Names
from pvcviz.views.drawing.callbacks import editing
from pvcviz.views.drawing.pickers import bound_vertices
from pvcviz.views.session import state
from pvcviz.views.widgets import show

# A longer list is no use in a box; the canvas tool still works.
_MOST_LISTED = 300


def old_cover_panel(old: OldCover | None) -> None:
    scenario = state.scenario()
    if old is None:
        show.text("The old graph is being solved.", soft=True)
        return
    kind: show.Kind = "bad" if old.missed else "good" if old.cover.optimal else "warn"
    show.notice(verdict(scenario, old, Names(scenario)), kind)
    show.text(earned(scenario, old))
    if len(old.cover.vertices) <= _MOST_LISTED:
        bound_vertices(
            "Vertices of the old cover (or use the Pick cover tool on the canvas)",
            "old-cover",
            (v.id for v in scenario.vertices if not v.inserted),
            chosen=[v.id for v in scenario.vertices if v.id in old.cover.vertices],
            change=edits.with_old_cover,
        )
    with st.container(horizontal=True):
        for title, cover, useless in (
            ("Start from nothing", (), not old.cover.vertices),
            ("Let the solver choose", None, not old.stored),
        ):
            st.button(
                title,
                disabled=useless,
                on_click=editing(partial(edits.with_old_cover, cover=cover)),
            )
