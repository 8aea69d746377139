"""The old cover: the guarantee that it earns, and who chooses it."""

from functools import partial

import streamlit as st

from pvcviz.scenario import edits
from pvcviz.solving.analysis import OldCover
from pvcviz.story.graph.old_graph_story import earned
from pvcviz.story.look.scene import scene_of
from pvcviz.views.drawing.callbacks import editing
from pvcviz.views.drawing.pickers import bound_vertices
from pvcviz.views.session import state
from pvcviz.views.widgets import show

# A longer list is no use in a box.
_MOST_LISTED = 300


def old_cover_panel(old: OldCover | None) -> None:
    scenario = state.scenario()
    if old is None:
        show.text("The old graph is being solved.", soft=True)
        return
    show.text(earned(scenario, old))
    # The Pick cover tool reaches only the part that is drawn.
    if scene_of(scenario).total and len(old.cover.vertices) <= _MOST_LISTED:
        bound_vertices(
            "Pick the old cover by name, whether or not its vertices are drawn",
            "old-cover",
            (v.id for v in scenario.vertices if not v.inserted),
            chosen=[v.id for v in scenario.vertices if v.id in old.cover.vertices],
            change=edits.with_old_cover,
        )
    with st.container(horizontal=True):
        for title, cover, useless in (
            ("Empty the cover", (), not old.cover.vertices),
            ("Let the solver choose", None, not old.stored),
        ):
            if not useless:
                st.button(title, on_click=editing(partial(edits.with_old_cover, cover=cover)))
