"""An instance that a hunt found: its picture, and the ways to take it further."""

import streamlit as st

from pvcviz.player.component import player
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import analyse
from pvcviz.story.compare.lab_find_story import find_story
from pvcviz.views.session import solves, state


def picture(scenario: Scenario) -> None:
    analysis = analyse(scenario.problem, solves.compute)
    story = solves.remember(("find", scenario.digest), lambda: find_story(scenario, analysis))
    player(story, key="lab-find", compact=True)


def open_button(scenario: Scenario, view: str, **options: str) -> None:
    st.button(
        "Open in the explorer",
        icon=":material/open_in_new:",
        type="primary",
        on_click=state.open,
        args=(scenario, view),
        kwargs=options,
        help="Your own graph stays in My graphs.",
    )
