"""A widget that shows a value kept elsewhere passes on the visitor's entries, and nothing else."""

import pytest
import streamlit as st

from pvcviz.views.widgets.bound_widgets import bound


@pytest.fixture(autouse=True)
def session(monkeypatch):
    monkeypatch.setattr(st, "session_state", {})


def enter(widget, value):
    st.session_state[widget["key"]] = value
    widget["on_change"]()


def test_a_former_value_from_a_lagging_browser_is_not_taken_for_an_entry():
    taken = []
    former, present = (bound("member", value, taken.append) for value in (1, 2))
    assert former["key"] != present["key"]
    enter(former, 1)
    enter(present, 3)
    assert taken == [3]


@pytest.mark.parametrize(("value", "stays"), [(3, True), (1, False)])
def test_a_widget_stays_only_if_its_entry_became_the_value(value, stays):
    widget = bound("member", 1, lambda _: None)
    enter(widget, 3)
    assert (bound("member", value, lambda _: None)["key"] == widget["key"]) == stays
