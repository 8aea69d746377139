import json
from dataclasses import replace

import pytest

from pvcviz.player import wire
from pvcviz.scenario import Vertex
from pvcviz.story.frames import Frame, Pane, Question, Scene, Story
from pvcviz.story.language.text import rich

IDS = [f"v{i}" for i in range(1000)]
SCENE = Scene(tuple(Vertex(v, x=i, y=0) for i, v in enumerate(IDS)), ())


def story_of(*panes, **fields):
    return Story("", SCENE, [Frame(rich("a step"), (pane,), **fields) for pane in panes])


def test_a_step_travels_as_its_changes():
    steps = [Pane({"cover": IDS[:i]}) for i in range(500, 1000)]
    whole = json.dumps([list(range(i)) for i in range(500, 1000)], separators=(",", ":"))
    assert len(json.dumps(wire.encode(story_of(*steps))["sets"])) < len(whole) / 20


def test_a_story_is_encoded_once_and_an_equal_one_packs_alike():
    story = story_of(Pane({"cover": frozenset(IDS[:9])}))
    assert wire.pack(story) is wire.pack(story)
    assert wire.pack(replace(story)) == wire.pack(story)


def test_moving_a_vertex_changes_the_story_but_not_its_plot():
    story = story_of(Pane())
    moved = replace(story, scene=Scene((Vertex("v0", x=5, y=5), *SCENE.vertices[1:]), ()))
    retold = replace(story, frames=[Frame(rich("another step"))])
    assert wire.pack(moved).digest != wire.pack(story).digest
    assert wire.pack(moved).plot == wire.pack(story).plot != wire.pack(retold).plot


def test_a_question_whose_answer_is_not_drawn_is_not_asked():
    question = Question(rich("Which?"), rich("Because."), ["v1", "elsewhere"])
    assert "question" not in wire.encode(story_of(Pane(), question=question))["frames"][0]


def test_an_unknown_role_is_named():
    with pytest.raises(KeyError, match="purple"):
        wire.encode(story_of(Pane({"purple": ["v1"]})))
