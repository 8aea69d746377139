import pickle
from dataclasses import replace

import pytest

from pvccore.errors import InputError
from pvcviz import samples
from pvcviz.lab.origin import Origin
from pvcviz.lab.resumable import advance
from pvcviz.lab.worst import RatioSearch
from pvcviz.solving.analysis import analyse
from tests import brute_force


@pytest.mark.parametrize(
    ("k", "approx", "reached"), [(3, "auto", 1.45), (4, "auto", 1.55), (2, "primal-dual", 1.4)]
)
def test_the_search_nears_the_guarantee_and_its_find_replays(k, approx, reached):
    finds = advance(RatioSearch(k, approx, steps=900)).finds
    best, scenario = finds[-1], finds[-1].for_explorer()
    assert [find.ratio for find in finds] == sorted(find.ratio for find in finds)
    assert reached < best.ratio <= best.guarantee
    assert best.optimum == brute_force.optimum(scenario.problem.new_graph(), k)
    replay = analyse(scenario.problem)
    assert replay.old.cover.optimal
    assert replay.result.weight == best.weight


def test_from_a_graph_only_its_weights_and_attachments_change():
    mine = samples.load("s2-wins")
    search = advance(RatioSearch(3, steps=150, origin=Origin.of(mine)))
    first, best = search.finds[0], search.finds[-1]
    assert (first.step, first.weight, first.optimum) == (1, 22, 22)
    assert 1.05 < best.ratio == float(search.summit.height) <= best.guarantee
    found = best.for_explorer()
    old, new, k = found.problem.graphs()
    assert set(map(frozenset, old.edges)) == set(map(frozenset, mine.problem.old_graph().edges))
    assert [replace(v, weight=1) for v in found.vertices] == [
        replace(v, weight=1) for v in mine.vertices
    ]
    assert best.optimum == brute_force.optimum(new, k)
    assert analyse(found.problem).result.weight == best.weight


def test_a_search_in_pickled_slices_ends_as_one_in_a_single_run():
    start = sliced = RatioSearch(3, seed=2, steps=60)
    while not sliced.done:
        sliced = advance(pickle.loads(pickle.dumps(sliced)), seconds=0)
    assert sliced.finds and sliced == advance(start)


def test_the_search_runs_at_the_largest_k():
    best = advance(RatioSearch(12, steps=12)).finds[-1]
    assert 1 <= best.ratio <= best.guarantee


def test_an_exact_approximation_leaves_nothing_to_search_for():
    with pytest.raises(InputError, match="always gives the ratio 1"):
        RatioSearch(3, "exact")
