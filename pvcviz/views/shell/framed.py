"""The notice that uploads fail, where the app is shown in a frame of another site's page."""

from pathlib import Path

import streamlit as st

_SCRIPT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")


def mount() -> None:
    if st.get_option("server.enableXsrfProtection"):
        st.components.v2.component("pvcviz_framed", js=_SCRIPT, isolate_styles=False)(key="framed")
