"""Algorithm 5, Wtd-kpath: Construct-F, then Construct-Sol."""

from collections.abc import Callable

from pvccore.events import algorithm_4_events
from pvccore.events import algorithm_5_events as step
from pvccore.family.kept_subgraph import Kept
from pvccore.family.members import Members
from pvccore.paper.algorithm_4_construct_f import construct_f
from pvccore.recording import Log
from pvccore.reopt.result import Reoptimization


def wtd_kpath(
    V_A: set[int],
    F: Members,
    construct_sol: Callable[[Members], Reoptimization],
    as_printed: bool,
    record: Log,
) -> Reoptimization:
    """Fill the empty family F, and hand it on."""
    X, V, level = set[int](), Kept(F.graph, F.k, F.deadline), 1
    record(step.Started(1, V_A))
    with F.within_limits():
        construct_f(X, V, V_A, level, F, as_printed, record.of(algorithm_4_events.ALGORITHM))
    record(step.Built(2, len(F.places)))
    ALG = construct_sol(F)
    record(step.Done(4, ALG.weight))
    return ALG
