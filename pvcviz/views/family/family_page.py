"""The Good family view: how the family is built, its members, and two ways to question it."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvcviz.player.component import player
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis
from pvcviz.story.family.explosion import FRAMES
from pvcviz.story.family.family_story import family_story
from pvcviz.story.family.members_story import MEMBERS_TOLD, members_story
from pvcviz.story.family.partial import part_tried
from pvcviz.views.family import (
    explosion_panel,
    fault_notice,
    gallery_panel,
    own_family_panel,
    properties_panel,
    versus_panel,
)
from pvcviz.views.family.member_tools import (
    audited,
    found_levels,
    member_box,
    picked_member,
    remembered,
    step_to_show,
)
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import address, show

_TITLES = {
    "lines": "Line by line",
    "members": "Member by member",
    "gallery": "All members",
    "versus": "Corrected and printed",
    "own": "Your own",
}


def page() -> None:
    scenario = state.scenario()
    if not scenario.inserted:
        show.invite_insertion()
        return
    row = st.container(horizontal=True, vertical_alignment="center", gap="small")
    with row:
        mode = address.segments("mode", "Mode", _TITLES)
    panels = {
        "lines": _lines,
        "members": _members,
        "gallery": _gallery,
        "versus": versus_panel.draw,
        "own": own_family_panel.draw,
    }
    panels[mode](scenario, row)


def _lines(scenario: Scenario, row: DeltaGenerator) -> None:
    analysis = solves.analysis()
    story = remembered(
        "family", analysis, lambda: family_story(scenario, analysis, levels=found_levels())
    )
    step = state.opening_step("family")
    timed_out = analysis.part and analysis.part.obstacle == "time"
    question = "Why only a part?" if timed_out else "Why so many members?"
    if analysis.part and row.button(question, icon=":material/hub:"):
        step = len(story.frames) - FRAMES - 1
    player(story, key="family", step=step)
    _below(scenario, analysis, row)


def _members(scenario: Scenario, row: DeltaGenerator) -> None:
    analysis = solves.analysis()
    family, total = audited(analysis), len(analysis.result.family)
    picked = picked_member(total)
    also = (picked,) if picked is not None and picked >= MEMBERS_TOLD else ()
    story = remembered(("members", also), analysis, lambda: members_story(scenario, family, also))
    tags = [frame.tag for frame in story.frames]
    step = step_to_show("family", picked, tags.index)
    step = player(story, key="family", step=step, follow=True)
    with st.container(horizontal=True, vertical_alignment="center", gap="small"):
        tag = tags[step]
        member_box((family.witness or 0) if tag is None else tag, total)
    _below(scenario, analysis, row)


def _gallery(scenario: Scenario, row: DeltaGenerator) -> None:
    analysis = solves.analysis()
    if analysis.part:
        show.notice(part_tried(analysis, analysis.part))
    gallery_panel.draw(scenario, analysis)
    fault_notice.draw()
    properties_panel.draw(scenario, audited(analysis), row)


def _below(scenario: Scenario, analysis: Analysis, row: DeltaGenerator) -> None:
    if analysis.part:
        explosion_panel.draw(analysis, analysis.part)
        show.notice(part_tried(analysis, analysis.part))
    fault_notice.draw()
    properties_panel.draw(scenario, audited(analysis), row)
