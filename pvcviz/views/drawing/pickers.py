"""Widgets for choosing vertices, and a generated graph."""

from collections.abc import Callable, Iterable
from typing import Any

import streamlit as st

from pvccore.errors import InputError
from pvcviz.scenario import Scenario
from pvcviz.scenario.generators import GENERATORS, MAX_VERTICES, WEIGHTS, generate
from pvcviz.scenario.notation import handles
from pvcviz.views.session import state
from pvcviz.views.widgets.bound_widgets import bound_to_scenario

# Past this many, a vertex is not offered, but its name can be typed.
_MOST_OFFERED = 5_000


def pick_vertices(label: str, key: str, among: Iterable[str], **options: Any) -> None:
    """A choice of vertices, which `picked` reads."""
    names = handles(state.scenario())
    offered = [names[v] for v in among]
    st.multiselect(
        label,
        list(dict.fromkeys([*offered[:_MOST_OFFERED], *options.get("default", ())])),
        key=key,
        placeholder="Choose or type a name",
        accept_new_options=len(offered) > _MOST_OFFERED,
        select_all=False,
        **options,
    )


def bound_vertices(
    label: str,
    name: str,
    among: Iterable[str],
    chosen: Iterable[str],
    change: Callable[[Scenario, list[str]], Scenario],
) -> None:
    """A choice that shows a set in the scenario, and edits it."""
    names = handles(state.scenario())
    shown = [names[v] for v in chosen]
    edit = bound_to_scenario(
        name, set(shown), lambda s, entered: change(s, _ids(s, entered)), read=set
    )
    pick_vertices(label, among=among, default=shown, **edit)


def picked(scenario: Scenario, key: str) -> list[str]:
    return _ids(scenario, st.session_state.get(key, ()))


def _ids(scenario: Scenario, names: Iterable[str]) -> list[str]:
    ids = {name: v for v, name in handles(scenario).items()}
    try:
        return [ids[name] for name in names]
    except KeyError as error:
        raise InputError(f"there is no vertex {error.args[0]!r}") from None


def pick_generator(key: str, size: int) -> Callable[[], Scenario]:
    """The form of a generator. What it returns builds the graph that the form then describes."""
    kind = st.selectbox(
        "Kind of graph",
        list(GENERATORS),
        format_func=lambda kind: GENERATORS[kind].title,
        key=f"{key}-kind",
        persist_state="session",
    )
    generator = GENERATORS[kind]
    with st.container(horizontal=True, wrap=False):
        for name, label, least, most, value, used in (
            ("n", "Vertices", 1, MAX_VERTICES, size, generator.sized),
            ("degree", generator.degree or "Degree", 0, MAX_VERTICES, 3, generator.degree),
            ("seed", "Seed", 0, 2**31, 1, True),
        ):
            st.number_input(
                label,
                least,
                most,
                value,
                key=f"{key}-{name}",
                disabled=not used,
                persist_state="session",
            )
    st.radio("Weights", WEIGHTS, horizontal=True, key=f"{key}-weights", persist_state="session")
    # Read when the button is pressed: the last field's value arrives together with the click.
    return lambda: generate(
        **{n: st.session_state[f"{key}-{n}"] for n in ("kind", "n", "degree", "weights", "seed")}
    )
