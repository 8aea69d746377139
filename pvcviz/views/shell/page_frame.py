"""What surrounds every view: navigation, the sidebar, the headline and messages."""

from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvccore.errors import InputError, LimitError
from pvcviz.player.component import begin_page
from pvcviz.views.session import solves, state
from pvcviz.views.shell import (
    browser_storage,
    course,
    framed,
    narrow_links,
    sharing,
    sidebar,
    top_line,
)
from pvcviz.views.widgets import show, styles

# For each address, the view's title and its module, which is imported when it is first shown.
VIEWS = {
    "graph": ("Graph", "drawing.graph_page"),
    "insert": ("Insert", "drawing.insert_page"),
    "bfs": ("BFS levels", "bfs_page"),
    "family": ("Good family", "family.family_page"),
    "compare": ("Compare", "compare.compare_page"),
    "try": ("Try it", "try_page"),
    "algorithms": ("Algorithms", "algorithms.algorithms_page"),
    "lab": ("Lab", "lab.lab_page"),
    "guide": ("Guide", "guide_page"),
}

# The headline is about the visitor's scenario, and would mislead above these, or give answers.
_NO_HEADLINE = ("lab", "guide", "try")

_HERE = Path(__file__).parent
_SHEETS = [_HERE / f"{name}.css" for name in ("shell", "waiting", "my_graphs", "course", "narrow")]
_ICON = (_HERE / "icon.svg").read_text(encoding="utf-8")


def main() -> None:
    st.set_page_config("pvcviz", _ICON, layout="wide", initial_sidebar_state=260)
    pages = {
        view: st.Page(partial(_page, view), title=title, url_path=view, default=view == "graph")
        for view, (title, _) in VIEWS.items()
    }
    page = st.navigation(list(pages.values()), position="top")
    view = page.url_path or "graph"
    visit = state.visit()
    if visit.destination is not None:
        destination, visit.destination = visit.destination, None
        st.switch_page(pages[destination], query_params=visit.options)

    if arrived := view != visit.view:
        visit.view, visit.messages = view, []

    styles.add(*_SHEETS)
    narrow_links.draw(pages.values())
    framed.mount()
    restored = browser_storage.restore(view)
    if restored:
        _recall_choices(view, arrived)
    with st.container(key="pvc-hidden"):
        browser_storage.keep(page.url_path for page in pages.values())
        course.mount(view, restored)
    if restored:
        visit.drawing = True
        try:
            _draw(view, page.run)
        finally:
            visit.drawing = False


def _recall_choices(view: str, arrived: bool) -> None:
    """A view opens in the mode that it was left in. The navigation's links carry no query."""
    choices = state.visit().choices
    if arrived and not st.query_params and choices.get(view):
        st.query_params.from_dict(choices[view])
    # A last run of the view that is being left may come with the next one's empty query.
    choices[view] = _choices() or choices.get(view, {})


def _choices() -> dict[str, str]:
    return {key: value for key, value in st.query_params.items() if key != "step"}


def _draw(view: str, page: Callable[[], None]) -> None:
    """Each part has a fixed place, so that the player is never remounted by a neighbour."""
    floating = st.container(key="pvc-floating")
    busy = floating.empty()
    solves.begin_run(partial(_show_progress, busy))
    with st.sidebar:
        sidebar.draw()
        sharing_place = st.container()
        sidebar.settings()
        sidebar.history()
        sidebar.advice(view)
    messages = floating.container()
    _messages(messages, "dismiss")
    shown = list(state.visit().messages)

    top, summary = st.container(), None
    if view not in _NO_HEADLINE:
        summary = solves.if_ready(top_line.summary)
        top = top.container(key="pvc-top").html(summary or top_line.solving())
        if summary is None:
            solves.report_to(partial(_show_both, busy, top))

    begin_page(repr((state.work().edition, sorted(_choices().items()))))
    with st.container(key=f"pvc-view-{view}"):
        page()
    with sharing_place:  # after the page, because these take the step that its player shows
        sharing.draw()
    if state.visit().messages != shown:
        _messages(messages, "dismiss-later")

    end = st.html('<span class="pvc-waiting"></span>')
    if view not in _NO_HEADLINE:
        solves.report_to(lambda status: top.html(top_line.solving(status)))
        solves.redraw_when_solved()
        if summary is None:
            top.html(top_line.summary(solves.compute))
    end.html(f'<span class="pvc-finished" data-view="{VIEWS[view][0]}"></span>')


def _show_progress(place: DeltaGenerator, status: str) -> None:
    if status:
        place.html(show.progress(status))
    else:
        place.empty()


def _show_both(busy: DeltaGenerator, top: DeltaGenerator, status: str) -> None:
    """While the page waits for a solve, the headline fills in with each one that ends."""
    _show_progress(busy, status)
    top.html(top_line.solving())


def _page(view: str) -> None:
    try:
        import_module(f"pvcviz.views.{VIEWS[view][1]}").page()
    except InputError as error:
        show.notice(show.sentence(str(error)), "warn" if isinstance(error, LimitError) else "bad")
        if isinstance(error, LimitError):
            show.text("You can allow more time or more members under Settings, in the sidebar.")


def _messages(place: DeltaGenerator, key: str) -> None:
    visit = state.visit()
    if visit.messages:
        with place.container(key=f"pvc-{key}", horizontal=True, wrap=False):
            causes = " ".join(map(show.sentence, visit.messages))
            show.notice(f"{causes} Nothing was changed.", kind="bad")
            st.button("Dismiss", key=key, on_click=visit.messages.clear)
