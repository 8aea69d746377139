"""The cover that a reoptimizer starts from, and how far it can be trusted."""

import math
from fractions import Fraction
from typing import Any

from pvccore.cover import Cover, Solution
from pvccore.deadline import Deadline, OutOfTime
from pvccore.errors import InputError
from pvccore.exact import solve
from pvccore.exact.regions import with_grace
from pvccore.graphs import IndexedGraph, Instance, stamp_of
from pvccore.paths import first_path
from pvccore.rounding import exact, nearest

# A float bound, read as written, is off by less than this share of itself.
ROUNDING = Fraction(1, 2**51)


def resolve_old_cover(
    graph: IndexedGraph,
    k: int,
    inserted: list[int],
    old_cover: Any,
    old_is_optimal: bool,
    old: Instance,
    deadline: Deadline,
    share: float,
) -> Solution:
    """A cover of G_O = `old`, numbered as in G_N = `graph`, with a lower bound on G_O's optimum.

    `old_cover` is a `Cover`, an earlier result or vertices. With None, G_O is solved in that
    `share` of the time.
    """
    if old_cover is None:
        return solve(graph, k, deadline.share(share), without=inserted)
    vertices = graph.numbers(vertices_of(old_cover), "the old cover")
    if strays := set(vertices).intersection(inserted):
        name = graph.called(min(strays))
        raise InputError(f"the old cover: vertex {name} is not in the old graph")
    stamp, weight = stamp_of(old_cover), graph.weight_of(vertices)
    proven_here = stamp is not None and stamp.same_as(old)
    bound = own_bound(old_cover, weight, graph.scale) if proven_here or stamp is None else 0
    try:
        if not proven_here:
            check_cover(graph, k, [*inserted, *vertices], with_grace(deadline))
    except OutOfTime:  # it may miss a path, so what it leaves is covered in a hurry
        vertices += solve(graph, k, deadline, without=[*inserted, *vertices]).vertices
    return Solution(set(vertices), weight if old_is_optimal else bound)


def on_trust(graph: IndexedGraph, cover: Cover) -> Solution:
    """A cover that the explorer has had checked already, numbered as in `graph`."""
    vertices = graph.numbers(cover.vertices, "the cover")
    return Solution(set(vertices), own_bound(cover, graph.weight_of(vertices), graph.scale))


def vertices_of(old_cover: Any) -> Any:
    if not hasattr(old_cover, "lower_bound"):
        return old_cover
    return old_cover.vertices if hasattr(old_cover, "vertices") else old_cover.cover


def check_cover(graph: IndexedGraph, k: int, cover: list[int], deadline: Deadline) -> None:
    if path := first_path(graph, k, cover, deadline):
        raise InputError(f"the old cover is not a cover: it misses {describe_path(graph, path)}")


def own_bound(old_cover: Any, weight: int, scale: int) -> int:
    """The scaled lower bound that comes with a cover, whose vertices now weigh `weight`."""
    if not hasattr(old_cover, "lower_bound"):
        return 0
    try:
        stated, bound = exact(old_cover.weight), exact(old_cover.lower_bound)
    except ValueError:
        raise InputError("the old cover's weight and lower bound must be finite numbers") from None
    # A bound that was proven under other weights says nothing about these.
    if exact(nearest(stated)) != exact(nearest(Fraction(weight, scale))):
        return 0
    if getattr(old_cover, "optimal", bound >= stated):
        return weight
    if type(old_cover.lower_bound) is float:
        bound *= 1 - ROUNDING
    return max(0, min(weight, math.ceil(bound * scale)))


def describe_path(graph: IndexedGraph, path: list[int]) -> str:
    return f"the {len(path)}-path {' – '.join(map(graph.called, path))}"
