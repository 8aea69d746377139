"""Algorithm 1, Unwtd-kpath: reoptimization within 1 + ε when every vertex weighs the same."""

from collections.abc import Hashable
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import partial
from numbers import Real
from typing import Any

import networkx as nx

from pvccore.cover import Solution
from pvccore.deadline import Deadline
from pvccore.errors import InputError
from pvccore.events.algorithm_1_events import ALGORITHM
from pvccore.exact import solve
from pvccore.graphs import Instance, check_k, inserted_vertices, stamped
from pvccore.paper.algorithm_1_unwtd_kpath import unwtd_kpath
from pvccore.printing import brief_repr
from pvccore.recording import Log
from pvccore.reopt.branching import small_cover
from pvccore.reopt.old_cover import resolve_old_cover
from pvccore.rounding import exact
from pvccore.steps import Recorder


@dataclass(frozen=True)
class UnweightedReoptimization:
    """The smaller of two covers of the new graph. Its `weight` is its size.

    `s1` is a smallest cover of at most `m` vertices, or every vertex if there is none. `s2` is
    `old_cover` with the inserted vertices. `finished` is false if time ran out in the search for
    `s1`; there is then no `guarantee`.
    """

    cover: frozenset[Hashable]
    weight: int
    lower_bound: int
    guarantee: float | None
    m: int
    s1: frozenset[Hashable]
    s2: frozenset[Hashable]
    old_cover: frozenset[Hashable]
    finished: bool

    __repr__ = brief_repr


def reoptimize_unweighted(
    old: nx.Graph,
    new: nx.Graph,
    k: int,
    old_cover: Any = None,
    *,
    epsilon: float | Fraction | Decimal,
    old_is_optimal: bool = False,
    time_limit: float | None = None,
    record: Recorder | None = None,
) -> UnweightedReoptimization:
    """Make a cover of `new` with few vertices, after an insertion, by Algorithm 1. Weights are
    ignored.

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
    epsilon : float
        The slack ε, above 0.
    old_is_optimal : bool, default False
        Take your word that `old_cover` is optimal.
    time_limit : float, optional
        Seconds for the whole call, after which the smallest cover so far is returned.
    record : Recorder, optional
        Collects the steps of the run.

    Returns
    -------
    UnweightedReoptimization
        The smaller of the two covers that the algorithm compares.

    Raises
    ------
    ValueError
        If a graph is directed, k or `epsilon` is out of range, `new` is not `old` plus an
        insertion, or `old_cover` is no cover.

    Notes
    -----
    Guarantee: At most 1 + ε times the smallest cover. If the old cover is only known to be within α
    of the smallest, α + ε. There is none when time runs out.

    Running time: The search tries O(k^m) sets, where m = ⌈c/ε⌉ for c inserted vertices.

    References
    ----------
    .. [1] Mehul Kumar, Amit Kumar and C. Pandu Rangan, *Reoptimization of Path Vertex Cover
       Problem*, COCOON 2019, Algorithm 1 and Theorem 1.

    Examples
    --------
    >>> result = reoptimize_unweighted(nx.path_graph(4), nx.path_graph(5), 3, epsilon=0.5)
    >>> set(result.cover), result.m, result.guarantee
    ({2}, 2, 1.5)
    """
    deadline = Deadline(time_limit)
    k = check_k(k)
    tolerance = _exact_epsilon(epsilon)
    graph, inserted = inserted_vertices(old, new, None)
    was, half = Instance.of(old, k, None), deadline.share(1 / 2)
    before = resolve_old_cover(graph, k, inserted, old_cover, old_is_optimal, was, deadline, 1 / 2)
    if not old_is_optimal and _may_be_weighted(old, old_cover, len(before.vertices)):
        before = Solution(before.vertices, solve(graph, k, half, inserted).lower_bound)
    log = Log(graph, ALGORITHM, record)
    search = partial(small_cover, graph, k, deadline, log)
    cover, small, m, claims = unwtd_kpath(graph, set(inserted), before, tolerance, search, log)
    lower_bound, finished, guarantee = claims
    result = UnweightedReoptimization(
        cover=frozenset(graph.named(cover)),
        weight=len(cover),
        lower_bound=lower_bound,
        guarantee=guarantee,
        m=m,
        s1=frozenset(graph.named(small)),
        s2=frozenset(graph.named(before.vertices.union(inserted))),
        old_cover=frozenset(graph.named(before.vertices)),
        finished=finished,
    )
    return stamped(result, Instance.of(new, k, None))


def _may_be_weighted(old: nx.Graph, old_cover: Any, size: int) -> bool:
    """Whether the cover's bound may be about weights, though its weight equals its size."""
    if getattr(old_cover, "weight", None) != size or not old_cover.lower_bound:
        return False
    if isinstance(old_cover, UnweightedReoptimization):
        return False
    return any(weight != 1 for _, weight in old.nodes(data="weight", default=1))


def _exact_epsilon(epsilon: object) -> Fraction:
    """ε as it was written, because in floats ⌈21/0.7⌉ is 31."""
    if isinstance(epsilon, Real | Decimal) and not isinstance(epsilon, bool):
        with suppress(ValueError, OverflowError):  # not a number, or past any float
            if float(written := exact(epsilon)) > 0:
                return written
    raise InputError(f"epsilon must be a finite number above 0, not {epsilon!r}")
