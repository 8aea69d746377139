"""Start the app's server. Its settings are in the .streamlit/config.toml beside app.py."""

import os
import re
import signal
import socket
import sys
from contextlib import suppress
from pathlib import Path

from pvccore.errors import InputError
from pvcviz import samples
from pvcviz.formats import load_bytes, read_graph
from pvcviz.home import HOME
from pvcviz.scenario import Scenario
from pvcviz.scenario.file import scenario_from
from pvcviz.story.graph.opening import Request
from pvcviz.views.serving.addresses import EVERY_INTERFACE, LOOPBACK

_opening: Scenario | Request | None = None


def opening_scenario() -> Scenario | Request | None:
    """What this server was started with, if anything: a request where the app must ask."""
    return _opening


def launch(
    file: str | os.PathLike[str] | None,
    port: int | None,
    host: str | None,
    browser: bool,
    encoding: str | None = None,
    proxy_host: str | None = None,
) -> None:
    """Serve the app until Ctrl-C. `file` is a graph, a scenario or a sample's name."""
    global _opening
    flags = server_flags(port, host, browser, proxy_host)
    if file is not None:
        _opening = _read(Path(file), encoding)
    _check_address(host or "localhost", port)

    from streamlit.web import cli

    # The server shuts down by itself on Ctrl-C, and then passes the signal on.
    signal.signal(signal.SIGINT, lambda *_: sys.exit(0))
    cli.main(["run", str(HOME / "app.py"), *flags], "pvcviz")


def server_flags(
    port: int | None, host: str | None, browser: bool, proxy_host: str | None = None
) -> list[str]:
    flags = [] if browser else ["--server.headless=true"]
    if port is not None:
        flags.append(f"--server.port={port}")
    if host is not None:
        flags.append(f"--server.address={host}")
    names = [] if host in (None, *LOOPBACK, *EVERY_INTERFACE) else [host]
    if proxy_host is not None:
        proxy = _host_name(proxy_host)
        names += [proxy, *LOOPBACK]
        # For a proxy that drops the port from the Host header, or sends a Host of its own.
        origin = f"https://[{proxy}]" if ":" in proxy else f"https://{proxy}"
        flags.append(f"--server.corsAllowedOrigins={origin}")
    elif host in EVERY_INTERFACE:
        names = ["*"]  # a class reaches the machine under names that it cannot know
    return [*flags, *(f"--server.allowedHosts={name}" for name in names)]


def _host_name(text: str) -> str:
    """As a browser sends it, without the port."""
    found = re.fullmatch(r"(?:(\w[\w.-]*)|\[([\da-f:]+)\])(?::\d+)?", text.lower())
    with suppress(UnicodeError):
        if found:
            return found[2] or found[1].rstrip(".").encode("idna").decode()
    raise InputError(f"--proxy-host takes one host name, such as course.example.edu, not “{text}”")


def _read(path: Path, encoding: str | None) -> Scenario | Request:
    if not path.exists() and str(path) in samples.names():
        return samples.load(str(path))
    # A name that the locale cannot decode holds surrogates, which no page can carry.
    name = path.name.encode(errors="surrogateescape").decode(errors="replace")
    request = Request(load_bytes(path), name, encoding=encoding)
    reading = read_graph(**vars(request))
    for doubt in reading.doubts:
        print(f"Doubt: {name}: {doubt.question} The app will ask.", file=sys.stderr)
    return request if reading.doubts else scenario_from(reading, name)


def _check_address(host: str, port: int | None) -> None:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port or 0), family=family).close()
    except (OSError, OverflowError) as error:
        where = f"{host}:{port}" if port else host
        raise InputError(f"cannot listen on {where}: {error}") from None
