import networkx as nx
import pytest

from pvccore.errors import InputError
from pvcviz.scenario.generators import GENERATORS, generate


def graph(*args, **options):
    return generate(*args, layout=False, **options).problem.new_graph()


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        ("path", nx.path_graph(12)),
        ("cycle", nx.cycle_graph(12)),
        ("star", nx.star_graph(11)),
        ("grid", nx.grid_2d_graph(3, 4)),
        ("complete", nx.complete_graph(12)),
        ("petersen", nx.petersen_graph()),
    ],
)
def test_a_named_graph_is_that_graph(kind, expected):
    assert nx.is_isomorphic(graph(kind, 12), expected)


@pytest.mark.parametrize("degree", [2, 3, 9, 18])
def test_the_degree_means_what_the_form_says(degree):
    tree = graph("tree", 20, degree=degree)
    assert nx.is_tree(tree)
    assert max(d for _, d in tree.degree) <= degree
    assert {d for _, d in graph("regular", 20, degree=degree).degree} == {degree}
    assert graph("random", 20, degree=degree).size() == 10 * degree
    assert graph("unit-disk", 600, degree=degree).size() == pytest.approx(300 * degree, rel=0.1)


@pytest.mark.parametrize("kind", GENERATORS)
def test_a_seed_gives_one_problem_with_or_without_positions(kind):
    drawn = generate(kind, 14, weights="random", seed=3)
    assert drawn == generate(kind, 14, weights="random", seed=3)
    assert drawn.problem == generate(kind, 14, weights="random", seed=3, layout=False).problem
    assert drawn.problem != generate(kind, 14, weights="random", seed=4).problem
    assert {v.weight for v in generate(kind, 14).vertices} == {1}


@pytest.mark.parametrize("kind", GENERATORS)
def test_every_small_size_gives_each_vertex_its_own_place(kind):
    for n in range(GENERATORS[kind].least, 6):
        vertices = generate(kind, n, degree=min(2, n - 1)).vertices
        assert len({(v.x + 0, v.y + 0) for v in vertices}) == (10 if kind == "petersen" else n)


@pytest.mark.parametrize(
    ("kind", "n", "degree", "cause"),
    [
        ("regular", 7, 3, "must be even"),
        ("regular", 4, 4, "more than 4 vertices"),
        ("cycle", 2, 3, "n ≥ 3"),
        ("tree", 5, 1, "at least 2"),
        ("random", 5, -1, "negative"),
        ("complete", 5000, 3, "12,497,500 edges"),
        ("path", 10**9, 3, "at most 20,000"),
        ("wheel", 5, 3, "wheel"),
    ],
)
def test_an_impossible_graph_is_refused_with_the_cause(kind, n, degree, cause):
    with pytest.raises(InputError, match=cause):
        generate(kind, n, degree=degree)
