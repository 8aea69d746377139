"""The Lab view: searches and experiments on instances of their own."""

import streamlit as st

from pvcviz.views.lab import experiment_panel, hunt_panel, worst_panel

PANELS = {
    "counterexample": ("Hunt for a counterexample", hunt_panel.draw),
    "ratio": ("Hunt for the worst ratio", worst_panel.draw),
    "experiments": ("Experiments", experiment_panel.draw),
}


def page() -> None:
    chosen = st.segmented_control(
        "Panel",
        PANELS,
        format_func=lambda name: PANELS[name][0],
        default="counterexample",
        required=True,
        label_visibility="collapsed",
        key="lab-panel",
        persist_state="session",
    )
    with st.container(key=f"lab-{chosen}"):
        PANELS[chosen][1]()
