"""As printed: the faulty line, and what it cost on this graph."""

import streamlit as st

from pvccore.errors import InputError
from pvcviz.story.family.fault import fault_cost, faulty_line
from pvcviz.story.language import rich
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import show


def draw() -> None:
    problem = state.scenario().problem
    if not problem.as_printed:
        return
    if (found := faulty_line(problem)) is None:
        show.notice(rich("The paper prints nothing for k = 2, so “as printed” changes nothing."))
        return
    measured = False
    try:
        cost, measured = fault_cost(solves.analysis(), solves.analysis(as_printed=False)), True
    except InputError:
        cost = rich("Its cost here cannot be measured until the old cover is mended.")
    text = rich(
        "**{where}** is printed as “{line}”. {fault} {cost}",
        where=found.where,
        line=found.line.text,
        fault=found.line.fault,
        cost=cost,
    )
    with st.container(horizontal=True, wrap=False, vertical_alignment="center"):
        show.notice(text, kind="warn")
        if measured:
            st.button("Show where", on_click=lambda: state.go("family", mode="versus"))
