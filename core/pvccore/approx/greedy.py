"""The paper's Algorithm 7, Approx-Alg: ρ = n."""

from collections.abc import Callable, Sequence

from pvccore.approx.run_state import Run

# The paper's getKPath: a k-path that avoids the vertices given, or None.
PathFinder = Callable[[Sequence[int]], list[int] | None]


def greedy_turn(run: Run, start: int) -> None:
    """Cover the k-paths that begin at `start`. After every vertex's turn, none is left."""
    while run.rest.present[start] and (path := run.search.extend([start])):
        take_lightest(run, path)


def greedy_with(run: Run, next_path: PathFinder, without: Sequence[int]) -> None:
    """The same loop, on the paths that another finder brings."""
    while path := next_path([*without, *run.taken]):
        take_lightest(run, path)


def take_lightest(run: Run, path: list[int]) -> None:
    graph = run.settings.graph
    if run.recording:
        run.note(8 if run.taken else 3, "path", path=graph.in_order(path))
    lightest = min(path, key=lambda v: (graph.weights[v], -run.degree(v)))
    # The residuals play no part in the choice. They only prove the lower bound.
    amount = run.pay_for(path)
    if run.recording:
        vertex = graph.names[lightest]
        run.note(5, "lightest", vertex=vertex, path=graph.in_order(path))
        run.note(6, "take", vertices=(vertex,), **run.payment(amount, path))
    run.take(lightest)
