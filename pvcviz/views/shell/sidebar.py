"""The settings that every view shares. The scenario is the truth; widgets only mirror it."""

from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from pvccore.explore import CHOICES, resolve_method, rho_of, works_for
from pvcviz import samples
from pvcviz.scenario import Scenario, edits
from pvcviz.scenario.value import K_RANGE
from pvcviz.story.language import rich
from pvcviz.views.session import state
from pvcviz.views.shell import course
from pvcviz.views.shell.aliases import aliased
from pvcviz.views.shell.upload import upload_panel
from pvcviz.views.widgets import show
from pvcviz.views.widgets.bound_widgets import bound, bound_to_scenario


def draw() -> None:
    scenario = state.scenario()
    _samples(scenario)
    upload_panel()
    _label("Vertices on a path, k")
    st.number_input(
        "k",
        K_RANGE[0],
        K_RANGE[-1],
        scenario.k,
        label_visibility="collapsed",
        **bound_to_scenario("k", scenario.k, edits.with_k),
    )
    st.segmented_control(
        "The paper’s algorithms",
        (False, True),
        default=scenario.as_printed,
        format_func=lambda printed: "as printed" if printed else "corrected",
        required=True,
        width="stretch",
        help="Two of the paper’s algorithms are wrong as printed. The Guide says where.",
        **_setting("as_printed", scenario),
    )


def history() -> None:
    """shell.css hides these beside the drawing tools, which have their own."""
    if not (state.can_undo() or state.can_redo()):
        return
    with st.container(key="pvc-history", horizontal=True, wrap=False, gap="xsmall"):
        for title, action, possible in (
            ("Undo", state.undo, state.can_undo()),
            ("Redo", state.redo, state.can_redo()),
        ):
            icon = f":material/{title.lower()}:"
            st.button(title, icon=icon, on_click=action, disabled=not possible, width="stretch")


def settings() -> None:
    scenario = state.scenario()
    with st.popover("Settings", icon=":material/tune:", width="stretch"):
        _label("The approximation A_ρ, which makes S²")
        methods = [method for method in CHOICES if works_for(method, scenario.k)]
        st.selectbox(
            "Approximation",
            methods,
            methods.index(scenario.approx),
            format_func=partial(_method_title, k=scenario.k),
            label_visibility="collapsed",
            **_setting("approx", scenario, shown_with=scenario.k),
        )
        st.number_input(
            "Seconds for each solve",
            min_value=min(0.1, float(scenario.time_limit)),
            value=float(scenario.time_limit),
            step=5.0,
            format="%g",
            help="When time runs out, you get the best cover so far, marked as not proven.",
            **_setting("time_limit", scenario),
        )
        st.number_input(
            "Most members in a family",
            min_value=1,
            value=min(scenario.max_members, 10**15),  # the widget holds no more
            step=10_000,
            help="If the family is larger, the app tries a part of it and uses the local repair.",
            **_setting("max_members", scenario),
        )


def advice(view: str) -> None:
    """The Graph and Insert views show a sample's note themselves."""
    note = state.scenario().note
    if note and view in ("bfs", "family", "compare"):
        with st.container(key="pvc-note"):
            show.text(rich("**What to notice.** {note}", note=note), soft=True)


def _samples(scenario: Scenario) -> None:
    names = samples.names()
    shown = next((name for name in names if _is_sample(scenario, samples.load(name))), None)

    def start(name: str | None) -> None:
        if name:
            state.start(lambda _: samples.load(name))

    asking = course.asking()
    titles = {name: samples.load(name).title for name in names}
    own = scenario.title or "Your own graph"
    if asking:
        titles = {name: aliased(title) for name, title in titles.items()}
        own = "The open graph"  # whoever shared it may have put the answer in its title

    # The browser answers the button by itself: see player/keeping/my_graphs.js.
    st.html('<div class="pvc-label">Sample<button class="pvc-my-graphs">My graphs</button></div>')
    st.selectbox(
        "Sample",
        names,
        None if shown is None else names.index(shown),
        format_func=titles.__getitem__,
        placeholder=own,
        label_visibility="collapsed",
        **bound("aliased-sample" if asking else "titled-sample", shown, start),
    )


def _is_sample(scenario: Scenario, sample: Scenario) -> bool:
    """An edit of the problem drops a sample's note."""
    return (scenario.title, scenario.note) == (sample.title, sample.note)


def _method_title(method: str, k: int) -> str:
    name = f"auto: {resolve_method(method, k)}" if method == "auto" else method
    return f"{name}, ρ = {'n' if method == 'greedy' else rho_of(method, k, n=0)}"


def _label(template: str) -> None:
    st.html(f'<div class="pvc-label">{show.html(rich(template))}</div>')


def _setting(name: str, scenario: Scenario, shown_with: object = "") -> dict[str, Any]:
    """`shown_with` is whatever else the widget's text depends on."""

    def change(scenario: Scenario, value: Any) -> Scenario:
        return replace(scenario, **{name: value})

    return bound_to_scenario(f"{name}{shown_with}", getattr(scenario, name), change)
