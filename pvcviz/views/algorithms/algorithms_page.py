"""The Algorithms view: the rest of the paper, each part run on the visitor's graph."""

import streamlit as st

from pvcviz.story.algorithms import (
    approx_story,
    colouring_story,
    gadget_story,
    growth_story,
    local_story,
    sizes_story,
    unweighted_story,
)
from pvcviz.views.algorithms import (
    approx_panel,
    colouring_panel,
    gadget_panel,
    growth_panel,
    local_panel,
    sizes_panel,
    unweighted_panel,
)
from pvcviz.views.algorithms.walk import Walk
from pvcviz.views.session import state
from pvcviz.views.widgets import address, show

# An algorithm is registered here and nowhere else. Its key is its name in the address.
WALKS = {
    "approx": Walk("Approximations", approx_panel.solve, approx_story.tell, approx_panel.draw),
    "1": Walk(
        "Algorithm 1",
        unweighted_panel.solve,
        unweighted_story.tell,
        unweighted_panel.draw,
        needs_insertion=True,
        verdict=True,
    ),
    "colour-coding": Walk(
        "Colour coding", colouring_panel.solve, colouring_story.tell, colouring_panel.draw
    ),
    "6": Walk("Algorithm 6", growth_story.solve, growth_story.tell, growth_panel.draw),
    "lemma-3": Walk(
        "Lemma 3", gadget_story.solve, gadget_story.tell, gadget_panel.draw, verdict=True
    ),
    "family-size": Walk(
        "Family size", sizes_story.solve, sizes_story.tell, sizes_panel.draw, needs_insertion=True
    ),
    "local-repair": Walk(
        "Local repair", local_story.solve, local_story.tell, local_panel.draw, needs_insertion=True
    ),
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
