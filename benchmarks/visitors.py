"""A running app, and visitors who speak its protocol without a browser.

Thirty browsers on the server's own cores would measure the browsers.
"""

import re
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import ClientConnection, connect

from benchmarks.harness import Disagreement
from pvcviz.home import HOME

_WAIT_SECONDS = 120


@contextmanager
def server(script: Path = HOME / "app.py") -> Iterator[tuple[int, psutil.Process]]:
    """The app, or another script under the app's settings, on a free port of this machine."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, "-m", "streamlit", "run", str(script), "--server.headless=true"]
    process = subprocess.Popen(
        [*command, f"--server.port={port}"], cwd=HOME, stdout=subprocess.DEVNULL
    )
    try:
        for _ in range(_WAIT_SECONDS * 10):
            with socket.socket() as knock:
                if knock.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.1)
        yield port, psutil.Process(process.pid)
    finally:
        process.kill()
        process.wait()


def megabytes(process: psutil.Process) -> float:
    """The resident memory of the server and its workers."""
    total = 0
    for each in (process, *process.children(recursive=True)):
        with suppress(psutil.NoSuchProcess):  # a worker is stopped with its solve
            total += each.memory_info().rss
    return total / 1e6


def arrive(port: int) -> ClientConnection:
    address = f"ws://localhost:{port}/_stcore/stream"
    # With no bound on the queue, a visitor who reads nothing stays connected.
    return connect(
        address, max_size=None, max_queue=None, proxy=None, open_timeout=_WAIT_SECONDS
    ).__enter__()


def ask(visitor: ClientConnection, view: str, query: str = "") -> None:
    message = BackMsg()
    message.rerun_script.page_name = view
    message.rerun_script.query_string = query
    visitor.send(message.SerializeToString())


def result_shown(visitor: ClientConnection) -> float:
    """Wait for the whole page, and read the result's weight from its headline."""
    headline, finished = "", False
    while True:
        message = ForwardMsg.FromString(bytes(visitor.recv(_WAIT_SECONDS, decode=False)))
        element = message.delta.new_element
        if element.HasField("exception"):
            raise Disagreement(f"a visitor got an error: {element.exception.message}")
        if 'class="pvc-headline"' in element.html.body:
            headline = element.html.body
        finished |= 'class="pvc-finished"' in element.html.body
        if finished and message.HasField("script_finished"):
            break
    if found := re.search(r"result <strong>(.*?)</strong>", headline):
        return float(found[1])
    raise Disagreement(f"a visitor got no result: {headline}")
