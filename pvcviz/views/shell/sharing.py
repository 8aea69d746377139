"""Taking the work away: as a file, as a link, or as an export."""

import re

import streamlit as st

from pvccore.errors import LimitError
from pvcviz.player.component import current
from pvcviz.scenario import Scenario
from pvcviz.scenario.edits import with_solved_cover
from pvcviz.scenario.file import save_scenario
from pvcviz.scenario.share_link import share_link
from pvcviz.solving.analysis import analyse_old
from pvcviz.views.session import solves, state
from pvcviz.views.shell import course, link_panel
from pvcviz.views.shell.aliases import aliased
from pvcviz.views.shell.exports import export_panel
from pvcviz.views.widgets import show


def draw() -> None:
    scenario = state.scenario()
    with st.container(horizontal=True, wrap=False, gap="xsmall"):
        _save_button(scenario, "Save")
        share = st.popover("Share", width="stretch", key="share", on_change="rerun")
    if share.open:
        with share:
            _share(scenario)
    with st.popover("Export", icon=":material/ios_share:", width="stretch", key="export"):
        export_panel(_file_stem(scenario.title))


def _whole(scenario: Scenario) -> Scenario:
    """With its old cover, so that it replays identically: a large graph has many optima."""
    if scenario.old_cover is not None:
        return scenario
    try:
        cover = analyse_old(scenario.problem, solves.quietly).cover.vertices
    except LimitError:  # the work must be saved even where it cannot be solved
        return scenario
    return with_solved_cover(scenario, cover)


def _save_button(scenario: Scenario, title: str) -> None:
    visit = state.visit()
    name = aliased(scenario.title) if course.asking() else scenario.title
    st.download_button(
        title,
        # Read at the click: during a long solve, the button on screen is an earlier run's.
        lambda: save_scenario(_whole(visit.history.present.scenario)),
        file_name=f"{_file_stem(name)}.json",
        mime="application/json",
        icon=":material/download:",
        on_click="ignore",
        width="stretch",
    )


def _share(scenario: Scenario) -> None:
    showing = current()
    step, options = showing.step if showing else 0, st.query_params.to_dict()
    try:
        link = share_link(st.context.url or "", _whole(scenario), step, options)
    except LimitError as error:
        show.notice(f"{show.sentence(str(error))} Send the file instead.")
        _save_button(scenario, "Save the file")
    else:
        link_panel.draw(link)


def _file_stem(title: str) -> str:
    return "-".join(re.findall(r"\w+", title.lower()))[:60] or "scenario"
