"""Algorithm 3, Wtd-3path: a good family for k = 3, at any degree."""

from collections.abc import Callable
from typing import TypeVar

from pvccore.events import algorithm_3_events as step
from pvccore.family.kept_subgraph import Kept
from pvccore.family.members import Members
from pvccore.recording import Log

T = TypeVar("T")


def wtd_3path(
    V_A: set[int], F: Members, construct_sol: Callable[[Members], T], as_printed: bool, record: Log
) -> T:
    """Fill the empty family F, and hand it on. As printed, line 7 takes N(V_A) and not N(V_I).

    `kept` holds what X spares of V_A and, in the inner loop, Y′ too. X covers G_A exactly when
    that has no 3-path, and the same goes for line 9's test.
    """
    kept = Kept(F.graph, 3, F.deadline)
    N = kept.neighbourhood
    record(step.Started(1, V_A))
    with F.within_limits():
        for spared, path in kept.subsets(V_A, record, empty_too=True):
            if path:
                record(step.RejectedX(2, spared, path))
                continue
            X = V_A - spared
            record(step.ChosenX(2, X, spared))
            V_I = {v for v in spared if not kept.neighbours[v] and N([v]) - V_A}
            record(step.LoneVertices(3, V_I))
            E_I = [edge for edge in kept.edges() if N(edge) - V_A]
            record(step.LoneEdges(4, E_I))
            for edge in E_I:
                X = X | (forced := N(edge) - V_A)
                record(step.ForcedByEdge(6, edge, (edge, forced), X))
            Y = N(V_A if as_printed else V_I) - V_A - X
            record(step.Frontier(7, Y, needless=Y - N(V_I)))
            for Y1, path in kept.subsets(Y, record, at_most=len(V_I), empty_too=True):
                if path:
                    record(step.Rejected(9, Y1, path))
                    continue
                record(step.Chosen(8, Y1))
                X1 = X | (dropped := Y - Y1)
                record(step.Removed(10, X1, dropped))
                forced = N(Y1) - V_A
                record(step.Forced(11, (Y1, forced), added=forced - X1))
                X1 = X1 | forced
                index, repeat = F.add(X1)
                record(step.Added(12, X1, index, repeat, kept))
        record(step.Done(13, len(F.places)))
    return construct_sol(F)
