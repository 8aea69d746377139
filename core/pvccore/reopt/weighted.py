"""Repairing a weighted cover after an insertion: the paper's Algorithms 2, 3 and 5."""

from collections.abc import Hashable, Iterable
from contextlib import suppress
from fractions import Fraction
from typing import Any

import networkx as nx

from pvccore.audit import has_property_1, path_missed_by
from pvccore.cover import Solution
from pvccore.deadline import Deadline, OutOfTime
from pvccore.errors import InputError
from pvccore.events import algorithm_2_events, algorithm_3_events, algorithm_5_events
from pvccore.exact.regions import with_grace
from pvccore.family import is_faulty
from pvccore.family.members import MAX_MEMBERS, Member, Members
from pvccore.graphs import IndexedGraph, Instance, check_k, inserted_vertices, stamped
from pvccore.paper.algorithm_2_construct_sol import construct_sol
from pvccore.paper.algorithm_3_wtd_3path import wtd_3path
from pvccore.paper.algorithm_5_wtd_kpath import wtd_kpath
from pvccore.recording import Log
from pvccore.reopt.comparisons import WeighedSet
from pvccore.reopt.guarantee import earned_ratio, proven_bound, ratio_to_bound
from pvccore.reopt.old_cover import describe_path, resolve_old_cover
from pvccore.reopt.result import Candidates, Family, Reoptimization
from pvccore.reopt.subsolver import Function, Subsolver, choose_subsolver
from pvccore.rounding import as_ratio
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
    """Make a cover of `new` from a cover of `old`, after an insertion, by Construct-Sol.

    Parameters
    ----------
    old : networkx.Graph
        The graph before the change, G_O.
    new : networkx.Graph
        `old` with inserted vertices and the edges that touch them, G_N.
    k : int
        The number of vertices on a path, from 2.
    old_cover : Cover, earlier result or vertices, optional
        A cover of `old`. A result brings its lower bound, if that was proven for this graph, k and
        these weights. By default `old` is solved exactly.
    old_is_optimal : bool, default False
        Take your word that `old_cover` is optimal.
    approx : str or (function, rho), default "auto"
        A_ρ: a method of `approximate_cover`, "exact", or your own `function(G, k)` with its ratio.
    family : iterable of sets of vertices, optional
        Your own family, in place of the paper's. It is audited.
    as_printed : bool, default False
        Build the family as the paper prints it, faults included. No member need then lie inside an
        optimum.
    max_members : int, default 50000
        The most members that the family may have.
    weight : str or None, default "weight"
        The vertex attribute that holds the weights. A missing weight is 1, and None makes all 1.
    time_limit : float, optional
        Seconds for the whole call, after which the best of the members tried so far is returned.
        Only a running `function` of your own is not interrupted.
    record : Recorder, optional
        Collects the steps of the run.

    Returns
    -------
    Reoptimization
        The lightest cover, with every member's S¹ and S². It is always a cover.

    Raises
    ------
    ValueError
        If a graph is directed, k is not a whole number from 2, or a weight is negative or not a
        finite number; if `new` is not `old` plus an insertion; if `old_cover` is no cover; if
        `family` breaks Property 2; or if the family is past `max_members`.

    Notes
    -----
    Guarantee: From an optimal old cover, at most 2 − 1/ρ times the optimum. From one within a
    factor α, at most min(ρ, 1 + α(1 − 1/ρ)) times. There is none for a printed family, for a family
    without Property 1, or when time runs out.

    Running time: That of `good_family`, and one run of A_ρ for each member. The built-in methods
    share what those runs have in common. For fixed k and c that is polynomial: at any degree for
    k ≤ 3, but for k ≥ 4 only at bounded degree, or where the first k − 1 BFS levels hold O(log n)
    vertices (Corollary 4).

    References
    ----------
    .. [1] Mehul Kumar, Amit Kumar and C. Pandu Rangan, *Reoptimization of Path Vertex Cover
       Problem*, COCOON 2019, Algorithms 2, 3 and 5, Theorems 2 to 4, and Corollary 4.

    Examples
    --------
    >>> result = reoptimize(nx.path_graph(2), nx.path_graph(5), 3)
    >>> sorted(result.cover), result.guarantee
    ([2], 1.5)
    """
    deadline = Deadline(time_limit)
    k = check_k(k)
    graph, inserted = inserted_vertices(old, new, weight)
    a_rho = choose_subsolver(approx, new, graph, k, deadline)

    def finish(members: list[Member], whole: bool, good: bool) -> Reoptimization:
        was = Instance.of(old, k, weight)
        before = resolve_old_cover(
            graph, k, inserted, old_cover, old_is_optimal, was, deadline, 3 / 4
        )
        result = best_candidate(graph, inserted, before, members, a_rho, record, whole, good)
        stamped(result.old_cover, was)
        return stamped(result, Instance.of(new, k, weight))

    if family is not None:
        members, whole = _checked_family(graph, k, inserted, family, with_grace(deadline))
        sets = list(map(frozenset, members))
        good = whole and has_property_1(graph, k, sets, deadline.share(1 / 3))
        return finish(members, whole, good)

    def hand_on(built: Members) -> Reoptimization:
        return finish(list(built.places), built.whole, not faulty)

    empty = Members(graph, k, inserted, max_members, deadline.share(1 / 2))
    faulty = is_faulty(k, as_printed)
    if k == 3:
        log = Log(graph, algorithm_3_events.ALGORITHM, record)
        return wtd_3path(set(inserted), empty, hand_on, faulty, log)
    log = Log(graph, algorithm_5_events.ALGORITHM, record)
    return wtd_kpath(set(inserted), empty, hand_on, faulty, log)


def _checked_family(
    graph: IndexedGraph,
    k: int,
    inserted: list[int],
    family: Iterable[Iterable[Hashable]],
    deadline: Deadline,
) -> tuple[list[Member], bool]:
    """The caller's members that were seen in time to have Property 2, and whether that is all.

    If none was, V_A stands in for them, as it meets every new path.
    """
    if not isinstance(family, Iterable):
        raise InputError("the family must be a collection of vertex sets")
    missed, members = path_missed_by(graph, k, inserted, deadline), dict[Member, None]()
    with suppress(OutOfTime):
        for given in family:
            deadline.check()
            member = tuple(graph.numbers(given, "a member of the family"))
            if member not in members and (path := missed(frozenset(member))):
                shown = ", ".join(map(graph.called, member))
                raise InputError(
                    f"the family breaks Property 2: its member {{{shown}}} misses "
                    f"{describe_path(graph, path)}"
                )
            members[member] = None
        if not members:
            raise InputError("the family is empty; it needs at least one member")
        return list(members), True
    return list(members) or [tuple(inserted)], False


def best_candidate(
    graph: IndexedGraph,
    inserted: list[int],
    before: Solution,
    members: list[Member],
    a_rho: Subsolver,
    record: Recorder | None,
    whole: bool,
    good: bool,
) -> Reoptimization:
    """Construct-Sol on `members`, and what it has earned. A `good` family has Property 1."""
    old = WeighedSet(before.vertices, (), graph.weight_of(before.vertices), graph.weights)
    a_rho.expect(len(members))
    log = Log(graph, algorithm_2_events.ALGORITHM, record)
    pairs, best = construct_sol(graph, set(inserted), old, members, a_rho, log)
    complete, lightest = whole and len(a_rho.bounds) == len(members), pairs[best].lighter
    if lightest.weight < before.lower_bound:
        # A lighter cover of the larger graph refutes what the caller claimed of the old one.
        before = Solution(before.vertices, 0)
    alpha = ratio_to_bound(old.weight, before.lower_bound)
    ratio = earned_ratio(a_rho.rho, alpha) if good and complete and a_rho.rho else None
    bound = proven_bound(graph, members, a_rho.bounds, lightest.weight, ratio)

    old_cover = before.as_cover(graph)
    family = Family(graph.names, members[: len(pairs)])
    weights = [(graph.unscaled(s1.weight), graph.unscaled(s2.weight)) for s1, s2 in pairs]
    differences = [s2.flips for _, s2 in pairs]
    return Reoptimization(
        cover=frozenset(graph.named(lightest)),
        weight=graph.unscaled(lightest.weight),
        lower_bound=graph.unscaled_bound(max(before.lower_bound, bound), lightest.weight),
        guarantee=_number(ratio),
        old_cover=old_cover,
        best=best,
        winner=pairs[best].winner,
        method=a_rho.method,
        rho=_number(a_rho.rho if a_rho.bounds else None),  # with no run, S² is only a copy of S¹
        alpha=_number(alpha),
        complete=complete,
        family=family,
        weights=weights,
        candidates=Candidates(family, old_cover.vertices, pairs[0].s2.base, differences, weights),
    )


def _number(ratio: Fraction | None) -> float | None:
    return None if ratio is None else as_ratio(ratio)
