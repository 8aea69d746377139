"""Start a JupyterLab that asks for nothing outside, and keeps all its files in one folder."""

import json
import os
import secrets
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager, suppress

from tests.browser.driver import PATIENCE_MS, free_port

FOLDERS = (
    *("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR", "TMPDIR"),
    *("JUPYTERLAB_SETTINGS_DIR", "JUPYTERLAB_WORKSPACES_DIR"),
)


def environment(folder):
    """The variables under which Jupyter writes only inside `folder`."""
    own = {name: folder / name.lower() for name in FOLDERS}
    for path in own.values():
        path.mkdir(exist_ok=True)
    return os.environ | {name: str(path) for name, path in own.items()}


@contextmanager
def jupyterlab(folder):
    """Yield a function from a notebook's name to its address."""
    port, token, log = free_port(), secrets.token_hex(), folder / "jupyterlab.log"
    settings = folder / "jupyterlab_settings_dir/@jupyterlab/apputils-extension"
    settings.mkdir(parents=True, exist_ok=True)
    no_news = {"fetchNews": "false", "checkForUpdates": False}
    (settings / "notification.jupyterlab-settings").write_text(json.dumps(no_news))
    config = folder / "jupyter_config_dir/labconfig"
    config.mkdir(parents=True, exist_ok=True)
    (config / "page_config.json").write_text(json.dumps({"buildCheck": False}))
    command = [
        *(sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root", "--ip=127.0.0.1"),
        *(f"--port={port}", "--ServerApp.port_retries=0", f"--IdentityProvider.token={token}"),
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
        "--LabApp.expose_app_in_browser=True",
        "--LanguageServerManager.autodetect=False",
    ]
    with log.open("w") as output:
        server = subprocess.Popen(
            command, cwd=folder, env=environment(folder), stdout=output, stderr=subprocess.STDOUT
        )
    try:
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        for _ in range(PATIENCE_MS // 100):
            assert server.poll() is None, log.read_text()
            with suppress(OSError):
                direct.open(f"http://127.0.0.1:{port}/api", timeout=5).close()
                break
            time.sleep(0.1)
        else:
            raise TimeoutError(log.read_text())
        yield lambda name: f"http://127.0.0.1:{port}/lab/tree/{name}?token={token}"
    finally:
        server.terminate()  # it then stops its kernels
        with suppress(subprocess.TimeoutExpired):
            server.wait(30)
        server.kill()
        server.wait()
