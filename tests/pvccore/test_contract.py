"""What every public call promises: clear errors, untouched arguments, repeatable results."""

import copy
import os
import pickle
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import pvccore as pvc
from tests import brute_force as brute

OLD, NEW = nx.path_graph("wxyz"), nx.path_graph("wxyza")


def changed(add=(), remove=(), drop=(), **weights):
    graph = brute.without(NEW, drop)
    graph.add_edges_from(add)
    graph.remove_edges_from(remove)
    nx.set_node_attributes(graph, weights, "weight")
    return graph


def reoptimize(new=NEW, **options):
    return pvc.reoptimize(OLD, new, 3, **options)


REFUSALS = {
    "k must be a whole number from 2, not 1": lambda: pvc.find_path(NEW, 1),
    "not 2.5": lambda: pvc.good_family(NEW, 2.5, "a"),
    "not True": lambda: pvc.approximate_cover(NEW, True),
    "directed": lambda: pvc.is_cover(nx.DiGraph(NEW), 3, []),
    "not list": lambda: pvc.bfs_levels([(1, 2)], [1]),
    "not 'bfs'": lambda: pvc.find_path(NEW, 3, method="bfs"),
    "the cover: vertex 'q'": lambda: pvc.is_cover(NEW, 3, "q"),
    "the roots must be a collection": lambda: pvc.bfs_levels(NEW, 7),
    "the insertion: vertex 'q'": lambda: pvc.good_family(NEW, 3, "q"),
    "max_members": lambda: pvc.good_family(NEW, 3, "a", max_members=0),
    "unknown method 'best'": lambda: pvc.approximate_cover(NEW, 3, method="best"),
    "only for k = 3 and k = 4": lambda: pvc.approximate_cover(NEW, 5, method="local-ratio"),
    "'a' has a negative weight": lambda: reoptimize(changed(a=-1)),
    "'a' has a weight that is not finite": lambda: reoptimize(changed(a=float("nan"))),
    "'a' has a weight that is not a number": lambda: reoptimize(changed(a="3")),
    "vertex 'w' was removed": lambda: reoptimize(changed(drop="w")),
    "'w' and 'y' was added": lambda: reoptimize(changed(add=["wy"])),
    "'x' and 'y' was removed": lambda: reoptimize(changed(remove=["xy"])),
    "vertex 'x' changed from 1 to 1.5": lambda: reoptimize(changed(x=1.5)),
    "misses the 3-path 'x' – 'y' – 'z'": lambda: reoptimize(old_cover="w"),
    "'a' is not in the old graph": lambda: reoptimize(old_cover="xa"),
    "unknown approx 'best'": lambda: reoptimize(approx="best"),
    r"pair \(function, rho\)": lambda: reoptimize(approx=print),
    "rho must be": lambda: reoptimize(approx=(print, 0.5)),
    "approx returned no cover": lambda: reoptimize(approx=(lambda graph, k: [], 2)),
    "approx returned vertex 'a'": lambda: reoptimize(approx=(lambda graph, k: "xa", 2)),
    "answer of approx must be": lambda: reoptimize(approx=(lambda graph, k: None, 2)),
    "Property 2.*{'x'} misses the 3-path 'a' – 'z' – 'y'": lambda: reoptimize(family=["a", "x"]),
    "family is empty": lambda: reoptimize(family=[]),
    "more than 2 members": lambda: reoptimize(max_members=2),
    "time limit": lambda: reoptimize(time_limit=-1),
}


@pytest.mark.parametrize("cause", REFUSALS)
def test_bad_input_is_a_value_error_that_names_the_cause(cause):
    with pytest.raises(ValueError, match=cause):
        REFUSALS[cause]()


def everything(old, new, inserted, old_cover, k):
    record = pvc.Recorder()
    results = [
        pvc.find_path(new, k, record=record),
        pvc.is_cover(new, k, old_cover, record=record),
        pvc.bfs_levels(new, inserted, record=record),
        pvc.good_family(new, k, inserted, as_printed=True, record=record),
        pvc.approximate_cover(new, k, record=record).weight,
        pvc.approximate_cover(new, k, method="greedy", record=record).weight,
        pvc.reoptimize(old, new, k, old_cover, record=record).weights,
    ]
    return results, record.steps


def test_no_call_changes_its_arguments():
    old, new, inserted = brute.random_insertion(5)
    arguments = (old, new, inserted, set(old))
    before = copy.deepcopy(arguments)
    for k in (3, 4):
        everything(*arguments, k)
    assert arguments[2:] == before[2:]
    assert all(map(nx.utils.graphs_equal, arguments[:2], before[:2]))


def test_any_hashable_vertex_gives_the_same_run_as_a_number():
    old, new, inserted = brute.random_insertion(5, sizes=(8, 8))
    odd = dict(enumerate([(1, 2), "", frozenset({1}), 0.5, False, b"x", object(), ()]))
    renamed = [nx.relabel_nodes(graph, odd) for graph in (old, new)]
    for k in (3, 4):
        plain, plain_steps = everything(old, new, inserted, set(old), k)
        results, steps = everything(*renamed, [odd[v] for v in inserted], set(renamed[0]), k)
        assert results[0] == [odd[v] for v in plain[0]]
        assert results[3] == [{odd[v] for v in member} for member in plain[3]]
        assert results[4:] == plain[4:]
        assert [step.event for step in steps] == [step.event for step in plain_steps]


def test_steps_are_plain_data():
    def plain(value):
        if isinstance(value, tuple):
            return all(map(plain, value))
        return value is None or type(value) in (int, float, bool, str)

    for seed, k in ((5, 3), (6, 4), (7, 5)):
        old, new, inserted = brute.random_insertion(seed, weights=(0.5, 1, 3))
        _, steps = everything(old, new, inserted, set(old), k)
        assert all(plain(tuple(step.data.values())) for step in steps)


@pytest.mark.parametrize("tenth", [0.1, Decimal("0.1"), Fraction(1, 10), np.float32(0.1)])
def test_decimal_weights_add_up_exactly(tenth):
    graph = nx.Graph([(0, 1), (2, 3), (4, 5)])
    nx.set_node_attributes(graph, tenth, "weight")
    cover = pvc.approximate_cover(graph, np.int64(2))
    assert (cover.weight, cover.lower_bound, cover.optimal) == (0.3, 0.3, True)
    assert pvc.approximate_cover(graph, 2, weight=None).weight == 3


def test_a_full_record_is_cut_short_but_the_result_is_not():
    graph, record = nx.complete_graph(9), pvc.Recorder(limit=10)
    assert pvc.good_family(graph, 4, [0], record=record) == pvc.good_family(graph, 4, [0])
    assert (len(record.steps), record.truncated) == (10, {"algorithm-4"})


def test_large_steps_fill_a_record_sooner():
    record = pvc.Recorder(limit=10)
    pvc.good_family(nx.star_graph(3000), 2, [0], record=record)
    assert len(record.steps) < 10
    assert record.truncated == {"algorithm-4"}


SCRIPT = """
import networkx as nx, pvccore as pvc
new = nx.relabel_nodes(nx.gnm_random_graph(14, 22, seed=2), "v{}".format)
inserted, record = {"v1", "v5", "v9"}, pvc.Recorder(limit=10**6)
old = new.subgraph(set(new) - inserted)
for k in (2, 3, 4):
    pvc.find_path(new, k, record=record)
    pvc.bfs_levels(new, inserted, record=record)
    pvc.good_family(new, k, inserted, as_printed=True, record=record)
    for method in ("auto", "greedy"):
        pvc.approximate_cover(new, k, method=method, record=record)
        pvc.reoptimize(old, new, k, approx=method, record=record)
print(*record.steps, sep="\\n")
"""


def test_steps_and_results_do_not_depend_on_the_hash_seed():
    def run(seed):
        environment = {**os.environ, "PYTHONHASHSEED": seed, "PYTHONUTF8": "1"}
        return subprocess.check_output([sys.executable, "-c", SCRIPT], env=environment)

    first = run("1")
    assert first.count(b"algorithm-2") > 100
    assert first == run("2") == run("3")


def test_a_released_pickle_finds_each_class_where_it_was():
    homes = {
        "cover": "Cover",
        "errors": "InputError LimitError",
        "audit": "Audit",
        "steps": "Recorder Step",
        "unweighted": "UnweightedReoptimization",
        "reopt.result": "Reoptimization Candidate Candidates Family",
    }
    for module, names in homes.items():
        for name in names.split():
            assert pickle.loads(f"cpvccore.{module}\n{name}\n.".encode()).__name__ == name
