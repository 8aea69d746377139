"""The opening picture, the Next links, and what waits while questions are on."""

import streamlit as st

from pvcviz.export.first_picture import opening_dialog
from pvcviz.player.component import served_folder
from pvcviz.story.exercises import step_of
from pvcviz.story.onward import ONWARD, POSED_BEFORE
from pvcviz.views.session import state
from pvcviz.views.shell.aliases import ALIASES

_SCRIPT = """let loading;
export default async function (component) {
  const { data, parentElement } = component;
  const load = (name) => import(new URL(`component/${data.folder}/${name}`, document.baseURI));
  loading ??= Promise.all(["app_course.js", "theme.js"].map(load));
  const [{ visit }, { isDark }] = await loading;
  visit(component, isDark(parentElement));
}"""
# What lies under each view's player is earned at the last step of this one.
_EARNED_IN = {"bfs": "bfs", "family": "compare", "compare": "compare", "algorithms": "compare"}


def mount(view: str, restored: bool) -> None:
    other_mode = view == "family" and st.query_params.get("mode", "lines") != "lines"
    st.components.v2.component("pvcviz_course", js=_SCRIPT, isolate_styles=False)(
        key="course",
        data={
            "folder": served_folder(),
            "opening": opening_dialog(),
            "subject": state.scenario().digest if restored else "",
            "needs": _EARNED_IN.get(view),
            "all": other_mode or view == "algorithms",
            "aliases": ALIASES,
            "asking": asking(),
        },
        on_go_change=_go,
        on_asking_change=lambda: None,
    )


def asking() -> bool:
    """Whether questions are on, as the browser last said."""
    return st.session_state.get("course", {}).get("asking") is True


def _go() -> None:
    """The browser names a view, or an exercise."""
    place = str(st.session_state["course"].get("go"))
    if place in POSED_BEFORE:
        state.go("try", step_of(place, state.scenario()))
    elif any(place == way.view for way in (*ONWARD.values(), *POSED_BEFORE.values())):
        state.go(place)
