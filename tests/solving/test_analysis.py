from dataclasses import replace

import pytest

from pvcviz.scenario import Problem
from pvcviz.solving.analysis import analyse, analyse_old
from pvcviz.story.headline import cost, headline
from pvcviz.story.language import factor, plain

# The old graph is the path p–q–r, whose optimum is {q}; a hangs on r.
PATH = Problem(
    weights=(("p", 0.2), ("q", 0.1), ("r", 0.4), ("a", 0.2)),
    edges=(("p", "q"), ("q", "r"), ("r", "a")),
    inserted=("a",),
    k=3,
)
ERRATUM = Problem((("x", 10), ("a", 1), ("y", 10)), (("x", "a"), ("a", "y")), ("a",), k=3)


def test_the_headline_holds_the_solvers_numbers():
    analysis = analyse(PATH)
    assert analysis.trivial_weight == 0.3
    assert plain(headline(analysis)) == (
        "old optimum 0.1 → result 0.1 · true optimum 0.1 · ratio 1, guaranteed ≤ 1.5"
    )


def test_a_stored_cover_earns_only_the_guarantee_that_its_weight_allows():
    assert analyse(replace(PATH, old_cover=("q",))).result.guarantee == 1.5
    heavy = analyse(replace(PATH, old_cover=("r",)))
    assert (heavy.old.cover.optimal, heavy.result.guarantee) == (False, 2)
    assert plain(headline(heavy)).startswith("old cover 0.4 (optimum 0.1) → ")


def test_a_stored_cover_that_misses_a_path_is_kept_but_not_used():
    problem = replace(PATH, old_cover=())
    assert set(analyse_old(problem).missed) == {"p", "q", "r"}
    with pytest.raises(ValueError, match="misses the 3-path"):
        analyse(problem)


def test_as_printed_has_no_guarantee_and_says_what_it_cost():
    printed = analyse(replace(ERRATUM, as_printed=True))
    assert plain(headline(printed)).endswith("result 10 · true optimum 1 · ratio 10, no guarantee")
    assert plain(cost(printed, analyse(ERRATUM))) == "as printed; corrected gives 1"


def test_a_new_insertion_asks_for_the_same_old_solve():
    calls = []

    def run(label, function, *args):
        calls.append((function, args))
        return function(*args)

    analyse_old(PATH, run)
    analyse_old(replace(PATH, edges=(*PATH.edges, ("a", "p")), as_printed=True), run)
    assert calls[0] == calls[1]


@pytest.mark.parametrize(
    ("value", "up", "text"),
    [
        (1, False, "1"),
        (1.0004, False, "1.0004"),
        (4 / 3, True, "1.34"),
        (1.1, True, "1.1"),
        (295 / 197, False, "1.497"),
        (5 / 3, True, "1.67"),
    ],
)
def test_a_ratio_never_passes_for_a_round_one_and_a_bound_is_never_rounded_down(value, up, text):
    assert factor(value, up=up) == text
