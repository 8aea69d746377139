"""Messages to the part of the page that stores things: player/keeping/keeper.js."""

from collections.abc import Callable
from functools import cache
from typing import Any

import streamlit as st

from pvcviz.player import assets
from pvcviz.player.component import served_folder


def tell(call: str, key: str, data: dict[str, object], **callbacks: Callable[[], None]) -> None:
    """Have the keeper's function `call` take `data`, whenever that changes. Only a draft shows."""
    mount = st.components.v2.component("pvcviz_keeper", js=_loader(), isolate_styles=False)
    listeners: dict[str, Any] = {
        f"on_{name}_change": callback for name, callback in callbacks.items()
    }
    mount(key=key, data={"folder": served_folder(), "call": call, **data}, **listeners)


@cache
def _loader() -> str:
    return (assets.FOLDER / "keeping/loader.js").read_text(encoding="utf-8")
