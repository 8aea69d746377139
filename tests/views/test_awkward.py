"""Every view and panel, without a browser, on every awkward scenario."""

import re
from dataclasses import replace
from html import unescape

import pytest
from streamlit.testing.v1 import AppTest

from pvcviz.home import HOME
from pvcviz.scenario.generators import generate
from pvcviz.scenario.share_link import pack
from pvcviz.views.algorithms import algorithms_page
from pvcviz.views.session import solves
from pvcviz.views.shell import page_frame
from tests.awkward import AWKWARD

ADDRESSES = [
    *((view, {}) for view in ("graph", "insert", "bfs", "compare", "try", "lab", "guide")),
    *(("family", {"mode": mode}) for mode in ("lines", "members", "gallery", "versus", "own")),
    ("compare", {"member": "1", "inside": "1"}),
    *(("algorithms", {"algorithm": name}) for name in algorithms_page.WALKS),
]


def opened(**query):
    app = AppTest.from_file(str(HOME / "app.py"), default_timeout=120)
    app.query_params.update(query)
    return app.run()


def go(app, view, options):
    visit = app.session_state["visit"]
    visit.destination, visit.options = view, options
    return [element.proto.body for element in app.run().get("html")]


def words(html):
    visible = re.sub(r'<span class="pvc-meaning".*?</span>', "", html)
    return unescape(re.sub("<.*?>", "", visible))


@pytest.mark.parametrize("name", AWKWARD)
def test_every_view_gives_a_sensible_page(name):
    scenario, expected = AWKWARD[name]
    app = opened(s=pack(scenario))
    for view, options in ADDRESSES:
        bodies = go(app, view, options)
        where = f"{view} {options}"
        assert not app.exception, where
        assert any(f'data-view="{page_frame.VIEWS[view][0]}"' in body for body in bodies), where
        if view not in ("try", "lab", "guide"):
            (headline,) = (body for body in bodies if body.startswith('<div class="pvc-headline"'))
            assert expected in words(headline), where

        page = [body for body in bodies if not body.startswith("<style")]
        assert not [body for body in page if "<img" in body or "</script" in body], where
        assert not [text for text in map(words, page) if re.search(r"\b(None|nan|inf)\b", text)]
        refusals = [words(body) for body in page if 'role="alert"' in body]
        if name != "old cover that is none":
            assert refusals == [], where


def test_a_change_of_view_solves_nothing_again(monkeypatch):
    app = opened(sample="s1-wins")
    views = [(view, {}) for view in ("graph", "insert", "bfs", "family", "compare")]
    for view in views:
        go(app, *view)
    started = []
    run = solves.JOBS._run
    monkeypatch.setattr(
        solves.JOBS, "_run", lambda key, *rest: (started.append(key), run(key, *rest))
    )
    for view in views:
        go(app, *view)
    assert started == []
    app.sidebar.number_input[0].set_value(7).run()
    assert started != []


@pytest.mark.parametrize("most_drawn", [6, 7])
def test_vertices_are_marked_by_name_only_where_some_are_not_drawn(monkeypatch, most_drawn):
    monkeypatch.setattr("pvcviz.story.look.scene.MOST_SENT", most_drawn)
    app = opened(s=pack(replace(generate("path", 7), title=f"{most_drawn} drawn")))
    boxes = len(app.multiselect)
    go(app, "insert", {})
    assert boxes == len(app.multiselect) == (most_drawn < 7)
    for box in app.multiselect:
        box.select("7").run()
        assert app.session_state["visit"].history.present.scenario.inserted == ("7",)
