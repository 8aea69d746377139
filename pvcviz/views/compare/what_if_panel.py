"""What if one vertex had another weight? Nothing is solved until the visitor asks."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path

import streamlit as st

from pvcviz.scenario import Scenario
from pvcviz.scenario.nearness import nearest_first
from pvcviz.solving.analysis import Analysis
from pvcviz.solving.what_if import Baseline, Curve, curve_of, kept
from pvcviz.solving.what_if_search import search
from pvcviz.story.compare import what_if_advice as advice
from pvcviz.story.compare import what_if_words as words
from pvcviz.story.language import number
from pvcviz.views.compare import what_if_chart
from pvcviz.views.family.member_tools import context, remembered
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import show
from pvcviz.views.widgets.bound_widgets import bound

_MOST_OFFERED = 2_000
_KEY, _VERTEX = "what-if-slider", "what-if-chosen"
_HERE = Path(__file__).parent
_SCRIPT = (_HERE / "what_if.js").read_text("utf-8")
_STYLE = (_HERE / "what_if.css").read_text("utf-8")


def draw(scenario: Scenario, analysis: Analysis, own: bool) -> None:
    show.heading("What if a vertex had another weight?")
    if not st.toggle("Try other weights", key="what-if"):
        return
    names = context().names
    baseline = remembered(("baseline", own), analysis, lambda: Baseline.of(analysis))
    offered = remembered(
        "offered", analysis, lambda: tuple(islice(nearest_first(scenario), _MOST_OFFERED))
    )
    if hint := advice.far_behind(baseline):
        lead, baseline = None, _hurried(baseline)
    else:
        label = "Looking for a weight that changes the winner"
        found = solves.compute(label, search, baseline, offered)
        lead = found.lead
        hint = words.suggestion(baseline, found, names.vertex(lead.vertex) if lead else ())
    vertex: str = st.session_state.get(_VERTEX, "")
    if vertex not in offered:
        vertex = lead.vertex if lead else offered[0]
    with st.container(horizontal=True, vertical_alignment="center"):
        st.html('<span class="pvc-text">Vertex</span>', width="content")
        st.selectbox(
            "Vertex",
            offered,
            offered.index(vertex),
            format_func=names.text,
            label_visibility="collapsed",
            width=200,
            **bound("what-if-vertex", vertex, _choose),
        )
        show.notice(hint, "good" if lead and lead.sample.winner == baseline.rival else "info")

    curve, name = curve_of(baseline, vertex, lead, solves.compute), names.vertex(vertex)
    _slider(scenario, curve, partial(_keep, scenario.digest, curve))
    if none := advice.no_win(
        baseline, curve, name, lead, names.vertex(lead.vertex) if lead else ()
    ):
        show.notice(none)
    for text in (words.winners(curve), words.optima(curve, name), words.caveats(analysis, curve)):
        if text:
            show.text(text, soft=True)
    if len(offered) < len(scenario.vertices):
        show.text(f"The list has the {len(offered):,} vertices nearest the insertion.", soft=True)


def _hurried(baseline: Baseline) -> Baseline:
    """With a quarter of the time. Where the lines cannot cross, a few weights show them."""
    problem = baseline.problem
    return replace(baseline, problem=replace(problem, time_limit=problem.time_limit / 4))


def _slider(scenario: Scenario, curve: Curve, keep: Callable[[], None]) -> None:
    name = context().names.vertex(curve.vertex)
    stops = [
        {
            "weight": number(sample.weight),
            "place": what_if_chart.place(curve, sample.weight),
            "verdict": words.VERDICTS[sample.winner],
            "figures": what_if_chart.figures(curve, sample, name),
        }
        for sample in curve.samples
    ]
    data = {
        "subject": f"{scenario.digest} {curve.vertex}",
        "label": f"Weight of {name[0].text}",
        "chart": what_if_chart.chart(curve),
        "axis": what_if_chart.axis(curve, name),
        "stops": stops,
        "now": curve.samples.index(curve.now),
    }
    st.components.v2.component("pvcviz_what_if", js=_SCRIPT, css=_STYLE, isolate_styles=False)(
        key=_KEY, data=data, on_kept_change=keep
    )


def _choose(vertex: str) -> None:
    st.session_state[_VERTEX] = vertex


def _keep(digest: str, curve: Curve) -> None:
    """A click on a chart that has since been replaced does nothing."""
    asked = st.session_state[_KEY].get("kept")
    for sample in curve.samples:
        meant = {"subject": f"{digest} {curve.vertex}", "weight": number(sample.weight)}
        if asked == meant and state.scenario().digest == digest:
            _choose(curve.vertex)
            state.edit(partial(kept, vertex=curve.vertex, sample=sample))
