"""The Lab view: searches and experiments on instances of their own."""

import streamlit as st

from pvcviz.views.lab import experiment_panel, hunt_panel, worst_panel
from pvcviz.views.widgets import address

PANELS = {
    "counterexample": ("Hunt for a counterexample", hunt_panel.draw),
    "ratio": ("Hunt for the worst ratio", worst_panel.draw),
    "experiments": ("Experiments", experiment_panel.draw),
}


def page() -> None:
    chosen = address.segments("panel", "Panel", {name: PANELS[name][0] for name in PANELS})
    with st.container(key=f"lab-{chosen}"):
        PANELS[chosen][1]()
