"""The proof's inequalities: for the member inside an optimum, and for another on request."""

import streamlit as st

from pvcviz.solving.analysis import Analysis
from pvcviz.story.compare.proof import Proof, proof, solve_with_member
from pvcviz.story.family.own_family import tidy
from pvcviz.story.family.partial import member_label, member_name
from pvcviz.story.family.properties import property_1
from pvcviz.story.language import Rich, rich
from pvcviz.views.family.member_tools import audited, context
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import show

_ASKED = "proof-asked"


def draw(analysis: Analysis, member: int, own: bool) -> None:
    """`member` is the one on screen. Stepping to it solves nothing; the button does."""
    family = audited(analysis, own)
    show.heading(rich("Why one of S¹ and S² must be good"))
    show.text(rich("A light F_i makes S¹ good, and a heavy one S². The proof adds up two bounds."))
    if family.witness is None:
        verdict = property_1(context(), family)
        show.notice(rich("The proof needs Property 1, but {why}.", why=verdict.witness), "warn")
    else:
        title = rich("**{F} lies inside an optimum.**", F=member_name(family.witness, family.part))
        _table(title, proof(analysis, family.witness, analysis.optimum))

    problem, index, held = st.session_state.get(_ASKED, (None, 0, None))
    members = family.members
    asked = problem == analysis.problem and members[index : index + 1] == [held]
    if asked:
        (vertices,) = tidy(state.scenario(), [held])
        holding = solves.compute("Solving for this member", solve_with_member, problem, vertices)
        _table(
            rich("**{F}, on request.**", F=member_name(index, family.part)),
            proof(analysis, index, holding),
        )
    if member == family.witness or (asked and member == index):
        if len(members) > 1:
            show.text("Pick another member to work its numbers out too.", soft=True)
    else:
        st.button(
            f"Work it out for {member_label(member, family.part)}",
            key="work-out",
            on_click=st.session_state.update,
            args=({_ASKED: (analysis.problem, member, members[member])},),
        )


def _table(title: Rich, found: Proof) -> None:
    show.text(
        rich("{title} {premise} {moral}", title=title, premise=found.premise, moral=found.moral)
    )
    outcomes = {True: "✓ holds", False: "✕ fails", None: "not available"}
    rows = [(each.claim, each.filled, outcomes[each.holds]) for each in found.inequalities]
    show.table(("The proof says", "On this graph", "Check"), rows)
