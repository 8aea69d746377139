"""The pages' style sheets, which name Streamlit's parts only through player/streamlit.js."""

import re
from functools import cache
from pathlib import Path

import streamlit as st

from pvcviz.player import assets

_TABLE = (assets.FOLDER / "streamlit.js").read_text(encoding="utf-8")
SELECTORS = {
    name.lower().replace("_", "-"): selector
    for name, selector in re.findall(r'^export const (\w+) = "(.+)";$', _TABLE, re.MULTILINE)
}


def add(*sheets: Path) -> None:
    st.html(f"<style>{''.join(map(filled_in, sheets))}</style>")


@cache
def filled_in(sheet: Path) -> str:
    text = sheet.read_text(encoding="utf-8")
    return re.sub(r":--([a-z-]+)", lambda found: SELECTORS[found[1]], text)
