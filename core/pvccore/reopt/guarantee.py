"""The ratio and the lower bound that a run of Construct-Sol has earned."""

import math
from fractions import Fraction

from pvccore.family.members import Member
from pvccore.graphs.indexed import IndexedGraph
from pvccore.reopt.table import Table


def earned_ratio(rho: Fraction, alpha: Fraction | None) -> Fraction:
    """With a good family: 2 − 1/ρ from an optimal old cover, rising to ρ as α does."""
    return rho if alpha is None else min(rho, 1 + alpha * (1 - 1 / rho))


def proven_bound(
    graph: IndexedGraph, family: list[Member], table: Table, ratio: Fraction | None
) -> int:
    """A lower bound on G_N's optimum. Only a good family, tried in full, has a `ratio`."""
    subgraphs = max(table.bounds)
    if ratio is None:
        return subgraphs
    # Some member lies inside an optimum, whose other vertices cover that member's G′.
    by_member = min(
        graph.weight_of(f) + bound for f, bound in zip(family, table.bounds, strict=True)
    )
    return max(subgraphs, by_member, math.ceil(min(map(min, table.weights)) / ratio))
