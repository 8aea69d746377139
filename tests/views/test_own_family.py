"""The visitor's own family has its own headline, and its faults give plain names."""

import re

import pytest

from pvcviz.scenario.share_link import pack
from tests import brute_force as brute
from tests.story.repairs import drawn
from tests.views.test_awkward import go, opened, words

WEIGHTS = {"x": 10, "a": 1, "y": 7}
OWN = [("compare", {"family": "own"}), ("family", {"mode": "own"})]


def page(family, view, options):
    app = opened(s=pack(drawn("xa ay", "a", WEIGHTS, family=family)))
    bodies = [body for body in go(app, view, options) if not body.startswith("<style")]
    (headline,) = (body for body in bodies if body.startswith('<div class="pvc-headline"'))
    return words(headline), " ".join(map(words, bodies))


@pytest.mark.parametrize(("view", "options"), OWN)
def test_the_headline_has_the_figures_of_the_family_on_the_page(view, options):
    best = brute.optimum(drawn("xa ay", "a", WEIGHTS).problem.new_graph(), 3)
    own, built = page((("y",),), view, options)[0], page((("y",),), view, {})[0]
    assert f"result 7 · true optimum {best} · ratio 7, no guarantee" in own and "your family" in own
    assert f"result {best} " in built and "your family" not in built


@pytest.mark.parametrize(("view", "options"), OWN)
def test_a_member_that_misses_a_path_is_named_plainly(view, options):
    headline, everything = page((("a",), ()), view, options)
    assert re.search("breaks Property 2: F₂ = ∅ misses the 3-path (x–a–y|y–a–x)", headline)
    assert "'" not in everything
