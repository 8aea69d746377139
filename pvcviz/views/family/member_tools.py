"""What the repair's views share: remembered stories, short tables, and picking a member."""

from collections.abc import Callable, Hashable, Sequence
from typing import TypeVar

import streamlit as st

from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis
from pvcviz.story.bfs.levels_story import Levels, search_levels
from pvcviz.story.context import StoryContext
from pvcviz.story.family.properties import Audited
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import address, show
from pvcviz.views.widgets.bound_widgets import bound
from pvcviz.views.widgets.show import Cell

T = TypeVar("T")

_ROWS = 12
_JUMP = "repair-jump"


def peek(scenario: Scenario) -> int:
    """Pixels left under the player: enough for the next heading, or the faulty line's notice."""
    return show.NOTICE_HEIGHT + (20 if scenario.as_printed else 0)


def first_rows(
    head: Sequence[Cell], items: Sequence[T], row: Callable[[T], Sequence[Cell]]
) -> None:
    """A table of the first few `items`, which says how many it leaves out."""
    if items:
        show.table(head, map(row, items[:_ROWS]))
    if len(items) > _ROWS:
        show.text(f"… and {len(items) - _ROWS:,} more.", soft=True)


def remembered(key: Hashable, analysis: Analysis, build: Callable[[], T]) -> T:
    return solves.remember((key, state.scenario().digest, outcome(analysis)), build)


def outcome(analysis: Analysis) -> Hashable:
    """What may come out otherwise when a large or timed-out problem is solved again."""
    result = analysis.result
    repair = (result.cover, result.best, result.guarantee, result.complete, len(result.family))
    others = analysis.old, analysis.audit, analysis.scratch, analysis.local.result, analysis.part
    return repair, others


def audited(analysis: Analysis, own: bool = False) -> Audited:
    """Remembered, because finding the witness among 50,000 members takes a moment."""
    return remembered(("audited", own), analysis, lambda: Audited.of(analysis))


def found_levels() -> Levels:
    """The BFS view's own question, so that a worker answers it once for both views."""
    problem = state.scenario().problem
    bare = problem.bare(inserted=problem.inserted)
    return solves.compute("Finding the BFS levels", search_levels, bare)


def context() -> StoryContext:
    """For names only: it is shared, while `StoryContext.reasons` belongs to one story."""
    scenario = state.scenario()
    return solves.remember(("context", scenario.digest), lambda: StoryContext(scenario))


def pick_member(index: int) -> None:
    """Send the player to a member. The address holds it, so that a share link does too."""
    st.query_params["member"] = str(index + 1)
    st.query_params.pop("inside", None)
    st.session_state[_JUMP] = True


def picked_member(members: int) -> int | None:
    number = address.whole_number("member")
    return number - 1 if 1 <= number <= members else None


def step_to_show(view: str, picked: int | None, frame_of: Callable[[int], int]) -> int | None:
    """The step of a member that was just picked, else the one that a link asked for."""
    opening = state.opening_step(view)
    just_picked = st.session_state.pop(_JUMP, False)
    return frame_of(picked) if just_picked and picked is not None else opening


def member_box(index: int, members: int) -> None:
    """Shows the player's member, and takes the number of any other."""
    st.html('<span class="pvc-text">Member</span>', width="content")
    st.number_input(
        "Member",
        min_value=1,
        max_value=members,
        value=index + 1,
        label_visibility="collapsed",
        width=140,
        **bound("member-number", index + 1, lambda number: pick_member(number - 1)),
    )
    st.html(f'<span class="pvc-text">of {members:,}</span>', width="content")
