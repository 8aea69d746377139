"""The opening picture, the Next links, and what waits while questions are on."""

import streamlit as st

from pvcviz.export.first_picture import opening_dialog
from pvcviz.player.component import served_folder
from pvcviz.story.onward import ONWARD
from pvcviz.views.session import state

_SCRIPT = """export default async function ({ data, parentElement, setTriggerValue }) {
  const load = (name) => import(new URL(`component/${data.folder}/${name}`, document.baseURI));
  const [{ visit }, { isDark }] = await Promise.all(["app_course.js", "theme.js"].map(load));
  visit({ data, setTriggerValue, dark: isDark(parentElement) });
}"""
_ASKING = ("bfs", "family", "compare")


def mount(view: str, restored: bool) -> None:
    needs, whole_page = view if view in _ASKING else None, False
    if view == "family" and (mode := st.query_params.get("mode", "lines")) != "lines":
        needs, whole_page = "compare" if mode == "gallery" else "family", True
    st.components.v2.component("pvcviz_course", js=_SCRIPT, isolate_styles=False)(
        key="course",
        data={
            "folder": served_folder(),
            "opening": opening_dialog(),
            "subject": state.scenario().digest if restored else "",
            "needs": needs,
            "all": whole_page,
        },
        on_go_change=_go,
    )


def _go() -> None:
    view = st.session_state["course"].get("go")
    if any(view == onward.view for onward in ONWARD.values()):
        state.go(view)
