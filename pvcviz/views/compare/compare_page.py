"""The Compare view: Construct-Sol member by member, and what its winner is worth."""

from functools import partial

import streamlit as st

from pvcviz.player.component import player
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis
from pvcviz.solving.runs import run_approx
from pvcviz.story.algorithms import approx_story
from pvcviz.story.compare.compare_story import compare_story, frame_of_member, members_told
from pvcviz.story.compare.standings import guarantee_text, standings
from pvcviz.story.family.own_family import analyse_own, tidy
from pvcviz.story.family.partial import member_label, member_name, part_tried
from pvcviz.story.language import rich
from pvcviz.views.compare import chain_panel, proof_panel, weights_chart, what_if_panel
from pvcviz.views.family import fault_notice
from pvcviz.views.family.member_tools import (
    context,
    member_box,
    pick_member,
    picked_member,
    remembered,
    step_to_show,
)
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import address, show

_FAMILIES = {"built": "Built family", "own": "Your family"}
_TOOLS_WIDTH = 290
_RESERVE = weights_chart.HEIGHT + 4


def page() -> None:
    scenario = state.scenario()
    if not scenario.inserted:
        show.invite_insertion()
        chain_panel.draw(scenario, None)
        return
    own = False
    with st.container(horizontal=True, vertical_alignment="center", gap="small"):
        if scenario.family:
            own = address.segments("family", "Family", _FAMILIES) == "own"
    analysis = analyse_own(scenario, solves.compute) if own else solves.analysis()
    picked = picked_member(len(analysis.result.family))
    if picked is not None and "inside" in st.query_params:
        _play_approx(scenario, analysis, picked)
        member, tools = picked, _approx_tools
    else:
        member, tools = _play_members(scenario, analysis, picked, own), _member_tools

    with st.container(horizontal=True, gap="small"):
        with st.container(width=_TOOLS_WIDTH, gap="xsmall"):
            tools(analysis, member)
            show.text(weights_chart.hint(analysis), soft=True)
        weights_chart.draw(analysis, member, own)
    if analysis.part:
        show.notice(part_tried(analysis, analysis.part))
    if not own:
        fault_notice.draw()
    what_if_panel.draw(scenario, analysis, own)
    _standings(analysis)
    proof_panel.draw(analysis, member, own)
    chain_panel.draw(scenario, analysis)


def _play_members(scenario: Scenario, analysis: Analysis, picked: int | None, own: bool) -> int:
    """Play Construct-Sol, and return the member on screen."""
    also = (picked,) if picked is not None and picked >= members_told(analysis) else ()
    build = partial(compare_story, scenario, analysis, also=also, preview=True)
    story = remembered(("compare", own, also), analysis, build)
    step = step_to_show("compare", picked, partial(frame_of_member, story))
    step = player(story, key="compare", step=step, follow=True, reserve=_RESERVE)
    return story.frames[step].tag or 0


def _member_tools(analysis: Analysis, member: int) -> None:
    with st.container(horizontal=True, wrap=False, vertical_alignment="center", gap="xsmall"):
        member_box(member, len(analysis.result.family))
    st.button(
        f"Step into {member_label(member, analysis.part)}’s approximation",
        key="step-in",
        icon=":material/step_into:",
        on_click=st.query_params.update,
        args=({"member": str(member + 1), "inside": "1"},),
        width="stretch",
    )


def _play_approx(scenario: Scenario, analysis: Analysis, index: int) -> None:
    """Play the run of A_ρ that made one member's S²."""
    held, name = analysis.result.family[index], member_name(index, analysis.part)
    (member,) = tidy(scenario, [held])
    (without,) = tidy(scenario, [held.union(scenario.inserted)])
    run = solves.compute("Replaying the approximation", run_approx, scenario.problem, without)
    story = remembered(
        ("inside", member, index, run.cover),
        analysis,
        lambda: approx_story.tell(scenario, run, member, name),
    )
    player(story, key="compare", step=state.opening_step("compare"), reserve=_RESERVE)


def _approx_tools(analysis: Analysis, member: int) -> None:
    show.text(rich("The run of A_ρ that made S² for {F}.", F=member_name(member, analysis.part)))
    st.button(
        "Back to S¹ against S²", icon=":material/step_out:", on_click=pick_member, args=(member,)
    )


def _standings(analysis: Analysis) -> None:
    show.heading("The winner beside the alternatives")
    rows = [
        (s.name, s.weight, s.ratio, context().names.set(s.vertices)) for s in standings(analysis)
    ]
    show.table(("Cover", "Weight", "× optimum", "Vertices"), rows)
    if analysis.scratch is None:
        show.text(rich("A_ρ from scratch did not finish within the time limit."), soft=True)
    show.text(guarantee_text(analysis))
    st.button(
        "Watch the local repair",
        icon=":material/play_arrow:",
        on_click=lambda: state.go("algorithms", algorithm="local-repair"),
    )
