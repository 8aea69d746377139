"""Inserting a preset, a generated graph or a file, attached to any vertices."""

from collections.abc import Callable

import streamlit as st

from pvccore.errors import InputError
from pvcviz.scenario import Scenario
from pvcviz.scenario.insertions import PRESETS, clashes, insert_graph, insert_preset
from pvcviz.scenario.notation import weight_from
from pvcviz.story.language import agree, rich
from pvcviz.story.look.scene import Names
from pvcviz.views.drawing.callbacks import editing, refusal
from pvcviz.views.drawing.pickers import pick_generator, pick_vertices, picked
from pvcviz.views.session import state
from pvcviz.views.shell.upload import read_upload, show_account
from pvcviz.views.widgets import show

Insertion = Callable[[Scenario, list[str]], Scenario]

_CLASHES = {
    "rename": "They are other vertices: add ' to their names",
    "merge": "They are the same vertices: their edges attach the rest",
}


def insert_popover() -> None:
    key = "insert-graph"
    popover = st.popover("Insert a graph", key=key, on_change="rerun", icon=":material/add:")
    if not popover.open:
        refusal(key)
        return
    sources = {"Preset": _preset, "Generator": _generated, "File": _file}
    with popover, st.container(width=460, gap="xsmall"):
        source = st.segmented_control(
            "From",
            list(sources),
            default="Preset",
            required=True,
            key="insert-source",
            label_visibility="collapsed",
            persist_state="session",
        )
        insertion = sources[source or "Preset"]()
        _attach_and_insert(insertion, closes=key)
        refusal(key)


def _attach_and_insert(insertion: Insertion | None, closes: str) -> None:
    def insert(scenario: Scenario) -> Scenario:
        return insertion(scenario, picked(scenario, "insert-attach")) if insertion else scenario

    with st.container(horizontal=True, wrap=False, vertical_alignment="bottom"):
        pick_vertices("Attach its first vertex to", "insert-attach", state.scenario().by_id)
        st.button(
            "Insert", type="primary", disabled=not insertion, on_click=editing(insert, closes)
        )


def _preset() -> Insertion | None:
    st.radio("Shape", list(PRESETS), horizontal=True, key="insert-shape")
    st.number_input(
        "Weight of each vertex", 0.0, value=1.0, step=1.0, format="%g", key="insert-weight"
    )
    form = st.session_state
    return lambda scenario, attach: insert_preset(
        scenario, form["insert-shape"], attach, weight_from(form["insert-weight"])
    )


def _generated() -> Insertion | None:
    build = pick_generator("insert", size=4)
    show.text("Its vertices get letters that are not in use, so no name clashes.", soft=True)
    return lambda scenario, attach: insert_graph(scenario, build(), attach, clash="letters")


def _file() -> Insertion | None:
    upload = st.file_uploader(
        "The inserted graph's file", key="insert-file", label_visibility="collapsed"
    )
    if upload is None:
        return None
    try:
        graph, account = read_upload(upload)
    except InputError as error:
        show.notice(show.sentence(str(error)), "bad")
        return None
    if graph is None:
        return None
    show_account(account)
    clash = "rename"
    if same := clashes(state.scenario(), graph):
        show.notice(
            rich(
                "The {name} {names} {verb} in use already.",
                name=agree(same, "name", "names"),
                names=Names(graph).prose(same),
                verb=agree(same, "is", "are"),
            ),
            "warn",
        )
        clash = st.radio("In the file", list(_CLASHES), format_func=_CLASHES.__getitem__)
    return lambda scenario, attach: insert_graph(scenario, graph, attach, clash=clash)
