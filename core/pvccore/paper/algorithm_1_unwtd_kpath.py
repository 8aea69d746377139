"""Algorithm 1, Unwtd-kpath: within 1 + ε of the optimum when every vertex weighs the same."""

import math
from collections.abc import Callable
from fractions import Fraction

from pvccore.cover import Solution
from pvccore.events import algorithm_1_events as step
from pvccore.graphs import IndexedGraph
from pvccore.recording import Log
from pvccore.reopt.guarantee import unweighted_claims


def unwtd_kpath(
    G_N: IndexedGraph,
    V_A: set[int],
    old_cover: Solution,
    epsilon: Fraction,
    smallest_cover: Callable[[int], Solution],
    record: Log,
) -> tuple[set[int], set[int], int, tuple[int, bool, float | None]]:
    """ALG, with the S₁ and m that led to it, and what may be claimed of it.

    `smallest_cover(m)` is lines 5 to 7: a smallest cover of at most m vertices, or else V(G_N).
    """
    record(step.Inserted(1, V_A))
    c = len(V_A)
    record(step.Counted(2, c, excess=len(old_cover.vertices) - old_cover.lower_bound or None))
    m = math.ceil(c / epsilon)
    record(step.Limited(3, c, float(epsilon), m))
    record(step.Started(4, size=len(G_N.names)))
    search = smallest_cover(m)
    S1 = search.vertices
    S2 = old_cover.vertices | V_A
    record(step.Extended(8, old_cover.vertices, V_A, S2))
    ALG = min(S1, S2, key=len)
    record(step.Chosen(9, S1, S2, len(S1) < len(G_N.names), "s1" if ALG is S1 else "s2"))
    lower_bound, _, guarantee = claims = unweighted_claims(old_cover, search, m, epsilon)
    record(step.Returned(10, ALG, len(ALG), lower_bound, guarantee))
    return ALG, S1, m, claims
