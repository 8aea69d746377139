"""A text box whose draft outlasts a change of view and a reload, until it is accepted."""

from typing import Any

import streamlit as st

from pvcviz.views.session import browser, state
from pvcviz.views.session.work import token


def text_area(name: str, label: str, text: str, *, key: str, **options: Any) -> None:
    """`text` is what the box holds without a draft. Each graph has a draft of its own."""
    with st.container(key=f"pvc-draft-{name}", gap="xsmall"):
        st.text_area(label, text, key=key, **options)
        browser.tell("draft", f"draft-{name}", {"name": _own(name), "key": key, "text": text})


def accept(name: str) -> None:
    """What was typed is now a part of the scenario."""
    state.visit().accepted[_own(name)] = token()


def _own(name: str) -> str:
    return f"{name}.{state.work().line}"
