"""The old cover of a local repair: checked without numbering the graph, with its lower bound."""

from collections.abc import Hashable
from dataclasses import dataclass
from itertools import chain
from typing import Any

from pvccore.deadline import Deadline, OutOfTime
from pvccore.errors import InputError
from pvccore.graphs.indexed import called
from pvccore.graphs.instance import stamp_of
from pvccore.local.network import Network
from pvccore.reopt.old_cover import check_cover, own_bound, vertices_of


@dataclass(frozen=True)
class Start:
    """`unchecked` holds the uncovered vertices that may lie on a k-path, if time ran out."""

    cover: frozenset[Hashable]
    lower_bound: int
    unchecked: list[Hashable]


def start_from(
    old: Network,
    new: Network,
    k: int,
    old_cover: Any,
    old_is_optimal: bool,
    deadline: Deadline,
) -> Start:
    try:
        cover = frozenset(vertices_of(old_cover))
    except TypeError:
        raise InputError("the old cover must be a collection of vertices") from None
    if strays := cover.difference(old.weight):
        name = min(called(new.graph, v) for v in strays)
        raise InputError(f"the old cover: vertex {name} is not in the old graph")
    stamp = stamp_of(old_cover)
    proven_here = stamp is not None and stamp.same_as(old.instance)
    total = old.weight_of(cover)
    bound = own_bound(old_cover, total, old.scale) if proven_here or stamp is None else 0
    suspects = [] if proven_here else _in_large_components(old, k, cover)
    try:
        check_cover(old.numbered(suspects), k, [], deadline)
        suspects = []
    except OutOfTime:
        pass
    return Start(cover, total if old_is_optimal else bound, suspects)


def _in_large_components(graph: Network, k: int, cover: frozenset[Hashable]) -> list[Hashable]:
    """The vertices of the uncovered components that have room for a k-path."""
    seen, large = set(cover), []
    for root in graph.around:
        if root not in seen:
            seen.add(root)
            component = [root]
            for v in component:
                for u in graph.around[v]:
                    if u not in seen:
                        seen.add(u)
                        component.append(u)
            if len(component) >= k:
                large.append(component)
    return list(chain.from_iterable(large))
