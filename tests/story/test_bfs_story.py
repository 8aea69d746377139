import networkx as nx
import pytest

from pvcviz.story.bfs.lemma_2 import level_bound_of
from pvcviz.story.bfs.levels_story import bfs_story, search_levels
from pvcviz.story.language.text import plain
from tests.story.repairs import captions, drawn, marked, random_cases


def story_of(scenario, **options):
    return bfs_story(scenario, search_levels(scenario.problem, **options))


def test_each_step_adds_a_level_with_its_forest_edges_and_asks_for_it_first():
    for scenario, _ in random_cases():
        graph, story = scenario.problem.new_graph(), story_of(scenario)
        layers = [set(layer) for layer in nx.bfs_layers(graph, scenario.inserted)]
        assert [marked(frame, "current") for frame in story.frames[:-2]] == layers
        for before, frame, layer in zip(story.frames, story.frames[1:], layers[1:], strict=False):
            assert set(frame.question.vertices) == layer
            assert layer.isdisjoint({*marked(before, "reached"), *before.panes[0].badges})

        level = {v: i for i, layer in enumerate(layers, start=1) for v in layer}
        last = story.frames[-1].panes[0]
        assert sorted(v for _, v in last.edges["forest"]) == sorted(level.keys() - layers[0])
        assert all(
            graph.has_edge(u, v) and level[v] == level[u] + 1 for u, v in last.edges["forest"]
        )
        assert set(last.faded) == {v for v in graph if level.get(v, 99) > scenario.k}


def test_columns_hold_one_level_each_and_the_unreached_come_last():
    columns = story_of(drawn("ax ay xz pq", "a")).columns
    x = {v: place[0] for v, place in columns.items()}
    assert x["a"] < x["x"] == x["y"] < x["z"] < x["p"] == x["q"]
    assert len(set(columns.values())) == 6


def test_captions_agree_in_number():
    told = captions(story_of(drawn("ax ay xz pq", "a")))
    assert told[1].startswith("x and y form level L2, because they are next to L1")
    assert told[2].startswith("z forms level L3, because it is next to L2")
    assert told[3].endswith("the search ends with 3 levels, and never reaches p and q.")
    assert "ends with 1 level, which holds every vertex" in captions(story_of(drawn("", "a")))[1]


def test_a_cut_record_says_so_and_still_ends_on_every_level():
    story = story_of(drawn("ap pq qr rs", "a"), limit=2)
    assert "ends at level 2 of 5" in story.end_note
    assert story.frames[-1].panes[0].badges["s"] == "5"


@pytest.mark.parametrize(
    ("edges", "k", "b", "said"),
    [
        ("ax ay az", 6, 6, "without 6-paths"),
        ("ax ay az", 3, None, "does not apply at k = 3"),
        ("ax", 6, None, "needs Δ ≥ 2"),
    ],
)
def test_lemma_2_is_a_bound_only_where_it_applies(edges, k, b, said):
    bound = level_bound_of(search_levels(drawn(edges, "a").problem), k)
    assert bound.b == b
    assert said in plain(bound.meaning)
