"""The local repair: a cover after any change, from exact solves near it. It is not in the paper."""

import math
from collections.abc import Hashable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import networkx as nx

from pvccore.deadline import Deadline
from pvccore.events import repair_events as step
from pvccore.exact import min_cover
from pvccore.exact.regions import with_grace
from pvccore.graphs import check_k, stamped
from pvccore.local.change import change_between
from pvccore.local.network import Network, instances
from pvccore.local.stages import LocalSearch
from pvccore.local.start import start_from
from pvccore.printing import brief_repr
from pvccore.recording import Log
from pvccore.reopt.guarantee import ratio_to_bound
from pvccore.rounding import as_bound, as_ratio
from pvccore.steps import Recorder


@dataclass(frozen=True)
class Repair:
    """A cover of the changed graph, which is the old one with `added` and without `removed`.

    No cover weighs less than `lower_bound`, and `optimal` is true when the two meet. `guarantee`
    is the weight over that bound, or None where only the bound is 0.
    """

    cover: frozenset[Hashable]
    weight: float
    lower_bound: float
    optimal: bool
    guarantee: float | None
    added: frozenset[Hashable]
    removed: frozenset[Hashable]

    __repr__ = brief_repr


def repair(
    old: nx.Graph,
    new: nx.Graph,
    k: int,
    old_cover: Any = None,
    *,
    old_is_optimal: bool = False,
    weight: str | None = "weight",
    time_limit: float | None = None,
    record: Recorder | None = None,
) -> Repair:
    """Make a cover of `new` from a cover of `old`, after any change, by exact solves near it.

    It first adds a lightest cover of the k-paths that the old cover now misses. Then it frees ever
    larger windows of the cover near the change, and solves exactly what they leave uncovered.

    Parameters
    ----------
    old : networkx.Graph
        The graph before the change, G_O.
    new : networkx.Graph
        The graph after the change. Vertices, edges and weights may all differ.
    k : int
        The number of vertices on a path, from 2.
    old_cover : Cover, earlier result or vertices, optional
        A cover of `old`. A result brings its lower bound, if that was proven for this graph, k and
        these weights. By default `old` is solved exactly.
    old_is_optimal : bool, default False
        Take your word that `old_cover` is optimal.
    weight : str or None, default "weight"
        The vertex attribute that holds the weights. A missing weight is 1, and None makes all 1.
    time_limit : float, optional
        Seconds, after which the best cover so far is returned.
    record : Recorder, optional
        Collects the steps of the run.

    Returns
    -------
    Repair
        It is always a cover, and can be the next call's `old_cover`.

    Raises
    ------
    ValueError
        If a graph is directed, k is not a whole number from 2, or a weight is negative or not a
        finite number; or if `old_cover` is no cover of `old`.

    Notes
    -----
    Guarantee: The weight over the lower bound. After an insertion into an optimal old cover, that
    is at most 2 unless time runs out. Given the old cover, a call repeats itself unless time runs
    out.

    Running time: A few passes over both graphs, an exact solve of the missed paths, and a bounded
    effort for the windows. The exact solve is exponential at worst.

    References
    ----------
    .. [1] Mehul Kumar, Amit Kumar and C. Pandu Rangan, *Reoptimization of Path Vertex Cover
       Problem*, COCOON 2019, for the problem. This method is not in it.

    Examples
    --------
    >>> result = repair(nx.path_graph(5), nx.path_graph(6), 3)
    >>> result.weight, result.optimal
    (2, True)
    """
    deadline = Deadline(time_limit)
    k = check_k(k)
    was, now = instances(old, new, k, weight)
    scale = math.lcm(was.scale, now.scale)
    before, after = Network(old, was, scale), Network(new, now, scale)
    if old_cover is None:
        old_cover = min_cover(old, k, weight=weight, time_limit=deadline.share(1 / 2).time_limit)
    checking = with_grace(deadline.share(1 / 2))
    start, bound, unchecked = start_from(before, after, k, old_cover, old_is_optimal, checking)
    change = change_between(before, after)

    left, log = set(start).difference(change.deleted), Log(after, step.ALGORITHM, record)
    search = LocalSearch(after, k, left, max(0, bound - change.relief), log)
    log(step.Started(1, *search.standing, change.touched, left))
    roots = [*change.joined, *(v for v in unchecked if v in new)]
    search.windows(change.touched, search.patch(roots, deadline), deadline)
    if search.weight < search.lower_bound:
        # A lighter cover refutes what the caller claimed of the old one.
        search.lower_bound = 0
    log(step.Done(8, *search.standing, search.cover))

    cover, ratio = frozenset(search.cover), ratio_to_bound(search.weight, search.lower_bound)
    result = Repair(
        cover=cover,
        weight=after.unscaled(search.weight),
        lower_bound=as_bound(Fraction(search.lower_bound, scale), Fraction(search.weight, scale)),
        optimal=ratio == 1,
        guarantee=None if ratio is None else as_ratio(ratio),
        added=cover - start,
        removed=start - cover,
    )
    return stamped(result, now)
