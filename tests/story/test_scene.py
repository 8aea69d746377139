import networkx as nx
import pytest

from pvcviz.scenario import Scenario, Vertex
from pvcviz.story.language.text import plain
from pvcviz.story.look.scene import MAX_EDGES, MAX_VERTICES, MOST_SENT, Names, scene_of


def scenario_of(graph, inserted=()):
    vertices = tuple(Vertex(str(v), x=v, y=0, inserted=v in inserted) for v in graph)
    return Scenario(vertices, tuple((str(u), str(v)) for u, v in graph.edges))


def test_of_a_huge_graph_the_player_gets_a_part_with_the_edges_that_leave_it():
    scene = scene_of(scenario_of(nx.path_graph(12_000), {3000}))
    assert (len(scene.vertices), scene.total) == (MAX_VERTICES, 12_000)
    assert scene.beyond == {scene.vertices[0].id: 1, scene.vertices[-1].id: 1}
    assert "2,000 of 12,000 vertices" in scene.note
    assert max(x for x, _ in scene.outline) > 11_900


def test_a_graph_at_the_limit_is_drawn_whole():
    assert scene_of(scenario_of(nx.path_graph(MOST_SENT))).note == ""


def test_a_dense_graph_loses_whole_vertices_and_no_edge_between_drawn_ones():
    scene = scene_of(scenario_of(nx.complete_graph(210), {150}))
    n = len(scene.vertices)
    assert len(scene.edges) == n * (n - 1) // 2 <= MAX_EDGES < n * (n + 1) // 2
    assert any(v.inserted for v in scene.vertices)


@pytest.mark.parametrize(
    ("ids", "as_set", "as_prose"),
    [
        ("", "∅", "nothing"),
        ("a", "{a}", "a"),
        ("cab", "{a, b, c}", "a, b and c"),
        ("edcba", "{a, b, c, …} (+2)", "a, b, c and 2 more"),
    ],
)
def test_sets_and_lists_follow_the_scenarios_order(ids, as_set, as_prose):
    names = Names(map(Vertex, "abcde"))
    assert plain(names.set(frozenset(ids), 3)) == as_set
    assert plain(names.prose(frozenset(ids), 3)) == as_prose


def test_names_stay_short_and_apart():
    long = "x" * 40
    vertices = [Vertex("1", label="Paris"), Vertex("2", label="Paris"), Vertex("Paris")]
    vertices += [Vertex(f"{long}{middle}{long}") for middle in "ab"]
    names = Names(vertices)
    texts = [names.text(v.id) for v in vertices]
    assert texts[:3] == ["Paris (1)", "Paris (2)", "Paris"]
    assert len(set(texts)) == len(texts)
    assert max(map(len, texts)) < 32
