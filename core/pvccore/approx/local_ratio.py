"""A local-ratio algorithm for k = 3 and k = 4: ρ = k − 1.

Until H is empty:
1. Drop each component that has no k-path.
2. If a vertex has degree at most k − 2, let δ be 1 on a k-path through it and all its neighbours.
3. Otherwise let δ(v) = 2·deg(v) − (k − 2) on all of H, one connected part after another.
4. Subtract the largest multiple of δ that fits, and move the vertices at zero to the cover.

Under either δ, a minimal cover pays at most k − 1 times what every cover must pay.
"""

from pvccore.approx.clock import Clock
from pvccore.approx.run_state import Run
from pvccore.graphs.subgraph import component


def low_degree_turn(run: Run, vertex: int) -> None:
    """Steps 1, 2 and 4, until no vertex up to `vertex` has a low degree."""
    _clear_low_degrees(run, [vertex], vertex, None)


def high_degree_turn(run: Run, vertex: int) -> None:
    """Steps 3 and 4 until the component of `vertex` is gone, with steps 1 and 2 in between."""
    graph = run.settings.graph
    part = sorted(component(run.rest.neighbours, vertex))
    clock = Clock(run, part)
    while due := clock.advance():
        if run.recording:
            _note_degree_step(run, clock, [v for v in part if run.rest.present[v]])
        loosened = _take(run, due)
        clock.touch(due + loosened)
        _clear_low_degrees(run, loosened, len(graph.names), clock)


def _clear_low_degrees(run: Run, pending: list[int], last: int, clock: Clock | None) -> None:
    graph, k, rest = run.settings.graph, run.settings.k, run.rest
    while pending:
        v = pending[-1]
        if v > last or not rest.present[v] or len(rest.neighbours[v]) > k - 2:
            pending.pop()
        elif path := _path_around(run, v):
            if clock:
                clock.touch(path)
            if run.recording:
                run.note(2, "path", vertex=graph.names[v], path=graph.in_order(path))
            amount = run.pay_for(path)
            if run.recording:
                run.note(4, "pay", path=graph.in_order(path), **run.payment(amount, path))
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
    if run.recording:
        run.note(1, "drop", vertices=run.settings.graph.named(vertices))
    return vertices


def _take(run: Run, vertices: list[int]) -> list[int]:
    """Take them, and return their neighbours. The last pass spares the first, so the busiest."""
    vertices = sorted(vertices, key=run.degree, reverse=True)
    if run.recording:
        run.note(4, "take", vertices=run.settings.graph.named(vertices))
    return [u for v in vertices for u in run.take(v)]


def _note_degree_step(run: Run, clock: Clock, vertices: list[int]) -> None:
    names = run.settings.graph.names
    for v in vertices:
        clock.settle(v)
    delta = tuple((names[v], clock.rate[v]) for v in vertices)
    run.note(3, "degrees", delta=delta, r=clock.demand)
    run.note(4, "pay", path=(), **run.payment(clock.last_advance, vertices))
