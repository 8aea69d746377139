"""Start the app's server. Its settings are in the .streamlit/config.toml beside app.py."""

import os
import socket
import sys
from pathlib import Path

from pvccore.errors import InputError
from pvcviz import samples
from pvcviz.formats import load_bytes, read_graph
from pvcviz.home import HOME
from pvcviz.scenario import Scenario
from pvcviz.scenario.file import scenario_from
from pvcviz.story.graph.opening import Request

_EVERY_INTERFACE = ("0.0.0.0", "::")
_LOOPBACK = ("localhost", "127.0.0.1", "::1")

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
) -> None:
    """Serve the app until Ctrl-C. `file` is a graph, a scenario or a sample's name."""
    global _opening
    if file is not None:
        _opening = _read(Path(file), encoding)
    _check_address(host or "localhost", port)

    from streamlit.web import cli

    cli.main(["run", str(HOME / "app.py"), *server_flags(port, host, browser)], "pvcviz")


def server_flags(port: int | None, host: str | None, browser: bool) -> list[str]:
    flags = [] if browser else ["--server.headless=true"]
    if port is not None:
        flags.append(f"--server.port={port}")
    if host is not None:
        flags.append(f"--server.address={host}")
        if host not in _LOOPBACK:
            # A class reaches the machine under names that it cannot know.
            flags.append(f"--server.allowedHosts={'*' if host in _EVERY_INTERFACE else host}")
    return flags


def _read(path: Path, encoding: str | None) -> Scenario | Request:
    if not path.exists() and str(path) in samples.names():
        return samples.load(str(path))
    request = Request(load_bytes(path), path.name, encoding=encoding)
    reading = read_graph(**vars(request))
    for doubt in reading.doubts:
        print(f"Doubt: {path.name}: {doubt.question} The app will ask.", file=sys.stderr)
    return request if reading.doubts else scenario_from(reading, path.name)


def _check_address(host: str, port: int | None) -> None:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port or 0), family=family).close()
    except (OSError, OverflowError) as error:
        where = f"{host}:{port}" if port else host
        raise InputError(f"cannot listen on {where}: {error}") from None
