"""The navigation of a narrow screen, where Streamlit would fold its own away."""

from collections.abc import Iterable

import streamlit as st
from streamlit.navigation.page import StreamlitPage


def draw(pages: Iterable[StreamlitPage]) -> None:
    """Always on the page: narrow.css decides which navigation shows."""
    with st.container(key="pvc-links", horizontal=True, gap=None):
        for page in pages:
            st.page_link(page)
