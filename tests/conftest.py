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
    """Finds a public graph or a reference case, or skips the test that lacks it."""

    def find(name):
        if not (REFERENCE / name).exists():
            pytest.skip(f"{name} is not here: see Public graphs in docs/benchmarks.md")
        return REFERENCE / name

    return find


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        if (launched := chromium.launch(playwright)) is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(chromium.MISSING)
        yield launched
        launched.close()
