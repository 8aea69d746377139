"""The Insert view: add vertices and their edges, and see which k-paths the old cover misses."""

import streamlit as st

from pvcviz.scenario import Scenario, edits
from pvcviz.story.graph.insertion_story import insert_story
from pvcviz.story.language import Rich, count, count_vertices, rich
from pvcviz.story.look.scene import scene_of
from pvcviz.views.drawing.callbacks import editing
from pvcviz.views.drawing.canvas import canvas, top_row
from pvcviz.views.drawing.inserting import insert_popover
from pvcviz.views.drawing.pickers import bound_vertices
from pvcviz.views.drawing.table_editors import graph_tables
from pvcviz.views.session import solves, state


def page() -> None:
    scenario = state.scenario()
    old = solves.old_if_ready()
    with top_row(_description(scenario)):
        insert_popover()
        st.button(
            "Remove the insertion",
            on_click=editing(lambda s: edits.remove(s, s.inserted)),
            disabled=not scenario.inserted,
        )
    canvas("insert", insert_story, old)
    graph_tables(inserted_only=True)
    if scene_of(scenario).total:  # the Mark inserted tool reaches only the part that is drawn
        bound_vertices(
            "Mark vertices as inserted by name, whether or not they are drawn",
            "inserted-vertices",
            scenario.by_id,
            chosen=scenario.inserted,
            change=edits.with_inserted,
        )


def _description(scenario: Scenario) -> Rich:
    inserted = set(scenario.inserted)
    if not inserted:
        return rich("Click the canvas to insert a vertex, then drag from it to an old one.")
    ends = [(u in inserted) + (v in inserted) for u, v in scenario.edge_array.touching(inserted)]
    return rich(
        "The inserted graph G_A has {vertices} and {edges}, with {attachments} to the old graph.",
        vertices=count_vertices(inserted),
        edges=count(ends.count(2), "edge"),
        attachments=count(ends.count(1), "attachment edge"),
    )
