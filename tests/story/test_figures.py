"""Rounding never makes a claim stronger than it is."""

import pytest

from pvcviz.solving.analysis import analyse_old
from pvcviz.solving.runs import run_approx
from pvcviz.story.algorithms import approx_story
from pvcviz.story.compare.proof import proof
from pvcviz.story.family.fault import fault_cost
from pvcviz.story.graph.old_graph_story import earned
from pvcviz.story.language.numbers import (
    amount,
    chance,
    lower_bound,
    power_of_two,
    ratio,
    spelled_sum,
)
from pvcviz.story.language.text import plain
from tests.story.repairs import drawn, solved, variables


@pytest.mark.parametrize(
    ("value", "shown"), [(1, "100%"), (0.3701, "38%"), (0.0099, "1 in 101"), (0, "0")]
)
def test_a_chance_of_failure_is_never_rounded_down(value, shown):
    assert chance(value) == shown


@pytest.mark.parametrize(
    ("value", "shown"),
    [(0, "0"), (0.29, "0.29"), (1.006, "1.006"), (8 / 3, "2.66"), (2 / 3000, "0.000666")],
)
def test_a_lower_bound_is_never_rounded_up(value, shown):
    assert lower_bound(value) == shown


@pytest.mark.parametrize(
    ("bound", "proven", "shown"),
    [
        (4, False, "1"),
        (3, True, "1.33"),
        (3, False, "≤ 1.34"),
        (0, True, "∞"),
        (0, False, "unknown"),
    ],
)
def test_a_ratio_to_an_unproven_optimum_is_an_upper_bound(bound, proven, shown):
    assert ratio(4, bound, proven) == shown


@pytest.mark.parametrize("weight", [1.006, 2e-12])
def test_an_approximations_totals_keep_a_weights_digits(weight):
    scenario = drawn("ap pq", "a", {"a": 9, "p": weight, "q": 9})
    totals = variables(approx_story.tell(scenario, run_approx(scenario.problem)).frames[-2])
    assert totals["weight"] == totals["lower bound"] == str(weight)


@pytest.mark.parametrize(("k", "claim"), [(3, "= 1.5 times"), (4, "≈ 1.67 times")])
def test_a_rounded_guarantee_is_not_said_to_be_equal(k, claim):
    scenario = drawn("ap pq qr rs", "a", k=k)
    assert claim in plain(earned(scenario, analyse_old(scenario.problem)))


def test_the_proofs_sums_are_true_as_they_are_shown():
    def first_line(weights, **settings):
        _, analysis = solved(drawn("ap pq qr", "a", weights), **settings)
        member = analysis.result.family.index({"q"} if settings else {"p"})
        return plain(proof(analysis, member, analysis.optimum).inequalities[0].filled)

    assert first_line({"a": 9, "p": 4, "q": 3, "r": 9}, old_cover=("p",)) == "7 ≤ 1.34 × 3 + 3 ≈ 7"
    assert first_line({"a": 9, "p": 1.002, "q": 9, "r": 1.001}) == "2.003 ≤ 1.002 + 1.002 = 2.004"


def test_the_cost_of_a_fault_has_none_of_a_floats_noise():
    _, corrected = solved(drawn("ap pq", "a", dict.fromkeys("apq", 1_000_000)))
    _, printed = solved(drawn("ap pq", "a", dict.fromkeys("apq", 1_000_000.1)))
    assert "costs 0.1:" in plain(fault_cost(printed, corrected))


@pytest.mark.parametrize(
    ("shown", "expected"),
    [
        (amount(12.3456), "12.35"),
        (amount(1.23456), "1.23"),
        (amount(0.00123456), "0.00123"),
        (lower_bound(1.23456), "1.23456"),
        (lower_bound(12.345678), "12.34"),
        (lower_bound(1.234567), "1.23"),
        (chance(0.01), "1%"),
        (plain(power_of_two(10)), "210 = 1,024"),
        (plain(power_of_two(30)), "230 = 1,073,741,824"),
        (plain(power_of_two(31)), "231"),
        (spelled_sum([7]), "7"),
        (spelled_sum([2, 1000]), "2 + 1,000 = 1,002"),
        (spelled_sum([1] * 6), "1 + 1 + 1 + 1 + 1 + 1 = 6"),
        (spelled_sum([1] * 7), "7"),
    ],
)
def test_a_number_is_shown_with_the_digits_that_matter(shown, expected):
    assert shown == expected
