"""The corrected run beside the printed one."""

from collections.abc import Sequence
from dataclasses import replace

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvcviz.player.component import player
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis
from pvcviz.story.context import ids
from pvcviz.story.family.fault import fault_cost
from pvcviz.story.family.versus_story import versus
from pvcviz.story.language import count, rich
from pvcviz.views.family.member_tools import context, first_rows, outcome, remembered
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import show

_VARIANTS = {False: "corrected", True: "as printed"}


def draw(scenario: Scenario, row: DeltaGenerator) -> None:
    both = corrected, printed = solves.analysis(as_printed=False), solves.analysis(as_printed=True)
    key = ("versus", outcome(printed))
    found = remembered(key, corrected, lambda: versus(scenario, corrected, printed))
    player(found.story, key="family", step=state.opening_step("family"))
    if found.step is not None:
        for as_printed, variant in _VARIANTS.items():
            row.button(
                f"Step {found.step + 1}, {variant}",
                icon=":material/step_into:",
                on_click=_show_step,
                args=(as_printed, found.step),
            )
    if scenario.k > 2:
        cost = rich(
            "The paper’s faulty line is marked above. {cost}", cost=fault_cost(printed, corrected)
        )
        show.notice(cost, "warn" if printed.result.weight > corrected.result.weight else "info")
    if corrected.whole and printed.whole:
        for column, analysis, only in zip(
            st.columns(2, gap="large"), both, found.only, strict=True
        ):
            with column:
                _only(analysis, only)


def _show_step(as_printed: bool, step: int) -> None:
    state.edit(lambda scenario: replace(scenario, as_printed=as_printed))
    state.go("family", step)


def _only(analysis: Analysis, indices: Sequence[int]) -> None:
    result, variant = analysis.result, _VARIANTS[analysis.problem.as_printed]
    show.heading(f"Only {variant}: {len(indices):,} of {count(result.family, 'member')}")
    if not indices:
        show.text("The other family has all of its members.")
        return
    names = context().names
    first_rows(
        ("Member", "Vertices", "Its lighter cover"),
        indices,
        lambda i: (
            rich("F_{i}", i=i + 1),
            names.set(ids(result.family[i])),
            min(result.weights[i]),
        ),
    )
