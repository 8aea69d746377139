"""What surrounds every view: navigation, the sidebar, the headline and messages."""

from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvccore.errors import InputError
from pvcviz.player.component import forget
from pvcviz.views import headline, keeping, sharing, show, sidebar, state, work

VIEWS = {
    "graph": "Graph",
    "insert": "Insert",
    "bfs": "BFS levels",
    "family": "Good family",
    "compare": "Compare",
    "algorithms": "Algorithms",
    "lab": "Lab",
    "guide": "Guide",
}

# The headline is about the visitor's scenario, and would mislead above these.
_ON_OTHER_GRAPHS = ("lab", "guide")

_HERE = Path(__file__).parent
_STYLE = f"<style>{(_HERE / 'shell.css').read_text(encoding='utf-8')}</style>"
_ICON = (_HERE / "icon.svg").read_text(encoding="utf-8")


def main() -> None:
    st.set_page_config("pvcviz", _ICON, layout="wide", initial_sidebar_state=260)
    pages = {
        view: st.Page(partial(_page, view), title=title, url_path=view, default=view == "graph")
        for view, title in VIEWS.items()
    }
    page = st.navigation(list(pages.values()), position="top")
    view = page.url_path or "graph"
    visit = state.visit()
    if visit.destination is not None:
        destination, visit.destination = visit.destination, None
        st.switch_page(pages[destination], query_params=visit.options)

    st.html(_STYLE)
    restored = keeping.restore(view)
    with st.container(key="pvc-hidden"):
        keeping.keep()
    if restored:
        visit.drawing = True
        try:
            _draw(view, page.run)
        finally:
            visit.drawing = False


def _draw(view: str, page: Callable[[], None]) -> None:
    """Each part has a fixed place, so that the player is never remounted by a neighbour."""
    floating = st.container(key="pvc-floating")
    work.progress_slot.set(floating.empty())
    work.wanted.set(None)
    messages = floating.container()
    _messages(messages, "dismiss")
    shown = list(state.visit().messages)

    with st.sidebar:
        sidebar.draw()
    top, summary = st.container(), None
    if view not in _ON_OTHER_GRAPHS:
        summary = work.if_ready(headline.summary)
        top = top.container(key="pvc-top").html(summary or headline.SOLVING)

    forget()
    with st.container(key=f"pvc-view-{view}"):
        page()
    with st.sidebar:  # after the page, because these take the step that its player shows
        sharing.draw()
        sidebar.limits()

    if state.visit().messages != shown:
        _messages(messages, "dismiss-later")
    work.redraw_when_solved()
    if summary is None and view not in _ON_OTHER_GRAPHS:
        work.progress_slot.set(None)  # the page is complete; the headline says what goes on
        top.html(headline.summary(work.compute))
    st.html(f'<span class="pvc-finished" data-view="{VIEWS[view]}"></span>')


def _page(view: str) -> None:
    try:
        import_module(f"pvcviz.views.{view}").page()
    except InputError as error:
        show.notice(show.sentence(str(error)), kind="bad")


def _messages(place: DeltaGenerator, key: str) -> None:
    visit = state.visit()
    if visit.messages:
        with place.container(key=f"pvc-{key}", horizontal=True, wrap=False):
            causes = " ".join(map(show.sentence, visit.messages))
            show.notice(f"{causes} Your work is as it was.", kind="bad")
            st.button("Dismiss", key=key, on_click=visit.messages.clear)
