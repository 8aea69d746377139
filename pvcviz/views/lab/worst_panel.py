"""The Lab's hunt for the worst ratio."""

import streamlit as st

from pvcviz.lab.origin import MOST_MEMBERS, Origin
from pvcviz.lab.worst import STEPS, STEPS_FROM_ORIGIN, RatioSearch
from pvcviz.story.language import Rich, count, number, rich
from pvcviz.views.lab import finding, runner
from pvcviz.views.session import state
from pvcviz.views.widgets import charts, show


def draw() -> None:
    scenario = state.scenario()
    last = runner.latest("ratio", RatioSearch) or RatioSearch(scenario.k)
    show.text(
        rich(
            "How far from the optimum can the result be at **k = {k}**? The paper promises a "
            "ratio of at most 2 − 1/ρ. Press Start, and the app changes edges and weights, keeping "
            "each change that makes the corrected algorithm do worse. On your graph, it changes "
            "only the weights and the attachment edges.",
            k=scenario.k,
        )
    )
    with runner.settings_row():
        own = runner.starts_from_own("ratio", last.origin is not None)
        usual = STEPS_FROM_ORIGIN if own else STEPS
        steps = last.steps if own == (last.origin is not None) else usual
        steps = runner.whole_number("Steps", f"steps-{own}", steps, 1, 10**7, step=usual // 2)
        seed = runner.whole_number("Seed", "ratio-seed", last.seed, 0, runner.MAX_SEED)

        def start() -> RatioSearch:
            origin = Origin.of(scenario) if own else None
            return RatioSearch(scenario.k, scenario.approx, seed, steps, origin=origin)

        obstacle = runner.controls("ratio", start)
    if obstacle:
        show.notice(obstacle)
    runner.follow("ratio", _status, _findings)


def _status(climbing: RatioSearch) -> str:
    return f"{climbing.taken:,} of {count(climbing.steps, 'step')} taken."


def _findings(climbing: RatioSearch, running: bool) -> None:
    if not climbing.finds:
        if climbing.done and climbing.origin is not None:
            show.notice(
                "No ratio was found: each graph tried had no k-path, or a family of more than "
                f"{MOST_MEMBERS} members. Choose a smaller k in the sidebar."
            )
        elif climbing.done:
            show.notice("None of these graphs had a k-path. Allow more steps.")
        return
    best = climbing.finds[-1]
    scenario = best.for_explorer()
    verdict = rich(
        "**Worst ratio found: {ratio}**{bound}, at k = {k} with {approx} and seed {seed}. "
        "The result weighs {weight} and the optimum {optimum}, on {graph}.",
        ratio=f"{best.ratio:.4f}",
        bound=f", against a guarantee of {number(best.guarantee)}" if best.guarantee else "",
        k=climbing.k,
        approx=best.method,
        seed=climbing.seed,
        weight=best.weight,
        optimum=best.optimum,
        graph=_found_on(climbing),
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        show.notice(verdict)
        finding.open_button(scenario, "compare")
    _records(climbing)
    if not running:
        finding.picture(scenario)


def _found_on(climbing: RatioSearch) -> Rich:
    origin, summit = climbing.origin, climbing.summit
    if origin is None or summit is None:
        return rich("{n} vertices", n=len(climbing.finds[-1].scenario.vertices))
    return rich("{graph}{changes}", graph=origin.called, changes=origin.changes(summit.sketch))


def _records(climbing: RatioSearch) -> None:
    finds = climbing.finds
    chart = charts.figure("step", "result ÷ optimum", height=280)
    chart.add_scatter(
        x=[one.step for one in finds],
        y=[one.ratio for one in finds],
        customdata=[[position, len(one.scenario.vertices)] for position, one in enumerate(finds)],
        name="worst so far (choose a point to open it)",
        mode="lines+markers",
        line={"shape": "hv", "color": charts.colour("member")},
        marker={"size": 9},
        hovertemplate="ratio %{y:.4f} on %{customdata[1]} vertices, at step %{x}<extra></extra>",
    )
    if guarantee := finds[-1].guarantee:
        chart.add_scatter(
            x=[1, max(2, climbing.steps)],
            y=[guarantee] * 2,
            name="guarantee",
            mode="lines",
            line={"dash": "dash", "color": charts.colour("current")},
            hoverinfo="skip",
        )
    chart.update_xaxes(type="log", dtick=1)
    charts.draw(
        chart,
        "lab-records",
        lambda point: state.open(finds[point["customdata"][0]].for_explorer(), "compare"),
    )
