"""Which edits put a sample into My graphs, and which keep the player's step."""

from dataclasses import replace

import pytest

from pvcviz import samples
from pvcviz.scenario import edits
from pvcviz.views.session.work import Work


@pytest.mark.parametrize(
    ("change", "own", "keeps_step"),
    [
        (lambda s: replace(s, as_printed=True), False, True),
        (lambda s: replace(s, approx="greedy"), False, False),
        (lambda s: edits.move(s, {"a": (1, 2)}), True, True),
        (lambda s: replace(s, family=(("a",),)), True, False),
        (lambda s: edits.with_k(s, 4), True, False),
        (lambda s: edits.set_weights(s, {"a": 2}), True, False),
    ],
)
def test_an_edit_of_a_sample(change, own, keeps_step):
    before = Work(samples.load("s2-wins"), packed="as it came")
    after = before.edited(change(before.scenario))
    assert (after.own, after.edition == before.edition) == (own, keeps_step)
    assert (after.line, after.packed) == (before.line, None)
