"""The Lab's hunt for a counterexample."""

import streamlit as st

from pvcviz.lab.hunting import CHECKS, TRIALS, HuntState, fault_name
from pvcviz.lab.origin import Origin
from pvcviz.story.language import count, count_vertices, rich
from pvcviz.views.lab import finding, origin_findings, runner
from pvcviz.views.session import state
from pvcviz.views.widgets import show

_HINT = " To test the paper’s own lines, choose “as printed” in the sidebar."


def draw() -> None:
    scenario = state.scenario()
    last = runner.latest("hunt", HuntState) or HuntState(scenario.k)
    show.text(
        rich(
            "Can **{subject}** give a wrong answer at **k = {k}**? Press Start, and the app tries "
            "it on many small graphs. If one fails, you get the simplest failure that it can find."
            "{hint}",
            subject=HuntState(scenario.k, scenario.as_printed).subject,
            k=scenario.k,
            hint="" if scenario.as_printed else _HINT,
        )
    )
    with runner.settings_row():
        own = runner.starts_from_own("hunt", last.origin is not None)
        trials = runner.whole_number("Instances", "trials", last.trials, 1, 10**7, step=1_000)
        seed = runner.whole_number("Seed", "hunt-seed", last.seed, 0, runner.MAX_SEED)

        def start() -> HuntState:
            origin = Origin.of(scenario) if own else None
            return HuntState(scenario.k, scenario.as_printed, seed, trials, origin=origin)

        obstacle = runner.controls("hunt", start)
    if obstacle:
        show.notice(obstacle, "warn")
    show.text(
        f"Each graph is checked for {CHECKS}. "
        + ("The app varies your graph’s weights and attachment edges. " if own else "")
        + "k = 3 tests Algorithm 3, and any other k tests Algorithm 4.",
        soft=True,
    )
    runner.follow("hunt", _status, _findings)


def _status(hunting: HuntState) -> str:
    if hunting.failure is None:
        return f"{hunting.tried:,} of {count(hunting.trials, 'instance')} checked."
    if hunting.origin is not None:
        return "Found a failure. Undoing the changes to your graph that it does not need."
    return f"Shrinking a failure: {count_vertices(hunting.failure.sketch.order)} so far."


def _findings(hunting: HuntState, running: bool) -> None:
    if running or not hunting.tried:
        return
    if hunting.origin is not None:
        origin_findings.draw(hunting, hunting.origin)
        return
    found, failure = hunting.counterexample(), hunting.failure
    facts = {"subject": hunting.subject, "k": hunting.k, "tried": f"{hunting.tried:,}"}
    if found is None or failure is None:
        template = (
            "**No counterexample** to {subject} at k = {k} in {instances} "
            "of {least} to {most} vertices. That is evidence, not a proof."
        )
        least, *_, most = hunting.orders
        instances = count(hunting.tried, "instance")
        show.notice(rich(template, instances=instances, least=least, most=most, **facts), "good")
        _reproduction(hunting)
    else:
        template = (
            "**{subject} breaks {fault}** at k = {k}, on instance {tried}, "
            "shrunk from {before} vertices to {after}{unfinished}. {reason}"
        )
        verdict = rich(
            template,
            fault=fault_name(found.fault),
            before=failure.first_order,
            after=failure.sketch.order,
            unfinished="" if hunting.done else " so far",
            reason=failure.fault.reason,
            **facts,
        )
        with st.container(horizontal=True, wrap=False, vertical_alignment="center"):
            show.notice(verdict, "warn")
            finding.open_button(found.scenario, "family", mode="versus")
        finding.picture(found.scenario)
        _reproduction(hunting)


def _reproduction(hunting: HuntState) -> None:
    flags, arguments = [f"-k {hunting.k}"], [str(hunting.k)]
    if hunting.as_printed:
        flags.append("--as-printed")
        arguments.append("as_printed=True")
    numbers = {"seed": hunting.seed}
    if hunting.failure is None or hunting.tried > TRIALS:
        numbers["trials"] = hunting.tried
    flags += (f"--{name} {value}" for name, value in numbers.items())
    arguments += (f"{name}={value}" for name, value in numbers.items())
    command = f"pvcviz hunt {' '.join(flags)}"
    if hunting.failure is not None:
        command += " -o found.json\npvcviz reopt found.json"
    python = f"from pvcviz import hunt\nprint(hunt({', '.join(arguments)}))"
    ways = (("the command line", command), ("Python", python))
    for column, (source, code) in zip(st.columns(2), ways, strict=True):
        with column:
            show.text(f"The same from {source}", soft=True)
            st.code(code, language=None, wrap_lines=True)
