"""Accept the result and insert again, with the history of the chain."""

import streamlit as st

from pvcviz.scenario import Scenario, edits
from pvcviz.solving.analysis import Analysis
from pvcviz.story.compare.chain import HEAD, history, link_of
from pvcviz.story.language import rich
from pvcviz.views.session import state
from pvcviz.views.widgets import show


def draw(scenario: Scenario, analysis: Analysis | None) -> None:
    if not (analysis or scenario.chain):
        return
    show.heading("A chain of insertions")
    if scenario.chain:
        show.table(HEAD, history(scenario, analysis))
    show.text(
        rich(
            "Accept a result, and it becomes the old cover for your next insertion. If it is not "
            "optimal, the next guarantee is weaker. After many insertions it can approach ρ."
        )
    )
    if analysis:
        with st.container(horizontal=True):
            st.button(
                "Accept the result and insert again"
                if analysis.whole
                else "Accept this part’s result and insert again",
                type="secondary" if analysis.part else "primary",
                on_click=_accept,
                args=(analysis, False),
            )
            st.button(
                "Accept the local repair and insert again",
                type="primary" if analysis.part else "secondary",
                on_click=_accept,
                args=(analysis, True),
            )


def _accept(analysis: Analysis, local: bool) -> None:
    cover = (analysis.local.result if local else analysis.result).cover
    if state.edit(lambda scenario: edits.accept(scenario, cover, link_of(analysis, local))):
        state.go("insert")
