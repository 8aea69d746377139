"""The Chromium in which the tests, the benchmarks and the manual's pictures use the app."""

import shutil
from typing import Any

MISSING = (
    "no Chromium: install your system's `chromium` package, or run `playwright install chromium`"
)
_NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")


def launch(playwright: Any, *flags: str) -> Any | None:
    """The lightest Chromium that is installed; None if there is none."""
    names = (*_NAMES, playwright.chromium.executable_path)
    if path := next(filter(None, map(shutil.which, names)), None):
        return playwright.chromium.launch(executable_path=path, args=["--disable-gpu", *flags])
    return None
