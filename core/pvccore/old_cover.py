"""The cover that a reoptimizer starts from, and how far it can be trusted."""

import math
from fractions import Fraction
from typing import Any

from pvccore.cover import Solution
from pvccore.deadline import Deadline
from pvccore.errors import InputError
from pvccore.exact import solve
from pvccore.indexed import IndexedGraph
from pvccore.paths import first_path

# A float bound was rounded once, by less than this share of itself.
ROUNDING = Fraction(1, 2**52)


def resolve_old_cover(
    graph: IndexedGraph,
    k: int,
    inserted: list[int],
    old_cover: Any,
    old_is_optimal: bool,
    deadline: Deadline,
) -> Solution:
    """A cover of G_O, numbered as in G_N = `graph`, with a lower bound on G_O's optimum.

    `old_cover` is None (solve G_O within `deadline`), a `Cover`, an earlier result, or vertices.
    A given cover is checked whatever the time, as nothing could be returned without it.
    """
    if old_cover is None:
        return solve(graph, k, deadline, without=inserted)
    has_bound = hasattr(old_cover, "lower_bound")
    given = old_cover
    if has_bound:
        given = old_cover.vertices if hasattr(old_cover, "vertices") else old_cover.cover
    vertices = graph.numbers(given, "the old cover")
    if strays := set(vertices).intersection(inserted):
        name = graph.names[min(strays)]
        raise InputError(f"the old cover: vertex {name!r} is not in the old graph")
    if path := first_path(graph, k, [*inserted, *vertices]):
        raise InputError(f"the old cover is not a cover: it misses {describe_path(graph, path)}")
    weight = graph.weight_of(vertices)
    if old_is_optimal:
        return Solution(set(vertices), weight)
    # A bound that was proven under other weights says nothing about these.
    if has_bound and old_cover.weight == graph.unscaled(weight):
        return Solution(set(vertices), _scaled_bound(graph, old_cover, weight))
    return Solution(set(vertices), 0)


def ratio_to_bound(weight: int, lower_bound: int) -> Fraction | None:
    """The factor within which a cover is proven optimal (the old cover's α), if there is one."""
    if weight <= lower_bound:
        return Fraction(1)
    return Fraction(weight, lower_bound) if lower_bound else None


def describe_path(graph: IndexedGraph, path: list[int]) -> str:
    return f"the {len(path)}-path {' – '.join(map(repr, graph.in_order(path)))}"


def _scaled_bound(graph: IndexedGraph, cover: Any, weight: int) -> int:
    bound = cover.lower_bound
    if getattr(cover, "optimal", bound >= cover.weight):
        return weight
    scaled = Fraction(bound) * graph.scale
    return min(weight, math.ceil(scaled * (1 - ROUNDING) if isinstance(bound, float) else scaled))
