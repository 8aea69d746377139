"""The sidebar's downloads. Each file is built only when its button is clicked."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from pvccore.errors import InputError
from pvcviz.export.files import export, figure_file
from pvcviz.export.pyvis_network import pyvis_page
from pvcviz.player.component import current
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import repair_locally
from pvcviz.views.session import solves, state
from pvcviz.views.shell import course
from pvcviz.views.shell.aliases import aliased
from pvcviz.views.widgets import show

_MEDIA_TYPES = {
    ".html": "text/html",
    ".pyvis.html": "text/html",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".tex": "application/x-tex",
    ".csv": "text/csv",
    ".graphml": "application/graphml+xml",
}


def export_panel(stem: str = "scenario") -> None:
    """`stem` starts every file's name, unless it would give an answer away."""
    scenario = state.scenario()
    obstacle = _obstacle(scenario)
    # A lesson goes to students, whether or not its maker has questions on.
    alias = aliased(scenario.title)
    if alias != scenario.title:
        discreet = "-".join(alias.lower().split()[:2])
    else:
        discreet = "graph" if course.asking() else stem
    if course.asking():
        stem = discreet

    def solved(suffix: str) -> Callable[[], bytes] | None:
        return None if obstacle else partial(export, scenario, suffix, solves.quietly)

    with st.container(width=340, gap="xsmall"):
        show.text("The whole walkthrough, in one offline page. It prints as a worksheet.")
        _button("Lesson", f"{discreet}-lesson", ".html", solved(".html"))

        showing = current()
        if showing is None:
            show.text("The result, as a figure.")
        elif len(showing.story.frames) > 1:
            show.text(f"Step {showing.step + 1:,} of this view, as a figure.")
        else:
            show.text("This view's picture, as a figure.")
        with st.container(horizontal=True, wrap=False, gap="xsmall"):
            for title, suffix in (("SVG", ".svg"), ("PNG", ".png"), ("TikZ", ".tex")):
                if showing is None:
                    _button(title, f"{stem}-result", suffix, solved(suffix))
                else:
                    story, step, places = showing.story, showing.step, showing.places
                    build = partial(figure_file, story, step, suffix, solves.quietly, places)
                    _button(title, f"{stem}-step-{showing.step + 1}", suffix, build)

        show.text("The candidates, the graph with its levels and covers, and a pyvis page.")
        with st.container(horizontal=True, wrap=False, gap="xsmall"):
            _button("CSV", f"{stem}-candidates", ".csv", solved(".csv"))
            _button("GraphML", stem, ".graphml", solved(".graphml"))
            as_pyvis = None if obstacle else partial(pyvis_page, scenario, solves.quietly)
            _button("pyvis", stem, ".pyvis.html", as_pyvis)
        if obstacle:
            show.notice(f"There is no result to export. {show.sentence(obstacle)}", kind="warn")


def _obstacle(scenario: Scenario) -> str:
    """Why `scenario` has no result, if that is known by now: a failed download says nothing."""
    try:
        solves.if_ready(partial(repair_locally, scenario.problem), patience=0)
    except InputError as error:
        return str(error)
    return ""


def _button(title: str, stem: str, suffix: str, build: Callable[[], bytes] | None) -> None:
    st.download_button(
        title,
        build or b"",
        file_name=stem + suffix,
        mime=_MEDIA_TYPES[suffix],
        key=f"export{suffix}",
        icon=":material/download:",
        on_click="ignore",
        disabled=build is None,
        width="stretch",
    )
