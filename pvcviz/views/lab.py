"""The Lab view: searches and experiments on instances of their own."""

import streamlit as st

from pvcviz.views import lab_experiment, lab_hunt, lab_worst

PANELS = {
    "counterexample": ("Hunt for a counterexample", lab_hunt.panel),
    "ratio": ("Hunt for the worst ratio", lab_worst.panel),
    "experiments": ("Experiments", lab_experiment.panel),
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
