"""Is a family good? Both properties, checked with a witness for each answer."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass

import networkx as nx

from pvccore.cover import Cover, Solution
from pvccore.deadline import NEVER, Deadline
from pvccore.errors import InputError
from pvccore.exact import solve
from pvccore.exact.hitting_terms import best_of, cheapest_member, is_proven, joined
from pvccore.graphs import NO_INSTANCE, IndexedGraph, Instance, Subgraph, check_k, stamped
from pvccore.paths import path_touching
from pvccore.paths.depth_first import PathSearch
from pvccore.printing import brief_repr
from pvccore.reopt.old_cover import describe_path, on_trust
from pvccore.rounding import exact_numbers

Member = frozenset[Hashable]


@dataclass(frozen=True)
class Audit:
    """The verdict on a family.

    Property 1: some member lies inside some optimum; None if time ran out before that was known.
    Its witness is `member_in_optimum`. Property 2: every member meets every k-path that touches
    an inserted vertex. `uncovered` is the first member that does not, with a path that it misses.

    `optimum` is the lightest cover found, and `best_with_member` the lightest found that
    contains a member; None for an empty family. Its bound is only for covers that contain one.
    """

    property1: bool | None
    property2: bool
    member_in_optimum: Member | None
    uncovered: tuple[Member, list[Hashable]] | None
    optimum: Cover
    best_with_member: Cover | None

    __repr__ = brief_repr


def audit_family(
    G: nx.Graph,
    k: int,
    inserted: Iterable[Hashable],
    family: Iterable[Iterable[Hashable]],
    *,
    weight: str | None = "weight",
    time_limit: float | None = None,
) -> Audit:
    """Check whether a family is good, with a witness for each answer.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Loops and repeated edges are ignored.
    k : int
        The number of vertices on a path, from 2.
    inserted : iterable of vertices
        V_A, the inserted vertices of `G`.
    family : iterable of sets of vertices
        The members to check.
    weight : str or None, default "weight"
        The vertex attribute that holds the weights. A missing weight is 1, and None makes all 1.
    time_limit : float, optional
        Seconds, after which the exact solves for Property 1 stop.

    Returns
    -------
    Audit
        The verdicts on Properties 1 and 2, and their witnesses.

    Raises
    ------
    ValueError
        If a graph is directed, k is not a whole number from 2, or a weight is negative or not a
        finite number; or if a vertex is not in the graph.

    Notes
    -----
    Guarantee: Property 2 is always decided. Property 1 is None if time ran out before it was known.

    Running time: One path search for each member, and one exact solve. If that optimum holds no
    member, one more.

    References
    ----------
    .. [1] Mehul Kumar, Amit Kumar and C. Pandu Rangan, *Reoptimization of Path Vertex Cover
       Problem*, COCOON 2019, which defines a good family.

    Examples
    --------
    >>> audit = audit_family(nx.path_graph("xay"), 3, {"a"}, [{"a", "x"}, set()])
    >>> audit.property1, audit.property2, audit.uncovered
    (True, False, (frozenset(), ['y', 'a', 'x']))
    """
    return audit_against(G, k, inserted, family, None, weight=weight, time_limit=time_limit)


def audit_against(
    G: nx.Graph,
    k: int,
    inserted: Iterable[Hashable],
    family: Iterable[Iterable[Hashable]],
    optimum: Cover | None,
    *,
    weight: str | None = "weight",
    time_limit: float | None = None,
) -> Audit:
    """`audit_family` for a caller that may already hold `optimum`, the result of `min_cover`."""
    deadline = Deadline(time_limit)
    k = check_k(k)
    graph = IndexedGraph.of(G, weight)
    new = graph.numbers(inserted, "the inserted vertices")
    if not isinstance(family, Iterable):
        raise InputError("the family must be a collection of sets of vertices")
    members = [frozenset(graph.numbers(member, "a member of the family")) for member in family]
    instance = Instance.of(G, k, weight)
    missed = map(path_missed_by(graph, k, new, NEVER), members)
    breaches = (
        (frozenset(graph.named(member)), list(graph.in_order(path)))
        for member, path in zip(members, missed, strict=True)
        if path
    )
    uncovered = next(breaches, None)
    best = solve(graph, k, deadline) if optimum is None else on_trust(graph, optimum)
    if not members:
        return Audit(False, True, None, None, stamped(best.as_cover(graph), instance), None)
    holding = _best_with_member(graph, k, members, best, deadline)
    if graph.weight_of(holding.vertices) < graph.weight_of(best.vertices):
        best = Solution(holding.vertices, best.lower_bound)
    property1 = _reaches(graph, holding, best)
    witness = next(member for member in members if member <= holding.vertices)
    return Audit(
        property1=property1,
        property2=uncovered is None,
        member_in_optimum=frozenset(graph.named(witness)) if property1 else None,
        uncovered=uncovered,
        optimum=stamped(best.as_cover(graph), instance),
        best_with_member=stamped(holding.as_cover(graph), NO_INSTANCE),
    )


@exact_numbers()
def member_optimum(
    G: nx.Graph,
    k: int,
    inserted: Iterable[Hashable],
    member: Iterable[Hashable],
    *,
    weight: str | None = "weight",
    time_limit: float | None = None,
) -> Cover:
    """OPT(G_N)_i: the lightest cover that holds `member` and no other inserted vertex."""
    deadline = Deadline(time_limit)
    k = check_k(k)
    graph = IndexedGraph.of(G, weight)
    new = graph.numbers(inserted, "the inserted vertices")
    held = graph.numbers(member, "the member")
    if path := path_touching(graph, k, new, held):
        raise InputError(f"the member misses {describe_path(graph, path)}")
    # No k-path is left through an inserted vertex, so deleting those changes nothing.
    solution = solve(graph, k, deadline, without=[*new, *held])
    return joined([solution, Solution(set(held), graph.weight_of(held))]).as_cover(graph)


def path_missed_by(
    graph: IndexedGraph, k: int, inserted: Sequence[int], deadline: Deadline
) -> Callable[[frozenset[int]], list[int] | None]:
    """A test of Property 2, which gives a k-path through `inserted` that a member misses."""
    rest = Subgraph(graph.adjacency)
    previous: frozenset[int] = frozenset()

    def missed(member: frozenset[int]) -> list[int] | None:
        nonlocal previous
        # Successive members differ little, so only the difference is applied.
        for v in member - previous:
            rest.remove(v)
        for v in previous - member:
            rest.restore(v)
        previous = member
        search = PathSearch(rest.neighbours, k, deadline)
        return next(filter(None, (search.through(v) for v in inserted if v not in member)), None)

    return missed


def has_property_1(
    graph: IndexedGraph, k: int, members: Sequence[frozenset[int]], deadline: Deadline
) -> bool:
    """Whether that is proven by the deadline."""
    best = solve(graph, k, deadline)
    return bool(_reaches(graph, _best_with_member(graph, k, members, best, deadline), best))


def _best_with_member(
    graph: IndexedGraph,
    k: int,
    members: Sequence[frozenset[int]],
    best: Solution,
    deadline: Deadline,
) -> Solution:
    """The lightest cover that contains a member, given the lightest of all."""
    member = cheapest_member(members, best.vertices, graph.weights)
    padded = Solution(best.vertices | member, best.lower_bound)
    if is_proven(padded, graph.weights) or deadline.passed:
        return padded
    return best_of(padded, solve(graph, k, deadline, members=members), graph.weights)


def _reaches(graph: IndexedGraph, holding: Solution, best: Solution) -> bool | None:
    """Whether the two optima are equal, where their bounds decide it."""
    if graph.weight_of(holding.vertices) == best.lower_bound:
        return True
    return False if holding.lower_bound > graph.weight_of(best.vertices) else None
