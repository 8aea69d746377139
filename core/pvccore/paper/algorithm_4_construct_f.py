"""Algorithm 4, Construct-F: a good family for any k, grown level by level from V_A."""

from pvccore.events import algorithm_4_events as step
from pvccore.family.bounds import level_bound
from pvccore.family.kept_subgraph import Kept
from pvccore.family.members import Members
from pvccore.recording import Log


def construct_f(
    X: set[int],
    V: Kept,
    L: set[int],
    level: int,
    F: Members,
    as_printed: bool,
    record: Log,
    parent: int | None = None,
) -> None:
    """Add to F each member that removes X, keeps V, and settles the frontier L in some way.

    As printed, line 2 stops a level early, and lines 4 and 5 cap the subsets at b. The call
    itself is recorded as line 0.
    """
    k, call = F.k, F.offered
    index, repeat = F.add(member := X | L)
    record(step.Called(0, call, level, parent, V, X, L))
    record(step.Added(1, call, level, member, index, repeat))
    if level >= (k - 1 if as_printed else k):
        record((step.StoppedEarly if level < k and L else step.Stopped)(2, call, level, L))
        record(step.Returned(3, call, level, parent))
        return
    b = level_bound(len(F.inserted), F.graph.max_degree, k) if as_printed else None
    # Each vertex of L lies in V_A or beside V, so V ∪ V′ is always V_A-connected.
    for V1, path in V.subsets(L, record, at_most=b, tell_larger=True):
        if b is not None and len(V1) > b:
            record(step.Capped(5, call, level, V1, b))
        elif path:
            record(step.Rejected(6, call, level, V1, path))
        else:
            record(step.Chosen(6, call, level, V1))
            X2 = X | (dropped := L - V1)
            record(step.Removed(7, call, level, dropped))
            V2 = V  # line 8: V holds each accepted V′ for as long as the loop is on it
            L2 = V2.neighbourhood(V1) - X2  # N(V″) − X″, as V's other neighbours are all in X″
            record(step.Forced(9, call, level, (V1, L2), L2))
            construct_f(X2, V2, L2, level + 1, F, as_printed, record, call)
    record(step.Returned(11, call, level, parent))
