"""The Algorithms view: the rest of the paper, each part run on the visitor's graph."""

import streamlit as st

from pvcviz.views.algorithms.walk import Walk
from pvcviz.views.session import state
from pvcviz.views.widgets import address, show

# An algorithm is registered here and nowhere else. Its key is its name in the address.
WALKS = {
    "approx": Walk("Approximations", "approx"),
    "1": Walk("Algorithm 1", "unweighted", needs_insertion=True, verdict=True),
    "colour-coding": Walk("Colour coding", "colouring"),
    "6": Walk("Algorithm 6", "growth"),
    "lemma-3": Walk("Lemma 3", "gadget", verdict=True),
    "family-size": Walk("Family size", "sizes", needs_insertion=True),
    "local-repair": Walk("Local repair", "local", needs_insertion=True),
}


def page() -> None:
    scenario = state.scenario()
    row = st.container(
        key="algorithms-row", horizontal=True, vertical_alignment="center", gap="small"
    )
    with row:
        titles = {name: walk.title for name, walk in WALKS.items()}
        chosen = address.segments("algorithm", "Algorithm", titles)
    if scenario.vertices:
        WALKS[chosen].draw(scenario, row)
    else:
        show.invite_drawing()
