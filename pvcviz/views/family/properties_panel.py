"""Badges for Properties 1 and 2 above the player, and their witnesses below it."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvcviz.scenario import Scenario
from pvcviz.story.family.properties import Audited, Verdict, property_1, property_2
from pvcviz.story.language import rich
from pvcviz.views.family.member_tools import context
from pvcviz.views.widgets import show

_KINDS: dict[bool | None, show.Kind] = {True: "good", False: "bad", None: "warn"}
_CLAIMS = (
    "some member lie inside an optimum",
    "every member meet every {k}-path through the insertion",
)


def draw(scenario: Scenario, family: Audited, row: DeltaGenerator) -> None:
    verdicts = (property_1(context(), family), property_2(context(), family))
    if family.part is None:
        row.html(" ".join(map(_badge, verdicts)), width="content")
    show.heading("Is the family good?")
    for column, verdict, claim in zip(st.columns(2), verdicts, _CLAIMS, strict=True):
        with column:
            text = rich(
                "**{title}.** It asks that {claim}. Here {witness}.",
                title=verdict.title,
                claim=rich(claim, k=scenario.k),
                witness=verdict.witness,
            )
            show.notice(text, _KINDS[verdict.holds])


def _badge(verdict: Verdict) -> str:
    return show.badge(verdict.title, _KINDS[verdict.holds])
