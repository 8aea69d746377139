from dataclasses import replace

import pytest

from pvccore.errors import InputError
from pvcviz.story.family.members_story import members_story
from pvcviz.story.family.own_family import check_family, read_family, write_family
from tests import brute_force
from tests.awkward import FOREIGN, MARKUP
from tests.story.repairs import captions, drawn, lit_path

PATH = drawn("xa ay", "a", {"x": 10, "y": 10})


@pytest.mark.parametrize(
    "text",
    ["a\nx, y\n∅", "{a}\r\n\r\n{ y,x }\r\n{}\r\n", " a \ny x\nx,y,\n{ }", '"a"\nx,  y, x\n∅\na'],
)
def test_a_family_is_read_however_it_is_typed(text):
    assert read_family(PATH, text) == (("a",), ("x", "y"), ())


def test_an_unknown_name_is_reported_with_its_line():
    with pytest.raises(InputError, match=r"line 3 of the family: .* called “q”"):
        read_family(PATH, "a\n\nx, q")


def test_any_names_survive_being_written_and_read():
    names = [*MARKUP, *FOREIGN, "a, b", 'say "x"', "{x}", "∅", " padded ", "two\nlines", "x y"]
    scenario = drawn([], names)
    twins = tuple(replace(v, label="twin") for v in scenario.vertices[:2])
    scenario = replace(scenario, vertices=(*twins, *scenario.vertices[2:]))
    family = (*((name,) for name in names), tuple(names), ())
    assert read_family(scenario, write_family(scenario, family)) == family


def test_every_failure_has_a_witness_of_its_own():
    scenario = drawn("ax xy ap pq", "a")
    family = (("x",), ("x", "p"), ("p",))
    checked = check_family(scenario.problem, family)
    story = members_story(scenario, checked.family, missed=checked.missed)
    assert ["breaks Property 2" in text for text in captions(story)[:3]] == [True, False, True]
    for index in (0, 2):
        path = lit_path(story.frames[index])
        assert brute_force.is_path(scenario.problem.new_graph(), 3, path)
        assert "a" in path
        assert set(path).isdisjoint(family[index])


def test_a_family_without_property_1_is_shown_the_optimum_that_it_misses():
    story = members_story(PATH, check_family(PATH.problem, (("x",), ("y",))).family)
    assert captions(story)[-1].endswith("weighs at least 10, while {a} weighs 1.")
