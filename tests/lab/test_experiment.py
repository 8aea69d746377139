import csv
import io
import pickle

import pytest

from pvccore.errors import InputError
from pvcviz.lab.experiment import Recipe, Sweep, generators_for
from pvcviz.lab.resumable import advance
from pvcviz.solving.analysis import analyse
from tests import brute_force


def table(sweep):
    return list(csv.DictReader(io.StringIO(sweep.csv().decode("utf-8-sig"))))


@pytest.mark.parametrize("parameter", ["n", "k", "c", "degree"])
def test_each_row_is_true_of_the_instance_that_it_opens(parameter):
    values = (6, 8) if parameter == "n" else (2, 4)
    for row in advance(Sweep(Recipe(n=8), parameter, values, repeats=2)).rows:
        scenario, measured = row.scenario(), row.measured
        graph, result = scenario.problem.new_graph(), analyse(scenario.problem).result
        degree = max(degree for _, degree in graph.degree)
        facts = {"n": len(graph), "k": scenario.k, "c": len(scenario.inserted), "degree": degree}
        assert facts == {name: getattr(row.recipe, name) for name in facts}
        assert facts[parameter] in values
        assert measured.ratio == result.weight / brute_force.optimum(graph, scenario.k)
        assert measured.repair_ratio == 1  # on so few vertices, a window is the whole graph
        assert measured.trial.members == len(result.family)
        assert measured.trial.s1 == min(candidate.s1_weight for candidate in result.candidates)
        assert measured.trial.s2 == min(candidate.s2_weight for candidate in result.candidates)


@pytest.mark.parametrize("generator", generators_for("k"))
def test_every_generator_can_be_swept(generator):
    (row,) = advance(Sweep(Recipe(generator, n=8), "k", (3,), repeats=1)).rows
    assert 1 <= row.measured.ratio <= 1.5


def test_the_table_holds_each_rows_seed_and_figures():
    sweep = advance(Sweep(Recipe(seed=7), "n", (8, 10), repeats=2))
    rows = table(sweep)
    assert [(row["n"], row["seed"]) for row in rows] == [
        *(("8", "7"), ("8", "8"), ("10", "7"), ("10", "8"))
    ]
    again = analyse(Recipe(n=10, seed=8).scenario().problem)
    assert float(rows[-1]["ratio"]) == again.result.weight / again.optimum.lower_bound
    assert int(rows[-1]["weight"]) == again.result.weight
    for row in rows:
        s1, s2 = int(row["s1"]), int(row["s2"])
        assert row["winner"] == {-1: "S¹", 0: "tie", 1: "S²"}[(s1 > s2) - (s1 < s2)]


def test_an_instance_that_is_refused_gets_a_row_and_the_sweep_goes_on():
    odd, even = table(advance(Sweep(Recipe(), "n", (7, 8), repeats=1)))
    assert "must be even" in odd["refused"] and not odd["ratio"]
    assert even["ratio"] and not even["refused"]
    (large,) = table(advance(Sweep(Recipe(max_members=2), "c", (3,), repeats=1)))
    assert "members" in large["refused"] and not large["ratio"]
    assert float(large["repair_ratio"]) >= 1 and float(large["repair_seconds"]) > 0


def test_a_family_that_time_cut_short_is_not_plotted_as_a_small_one():
    (row,) = advance(Sweep(Recipe(time_limit=1e-9), "c", (3,), repeats=1)).rows
    assert row.measured.trial is None and "time ran out" in row.refusal


def test_a_stopped_sweep_keeps_its_rows_and_goes_on():
    stopped = pickle.loads(pickle.dumps(advance(Sweep(Recipe(n=8), "c", (1, 2), 2), seconds=0)))
    assert (len(stopped.rows), stopped.progress) == (1, 0.25)
    finished = advance(stopped)
    assert len(finished.rows) == 4 and finished.rows[0] == stopped.rows[0]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((Recipe(), "n", ()), "no values"),
        ((Recipe("grid"), "degree", (2,)), "no Δ"),
        ((Recipe(), "c", (1, 2), 1_001), "at most 2,000"),
    ],
)
def test_a_sweep_that_cannot_run_says_why(arguments, cause):
    with pytest.raises(InputError, match=cause):
        Sweep(*arguments)
