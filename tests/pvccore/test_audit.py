import pickle
import random

import networkx as nx
import pytest

from pvccore import Cover, audit_family, good_family, min_cover
from pvccore.audit import audit_against, member_optimum
from tests import brute_force as brute


def heavy_neighbours():
    graph = nx.path_graph("xay")
    nx.set_node_attributes(graph, {"x": 10, "a": 1, "y": 10}, "weight")
    return graph


def test_both_verdicts_and_their_witnesses_match_the_brute_force():
    verdicts = set()
    for seed in range(200):
        (_, new, inserted), k, rng = brute.random_insertion(seed), 2 + seed % 4, random.Random(seed)
        family = [frozenset(rng.sample(list(new), rng.randint(0, 4))) for _ in range(seed % 3 + 1)]
        audit = audit_family(new, k, inserted, family)
        assert audit.property1 is brute.property1(new, k, family)
        assert audit.property2 is brute.property2(new, k, inserted, family)
        assert audit.optimum.vertices in brute.optima(new, k)
        assert (audit.member_in_optimum is not None) == audit.property1
        assert (audit.uncovered is None) == audit.property2
        if audit.property1:
            assert audit.member_in_optimum in family
            assert brute.property1(new, k, [audit.member_in_optimum])
        if audit.uncovered:
            member, path = audit.uncovered
            assert member in family and brute.is_path(new, k, path)
            assert member.isdisjoint(path) and set(inserted) & set(path)
        verdicts.add((audit.property1, audit.property2))
    assert len(verdicts) == 4


def test_the_printed_family_is_shown_to_cost_10_where_1_would_do():
    graph = heavy_neighbours()
    audit = audit_family(graph, 3, "a", good_family(graph, 3, "a", as_printed=True))
    assert (audit.property1, audit.optimum.weight, audit.best_with_member.weight) == (False, 1, 10)
    assert pickle.loads(pickle.dumps(audit)) == audit


def test_an_empty_family_has_no_member_in_an_optimum():
    audit = audit_family(heavy_neighbours(), 3, "a", [])
    assert (audit.property1, audit.property2, audit.best_with_member) == (False, True, None)


def test_without_time_only_property_2_is_decided():
    audit = audit_family(heavy_neighbours(), 3, "a", ["x", ""], time_limit=0)
    assert (audit.property1, audit.member_in_optimum, audit.property2) == (None, None, False)


def test_a_given_optimum_that_holds_a_member_needs_no_solve():
    graph = heavy_neighbours()
    audit = audit_against(graph, 3, "a", ["x", "a"], min_cover(graph, 3), time_limit=0)
    assert (audit.property1, audit.member_in_optimum) == (True, {"a"})


@pytest.mark.parametrize(("member", "verdict"), [("x", None), ("xy", False)])
def test_an_unproven_optimum_decides_only_what_its_bounds_allow(member, verdict):
    unproven = Cover(frozenset("y"), 10, 0, False)
    assert audit_against(heavy_neighbours(), 3, "a", [member], unproven).property1 is verdict


@pytest.mark.parametrize(
    ("family", "cause"), [(["q"], "vertex 'q'"), ([1], "a member"), (None, "the family must be")]
)
def test_a_bad_family_is_refused_with_its_cause(family, cause):
    with pytest.raises(ValueError, match=cause):
        audit_family(heavy_neighbours(), 3, "a", family)


def test_the_optimum_for_a_member_holds_it_and_no_other_inserted_vertex():
    for seed in range(40):
        (_, new, inserted), k = brute.random_insertion(seed), 2 + seed % 4
        covers = brute.covers(new, k)
        for member in good_family(new, k, inserted)[:4]:
            allowed = [c for c in covers if member <= c and c.intersection(inserted) <= member]
            cover = member_optimum(new, k, inserted, member)
            assert cover.optimal and cover.vertices in allowed
            assert cover.weight == min(brute.weight_of(new, c) for c in allowed)


def test_a_member_that_misses_a_path_has_no_optimum():
    with pytest.raises(ValueError, match="misses the 3-path"):
        member_optimum(heavy_neighbours(), 3, "a", [])
