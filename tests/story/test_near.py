"""The part near the insertion, and what each step adds to it."""

from itertools import combinations

import networkx as nx
import pytest

from pvcviz.scenario import Scenario, Vertex
from pvcviz.story.frames import Frame, Pane, Story
from pvcviz.story.language import plain, rich
from pvcviz.story.language.lists import named
from pvcviz.story.look.long_sets import LongSets
from pvcviz.story.look.near import near_part
from pvcviz.story.look.scene import Names, scene_of
from pvcviz.story.look.sight import cut, opening_places


def inserted_into(graph, *hosts, k=3):
    """`graph` on a crowded grid, with the vertex "new" joined to `hosts`."""
    vertices = [Vertex(str(v), x=7 * (i % 40), y=7 * (i // 40)) for i, v in enumerate(graph)]
    edges = [(str(u), str(v)) for u, v in graph.edges] + [("new", str(v)) for v in hosts]
    return Scenario((*vertices, Vertex("new", x=-9, y=0, inserted=True)), tuple(edges), k=k)


GRAPHS = {
    "hubs": lambda: nx.barabasi_albert_graph(900, 2, seed=1),
    "star": lambda: nx.star_graph(300),
    "sparse": lambda: nx.random_regular_graph(3, 400, seed=2),
    "dense": lambda: nx.gnp_random_graph(80, 0.5, seed=3),
}


@pytest.mark.parametrize("kind", GRAPHS)
def test_the_near_part_is_small_and_roomy_and_counts_what_it_leaves_out(kind):
    scenario = inserted_into(GRAPHS[kind](), 0, 5)
    graph = nx.Graph(scenario.edges)
    part, near = near_part(scenario), scene_of(scenario).near
    ids = {v.id for v in part.vertices}
    assert {"new", "0", "5"} <= ids
    assert len(ids) <= 26
    assert set(map(frozenset, part.edges)) == set(map(frozenset, graph.subgraph(ids).edges))
    assert all(part.beyond.get(v, 0) == len(set(graph[v]) - ids) for v in ids)
    distance = nx.shortest_path_length(graph, "new")
    assert all(level == distance[v] + 1 for v, level in near.level_of.items())
    assert min(abs(a - b) for a, b in combinations(near.homes.values(), 2)) > near.gap / 2


def test_a_graph_that_can_be_read_whole_has_no_near_part():
    assert scene_of(inserted_into(nx.path_graph(30), 0)).near is None


def test_a_vertex_that_a_caption_names_gets_a_seat_of_its_own():
    scenario = inserted_into(nx.path_graph(300), 0)
    names, scene = Names(scenario), scene_of(scenario)
    far = ["100", "101", "250"]
    story = Story("", scene, [Frame(names.prose(far), (Pane(),)), Frame(rich("Next."), (Pane(),))])
    places = opening_places(story, 0)
    assert places.keys() - opening_places(story, 1).keys() == set(far)
    assert min(abs(a - b) for a, b in combinations(places.values(), 2)) > scene.near.gap / 2
    shown = cut(scene, places)
    assert ("100", "101") in shown.edges
    assert [shown.beyond[v] for v in far] == [1, 1, 2]


def test_a_caption_names_eight_vertices_and_counts_the_rest():
    names = Names(map(Vertex, "abcdefghijklmnop"))
    caption = rich("{s} and {p}", s=names.set("abcdefgh"), p=names.path("ijkl"))
    kept = Frame(caption).caption
    assert plain(kept) == "{a, b, c, d, …} (+4) and i–j–k–l"
    assert len(named(kept)) == 8
    twice = rich("{s} or {s}", s=names.set("abcde"))
    assert Frame(twice).caption == twice


def test_a_long_set_shows_its_size_and_what_changed():
    names = Names(map(Vertex, "abcdefghijklmnop"))
    sets, name = LongSets(names), rich("S")
    values = [sets.summed_up(name, names.set(ids))[0] for ids in ("abcdefghij", "bcdefghijkl")]
    assert list(map(plain, values)) == ["10 vertices", "11 vertices; in: k and l; out: a"]


def test_all_of_a_large_insertion_is_in_the_part_and_a_loose_one_has_no_part():
    graph = nx.path_graph(300)
    graph.add_edges_from((300 + i, 10 * i) for i in range(30))
    vertices = tuple(Vertex(str(v), x=v, y=0, inserted=v >= 300) for v in graph)
    scenario = Scenario(vertices, tuple((str(u), str(v)) for u, v in graph.edges))
    near = scene_of(scenario).near
    assert near.places(near.depth).keys() >= {str(v) for i in range(30) for v in (300 + i, 10 * i)}
    assert scene_of(Scenario(vertices, scenario.edges[:1])).near is None
