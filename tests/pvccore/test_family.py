import json

import networkx as nx
import pytest

from pvccore import Recorder, bfs_levels, good_family, reoptimize
from pvccore.approx.run_state import UNRECORDED
from pvccore.deadline import NEVER
from pvccore.family import members
from pvccore.family.kept_subgraph import Kept
from pvccore.graphs.indexed import IndexedGraph
from pvccore.paper.algorithm_4_construct_f import construct_f
from tests import brute_force as brute


def weighted_path(**weights):
    graph = nx.path_graph(weights)
    nx.set_node_attributes(graph, weights, "weight")
    return graph


# k, the graph (with a inserted), the printed result, the optimum, the step that goes wrong
ERRATA = {
    "algorithm 3, line 7": (3, weighted_path(x=10, a=1, y=10), 10, 1, (7, "frontier")),
    "algorithm 4, line 2": (4, weighted_path(a=10, x=10, y=10, z=1), 10, 1, (2, "printed-stop")),
    "algorithm 4, line 5": (6, weighted_path(a=1, x=1), 1, 0, (5, "printed-cap")),
}


def steps_of(graph, k, inserted, **options):
    record = Recorder(limit=10**6)
    return good_family(graph, k, inserted, record=record, **options), record.steps


@pytest.mark.parametrize("k", [2, 3, 4, 5, 6])
def test_corrected_families_have_both_properties_and_printed_ones_the_second(k):
    for seed in range(50):
        _, graph, inserted = brute.random_insertion(seed, sizes=(3, 8))
        family = good_family(graph, k, inserted)
        assert len(set(family)) == len(family)
        assert len(family) <= 2 ** sum(map(len, bfs_levels(graph, inserted)[: k - 1]))
        assert brute.property1(graph, k, family)
        assert brute.property2(graph, k, inserted, family)
        printed = good_family(graph, k, inserted, as_printed=True)
        assert brute.property2(graph, k, inserted, printed)
        assert k > 2 or printed == family


def test_algorithms_3_and_4_agree_at_k_3():
    for seed in range(100):
        _, graph, inserted = brute.random_insertion(seed)
        family = members.Members(IndexedGraph.of(graph), 3, sorted(inserted), 10_000, NEVER)
        kept = Kept(family.graph, 3, NEVER)
        construct_f(set(), kept, set(family.inserted), 1, family, False, UNRECORDED)
        assert set(map(frozenset, family.places)) == set(good_family(graph, 3, inserted))


@pytest.mark.parametrize(("k", "graph", "printed", "optimum", "fault"), ERRATA.values(), ids=ERRATA)
def test_each_printed_line_fails_on_its_small_case(k, graph, printed, optimum, fault):
    old = brute.without(graph, "a")
    wrong, right = (reoptimize(old, graph, k, as_printed=flag) for flag in (True, False))
    assert (wrong.weight, wrong.guarantee) == (printed, None)
    assert right.weight == optimum == brute.optimum(graph, k)
    assert not brute.property1(graph, k, wrong.family)
    runs = (steps_of(graph, k, "a", as_printed=flag)[1] for flag in (True, False))
    first_difference = next(a for a, b in zip(*runs, strict=False) if a != b)
    assert (first_difference.line, first_difference.event) == fault


def test_the_reference_cases_give_their_levels_families_and_optima(shared):
    for case in json.loads(shared("cases/reopt.json").read_text(encoding="utf-8")):
        k, inserted, graph = case["k"], case["inserted"], nx.Graph()
        graph.add_nodes_from((v, {"weight": w}) for v, w in case["weights"].items())
        graph.add_edges_from(case["edges"])
        assert list(map(sorted, bfs_levels(graph, inserted))) == case["bfs_levels"]
        for key, flag in (("family", False), ("family_as_printed", True)):
            family = good_family(graph, k, inserted, as_printed=flag)
            assert sorted(map(sorted, family)) == sorted(case[key]), case["name"]
        result = reoptimize(brute.without(graph, inserted), graph, k)
        assert result.old_cover.weight == case["old_optimum"]
        assert result.lower_bound <= case["new_optimum"] <= result.weight
        assert result.weight <= result.guarantee * case["new_optimum"] + 1e-9


@pytest.mark.parametrize("k", [2, 4, 5])
def test_construct_f_records_a_call_tree_that_accounts_for_every_subset(k):
    for seed in range(25):
        _, graph, inserted = brute.random_insertion(seed, sizes=(4, 7))
        family, steps = steps_of(graph, k, inserted)
        assert family == good_family(graph, k, inserted)
        assert [set(s.data["member"]) for s in steps if s.event == "member"] == family
        stack = []
        for step in steps:
            data = step.data
            if step.event == "call":
                assert data["parent"] == (stack[-1]["call"] if stack else None)
                stack.append({**data, "chosen": [], "rejected": []})
            call = stack[-1]
            assert (data["call"], data["level"]) == (call["call"], len(stack))
            if step.event == "choose":
                call["chosen"].append(frozenset(data["subset"]))
            if step.event == "reject":
                assert brute.is_path(graph, k, data["path"])
                assert set(data["path"]) <= {*call["kept"], *data["subset"]}
                assert not any(earlier <= set(data["subset"]) for earlier in call["rejected"])
                call["rejected"].append(set(data["subset"]))
            if step.event == "force":
                pairs = [(v, u) for v, forced in data["forced_by"] for u in forced]
                assert {u for _, u in pairs} == set(data["frontier"])
                assert all(v in call["chosen"][-1] and graph.has_edge(v, u) for v, u in pairs)
            if step.event == "return" and stack.pop()["level"] < k:
                for subset in filter(None, brute.subsets(call["frontier"])):
                    skipped = any(rejected <= subset for rejected in call["rejected"])
                    assert call["chosen"].count(subset) == (0 if skipped else 1)
        assert not stack


@pytest.mark.parametrize("as_printed", [False, True])
def test_algorithm_3_records_how_each_member_was_put_together(as_printed):
    for seed in range(40):
        _, graph, inserted = brute.random_insertion(seed)
        family, steps = steps_of(graph, 3, inserted, as_printed=as_printed)
        rebuilt = []
        for step in steps:
            data = step.data
            if step.event in ("choose-x", "force-edge"):
                x = set(data["removed"])
            if step.event in ("reject-x", "reject"):
                assert brute.is_path(graph, 3, data["path"])
            if step.event == "frontier":
                assert as_printed or not data["needless"]
            if step.event == "remove":
                rebuilt.append(x.union(data["added"]))
            if step.event == "force":
                rebuilt[-1].update(*(forced for _, forced in data["forced_by"]))
        assert rebuilt == family


def test_a_frontier_need_not_be_a_bfs_level():
    _, steps = steps_of(nx.path_graph("axyb"), 5, "ab")
    calls = [step.data for step in steps if step.event == "call"]
    assert any(call["level"] == 3 and call["frontier"] == ("y",) for call in calls)


def test_a_dense_graph_with_a_small_family_is_not_searched_subset_by_subset():
    assert len(good_family(nx.complete_graph(41), 4, [0])) == 822


def test_recursion_deeper_than_pythons_limit_works():
    assert len(good_family(nx.path_graph(1500), 1500, [0])) == 1500


def test_the_limit_is_exact_and_its_message_names_levels_and_degree():
    graph = nx.complete_graph(41)
    assert len(good_family(graph, 4, [0], max_members=822)) == 822
    with pytest.raises(ValueError, match=r"more than 821 members.*sizes are 1, 40;.*degree.* 40"):
        good_family(graph, 4, [0], max_members=821)


def test_few_but_huge_members_are_refused_before_they_fill_the_memory(monkeypatch):
    monkeypatch.setattr(members, "VERTICES_PER_MEMBER", 1)
    with pytest.raises(ValueError, match=r"more than 50,000 vertices.*degree.* 2,000"):
        good_family(nx.star_graph(2000), 3, [0])
