"""Streamlit's page, with the scripts of ours that must run before its own."""

from functools import cache
from pathlib import Path

import streamlit as st
from starlette.convertors import StringConvertor, register_url_convertor
from starlette.requests import Request
from starlette.responses import HTMLResponse, PlainTextResponse, Response
from starlette.routing import Route

from pvcviz.views.serving import addresses

_SCRIPTS = ("old_browser.js", "clipboard.js")


class _ViewName(StringConvertor):
    regex = "[^/.]*"  # Streamlit's files have a dot or a folder


def route() -> Route:
    register_url_convertor("view", _ViewName())
    return Route(f"{addresses.base_path()}/{{name:view}}", _answer)


async def _answer(request: Request) -> Response:
    if not addresses.answers_to(request.url.hostname or ""):
        # Streamlit refuses only the WebSocket, which would leave the page loading for ever.
        return PlainTextResponse(
            "pvcviz does not answer to this host name. Whoever runs it can allow the name "
            "with --host, or with --proxy-host behind a proxy.",
            403,
        )
    return HTMLResponse(_page(), headers={"Cache-Control": "no-cache"})


@cache
def _page() -> str:
    page = (Path(st.__file__).parent / "static/index.html").read_text(encoding="utf-8")
    scripts = "".join(
        f"<script>{Path(__file__).with_name(name).read_text(encoding='utf-8')}</script>"
        for name in _SCRIPTS
    )
    return page.replace("</body>", f"{scripts}</body>")
