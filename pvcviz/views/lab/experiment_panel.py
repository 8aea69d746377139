"""The Lab's experiments: the settings of a sweep, and what to do with its rows."""

import math
from dataclasses import replace
from typing import Any

import streamlit as st

from pvcviz.lab.experiment import MAX_ROWS, PARAMETERS, Recipe, Row, Sweep, generators_for
from pvcviz.scenario.generators import GENERATORS, WEIGHTS
from pvcviz.scenario.value import K_RANGE
from pvcviz.story.language import Rich, count, rich
from pvcviz.views.lab import runner, sweep_charts
from pvcviz.views.session import state
from pvcviz.views.widgets import show

_BOUNDS = {"n": (2, 2_000), "k": (K_RANGE[0], K_RANGE[-1]), "c": (1, 20), "degree": (1, 50)}
_USUAL_SWEEP = {"n": (10, 30, 4), "k": (2, 6, 1), "c": (1, 5, 1), "degree": (2, 5, 1)}


def draw() -> None:
    last = runner.latest("sweep", Sweep) or Sweep(Recipe(), "n", _usual_values("n"))
    show.text(
        rich(
            "How do the result and the running time change as graphs grow? Choose what to sweep, "
            "and press Start. The app generates graphs of n vertices, treats c of those as "
            "inserted, and charts each repair. It takes k and the other settings from the sidebar."
        )
    )
    first, second = runner.settings_row(), runner.settings_row()
    with first:
        parameter, values = _swept(last)
        repeats = runner.whole_number(
            "Instances each", "repeats", last.repeats, 1, MAX_ROWS, step=5
        )
        seed = runner.whole_number("First seed", "sweep-seed", last.base.seed, 0, runner.MAX_SEED)
    with second:
        base = replace(_fixed(parameter, last.base), seed=seed)
        obstacle = runner.controls("sweep", lambda: Sweep(base, parameter, values, repeats))
    if obstacle:
        show.notice(obstacle, "warn")
    runner.follow("sweep", _status, _findings)


def _usual_values(parameter: str) -> tuple[int, ...]:
    start, end, step = _USUAL_SWEEP[parameter]
    return tuple(range(start, end + 1, step))


def _swept(last: Sweep) -> tuple[str, tuple[int, ...]]:
    parameter = st.segmented_control(
        "Sweep",
        PARAMETERS,
        format_func=PARAMETERS.__getitem__,
        default=last.parameter,
        required=True,
        key="lab-parameter",
        persist_state="session",
    )
    least, most = _BOUNDS[parameter]
    values = last.values if parameter == last.parameter else _usual_values(parameter)
    start, end, step = values[0], values[-1], values[1] - values[0] if len(values) > 1 else 1
    start = runner.whole_number("From", f"from-{parameter}", start, least, most)
    end = runner.whole_number("To", f"to-{parameter}", end, least, most)
    step = runner.whole_number("In steps of", f"step-{parameter}", step, 1, most)
    return parameter, tuple(range(start, end + 1, step))


def _fixed(swept: str, usual: Recipe) -> Recipe:
    kinds = generators_for(swept)
    kind = st.selectbox(
        "Generator",
        kinds,
        kinds.index(usual.generator if usual.generator in kinds else Recipe.generator),
        format_func=lambda kind: GENERATORS[kind].title,
        key=f"lab-generator-{swept}",
        width=180,
        persist_state="session",
    )
    weights = st.selectbox(
        "Weights",
        WEIGHTS,
        WEIGHTS.index(usual.weights),
        key="lab-weights",
        width=130,
        persist_state="session",
    )
    generator, scenario = GENERATORS[kind], state.scenario()
    labels = {
        "n": generator.sized and "Vertices, n",
        "c": "Inserted, c",
        "degree": generator.degree,
    }
    numbers: dict[str, Any] = {
        name: runner.whole_number(label, name, getattr(usual, name), *_BOUNDS[name])
        for name, label in labels.items()
        if label and name != swept
    }
    return Recipe(
        kind,
        weights=weights,
        k=scenario.k,
        approx=scenario.approx,
        as_printed=scenario.as_printed,
        max_members=scenario.max_members,
        time_limit=scenario.time_limit,
        **numbers,
    )


def _status(sweep: Sweep) -> str:
    return f"{len(sweep.rows):,} of {count(sweep.total, 'instance')} measured."


def _findings(sweep: Sweep, running: bool) -> None:
    if not sweep.rows:
        return
    with st.container(horizontal=True, wrap=False, vertical_alignment="center"):
        show.text(_summary(sweep))
        st.download_button(
            "Table as CSV",
            sweep.csv,
            file_name=f"sweep-{sweep.parameter}.csv",
            mime="text/csv",
            icon=":material/download:",
            on_click="ignore",
            key="lab-table",
        )
    if any(row.measured for row in sweep.rows):
        sweep_charts.draw(sweep, _open)
    _caveats(sweep)
    if not running:
        _chooser(sweep)


def _summary(sweep: Sweep) -> Rich:
    base, generator = sweep.base, GENERATORS[sweep.base.generator]
    heeded = {"n": generator.sized, "k": True, "c": True, "degree": bool(generator.degree)}
    fixed = [
        f"{sweep.sign(name)} = {getattr(base, name)}"
        for name in PARAMETERS
        if heeded[name] and name != sweep.parameter
    ]
    return rich(
        "**{instances}:** {generator}, {weights} weights, {fixed}, {approx}, {variant}. "
        "Lines join the means. Choose a point to open it.",
        instances=count(sweep.rows, "instance"),
        generator=generator.title,
        weights=base.weights,
        fixed=", ".join(fixed),
        approx=rich("A_ρ {method}", method=base.approx),
        variant="as printed" if base.as_printed else "corrected",
    )


def _caveats(sweep: Sweep) -> None:
    measured = [row.measured for row in sweep.rows if row.measured]
    if refused := [row for row in sweep.rows if row.refusal]:
        show.notice(
            f"Construct-Sol has no point for {count(refused, 'instance')}. The first, "
            f"{sweep.describe(refused[0])}: {show.sentence(refused[0].refusal)}",
            "warn",
        )
    if unproven := [one for one in measured if not one.proven]:
        show.notice(
            f"Time ran out before the optimum was proven for {count(unproven, 'instance')}. "
            "These are drawn as hollow points, and the true ratio may be lower.",
            "warn",
        )
    if endless := [one for one in measured if one.repair_ratio is None]:
        show.notice(
            f"There is no ratio for {count(endless, 'instance')}, because the optimum may be 0.",
            "warn",
        )


def _chooser(sweep: Sweep) -> None:
    """The charts' clicks, for the keyboard."""
    rows = [row for row in sweep.rows if row.measured]
    if not rows:
        return
    rows.sort(key=lambda row: -(row.measured.ratio or math.inf) if row.measured else 0)
    with runner.settings_row():
        position = st.selectbox(
            "Or choose an instance, the worst ratio first",
            range(len(rows)),
            format_func=lambda position: sweep.describe(rows[position]),
            width=420,
        )
        if st.button("Open in the explorer", icon=":material/open_in_new:"):
            _open(rows[position])
            st.rerun()


def _open(row: Row) -> None:
    state.open(row.scenario(), "compare")
