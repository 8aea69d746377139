"""The primal-dual method of the paper's Theorem B.2: ρ = k."""

from pvccore.approx.run_state import Run


def primal_dual_turn(run: Run, start: int) -> None:
    """Cover the k-paths that begin at `start`. After every vertex's turn, none is left."""
    graph = run.settings.graph
    while run.rest.present[start] and (path := run.search.extend([start])):
        if run.recording:
            run.note(2, "path", path=graph.in_order(path))
        amount = run.pay_for(path)
        if run.recording:
            run.note(3, "pay", path=graph.in_order(path), **run.payment(amount, path))
        # Any vertex at zero keeps the ratio; the busiest meets the most other paths.
        vertex = max((v for v in path if run.residual[v] == 0), key=run.degree)
        run.take(vertex)
        if run.recording:
            run.note(4, "take", vertices=graph.named([vertex]))
