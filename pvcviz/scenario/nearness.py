"""The order in which to offer or try a scenario's vertices."""

from collections.abc import Iterator

from pvcviz.scenario.value import Scenario


def nearest_first(scenario: Scenario) -> Iterator[str]:
    """Every vertex, by its distance from the insertion."""
    seen, level = set(scenario.inserted), list(scenario.inserted)
    while level:
        yield from level
        reached = {u for v in level for u in scenario.neighbours[v]} - seen
        seen |= reached
        level = sorted(reached, key=scenario.place.__getitem__)
    yield from (v for v in scenario.by_id if v not in seen)
