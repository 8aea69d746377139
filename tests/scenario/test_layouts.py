import math
from dataclasses import replace
from statistics import median

import networkx as nx
import pytest
from scipy.spatial import KDTree

from pvccore.errors import InputError
from pvcviz.scenario import Scenario, Vertex, edits
from pvcviz.scenario.generators import generate
from pvcviz.scenario.layouts import LAYOUTS, fitted, laid_out, placed

GRAPHS = {
    "one vertex": nx.empty_graph(1),
    "two apart": nx.empty_graph(2),
    "isolated": nx.empty_graph(50),
    "clique": nx.complete_graph(30),
    "karate": nx.karate_club_graph(),
    "hub": nx.star_graph(600),
    "twins": nx.complete_bipartite_graph(2, 700),
    "pieces": nx.gnm_random_graph(400, 260, seed=1),
}


def bare(graph):
    edges = tuple((str(u), str(v)) for u, v in graph.edges)
    return Scenario(tuple(Vertex(str(v)) for v in graph), edges)


def spot(scenario, v):
    return scenario.by_id[v].x, scenario.by_id[v].y


def least_gap(scenario):
    points = [(v.x, v.y) for v in scenario.vertices]
    return KDTree(points).query(points, k=2)[0][:, 1].min()


def usual_edge(scenario):
    return median(math.dist(spot(scenario, u), spot(scenario, v)) for u, v in scenario.edges)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("name", GRAPHS)
def test_a_layout_repeats_itself_keeps_the_problem_and_overlaps_nothing(name, layout):
    scenario = bare(GRAPHS[name])
    drawn = laid_out(scenario, layout)
    assert drawn == laid_out(drawn, layout)
    assert drawn.problem == scenario.problem
    assert least_gap(drawn) >= 70


def test_the_force_layout_unfolds_a_grid():
    drawn = laid_out(generate("grid", 400), "force")
    assert 100 <= usual_edge(drawn) <= 140
    assert math.dist(spot(drawn, "1"), spot(drawn, "400")) > 0.9 * math.sqrt(2) * 19 * 120


def test_the_branches_of_a_large_tree_are_spread_without_stretching_its_edges():
    assert usual_edge(generate("tree", 1500, degree=4)) <= 150


def test_levels_run_from_the_insertion():
    drawn = laid_out(edits.mark_inserted(generate("path", 5), ["5"]), "levels")
    assert [v.id for v in sorted(drawn.vertices, key=lambda v: v.x)] == list("54321")


def test_an_unknown_layout_is_named():
    with pytest.raises(InputError, match="spiral"):
        laid_out(Scenario(), "spiral")


def test_placing_leaves_a_drawn_scenario_alone():
    for scenario in (Scenario(), generate("cycle")):
        assert placed(scenario) is scenario


@pytest.mark.parametrize("count", [1, 5, 60])
def test_new_vertices_overlap_nothing_and_move_no_other(count):
    grid = generate("grid", 36)
    new = [Vertex(f"n{i}") for i in range(count)]
    drawn = placed(edits.add(grid, [*new, Vertex("loose")], [(v.id, "15") for v in new]))
    assert drawn.vertices[:36] == grid.vertices
    assert least_gap(drawn) >= 70


def test_a_new_vertex_lands_next_to_its_neighbour():
    drawn = placed(edits.add(generate("path", 50), [Vertex("a")], [("a", "50")]))
    assert math.dist(spot(drawn, "a"), spot(drawn, "50")) <= 160


@pytest.mark.parametrize(("scale", "shift"), [(1e-5, 51.5), (1e-3, 0), (1e300, 0), (40, -1e6)])
def test_coordinates_in_any_unit_keep_their_shape(scale, shift):
    grid = generate("grid", 12)
    foreign = edits.move(grid, {v.id: (v.x * scale + shift, v.y * scale) for v in grid.vertices})
    drawn = fitted(foreign)
    left, top = spot(drawn, "1")
    assert [(v.x - left, v.y - top) for v in drawn.vertices] == [(v.x, v.y) for v in grid.vertices]


@pytest.mark.parametrize("others", [(0, 0), (None, None), (math.inf, math.nan), (1, None)])
def test_coincident_and_missing_coordinates_are_mended(others):
    path = generate("path", 80)
    heap = edits.move(path, dict.fromkeys(list(path.by_id)[2:], others))
    assert least_gap(fitted(heap)) >= 70
    assert least_gap(fitted(replace(heap, vertices=heap.vertices[2:], edges=()))) >= 70
