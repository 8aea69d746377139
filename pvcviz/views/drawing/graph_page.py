"""The Graph view: draw or open the old graph, and see its optimum."""

from functools import partial

import streamlit as st

from pvcviz.scenario import Scenario, edits
from pvcviz.scenario.layouts import LAYOUTS, laid_out
from pvcviz.story.graph.old_graph_story import graph_story
from pvcviz.story.language import Rich, count, count_vertices, rich
from pvcviz.views.drawing.callbacks import editing, refusal
from pvcviz.views.drawing.canvas import canvas, top_row
from pvcviz.views.drawing.old_cover_panel import old_cover_panel
from pvcviz.views.drawing.pickers import pick_generator
from pvcviz.views.drawing.table_editors import graph_tables, text_box
from pvcviz.views.session import solves, state
from pvcviz.views.shell.upload import upload_report


def page() -> None:
    scenario = state.scenario()
    old = solves.old_if_ready()
    with top_row(_description(scenario)):
        st.button(
            "New graph",
            icon=":material/draft:",
            on_click=editing(edits.start_over, by=state.start),
            disabled=not scenario.vertices,
        )
        _generators()
        layout = st.menu_button("Layout", LAYOUTS, format_func=str.capitalize)
    if layout:
        state.edit(lambda old: solves.compute("Laying the graph out", laid_out, old, layout))
        st.rerun()
    canvas("graph", graph_story, old)
    with st.container():
        upload_report()

    cover, tables, text = st.tabs(
        ["Old cover", "Tables", "Text"], key="graph-panel", on_change="rerun"
    )
    if cover.open:
        with cover:
            old_cover_panel(old)
    if tables.open:
        with tables:
            graph_tables(inserted_only=False)
    if text.open:
        with text:
            text_box()


def _description(scenario: Scenario) -> Rich:
    if not scenario.vertices:
        return rich("Draw the old graph G_O here, paste it with Ctrl+V, or generate one.")
    old = scenario.problem.bare(without=scenario.inserted)
    return rich(
        "The old graph G_O has {vertices} and {edges}{weights}.",
        vertices=count_vertices(len(old.weights)),
        edges=count(len(old.edges), "edge"),
        weights="; every weight is 1" if {*scenario.problem.weight_list.values} == {1} else "",
    )


def _generators() -> None:
    key = "generate"
    with st.popover("Generate", key=key, on_change="rerun"), st.container(width=460):
        build = pick_generator(key, size=10)
        st.button(
            "Replace the graph",
            type="primary",
            on_click=editing(
                lambda s: edits.start_over(s, build()), key, partial(state.start, own=True)
            ),
        )
        refusal(key)
