"""Every story, on seeded random scenarios: each number and claim is checked by brute force.

A caption is read against the sayings in the `about_` modules. A number that no saying accounts for
fails the test, so a new caption needs a saying there.
"""

import re
from functools import cache
from unittest.mock import patch

import pytest

from pvccore.reopt import branching
from tests.story.truth import about_algorithms as algorithms
from tests.story.truth import about_families as families
from tests.story.truth import about_graphs as graphs
from tests.story.truth import about_results as results
from tests.story.truth.cases import SCENARIOS, counted_time, tellings
from tests.story.truth.facts import Insertion, Moment
from tests.story.truth.reading import matches

SAYINGS = {
    "Graph": graphs.GRAPH,
    "Insertion": graphs.INSERTION,
    "BFS levels": graphs.LEVELS,
    "Good family": families.BUILDING | families.MEMBERS | families.SIZES,
    "Members": families.MEMBERS,
    "Family size": families.SIZES,
    "versus": families.VERSUS,
    "S¹ against S²": results.COMPARISON | results.GUARANTEES | families.MEMBERS,
    "page": results.COMPARISON | results.GUARANTEES | families.SIZES | graphs.LEVELS,
    "proof": results.PROOF,
    "approx": algorithms.APPROXIMATION,
    "Algorithm 1": algorithms.ALGORITHM_1,
    "colouring": algorithms.COLOURING,
    "Lemma 3": algorithms.LEMMA_3,
    "Algorithm 6": algorithms.ALGORITHM_6,
    "Local repair": algorithms.LOCAL_REPAIR,
}

# Digits that are part of a name, or of one of the paper's formulas.
NOT_A_FIGURE = re.compile(
    r"\{.*?\}|<.*?>|(Algorithm|Lemma|Property|line) \d|S_[12]|k ≥ 4|may be 0|an edge is a 2-path"
    r"|\(Δ − 1\)\^⌈\(k − 5\)/2⌉|\(2 − 1/ρ\)|1 \+ α\(1 − 1/ρ\)"
)
NOUN = "(?:member|path|level|neighbour|trial|failure)"
ALONE = r"(?<![\d.,/_^-])"
BAD_GRAMMAR = re.compile(
    rf"{ALONE}1 (?:more )?(?:vertices|times|{NOUN}s)\b"
    rf"|{ALONE}(?:[02-9]|\d\d+) (?:more )?(?:vertex|{NOUN})\b"
    r"|\bthe 1 |\b1 \w+, (?:and )?each|level, which here hold |each of \{\w*\}"
    r"|^\{\w*\} (?:are|have|were|form) |^\{\w+ [^}]*\} (?:is|has|was|forms) "
)


@cache
def read(name):
    """All that is wrong in a scenario's stories, and the sayings that occur in them."""
    new, faults, heard = Insertion(SCENARIOS[name]), [], set()
    with counted_time(), patch.object(branching, "MAX_BRANCHES", 6):  # small graphs hand over too
        told = list(tellings(new.scenario))
    for story, frames, about in told:
        at, sayings = None, graphs.ANYWHERE | SAYINGS[story]
        for frame in frames:
            at = Moment(new, frame, about, at)
            unread = list(at.line)
            for saying, holds in sayings.items():
                for span, found in matches(saying, at.line):
                    heard.add(saying)
                    unread[span.start : span.stop] = (
                        " " if c.isdigit() else c for c in at.line[span.start : span.stop]
                    )
                    if not holds(at, *found):
                        faults.append(f"{story}: “{saying}” is false in: {at.line}")
            for name_or_formula in NOT_A_FIGURE.finditer(at.line):
                unread[slice(*name_or_formula.span())] = " " * len(name_or_formula[0])
            if re.search("[0-9]", "".join(unread)):
                faults.append(f"{story}: a number is not checked in: {''.join(unread)} ({at.line})")
            if BAD_GRAMMAR.search(at.line):
                faults.append(f"{story}: bad grammar in: {at.line}")
    return faults, heard


@pytest.mark.parametrize("name", SCENARIOS)
def test_each_number_and_claim_is_true(name):
    assert read(name)[0] == []


def test_each_saying_occurs_and_so_was_checked():
    heard = set().union(*(read(name)[1] for name in SCENARIOS))
    assert {saying for sayings in SAYINGS.values() for saying in sayings} - heard == set()
