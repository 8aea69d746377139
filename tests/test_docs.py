"""The pages point at things that exist. Their examples run as doctests, and in tests/cli."""

import re

import pytest

from pvcviz import samples
from tests.conftest import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(page):
    return page.read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_and_path_leads_somewhere(page):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text_of(page)):
        target = page.parent / file if file else page
        assert target.is_file(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", text_of(target).lower(), re.MULTILINE)
            assert anchor in [heading.replace(" ", "-") for heading in headings]
    paths = re.findall(r"`((?:core|pvcviz|tests|benchmarks)/[\w./-]*)`", text_of(page))
    assert [path for path in paths if not (ROOT / path).exists()] == []


def test_the_readme_lists_every_page_and_the_manual_every_sample():
    assert [page for page in PAGES[1:] if f"docs/{page.name}" not in text_of(PAGES[0])] == []
    manual = text_of(ROOT / "docs/using.md")
    assert [name for name in samples.names() if f"`{name}`" not in manual] == []
