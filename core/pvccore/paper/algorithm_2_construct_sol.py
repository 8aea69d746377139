"""Algorithm 2, Construct-Sol: complete each member of a good family in two ways."""

from pvccore.events import algorithm_2_events as step
from pvccore.family.members import Member
from pvccore.graphs import IndexedGraph
from pvccore.recording import Log
from pvccore.reopt.comparisons import Comparisons, Pair, WeighedSet
from pvccore.reopt.subsolver import Subsolver


def construct_sol(
    G_N: IndexedGraph,
    V_A: set[int],
    old_cover: WeighedSet,
    F: list[Member],
    A_rho: Subsolver,
    record: Log,
) -> tuple[Comparisons, int]:
    """Every member's S¹ and S², and the index of the member that has the lightest of all."""
    with Comparisons(old_cover, F, record) as S:  # for as many members as the time allows
        for i, F_i in enumerate(map(set, F)):
            record(step.Picked(1, i, F_i, G_N.weight_of(F_i)))
            S1 = old_cover | F_i
            record(step.Patched(2, i, added=S1 - old_cover, weight=S1.weight))
            G1 = G_N.without(V_A | F_i)
            record(step.Reduced(3, i, G1.absent))
            S2 = A_rho(G1)
            record(step.Approximated(4, i, S2.weight))
            S2 = S2 | F_i
            record(step.Rebuilt(5, i, S2.weight, entered=S2 - S.last_s2, left=S.last_s2 - S2))
            S.add(Pair(S1, S2))
            record(step.Compared(6, i, S[i].winner, S[i].lighter.weight))
    best = min(range(len(S)), key=lambda i: S[i].lighter.weight)
    ALG = S[best].lighter
    record(step.Best(7, best, S[best].winner, ALG.weight))
    record(step.Done(8, ALG, ALG.weight))
    return S, best
