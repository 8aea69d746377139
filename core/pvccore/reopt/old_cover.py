"""The cover that a reoptimizer starts from, and how far it can be trusted."""

import math
from fractions import Fraction
from typing import Any

from pvccore.cover import Solution
from pvccore.deadline import NEVER, Deadline
from pvccore.errors import InputError
from pvccore.exact import solve
from pvccore.graphs import IndexedGraph, Instance, as_number, stamp_of
from pvccore.paths import first_path

# A float bound was rounded once, by less than this share of itself.
ROUNDING = Fraction(1, 2**52)


def resolve_old_cover(
    graph: IndexedGraph,
    k: int,
    inserted: list[int],
    old_cover: Any,
    old_is_optimal: bool,
    old: Instance,
    deadline: Deadline,
) -> Solution:
    """A cover of G_O = `old`, numbered as in G_N = `graph`, with a lower bound on G_O's optimum.

    `old_cover` is None (solve G_O within `deadline`), a `Cover`, an earlier result, or vertices.
    A given cover is checked whatever the time, as nothing could be returned without it.
    """
    if old_cover is None:
        return solve(graph, k, deadline, without=inserted)
    vertices = graph.numbers(vertices_of(old_cover), "the old cover")
    if strays := set(vertices).intersection(inserted):
        name = graph.called(min(strays))
        raise InputError(f"the old cover: vertex {name} is not in the old graph")
    check_cover(graph, k, [*inserted, *vertices])
    weight = graph.weight_of(vertices)
    if old_is_optimal:
        return Solution(set(vertices), weight)
    stamp = stamp_of(old_cover)
    counts = stamp is None or stamp.same_as(old)
    return Solution(set(vertices), own_bound(old_cover, weight, graph.scale) if counts else 0)


def vertices_of(old_cover: Any) -> Any:
    if not hasattr(old_cover, "lower_bound"):
        return old_cover
    return old_cover.vertices if hasattr(old_cover, "vertices") else old_cover.cover


def check_cover(graph: IndexedGraph, k: int, cover: list[int], deadline: Deadline = NEVER) -> None:
    if path := first_path(graph, k, cover, deadline):
        raise InputError(f"the old cover is not a cover: it misses {describe_path(graph, path)}")


def own_bound(old_cover: Any, weight: int, scale: int) -> int:
    """The scaled lower bound that comes with a cover, whose vertices now weigh `weight`."""
    # A bound that was proven under other weights says nothing about these.
    if not hasattr(old_cover, "lower_bound"):
        return 0
    if old_cover.weight != as_number(Fraction(weight, scale)):
        return 0
    bound = old_cover.lower_bound
    if getattr(old_cover, "optimal", bound >= old_cover.weight):
        return weight
    scaled = Fraction(bound) * scale
    return min(weight, math.ceil(scaled * (1 - ROUNDING) if isinstance(bound, float) else scaled))


def describe_path(graph: IndexedGraph, path: list[int]) -> str:
    return f"the {len(path)}-path {' – '.join(map(graph.called, path))}"
