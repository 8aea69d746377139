"""The Algorithms view: the rest of the paper, each part run on the visitor's graph."""

import streamlit as st

from pvcviz.views.algorithms import (
    approx_panel,
    colouring_panel,
    gadget_panel,
    growth_panel,
    local_panel,
    sizes_panel,
    unweighted_panel,
)
from pvcviz.views.session import state
from pvcviz.views.widgets import address, show

PANELS = {
    "approx": ("Approximations", approx_panel.draw),
    "1": ("Algorithm 1", unweighted_panel.draw),
    "colour-coding": ("Colour coding", colouring_panel.draw),
    "6": ("Algorithm 6", growth_panel.draw),
    "lemma-3": ("Lemma 3", gadget_panel.draw),
    "family-size": ("Family size", sizes_panel.draw),
    "local-repair": ("Local repair", local_panel.draw),
}


def page() -> None:
    scenario = state.scenario()
    row = st.container(
        key="algorithms-row", horizontal=True, vertical_alignment="center", gap="small"
    )
    with row:
        titles = {name: title for name, (title, _) in PANELS.items()}
        chosen = address.segments("algorithm", "Algorithm", titles)
    if scenario.vertices:
        PANELS[chosen][1](scenario, row)
    else:
        show.invite_drawing()
