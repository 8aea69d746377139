"""A headless Firefox that reaches loopback only."""

import json
import os
import socket
from contextlib import contextmanager

from marionette_driver import Wait
from marionette_driver.geckoinstance import DesktopInstance, GeckoInstance
from marionette_driver.marionette import Marionette

from tests.browser.driver import PATIENCE_MS, free_port
from tests.browser.serving import listening


@contextmanager
def firefox(path, folder):
    port = free_port()
    # Mozilla's settings for tests switch off the services that Firefox calls by itself. Whatever
    # is left goes to a proxy whose port is held shut, and no name is looked up.
    with socket.socket() as shut:
        shut.bind(("127.0.0.1", 0))
        settings = {
            **GeckoInstance.required_prefs,
            **DesktopInstance.desktop_prefs,
            "marionette.port": port,
            "network.proxy.type": 1,
            "network.proxy.failover_direct": False,
            "network.proxy.allow_bypass": False,
            **{f"network.proxy.{kind}": "127.0.0.1" for kind in ("http", "ssl")},
            **{f"network.proxy.{kind}_port": shut.getsockname()[1] for kind in ("http", "ssl")},
            "network.dns.native-is-localhost": True,
            "network.trr.mode": 5,
            "gfx.webrender.all": False,
        }
        lines = (f'user_pref("{key}", {json.dumps(value)});\n' for key, value in settings.items())
        (folder / "user.js").write_text("".join(lines))
        command = [path, "--headless", "--marionette", "--no-remote", "--profile", folder]
        environment = {**os.environ, "HOME": str(folder), "MOZ_CRASHREPORTER_DISABLE": "1"}
        with listening(command, port, folder / "firefox.log", env=environment):
            driver = Marionette("127.0.0.1", port=port)
            driver.start_session()
            try:
                driver.timeout.implicit = PATIENCE_MS / 1000
                driver.set_window_rect(width=1366, height=850)
                yield driver
            finally:
                driver.delete_session()


def until(driver, expression):
    Wait(driver, PATIENCE_MS / 1000).until(
        lambda _: driver.execute_script(f"return Boolean({expression})"), message=expression
    )
