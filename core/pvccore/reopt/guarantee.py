"""The ratio and the lower bound that a run has earned."""

import math
from fractions import Fraction

from pvccore.cover import Solution
from pvccore.family.members import Member
from pvccore.graphs import IndexedGraph
from pvccore.rounding import as_ratio


def earned_ratio(rho: Fraction, alpha: Fraction | None) -> Fraction:
    """With a good family: 2 − 1/ρ from an optimal old cover, rising to ρ as α does."""
    return rho if alpha is None else min(rho, 1 + alpha * (1 - 1 / rho))


def proven_bound(
    graph: IndexedGraph, family: list[Member], bounds: list[int], best: int, ratio: Fraction | None
) -> int:
    """A lower bound on G_N's optimum, from the `best` weight and the `bounds` on each member's G′.

    Only a good family, tried in full, has a `ratio`.
    """
    subgraphs = max(bounds, default=0)
    if ratio is None:
        return subgraphs
    # Some member lies inside an optimum, whose other vertices cover that member's G′.
    by_member = min(graph.weight_of(f) + bound for f, bound in zip(family, bounds, strict=True))
    return max(subgraphs, by_member, math.ceil(best / ratio))


def unweighted_claims(
    old: Solution, small: Solution, m: int, epsilon: Fraction
) -> tuple[int, bool, float | None]:
    """Algorithm 1's lower bound, whether its search for S₁ = `small` finished, and α + ε if so."""
    # A cover of the new graph covers the old one. So the old bound holds too, unless S₁ refutes it.
    old_bound = old.lower_bound if old.lower_bound <= len(small.vertices) else 0
    lower_bound = max(small.lower_bound, old_bound)
    finished = lower_bound >= min(len(small.vertices), m + 1)
    alpha = ratio_to_bound(len(old.vertices), old_bound)
    return lower_bound, finished, as_ratio(alpha + epsilon) if finished and alpha else None


def ratio_to_bound(weight: int, lower_bound: int) -> Fraction | None:
    """The factor within which a cover is proven optimal (the old cover's α), if there is one."""
    if weight <= lower_bound:
        return Fraction(1)
    return Fraction(weight, lower_bound) if lower_bound else None
