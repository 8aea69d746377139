"""Widgets for choosing vertices, and a generated graph."""

from collections.abc import Callable, Iterable, Sequence

import streamlit as st

from pvccore.errors import InputError
from pvcviz.scenario import Scenario
from pvcviz.scenario.generators import GENERATORS, MAX_VERTICES, WEIGHTS, generate
from pvcviz.scenario.notation import handles
from pvcviz.views import state
from pvcviz.views.drawing.callbacks import editing

# Past this many, a vertex is not offered, but its name can be typed.
_MOST_OFFERED = 5_000


def pick_vertices(
    label: str,
    key: str,
    among: Iterable[str],
    *,
    chosen: Sequence[str] | None = None,
    change: Callable[[Scenario, list[str]], Scenario] | None = None,
    placeholder: str = "Choose or type a name",
) -> None:
    """With `chosen` and `change`, it mirrors a part of the scenario. Otherwise see `picked`."""
    names = handles(state.scenario())
    offered = [names[v] for v in among]
    if chosen is None:
        current = [name for name in st.session_state.get(key, ()) if name in offered]
    else:
        current = [names[v] for v in chosen]
    if st.session_state.get(key) != current:
        st.session_state[key] = current
    st.multiselect(
        label,
        list(dict.fromkeys([*offered[:_MOST_OFFERED], *current])),
        key=key,
        placeholder=placeholder,
        accept_new_options=len(offered) > _MOST_OFFERED,
        select_all=False,
        on_change=editing(lambda s: change(s, picked(s, key))) if change else "rerun",
    )


def picked(scenario: Scenario, key: str) -> list[str]:
    ids = {name: v for v, name in handles(scenario).items()}
    for name in st.session_state.get(key, ()):
        if name not in ids:
            raise InputError(f"there is no vertex {name!r}")
    return [ids[name] for name in st.session_state.get(key, ())]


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
