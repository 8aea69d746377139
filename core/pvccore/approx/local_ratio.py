"""A local-ratio algorithm for k = 3 and k = 4: ρ = k − 1.

Until H is empty:
1. Drop each component that has no k-path.
2. If a vertex has degree at most k − 2, let δ be 1 on a k-path through it and all its neighbours.
3. Otherwise let δ(v) = 2·deg(v) − (k − 2) on all of H, one connected part after another.
4. Subtract the largest multiple of δ that fits, and move the vertices at zero to the cover.

Under either δ, a minimal cover pays at most k − 1 times what every cover must pay.
"""

from collections.abc import Iterable

from pvccore.approx.clock import Clock
from pvccore.approx.run_state import Run
from pvccore.events import approx_events as step
from pvccore.graphs import component


def low_degree_pass(run: Run, vertices: Iterable[int]) -> None:
    """Steps 1, 2 and 4. After a vertex's turn, no vertex up to that one has a low degree."""
    for vertex in vertices:
        _clear_low_degrees(run, [vertex], vertex, None)


def high_degree_pass(run: Run, vertices: Iterable[int]) -> None:
    """Steps 3 and 4 until each vertex's component is gone, with steps 1 and 2 in between."""
    for vertex in vertices:
        part = sorted(component(run.rest.neighbours, vertex))
        clock = Clock(run, part)
        while due := clock.advance():
            if run.record:  # only the record needs every residual to be up to date
                left = [v for v in part if run.rest.present[v]]
                for v in left:
                    clock.settle(v)
                run.record(step.Degrees(3, ((v, clock.rate[v]) for v in left), clock.demand))
                run.record(step.Paid(4, clock.last_advance, run.residuals(left), run.paid, ()))
            loosened = _take(run, due)
            clock.touch(due + loosened)
            _clear_low_degrees(run, loosened, len(run.settings.graph.names), clock)


def _clear_low_degrees(run: Run, pending: list[int], last: int, clock: Clock | None) -> None:
    k, rest = run.settings.k, run.rest
    while pending:
        v = pending[-1]
        if v > last or not rest.present[v] or len(rest.neighbours[v]) > k - 2:
            pending.pop()
        elif path := _path_around(run, v):
            if clock:
                clock.touch(path)
            run.record(step.UncoveredAround(2, v, path))
            amount = run.pay_for(path)
            run.record(step.Paid(4, amount, run.residuals(path), run.paid, path))
            loosened = _take(run, [u for u in path if run.residual[u] == 0])
            if clock:
                clock.touch(loosened)
            pending += loosened
        else:
            dropped = _drop_component(run, v)
            if clock:
                clock.touch(dropped)


def _path_around(run: Run, v: int) -> list[int] | None:
    """A k-path that holds `v` and all its neighbours. Without one, its component has none."""
    around = run.rest.neighbours[v]
    if len(around) == 2:
        a, b = around
        return run.search.extend([a, v, b]) or run.search.extend([b, v, a])
    return run.search.extend([v]) if around else None


def _drop_component(run: Run, v: int) -> list[int]:
    vertices = component(run.rest.neighbours, v)
    # The busiest go first, so that a hub's list is not shortened once for each leaf.
    for u in sorted(vertices, key=run.degree, reverse=True):
        run.rest.remove(u)
    run.record(step.Dropped(1, vertices))
    return vertices


def _take(run: Run, vertices: list[int]) -> list[int]:
    """Take them, and return their neighbours. The last pass spares the first, so the busiest."""
    vertices = sorted(vertices, key=run.degree, reverse=True)
    run.settings.deadline.check()
    run.record(step.Taken(4, vertices))
    return [u for v in vertices for u in run.take(v)]
