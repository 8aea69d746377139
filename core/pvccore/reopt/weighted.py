"""Repairing a weighted cover after an insertion: the paper's Algorithms 2, 3 and 5."""

from collections.abc import Hashable, Iterable
from contextlib import suppress
from fractions import Fraction
from typing import Any

import networkx as nx

from pvccore.cover import Solution
from pvccore.deadline import Deadline, OutOfTime
from pvccore.errors import InputError
from pvccore.family import build_family
from pvccore.family.audit import audit_family
from pvccore.family.members import MAX_MEMBERS, Member, Members
from pvccore.graphs.indexed import IndexedGraph, check_k
from pvccore.graphs.insertion import inserted_vertices
from pvccore.graphs.instance import Instance, stamped
from pvccore.paths import path_touching
from pvccore.reopt.construct_sol import NAME, construct_sol
from pvccore.reopt.guarantee import earned_ratio, proven_bound
from pvccore.reopt.old_cover import describe_path, ratio_to_bound, resolve_old_cover
from pvccore.reopt.result import Candidates, Family, Reoptimization
from pvccore.reopt.subsolver import Function, Subsolver, choose_subsolver
from pvccore.reopt.table import Table
from pvccore.steps import Recorder


def reoptimize(
    old: nx.Graph,
    new: nx.Graph,
    k: int,
    old_cover: Any = None,
    *,
    old_is_optimal: bool = False,
    approx: str | tuple[Function, float] = "auto",
    family: Iterable[Iterable[Hashable]] | None = None,
    as_printed: bool = False,
    max_members: int = MAX_MEMBERS,
    weight: str | None = "weight",
    time_limit: float | None = None,
    record: Recorder | None = None,
) -> Reoptimization:
    """A cover of `new`, which is `old` plus inserted vertices, made from a cover of `old`.

    From an optimal old cover it weighs at most 2 − 1/ρ times the optimum (the paper's Theorem 2),
    and from one within a factor α at most min(ρ, 1 + α(1 − 1/ρ)) times. It takes one run of A_ρ
    for each member of the good family; the built-in methods share what the runs have in common.

    `old_cover` is None (solve `old` exactly), a `Cover` or an earlier result (which bring their
    lower bound), or plain vertices (optimal only with `old_is_optimal`). `approx` is a method of
    `approximate_cover`, "exact", or `(function, rho)`. A `family` of your own is audited.

    >>> result = reoptimize(nx.path_graph(2), nx.path_graph(5), 3)
    >>> sorted(result.cover), result.guarantee
    ([2], 1.5)
    """
    deadline = Deadline(time_limit)
    check_k(k)
    graph, inserted = inserted_vertices(old, new, weight)
    a_rho = choose_subsolver(approx, new, graph, k, inserted, deadline)

    if record and k != 3 and family is None:
        record("algorithm-5", 1, "start", inserted=graph.named(inserted))
    if family is None:
        built = Members(graph, k, inserted, max_members, deadline.share(1 / 2))
        whole = False
        with suppress(OutOfTime):
            build_family(built, as_printed, record)
            whole = True
        members, good = list(built.places), whole and not (as_printed and k > 2)
    else:
        members, whole = _checked_family(graph, k, inserted, family), True
        good = _has_property_1(new, graph, k, inserted, members, weight, deadline.share(1 / 3))
    if record and k != 3 and family is None:
        record("algorithm-5", 2, "family", members=len(members))

    was = Instance.of(old, k, weight)
    solving = deadline.share(3 / 4)
    before = resolve_old_cover(graph, k, inserted, old_cover, old_is_optimal, was, solving)
    result = best_candidate(graph, before, members, a_rho, record, whole=whole, good=good)
    if record and k != 3 and family is None:
        record("algorithm-5", 4, "done", weight=result.weight)
    stamped(result.old_cover, was)
    return stamped(result, Instance.of(new, k, weight))


def best_candidate(
    graph: IndexedGraph,
    before: Solution,
    members: list[Member],
    a_rho: Subsolver,
    record: Recorder | None,
    *,
    whole: bool,
    good: bool,
) -> Reoptimization:
    """Construct-Sol on `members`, which are `good` if they are known to have Property 1."""
    table = construct_sol(graph, before.vertices, members, a_rho, record)
    complete = whole and len(table.weights) == len(members)
    result = _result(graph, before, members, table, a_rho, complete, good)
    if record:
        cover = graph.named(graph.index[name] for name in result.cover)
        record(NAME, 7, "best", index=result.best, winner=result.winner, weight=result.weight)
        record(NAME, 8, "done", cover=cover, weight=result.weight)
    return result


def _checked_family(
    graph: IndexedGraph, k: int, inserted: list[int], family: Iterable[Iterable[Hashable]]
) -> list[Member]:
    """The caller's family without repeats, once it is seen to have Property 2."""
    if not isinstance(family, Iterable):
        raise InputError("the family must be a collection of vertex sets")
    members = list(dict.fromkeys(tuple(graph.numbers(f, "a member of the family")) for f in family))
    if not members:
        raise InputError("the family is empty; it needs at least one member")
    for member in members:
        if path := path_touching(graph, k, inserted, member):
            shown = ", ".join(map(graph.called, member))
            raise InputError(
                f"the family breaks Property 2: its member {{{shown}}} misses "
                f"{describe_path(graph, path)}"
            )
    return members


def _has_property_1(
    new: nx.Graph,
    graph: IndexedGraph,
    k: int,
    inserted: list[int],
    members: list[Member],
    weight: str | None,
    deadline: Deadline,
) -> bool:
    family = [graph.named(member) for member in members]
    seconds = deadline.time_limit
    audit = audit_family(new, k, graph.named(inserted), family, weight=weight, time_limit=seconds)
    return audit.property1 is True


def _result(
    graph: IndexedGraph,
    before: Solution,
    members: list[Member],
    table: Table,
    a_rho: Subsolver,
    complete: bool,
    good: bool,
) -> Reoptimization:
    old_weight = graph.weight_of(before.vertices)
    if not table.weights:
        # There was no time for A_ρ, so the old cover stands in for it.
        s1 = before.vertices.union(members[0])
        table.add(graph.weight_of(s1), s1, 0)
    members = members[: len(table.weights)]
    best = table.best()
    winner = table.winner(best)
    lightest = table.weights[best][winner - 1]
    if lightest < before.lower_bound:
        # A lighter cover of the larger graph refutes what the caller claimed of the old one.
        before = Solution(before.vertices, 0)
    alpha = ratio_to_bound(old_weight, before.lower_bound)
    ratio = earned_ratio(a_rho.rho, alpha) if good and complete and a_rho.rho else None
    bound = max(before.lower_bound, proven_bound(graph, members, table, ratio))

    old_cover = before.as_cover(graph)
    family = Family(graph.names, members)
    weights = [(graph.unscaled(s1), graph.unscaled(s2)) for s1, s2 in table.weights]
    candidates = Candidates(family, old_cover.vertices, table.first_s2, table.differences, weights)
    return Reoptimization(
        cover=candidates[best].s1 if winner == 1 else candidates[best].s2,
        weight=graph.unscaled(lightest),
        lower_bound=graph.unscaled(bound),
        guarantee=_number(ratio),
        old_cover=old_cover,
        best=best,
        winner=winner,
        method=a_rho.method,
        rho=_number(a_rho.rho),
        alpha=_number(alpha),
        complete=complete,
        family=family,
        weights=weights,
        candidates=candidates,
    )


def _number(ratio: Fraction | None) -> float | None:
    if ratio is None:
        return None
    return ratio.numerator if ratio.denominator == 1 else float(ratio)
