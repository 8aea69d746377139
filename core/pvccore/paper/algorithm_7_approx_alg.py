"""Algorithm 7, Approx-Alg: while a k-path remains, take its lightest vertex. ρ = n."""

from collections.abc import Iterator

from pvccore.approx.run_state import Run
from pvccore.events import approx_events as step


def approx_alg(G: Run, k_paths: Iterator[list[int]]) -> list[int]:
    """`k_paths` is the paper's getKPath: each comes from what is left of G when it is asked for."""
    V1, ALG, record, w = G.rest, G.taken, G.record, G.settings.graph.weights
    while P := next(k_paths, None):
        record(step.Uncovered(8 if ALG else 3, P))
        v_m = min(P, key=lambda v: (w[v], -G.degree(v)))  # of equals, the busiest
        record(step.Lightest(5, v_m, P))
        paid = G.pay_for(P)  # not in the paper: it proves a lower bound, and decides nothing
        ALG.append(v_m)
        record(step.TakenAndPaid(6, paid, G.residuals(P), G.paid, [v_m]))
        V1.remove(v_m)
    return ALG
