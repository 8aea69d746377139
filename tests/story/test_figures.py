"""Rounding never makes a claim stronger than it is."""

from fractions import Fraction

import pytest

from pvcviz.solving.analysis import analyse_old
from pvcviz.solving.runs import run_approx
from pvcviz.story.algorithms import approx_story
from pvcviz.story.compare.proof import proof
from pvcviz.story.family.fault import fault_cost
from pvcviz.story.graph.old_graph_story import earned
from pvcviz.story.language import (
    amount,
    chance,
    equals,
    factor,
    number,
    plain,
    power_of_two,
    ratio,
    rich,
    spelled_sum,
)
from tests.story.repairs import drawn, solved, variables


@pytest.mark.parametrize(
    ("value", "shown"), [(1, "100%"), (0.3701, "38%"), (0.0099, "1 in 101"), (0, "0")]
)
def test_a_chance_of_failure_is_never_rounded_down(value, shown):
    assert chance(value) == shown


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (0.0, "0"),
        (1e6, "1000000"),
        (1.006, "1.006"),
        (2e-12, "2e-12"),
        (10**400, "1e+400"),
        (10**6 + Fraction(1, 10**12), "1000000.000000000001"),
        (Fraction(5, 3), "5/3"),
        (Fraction("1.006") / 3, "1.006/3"),
        (10**300 - Fraction(1, 10**300), "(1e+300 − 1e-300)"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_weight_or_a_payment_is_never_rounded(value, shown):
    assert number(value) == amount(value) == plain(rich("{w}", w=value)) == shown


def test_a_ratio_above_1_never_reads_as_1():
    assert factor(1 + Fraction(1, 10**18)) == "1.000000000000000001"
    assert equals(1 + Fraction(1, 3 * 10**18)) == "≤ 1.0000000000000000004"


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


@pytest.mark.parametrize(("k", "claim"), [(3, "= 1.5 times"), (4, "= 5/3 times")])
def test_a_guarantee_that_is_said_to_be_equal_is_not_rounded(k, claim):
    scenario = drawn("ap pq qr rs", "a", k=k)
    assert claim in plain(earned(scenario, analyse_old(scenario.problem)))


def test_the_proofs_sums_are_true_as_they_are_shown():
    def first_line(weights, **settings):
        _, analysis = solved(drawn("ap pq qr", "a", weights), **settings)
        member = analysis.result.family.index({"q"} if settings else {"p"})
        return plain(proof(analysis, member, analysis.optimum).inequalities[0].filled)

    assert first_line({"a": 9, "p": 4, "q": 3, "r": 9}, old_cover=("p",)) == "7 ≤ 4/3 × 3 + 3 = 7"
    assert first_line({"a": 9, "p": 1.002, "q": 9, "r": 1.001}) == "2.003 ≤ 1.002 + 1.002 = 2.004"


def test_the_cost_of_a_fault_has_none_of_a_floats_noise():
    _, corrected = solved(drawn("ap pq", "a", dict.fromkeys("apq", 1_000_000)))
    _, printed = solved(drawn("ap pq", "a", dict.fromkeys("apq", 1_000_000.1)))
    assert "costs 0.1:" in plain(fault_cost(printed, corrected))


@pytest.mark.parametrize(
    ("shown", "expected"),
    [
        (amount(Fraction(20_000, 1_001)), "19.98…"),
        (amount(Fraction(2, 3_003)), "0.0006660…"),
        (amount(Fraction(10**300, 3_003)), "3.330…e+296"),
        (equals(Fraction(1_523, 1_490)), "≤ 1.03"),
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
