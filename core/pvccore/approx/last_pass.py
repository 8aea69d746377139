"""The pass that makes a cover minimal. The local-ratio algorithm's ratio depends on it."""

from bisect import bisect_left
from collections.abc import Sequence

from pvccore.approx.run_state import Remaining, RunSettings
from pvccore.events import approx_events as step
from pvccore.graphs import Neighbours
from pvccore.paths.depth_first import PathSearch

LINE = 5
HUB_DEGREE = 32
NEARBY = 8  # how far along a hub's neighbours to look for twins


def needed(settings: RunSettings, uncovered: Remaining, taken: Sequence[int]) -> list[int]:
    """Go through `taken`, last first, and return to `uncovered` each that closes no k-path."""
    kept = []
    for v in reversed(taken):
        settings.deadline.check()
        uncovered.restore(v)
        search = PathSearch(uncovered.neighbours, settings.k, settings.deadline)
        path = None if _has_spare_twin(uncovered.neighbours, v) else search.through(v)
        if path:
            uncovered.remove(v)
            kept.append(v)
        settings.record(step.Needed(LINE, v, path) if path else step.NotNeeded(LINE, v, ()))
    return kept


def _has_spare_twin(neighbours: Neighbours, v: int) -> bool:
    """Whether a vertex with the same neighbours could replace `v` on any path.

    There was no k-path before `v` returned, so then there is none now, and the search around a
    hub can be saved. A path through `v` holds at most one more twin for each neighbour of `v`.
    """
    around = neighbours[v]
    if not around or len(siblings := neighbours[around[0]]) < HUB_DEGREE:
        return False
    place = bisect_left(siblings, v)
    nearby = siblings[max(0, place - NEARBY) : place + NEARBY]
    return sum(u != v and neighbours[u] == around for u in nearby) > len(around)
