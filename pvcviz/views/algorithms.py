"""The Algorithms view: the rest of the paper, each part run on the visitor's graph."""

import streamlit as st

from pvcviz.views import address, show, state
from pvcviz.views.algorithm_panels import (
    approx,
    colouring,
    gadget,
    growth,
    local,
    sizes,
    unweighted,
)

PANELS = {
    "approx": ("Approximations", approx.draw),
    "1": ("Algorithm 1", unweighted.draw),
    "colour-coding": ("Colour coding", colouring.draw),
    "6": ("Algorithm 6", growth.draw),
    "lemma-3": ("Lemma 3", gadget.draw),
    "family-size": ("Family size", sizes.draw),
    "local-repair": ("Local repair", local.draw),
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
