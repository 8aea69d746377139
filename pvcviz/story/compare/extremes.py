"""The members that a chart of a large family shows, so that it needs only a few hundred points."""

import math
from collections.abc import Sequence

MOST_POINTS = 200


def run_length(members: int) -> int:
    """How many members share two points. 1 where each has its own."""
    return 1 if members <= MOST_POINTS else math.ceil(2 * members / MOST_POINTS)


def extremes(weights: Sequence[float]) -> set[int]:
    """The indices of the lightest and the heaviest in each run."""
    length, everyone = run_length(len(weights)), range(len(weights))
    runs = (everyone[start : start + length] for start in everyone[::length])
    return {pick(run, key=weights.__getitem__) for run in runs for pick in (min, max)}
