"""The Guide view: the idea in five minutes, the errata, and the symbols."""

from dataclasses import replace
from functools import cache

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvcviz import samples
from pvcviz.player.component import player
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis, analyse
from pvcviz.story.guide import example, prose
from pvcviz.story.language import over, rich, times_the_optimum
from pvcviz.story.language.symbols import SYMBOLS
from pvcviz.views.session import state
from pvcviz.views.widgets import charts, show
from pvcviz.views.widgets.charts import add_line

_COLUMNS = (2, 3)


def page() -> None:
    show.text(prose.OPENING)
    _paths()
    _covers()
    with _part(prose.INSERTION)[1]:
        player(example.insertion_story(), key="guide-insertion", compact=True)
    with _part(prose.FAMILY)[1]:
        player(example.family_story(), key="guide-family", compact=True)
    _prose(prose.CANDIDATES)
    player(example.candidates_story(), key="guide-candidates", compact=True)
    _bounds()
    show.notice(prose.SUMMARY, "good")
    with st.container(horizontal=True):
        st.button(
            "Watch this family being built",
            type="primary",
            on_click=state.open,
            args=(example.EXAMPLE, "family"),
        )
        st.button("Compare S¹ and S² on your graph", on_click=state.go, args=("compare",))
    _errata()
    show.heading("The symbols")
    show.text("Anywhere in the app, a symbol explains itself when you point at it or focus it.")
    show.table(("Symbol", "Meaning"), ((symbol.sign, symbol.meaning) for symbol in SYMBOLS))


def _prose(part: prose.Section) -> None:
    show.heading(part.title)
    for paragraph in part.paragraphs:
        show.text(paragraph)


def _part(part: prose.Section) -> tuple[DeltaGenerator, DeltaGenerator]:
    """The words on the left, and room for their example on the right."""
    st.space("small")
    left, right = st.columns(_COLUMNS, gap="medium")
    with left:
        _prose(part)
    return left, right


@st.fragment
def _paths() -> None:
    left, right = _part(prose.PATHS)
    k = left.segmented_control(
        "Vertices on a path",
        (2, 3, 4, 5),
        default=3,
        required=True,
        format_func="k = {}".format,
        label_visibility="collapsed",
    )
    with right:
        player(example.paths_story(k), key="guide-paths", compact=True)


@st.fragment
def _covers() -> None:
    left, right = _part(prose.COVERS)
    picked: set[str] = st.session_state.setdefault("guide-picked", set())

    def reveal() -> None:
        picked.clear()
        picked.update(example.ids(example.solved().old.cover.vertices))

    with left.container(horizontal=True):
        st.button("Start again", on_click=picked.clear, disabled=not picked)
        st.button("Show an optimum", on_click=reveal)
    chosen = example.ids(picked)
    with right:
        player(
            example.cover_story(chosen),
            key="guide-covers",
            compact=True,
            picked=chosen,
            on_pick=lambda v: picked.symmetric_difference_update({v}),
        )


@st.fragment
def _bounds() -> None:
    _, right = _part(prose.BOUNDS)
    best = int(example.solved().optimum.weight)
    real = int(example.weight(example.right_member().member))
    with right:
        chosen = st.slider(
            f"Here W is {best} and the right member weighs {real}. Slide it lighter or heavier:",
            0,
            best,
            real,
        )
        _bounds_chart(best, chosen)
        first, second = example.bounds(chosen)
        show.notice(
            rich(
                "With w(F_i) = {x}, S¹ weighs at most {first} and S² at most {second}, so the "
                "lighter is at most **{least}**, which is {ratio}.",
                x=chosen,
                first=first,
                second=second,
                least=min(first, second),
                ratio=times_the_optimum(over(min(first, second), best)),
            )
        )


def _bounds_chart(best: int, chosen: int) -> None:
    rows = [(x, *example.bounds(x)) for x in range(best + 1)]
    chart = charts.figure(rich("w(F_i)"), "weight, at most", height=270)
    wide = {"width": 11}
    lighter = [(x, min(first, second)) for x, first, second in rows]
    add_line(chart, "the lighter", lighter, "differs", mode="lines", line=wide, opacity=0.45)
    add_line(chart, "S¹", [(x, first) for x, first, _ in rows], "old", mode="lines")
    add_line(chart, "S²", [(x, second) for x, _, second in rows], "approx", "dash", mode="lines")
    marker = {"size": 14, "symbol": "diamond"}
    add_line(chart, "your choice", [lighter[chosen]], "current", mode="markers", marker=marker)
    chart.update_xaxes(dtick=1, range=[-0.3, best + 0.3], fixedrange=True, zeroline=False)
    chart.update_yaxes(fixedrange=True)
    charts.draw(chart, "guide-bounds")


def _errata() -> None:
    _prose(prose.ERRATA)
    for column, erratum in zip(st.columns(3, border=True), prose.ERRATA_CASES, strict=True):
        scenario, printed = _as_printed(erratum.sample)
        with column:
            show.text(rich("**{title}**", title=erratum.title))
            show.text(erratum.text)
            show.text(
                rich(
                    "On {n} vertices at k = {k}, it gives **{w}** where the optimum is **{best}**.",
                    n=len(scenario.vertices),
                    k=scenario.k,
                    w=printed.result.weight,
                    best=printed.optimum.weight,
                )
            )
            st.space("stretch")
            st.button(
                "Watch it go wrong",
                key=erratum.sample,
                on_click=state.open,
                args=(scenario, "family"),
                kwargs={"mode": "versus"},
            )


@cache
def _as_printed(sample: str) -> tuple[Scenario, Analysis]:
    """These graphs are too small to be worth a turn in the workers' queue."""
    scenario = replace(samples.load(sample), as_printed=True)
    return scenario, analyse(scenario.problem)
