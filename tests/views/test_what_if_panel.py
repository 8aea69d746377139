"""Compare solves nothing for "what if" until it is asked, and then copes with awkward scenarios."""

import json

import pytest

from pvcviz.scenario.share_link import pack
from pvcviz.solving import what_if, what_if_search
from pvcviz.views.session import solves
from tests.story.repairs import drawn
from tests.views.test_awkward import go, opened, words

MARKUP = "<img src=x>"
CASES = {
    "a name that is markup": (drawn([(MARKUP, "x"), ("x", "y")], [MARKUP], {"x": 5}), {}),
    "no weight at all": (drawn("ax xy", "a", dict.fromkeys("axy", 0)), {}),
    "a part of the family": (drawn("ax ay az", "a", max_members=1), {}),
    "the visitor's family": (drawn("xa ay", "a", family=(("y",),)), {"family": "own"}),
}


@pytest.mark.parametrize(("scenario", "options"), CASES.values(), ids=CASES)
def test_it_waits_to_be_asked_and_then_says_what_is_exact(scenario, options, monkeypatch):
    solved, submit = set(), solves.JOBS.submit

    def noting(function, *args, **settings):
        solved.add(function.__module__)
        return submit(function, *args, **settings)

    monkeypatch.setattr(solves.JOBS, "submit", noting)
    app = opened(s=pack(scenario))
    go(app, "compare", options)
    assert solved and not {what_if.__name__, what_if_search.__name__} & solved
    app.toggle(key="what-if").set_value(True)
    page = " ".join(go(app, "compare", options))
    assert not app.exception and what_if.__name__ in solved
    assert "Sampled:" in words(page) and "Exact, for every weight:" in words(page)
    (slider,) = (c for c in app.get("bidi_component") if "what_if" in c.proto.component_name)
    data = json.loads(slider.proto.json)
    markup = (page, data["chart"], data["axis"], *(stop["figures"] for stop in data["stops"]))
    assert "<img" not in "".join(markup)
