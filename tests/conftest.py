import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

ROOT = Path(__file__).resolve().parent.parent
GET_A_BROWSER = (
    "no Chromium: install your system's `chromium` package, "
    "or run `.venv/bin/playwright install chromium`"
)


@pytest.fixture(scope="session")
def shared():
    """The folder of public graphs and reference cases beside the clone, where there is one."""
    folder = ROOT.parent / "shared"
    if not (folder / "graphs").is_dir():
        pytest.skip("the reference files are not in ../shared")
    return folder


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        names = (
            "chromium-headless-shell",  # the lightest
            "chromium",
            "chromium-browser",
            "google-chrome",
            playwright.chromium.executable_path,
        )
        path = next(filter(None, map(shutil.which, names)), None)
        if path is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(GET_A_BROWSER)
        chromium = playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])
        yield chromium
        chromium.close()
