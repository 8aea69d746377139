import pickle
import pprint

import networkx as nx
from IPython.lib.pretty import pretty

import pvccore
import pvcviz


def test_every_result_prints_briefly_on_a_large_graph():
    new = nx.relabel_nodes(nx.path_graph(600), lambda v: f"{'a long name ' * 20}{v}")
    inserted, record = list(new)[-1:], pvccore.Recorder()
    old = new.subgraph(list(new)[:-1])
    before = pvccore.min_cover(old, 3)
    result = pvccore.reoptimize(old, new, 3, before, record=record)
    results = [
        before,
        result,
        result.candidates[0],
        pvccore.audit_family(new, 3, inserted, [list(new)[:300], new]),
        pvccore.repair(old, new, 3, list(old)),
        pvccore.reoptimize_unweighted(old, new, 3, before, epsilon=1),
        record,
        max(record.steps, key=lambda step: len(str(step.data))),
    ]
    classes = {name for name in pvccore.__all__ if name[0].isupper()}
    assert {type(each).__name__ for each in results} == classes
    for each in (*results, result.family, result.candidates):
        assert repr(each) == str(each) == pretty(each) == pprint.pformat(each)
        assert len(repr(each)) < 1_800


def test_a_long_set_is_counted_and_a_short_one_is_whole():
    assert "frozenset({0, 1, 2, 3, 4, 5, 6, 7})," in repr(
        pvccore.Cover(frozenset(range(8)), 8, 8, True)
    )
    assert "6, 7, ... 9 in all})," in repr(pvccore.Cover(frozenset(range(9)), 9, 9, True))


def test_levels_and_families_print_briefly_and_are_still_lists():
    star = nx.star_graph(300)
    for sets in (pvccore.bfs_levels(star, [0]), pvccore.good_family(star, 3, [0])):
        assert repr(sets) == str(sets) == pretty(sets) == pprint.pformat(sets)
        assert len(repr(sets)) < 600
        assert "... 300 in all})" in repr(sets)
        assert isinstance(sets, list)
        assert {type(each) for each in sets} == {frozenset}
        loaded = pickle.loads(pickle.dumps(sets))
        assert (type(loaded), loaded) == (list, sets)
    assert repr(pvccore.bfs_levels(nx.path_graph(300), [0])).endswith(", ... 300 in all]")
    few = pvccore.good_family(nx.star_graph(10), 3, [0])
    assert repr(few) == repr(list(few))


def test_a_hunt_prints_its_fault_without_its_scenario():
    found = pvcviz.hunt(3, lambda G, k, inserted: [inserted])
    assert pretty(found).endswith(f"fault='Property 1', reason={found.counterexample.reason!r}))")
