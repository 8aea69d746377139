"""The paper's functions, step by step, on graphs small enough to follow with a pencil."""

import networkx as nx

import pvccore as pvc
from pvccore.paper.algorithm_6_solve_by_insertions import NOTHING, solve_by_insertions
from pvccore.recording import event_of
from tests import brute_force


def path(names, *weights):
    graph = nx.path_graph(names)
    nx.set_node_attributes(graph, dict(zip(names, weights, strict=False)), "weight")
    return graph


def told(algorithm, function, *arguments, **options):
    """Each step as `line event field field …`, with sets spelt as words and ∅ as a dash."""

    def spelt(value):
        return ("".join(map(spelt, value)) or "-") if isinstance(value, tuple) else str(value)

    function(*arguments, record=(record := pvc.Recorder()), **options)
    steps = [step for step in record.steps if step.algorithm == algorithm]
    assert all(vars(event_of(step)).items() >= step.data.items() for step in steps)
    return [" ".join(map(spelt, (step.line, step.event, *step.data.values()))) for step in steps]


def test_algorithm_1():
    graphs = path("xyz"), path("xyza"), 3, {"x"}
    assert told(
        "algorithm-1", pvc.reoptimize_unweighted, *graphs, epsilon=1, old_is_optimal=True
    ) == [
        *("1 inserted a", "2 count 1", "3 limit 1 1.0 1", "4 start 4"),
        *("5 branch - - xyz xyz 1 1", "7 cover y - - - 1 1", "6 prune z y - - 1 0"),
        "6 prune x yz - yza 2 0",
        *("8 s2 x a xa", "9 choose y xa True s1", "10 return y 1 1 2"),
    ]
    last = told(
        "algorithm-1", pvc.reoptimize_unweighted, path("uvwxy"), path("uvwxya"), 3, epsilon=1
    )
    assert last[-2:] == ["9 choose uvwxya wa False s2", "10 return wa 2 2 2"]


def test_algorithms_2_and_5():
    graphs = path("xy", 3, 2), path("xya", 3, 2, 4), 2
    assert told("algorithm-2", pvc.reoptimize, *graphs, {"x"}) == [
        *("1 member 0 a 4", "2 s1 0 a 7", "3 subgraph 0 a", "4 approximate 0 2"),
        *("5 s2 0 6 ya -", "6 compare 0 2 6"),
        *("1 member 1 y 2", "2 s1 1 y 5", "3 subgraph 1 ya", "4 approximate 1 0"),
        *("5 s2 1 2 - a", "6 compare 1 2 2"),
        *("7 best 1 2 2", "8 done y 2"),
    ]
    assert told("algorithm-5", pvc.reoptimize, *graphs) == ["1 start a", "2 family 2", "4 done 2"]


def test_a_member_that_time_cut_short_leaves_no_step():
    steps = told("algorithm-2", pvc.reoptimize, path("xy"), path("xya"), 2, {"x"}, time_limit=0)
    assert steps == ["7 best 0 1 2", "8 done xa 2"]


def test_algorithm_3():
    assert told("algorithm-3", pvc.good_family, path("axy"), 3, "a") == [
        "1 start a",
        *("2 choose-x a -", "3 isolated-vertices -", "4 isolated-edges -", "7 frontier - -"),
        *("8 choose -", "10 remove a -", "11 force - -", "12 member a 0 False -"),
        *("2 choose-x - a", "3 isolated-vertices a", "4 isolated-edges -", "7 frontier x -"),
        *("8 choose -", "10 remove x x", "11 force - -", "12 member x 1 False a"),
        *("8 choose x", "10 remove - -", "11 force xy y", "12 member y 2 False ax"),
        "13 done 3",
    ]
    steps = told("algorithm-3", pvc.good_family, path("abcx"), 3, "abc")
    assert {"2 reject-x abc abc", "4 isolated-edges bc", "6 force-edge bc cx ax"} <= set(steps)
    assert "9 reject x bxa" in told("algorithm-3", pvc.good_family, path("axb"), 3, "ab")
    assert "7 frontier x x" in told(
        "algorithm-3", pvc.good_family, path("ax"), 3, "a", as_printed=True
    )


def test_algorithm_4():
    assert told("algorithm-4", pvc.good_family, path("abx"), 2, "ab") == [
        *("0 call 0 1 None - - ab", "1 member 0 1 ab 0 False"),
        *("6 choose 0 1 a", "7 remove 0 1 b", "9 force 0 1 - -"),
        *("0 call 1 2 0 a b -", "1 member 1 2 b 1 False", "2 stop 1 2 -", "3 return 1 2 0"),
        *("6 choose 0 1 b", "7 remove 0 1 a", "9 force 0 1 bx x"),
        *("0 call 2 2 0 b a x", "1 member 2 2 ax 2 False", "2 stop 2 2 x", "3 return 2 2 0"),
        *("6 reject 0 1 ab ab", "11 return 0 1 None"),
    ]
    printed = told("algorithm-4", pvc.good_family, path("axyz"), 4, "a", as_printed=True)
    assert printed[-4:] == [
        "2 printed-stop 2 3 y",
        "3 return 2 3 1",
        "11 return 1 2 0",
        "11 return 0 1 None",
    ]
    assert "5 printed-cap 0 1 a 0" in told(
        "algorithm-4", pvc.good_family, path("ax"), 6, "a", as_printed=True
    )


def test_algorithm_6_hands_each_step_the_last_graph_and_its_cover():
    calls = []

    def reoptimize(old, new, cover):
        calls.append(("".join(old), sorted(map(sorted, new.edges)), cover))
        return dict(new.nodes(data="weight"))

    assert solve_by_insertions(path("xyz", 5, 6, 7), reoptimize) == {"x": 5, "y": 6, "z": 7}
    assert calls == [
        ("", [], NOTHING),
        ("x", [["x", "y"]], {"x": 5}),
        ("xy", [["x", "y"], ["y", "z"]], {"x": 5, "y": 6}),
    ]


def test_algorithm_7_takes_the_lightest_and_of_equals_the_busiest():
    assert told("greedy", pvc.approximate_cover, path("wxyz", 2, 2, 5, 3), 2, method="greedy") == [
        *("3 path wx", "5 lightest x wx", "6 take 2 w0x0 2 x"),
        *("8 path yz", "5 lightest z yz", "6 take 3 y2z0 5 z"),
        "9 done xz 5 5",
    ]


def test_theorem_b2_takes_a_vertex_that_is_paid_for_and_of_several_the_busiest():
    assert told("primal-dual", pvc.approximate_cover, path("wxyz", 2, 2, 5, 3), 2) == [
        *("2 path wx", "3 pay 2 w0x0 2 wx", "4 take x"),
        *("2 path yz", "3 pay 3 y2z0 5 yz", "4 take z"),
        *("5 needed z zy", "5 needed x xw", "6 done xz 5 5"),
    ]
    star = nx.Graph(["xw", "xy"])
    assert "4 take x" in told("primal-dual", pvc.approximate_cover, star, 2)


def test_a_rejection_does_not_end_algorithm_3s_loop():
    steps = told("algorithm-3", pvc.good_family, path("abcd"), 3, "abcd")
    assert steps[-1] == f"13 done {len(brute_force.covers(path('abcd'), 3))}"


def test_one_capped_subset_stands_for_its_supersets():
    steps = told("algorithm-4", pvc.good_family, path("ab"), 6, "ab", as_printed=True)
    assert steps[2:-1] == ["5 printed-cap 0 1 a 0", "5 printed-cap 0 1 b 0"]
