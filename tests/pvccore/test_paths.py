import networkx as nx
import pytest

from pvccore import Recorder, bfs_levels, find_path, is_cover
from pvccore.deadline import Deadline, OutOfTime
from pvccore.graphs.indexed import IndexedGraph
from pvccore.paths import depth_first, first_path, path_touching
from tests import brute_force as brute


@pytest.fixture(params=[depth_first.COSTLY, 0], ids=["as shipped", "learning at every step"])
def learning(request, monkeypatch):
    monkeypatch.setattr(depth_first, "COSTLY", request.param)


@pytest.mark.usefixtures("learning")
def test_the_search_finds_the_first_path_and_one_through_any_vertex():
    for seed in range(40):
        graph = brute.random_graph(seed, sizes=(3, 8))
        indexed = IndexedGraph.of(graph)
        for k in range(2, 9):
            paths = brute.k_paths(graph, k)
            assert find_path(graph, k) == (list(min(paths)) if paths else None)
            on_a_path = set().union(*paths)
            for v in graph:
                path = path_touching(indexed, k, [v])
                assert (path is not None) == (v in on_a_path)
                assert path is None or (v in path and brute.is_path(graph, k, path))


def test_is_cover_agrees_with_the_definition_on_every_subset():
    for seed in range(8):
        graph = brute.random_graph(seed, sizes=(5, 6))
        for k in (2, 3, 4):
            found = [s for s in brute.subsets(graph) if is_cover(graph, k, s)]
            assert found == brute.covers(graph, k)


def test_loops_and_repeated_edges_lie_on_no_path():
    graph = nx.MultiGraph([(0, 0), (0, 1), (0, 1), (1, 1)])
    assert find_path(graph, 2) == [0, 1]
    assert find_path(graph, 3) is None


@pytest.mark.parametrize(("hubs", "leaves"), [(1, 5000), (2, 2000), (5, 40)])
def test_the_longest_path_between_hubs_is_found_and_no_longer_one(hubs, leaves):
    graph, longest = nx.complete_bipartite_graph(hubs, leaves), 2 * hubs + 1
    assert brute.is_path(graph, longest, find_path(graph, longest))
    assert find_path(graph, longest + 1) is None


def test_a_path_longer_than_the_recursion_limit_is_found():
    assert find_path(nx.path_graph(3000), 3000) == list(range(3000))


def test_a_long_search_notices_its_deadline():
    graph = IndexedGraph.of(nx.complete_bipartite_graph(5, 40))
    with pytest.raises(OutOfTime):
        first_path(graph, 12, deadline=Deadline(0))


def test_colour_coding_is_reached_through_find_path():
    graph, record = nx.petersen_graph(), Recorder()
    path = find_path(graph, 5, method="color-coding", seed=1, record=record)
    assert brute.is_path(graph, 5, path)
    assert path == find_path(graph, 5, method="color-coding", seed=1)
    assert "dfs" not in {step.algorithm for step in record.steps}
    assert find_path(nx.star_graph(5), 4, method="color-coding", seed=1) is None


def test_levels_are_distances_and_the_recorded_edges_are_a_forest_over_them():
    for seed in range(30):
        _, graph, roots = brute.random_insertion(seed)
        distance = nx.multi_source_dijkstra_path_length(graph, roots)
        record = Recorder()
        levels = bfs_levels(graph, roots, record=record)
        assert {v: i for i, level in enumerate(levels) for v in level} == distance
        *steps, done = (step.data for step in record.steps)
        assert [set(step["vertices"]) for step in steps] == levels
        edges = [edge for step in steps for edge in step["edges"]]
        assert sorted(child for _, child in edges) == sorted(distance.keys() - roots)
        assert all(graph.has_edge(u, v) and distance[v] == distance[u] + 1 for u, v in edges)
        assert done["unreached"] == len(graph) - len(distance)


def test_no_roots_give_no_levels():
    assert bfs_levels(nx.path_graph(3), []) == []
