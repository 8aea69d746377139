"""A share link on the page: to copy, and as a QR code for the projector."""

from pathlib import Path
from urllib.parse import urlsplit

import segno
import streamlit as st

from pvcviz.views.serving import addresses
from pvcviz.views.widgets import show

# The largest QR code, at the lowest level of error correction: a screen has no stains.
QR_CAPACITY = 2_953

_SCRIPT, _STYLE = (
    Path(__file__).with_suffix(suffix).read_text(encoding="utf-8") for suffix in (".js", ".css")
)


def draw(link: str) -> None:
    """The warnings come first, because a short window cuts the panel off."""
    address, code = urlsplit(link), qr_code(link)
    local = addresses.is_own_machine(address.hostname or "")
    data = {"link": link, "code": code, "local": local, "elsewhere": None}
    with st.container(key="pvc-link", width=620, gap="xsmall"):
        if local:
            advice = "To serve a class, start pvcviz with --host 0.0.0.0."
            if url := next(iter(addresses.class_urls()), None):
                advice = "Share from the address that they use."
                data["elsewhere"] = address._replace(netloc=urlsplit(url).netloc).geturl()
            problem = f"This link points at {address.hostname}, so students’ phones cannot open it."
            show.notice(f"{problem} {advice}", "warn")
        if code is None:
            show.notice(
                f"This link is too long for a QR code: it has {len(link):,} characters, "
                f"and a code holds {QR_CAPACITY:,}. Copy it and send it instead."
            )
        tools = st.components.v2.component(
            "pvcviz_link", js=_SCRIPT, css=_STYLE, isolate_styles=False
        )
        tools(key="link", data=data)
        st.code(link, language=None)
        show.text("The link holds the graph, the settings, this view and this step.", soft=True)


def qr_code(link: str) -> str | None:
    """A picture's address. It is black on white in either theme, as cameras expect."""
    if len(link.encode()) > QR_CAPACITY:
        return None
    return segno.make_qr(link, encoding="utf-8").png_data_uri(light="white")
