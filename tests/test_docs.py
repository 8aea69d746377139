"""The pages point at things that exist. Their examples run as doctests, and in tests/cli."""

import inspect
import re

import pytest

import pvccore
import pvcviz
from pvcviz import samples
from pvcviz.player import wire
from pvcviz.solving.analysis import analyse
from pvcviz.story.lesson import lesson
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


PUBLIC = [getattr(package, name) for package in (pvccore, pvcviz) for name in package.__all__]


@pytest.mark.parametrize("function", list(filter(inspect.isfunction, PUBLIC)))
def test_a_public_functions_docstring_has_every_part(function):
    text = inspect.getdoc(function)
    sections = ["Parameters", "Returns", "Raises", "Notes", "References", "Examples"]
    assert re.findall(r"^(\w+)\n-+$", text, re.MULTILINE) == sections
    assert re.findall(r"^(\w+) : ", text, re.MULTILINE) == [*inspect.signature(function).parameters]
    assert all(part in text for part in ("Guarantee: ", "Running time: ", ">>> "))


def test_the_players_page_names_every_key_that_is_sent():
    scenario = samples.load("bounded-degree-k4")
    stories = list(map(wire.encode, lesson(scenario, analyse(scenario.problem))))
    frames = [frame for story in stories for frame in story["frames"]]
    panes = [pane for frame in frames for pane in frame["panes"]]
    keys = {key for part in (wire.look(), *stories, *frames, *panes) for key in part}
    assert [key for key in keys if f"`{key}`" not in text_of(ROOT / "docs/player.md")] == []
