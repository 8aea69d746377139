import os
from pathlib import Path

import pytest
from hypothesis import settings

from benchmarks import chromium
from benchmarks.harness import REFERENCE

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

ROOT = Path(__file__).resolve().parent.parent


@pytest.fixture(scope="session")
def shared():
    """The folder of public graphs and reference cases, where there is one."""
    if not (REFERENCE / "graphs").is_dir():
        pytest.skip("no public graphs: docs/benchmarks.md says how to supply them")
    return REFERENCE


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        if (launched := chromium.launch(playwright)) is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(chromium.MISSING)
        yield launched
        launched.close()
