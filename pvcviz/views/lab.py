"""The Lab view: searches and experiments on instances of their own."""

import streamlit as st

from pvcviz.views.lab_panels import experiment, hunt, worst

PANELS = {
    "counterexample": ("Hunt for a counterexample", hunt.draw),
    "ratio": ("Hunt for the worst ratio", worst.draw),
    "experiments": ("Experiments", experiment.draw),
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
