"""The visitor's own family: typed or picked, audited, and run through Construct-Sol."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvccore.errors import LimitError
from pvcviz.player.component import player
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis, Family
from pvcviz.story.compare.standings import guarantee_text
from pvcviz.story.family.members_story import MEMBERS_TOLD, draft_story, members_story
from pvcviz.story.family.own_family import (
    Checked,
    analyse_own,
    check_family,
    missed_by,
    read_family,
    tidy,
    write_family,
)
from pvcviz.story.frames import Story
from pvcviz.story.language import SIDES, rich
from pvcviz.views.family import properties_panel
from pvcviz.views.family.member_tools import context, first_rows
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import drafts, show
from pvcviz.views.widgets.bound_widgets import key_for

_PICKS, _JUMP = "own-picks", "own-jump"
_BUTTONS_HEIGHT = 50
_TEXT = "own-text"
_MOST_COPIED = 2_000


def draw(scenario: Scenario, row: DeltaGenerator) -> None:
    picks = _picks(scenario)
    family = tidy(scenario, scenario.family or ())
    checked = None
    if family:
        checked = solves.compute("Auditing your family", check_family, scenario.problem, family)
    player(
        _story(scenario, picks, checked),
        key="own-family",
        step=st.session_state.pop(_JUMP, state.opening_step("family")),
        reserve=_BUTTONS_HEIGHT,
        picked=picks,
        on_pick=_toggle,
    )
    _buttons(picks, family)
    _editor(scenario, family)
    if checked:
        properties_panel.draw(scenario, checked.family, row)
        show.heading("Construct-Sol on your family")
        if checked.missed:
            _failures(checked, family)
        else:
            _outcome(analyse_own(scenario, solves.compute))


def _picks(scenario: Scenario) -> tuple[str, ...]:
    """The member in the making. It is dropped when the problem changes under it."""
    problem, picks = st.session_state.get(_PICKS, (None, ()))
    return tuple(picks) if problem == scenario.problem else ()


def _toggle(vertex: str) -> None:
    scenario = state.scenario()
    if vertex in scenario.by_id:
        (picks,) = tidy(scenario, [set(_picks(scenario)) ^ {vertex}])
        st.session_state[_PICKS] = (scenario.problem, picks)


def _story(scenario: Scenario, picks: tuple[str, ...], checked: Checked | None) -> Story:
    if picks or not checked:
        missed = solves.compute("Checking your member", missed_by, scenario.problem, (picks,))
        return draft_story(scenario, picks, missed.get(0, ()) if picks else ())
    also = list(checked.missed)[:MEMBERS_TOLD]
    audit = checked.family.audit
    return solves.remember(
        ("own", scenario.digest, audit.optimum, audit.best_with_member),
        lambda: members_story(scenario, checked.family, also, checked.missed),
    )


def _buttons(picks: tuple[str, ...], family: Family) -> None:
    with st.container(horizontal=True, vertical_alignment="center", gap="small"):
        st.button(
            "Add as a member", type="primary", disabled=not picks, on_click=_add, args=(picks,)
        )
        st.button(
            "Drop the picks", disabled=not picks, on_click=st.session_state.pop, args=(_PICKS, None)
        )
        if st.button("Copy the built family", help="Past the limit, its first members."):
            solved = solves.analysis()
            built = solved.result.family[: solved.part.first if solved.part else None]
            _store(lambda scenario: _copied(scenario, built))
            st.rerun()
        st.button("Clear the family", disabled=not family, on_click=_store, args=(lambda _: (),))
        if family and not picks:
            show.text("Pick vertices on the graph for another member.", soft=True)


def _copied(scenario: Scenario, built: Sequence[frozenset[Hashable]]) -> Family:
    if len(built) > _MOST_COPIED:
        raise LimitError(
            f"the built family has {len(built):,} members, and at most {_MOST_COPIED:,} are copied"
        )
    return tidy(scenario, built)


def _store(family_of: Callable[[Scenario], Family]) -> None:
    state.edit(lambda scenario: replace(scenario, family=family_of(scenario) or None))


def _add(member: tuple[str, ...]) -> None:
    scenario = state.scenario()
    if member and member == _picks(scenario):  # a second click comes after the first has stored it
        family = tidy(scenario, (*(scenario.family or ()), member))
        _store(lambda _: family)
        del st.session_state[_PICKS]
        st.session_state[_JUMP] = min(family.index(member), MEMBERS_TOLD)


def _editor(scenario: Scenario, family: Family) -> None:
    """The text follows the family, but text that could not be read stays for mending."""
    written = write_family(scenario, family)
    key = key_for(_TEXT, (state.work().line, written))
    with st.form("own-form", border=False):
        drafts.text_area(
            _TEXT,
            "Or type the family: one member a line, with commas between its vertices; "
            "{} is the empty member",
            written,
            key=key,
            height=120,
        )
        st.form_submit_button("Use this family", on_click=_take_text, args=(key,))


def _take_text(key: str) -> None:
    text = st.session_state[key]
    if state.edit(lambda scenario: replace(scenario, family=read_family(scenario, text) or None)):
        drafts.accept(_TEXT)


def _failures(checked: Checked, family: Family) -> None:
    show.text(rich("It is not run, because S¹ and S² need not be covers without Property 2."))
    names = context().names
    first_rows(
        ("Member", "Vertices", "A path that it misses"),
        list(checked.missed),
        lambda i: (rich("F_{i}", i=i + 1), names.set(family[i]), names.path(checked.missed[i])),
    )


def _outcome(solved: Analysis) -> None:
    result = solved.result
    text = rich(
        "The lightest cover is {side} of F_{i}, of weight **{w}**. {guarantee}",
        side=SIDES[result.winner],
        i=result.best + 1,
        w=result.weight,
        guarantee=guarantee_text(solved),
    )
    show.text(text)
    st.button("Compare its covers", on_click=lambda: state.go("compare", family="own"))
