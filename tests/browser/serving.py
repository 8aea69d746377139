"""Servers for the tests of serving a class: the app with stubs for look-ups, and nginx."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

import pytest

from tests.browser.driver import PATIENCE_MS, free_port, running
from tests.conftest import ROOT

# Runs a module with stubs in place of Streamlit's two look-ups, and of the opening of a browser.
STUBBED = """
import runpy, sys, webbrowser
from streamlit import net_util
net_util.get_external_ip = net_util.get_internal_ip = lambda: print("LOOKED UP", flush=True)
webbrowser.open = lambda url: print("OPENED", url, flush=True)
runpy.run_module(sys.argv.pop(1), run_name="__main__")
"""


def program(*names):
    """The first of these that is installed. Without one the test is skipped, but not in CI."""
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")
    return path


@contextmanager
def stubbed(folder, module, *args):
    """Yields the port and the log. The last argument is the flag that takes the port."""
    port = free_port()
    log = folder / f"server-{port}.log"
    command = [sys.executable, "-c", STUBBED, module, *map(str, args), str(port)]
    with running(command, folder, port, log):
        yield port, log
    assert "LOOKED UP" not in log.read_text()


def documented(language):
    (block,) = re.findall(
        rf"```{language}\n(.*?)```", (ROOT / "docs/serving.md").read_text("utf-8"), re.DOTALL
    )
    return block


@contextmanager
def listening(command, port, log, **options):
    """Run a command, and yield once it listens on `port`."""
    with log.open("w") as output:
        process = subprocess.Popen(command, stdout=output, stderr=subprocess.STDOUT, **options)
    try:
        for _ in range(PATIENCE_MS // 50):
            assert process.poll() is None, log.read_text()
            with socket.socket() as knock:
                if knock.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.05)
        else:
            raise TimeoutError(log.read_text())
        yield
    finally:
        process.kill()
        process.wait()


@contextmanager
def nginx(folder, locations):
    """One process on loopback, which writes only in `folder`. Yields its port."""
    port = free_port()
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    temporary = "".join(f"{kind}_temp_path {kind};" for kind in kinds)
    (folder / "nginx.conf").write_text(
        "daemon off; master_process off; pid nginx.pid; error_log stderr; events {}\n"
        f"http {{ access_log off; {temporary}\n"
        f"server {{ listen 127.0.0.1:{port};\n{locations}\n}} }}"
    )
    command = [program("nginx", "/usr/sbin/nginx"), "-p", folder, "-c", folder / "nginx.conf"]
    with listening(command, port, folder / "nginx.log"):
        yield port
