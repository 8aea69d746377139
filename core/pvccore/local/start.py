"""The old cover of a local repair: checked without numbering the graph, with its lower bound."""

from collections.abc import Hashable
from contextlib import suppress
from typing import Any

from pvccore.deadline import Deadline, OutOfTime
from pvccore.errors import InputError
from pvccore.graphs import called, stamp_of
from pvccore.local.network import Network
from pvccore.reopt.old_cover import check_cover, own_bound, vertices_of


def start_from(
    old: Network, new: Network, k: int, old_cover: Any, old_is_optimal: bool, deadline: Deadline
) -> tuple[frozenset[Hashable], int, list[Hashable]]:
    """The cover, its bound, and the vertices that may lie on a missed k-path if time ran out."""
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
    with suppress(OutOfTime):
        check_cover(old.numbered(suspects), k, [], deadline)
        suspects = []
    return cover, total if old_is_optimal else bound, suspects


def _in_large_components(graph: Network, k: int, cover: frozenset[Hashable]) -> list[Hashable]:
    """The vertices of the uncovered components that have room for a k-path."""
    unseen, large = set(graph.around).difference(cover), []
    while unseen:
        component = [unseen.pop()]
        for v in component:
            unseen -= (fresh := unseen.intersection(graph.around[v]))
            component += fresh
        large += component if len(component) >= k else []
    return graph.ordered(large)
