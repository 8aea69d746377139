"""Theorem B.2: the primal-dual method. ρ = k."""

from collections.abc import Iterator

from pvccore.approx.run_state import Run
from pvccore.events import approx_events as step


def primal_dual(G: Run, k_paths: Iterator[list[int]]) -> list[int]:
    """Each of `k_paths` comes from what is left of G. The paper numbers no lines for this."""
    for P in k_paths:
        G.record(step.Uncovered(2, P))
        y_P = G.pay_for(P)  # raise the path's dual until a vertex has no weight left
        G.record(step.Paid(3, y_P, G.residuals(P), G.paid, P))
        # Any such vertex keeps the ratio; the busiest meets the most other paths.
        v = max((v for v in P if G.residual[v] == 0), key=G.degree)
        G.take(v)
        G.record(step.Taken(4, [v]))
    return G.taken
