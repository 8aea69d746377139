"""What the server does once, before it answers anyone."""

import threading
import webbrowser
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import streamlit as st
from streamlit import net_util

from pvcviz.views.serving import addresses


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    _forbid_look_ups()
    print(welcome(), flush=True)
    if not st.get_option("server.headless"):
        threading.Thread(target=webbrowser.open, args=(addresses.own_url(),), daemon=True).start()
    yield


def _forbid_look_ups() -> None:
    """Streamlit compares a foreign origin with this machine's addresses, and has no switch for it.

    It would ask a web service for the public one, and aim a socket outside for the local one.
    """
    for name in ("get_external_ip", "get_internal_ip"):
        setattr(net_util, name, lambda: None)


def welcome() -> str:
    """In place of Streamlit's own, which makes the same look-ups and is off in config.toml."""
    host, others = addresses.listening_on(), addresses.class_urls()
    rows = [("On this computer:", addresses.own_url())]
    for number, (url, interface) in enumerate(others.items()):
        where = f"{url}  ({interface})" if len(others) > 1 else url
        rows.append(("or:" if number else "Students type:", where))
    if proxies := st.get_option("server.corsAllowedOrigins"):
        rows.append(("Through a proxy at:", ", ".join(url.split("//")[-1] for url in proxies)))
    elif host in addresses.EVERY_INTERFACE and not others:
        rows.append(("Students:", _why_no_address()))
    where = f"[{host}]" if ":" in host else host
    start = f"pvcviz started on {where}:{st.get_option('server.port')}. Ctrl-C stops it."
    return "\n".join([start, *(f"  {label:<20}{text}" for label, text in rows)])


def _why_no_address() -> str:
    if addresses.answers_to("any.name"):
        return "no address, because this computer is on no network."
    return "will be refused. To let them in, run: pvcviz app --host 0.0.0.0"
