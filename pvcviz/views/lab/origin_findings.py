"""What a hunt from the visitor's graph came to."""

import streamlit as st

from pvcviz.lab.hunting import HuntState, fault_name
from pvcviz.lab.origin import MOST_MEMBERS, Origin
from pvcviz.story.language import count, rich
from pvcviz.views.lab import finding
from pvcviz.views.widgets import show


def draw(hunting: HuntState, origin: Origin) -> None:
    found, failure = hunting.counterexample(), hunting.failure
    facts = {"subject": hunting.subject, "k": hunting.k, "graph": origin.called}
    if found is not None and failure is not None:
        verdict = rich(
            "**{subject} breaks {fault}** at k = {k}, on {graph}{changes}. {reason}",
            fault=fault_name(found.fault),
            changes=origin.changes(failure.sketch),
            reason=failure.fault.reason,
            **facts,
        )
        with st.container(horizontal=True, vertical_alignment="center"):
            show.notice(verdict, "warn")
            finding.open_button(found.scenario, "family", mode="versus")
        finding.picture(found.scenario)
        return
    if checked := hunting.tried - hunting.skipped:
        template = (
            "**No counterexample** to {subject} at k = {k} in {instances} made from {graph}. "
            "That is evidence, not a proof."
        )
        show.notice(rich(template, instances=count(checked, "instance"), **facts), "good")
    if hunting.skipped:
        template = (
            "Not checked: {instances} with a family of more than {most} members. "
            "A smaller k or fewer attachments make the family smaller."
        )
        instances = count(hunting.skipped, "instance")
        show.notice(rich(template, instances=instances, most=MOST_MEMBERS), "warn")
