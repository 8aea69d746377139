"""The graph as tables and as text. Both are drawn afresh from the scenario after every edit."""

from collections.abc import Callable
from functools import partial
from typing import Any

import pandas as pd
import streamlit as st

from pvcviz.scenario import Scenario, notation, tables
from pvcviz.scenario.insertions import brought_near, keeping_old
from pvcviz.story.graph.opening import PASTED, Request, is_notation
from pvcviz.story.language import rich
from pvcviz.views.session import state
from pvcviz.views.shell.upload import open_request
from pvcviz.views.widgets import drafts, show
from pvcviz.views.widgets.bound_widgets import bound, bound_to_scenario

MOST_ROWS = 20_000
_TEXT = "graph-text"
_EXAMPLE = "a - b - c\nc - d\nb = 5\n+e = 2\ne - a"


def graph_tables(inserted_only: bool) -> None:
    scenario = state.scenario()
    vertices, edges = tables.listed(scenario, inserted_only)
    if _too_long(len(vertices), len(edges)):
        return
    names = notation.handles(scenario)
    left, right = st.columns(2)
    with left:
        columns: dict[str, Any] = {
            "name": pd.Series([names[v.id] for v in vertices], dtype="string"),
            "weight": pd.Series([v.weight for v in vertices], dtype=float),
        }
        if not inserted_only:
            columns["inserted"] = pd.Series([v.inserted for v in vertices], dtype=bool)
        _table(
            "Inserted vertices" if inserted_only else "Vertices",
            pd.DataFrame(columns),
            lambda s, changes: tables.change_vertices(s, vertices, changes, inserted_only),
        )

    def change_edges(before: Scenario, changes: tables.Changes) -> Scenario:
        after = tables.change_edges(before, edges, changes)
        return brought_near(before, keeping_old(before, after)) if inserted_only else after

    with right:
        rows = [(names[u], names[v]) for u, v in edges]
        title = "Their edges, to each other or to any old vertex" if inserted_only else "Edges"
        _table(title, pd.DataFrame(rows, columns=["from", "to"], dtype="string"), change_edges)
    show.text(
        "Double-click a cell to change it, or click the last row to add one. To delete a row, "
        "tick it at its left and press Delete.",
        soft=True,
    )


def _table(
    title: str, rows: pd.DataFrame, change: Callable[[Scenario, tables.Changes], Scenario]
) -> None:
    # The widget's value is its changes, which never equal its rows, so each edit gets a new one.
    shown = (title, *rows.itertuples(name=None))
    edit = bound_to_scenario(
        f"table-{rows.columns[0]}", shown, change, read=lambda c: tables.Changes(**c)
    )
    show.text(rich("**{title}**", title=title))
    st.data_editor(
        rows,
        **edit,
        num_rows="dynamic",
        hide_index=True,
        alt=title,
        placeholder="",
        column_config={
            "name": st.column_config.TextColumn(required=True),
            "weight": st.column_config.NumberColumn(default=1, format="plain"),
            "inserted": st.column_config.CheckboxColumn(default=False),
            "from": st.column_config.TextColumn(required=True),
            "to": st.column_config.TextColumn(required=True),
        },
    )


def text_box() -> None:
    scenario = state.scenario()
    if _too_long(len(scenario.vertices), len(scenario.edges)):
        return
    line, text = state.work().line, notation.as_text(scenario)
    left, right = st.columns([3, 2])
    with left:
        edit = bound(_TEXT, (line, text), _take_text, read=lambda entered: (line, entered))
        drafts.text_area(_TEXT, "The graph as text", text, height=300, placeholder=_EXAMPLE, **edit)
    with right:
        show.table(
            ("a line such as", "means"),
            [
                ("a - b   or   a b", "an edge"),
                ("a - b - c - a", "edges in a row"),
                ("a: b c d", "edges from a"),
                ("a = 5", "a weight; it is 1 otherwise"),
                ("+e = 2", "an inserted vertex"),
                ('"New York" - b', "a name with a space or a sign in it"),
            ],
        )
        show.text(
            "Or paste a table, a matrix, or a list from your code in place of these lines. "
            "Ctrl+Enter, or a click outside the box, draws it.",
            soft=True,
        )


def _take_text(entered: tuple[str, str]) -> bool:
    """What is refused stays in the box, for mending."""
    if not is_notation(state.scenario(), entered[1]):
        request = Request(entered[1].encode(errors="replace"), PASTED)
        open_request(request, on_open=partial(drafts.accept, _TEXT))
        return False
    if taken := state.edit(lambda scenario: notation.from_text(scenario, entered[1])):
        drafts.accept(_TEXT)
    elif state.visit().view != "graph":  # the click that left the box has left the view too
        state.visit().messages.clear()
    return taken


def _too_long(vertices: int, edges: int) -> bool:
    if max(vertices, edges) > MOST_ROWS:
        show.notice(
            f"{vertices:,} vertices and {edges:,} edges are too many to list here: the limit is "
            f"{MOST_ROWS:,} of each. Change the file instead, and open it again."
        )
    return max(vertices, edges) > MOST_ROWS
