"""The points that the chart of a large family keeps."""

import random

from pvcviz.story.compare.extremes import MOST_POINTS, extremes, run_length


def test_a_small_family_keeps_every_member():
    assert extremes([5] * MOST_POINTS) == set(range(MOST_POINTS))


def test_a_large_family_keeps_few_points_which_bound_each_members_run():
    weights = random.Random(1).choices(range(10**6), k=49_999)
    kept, length = extremes(weights), run_length(len(weights))
    assert len(kept) <= MOST_POINTS
    for start in range(0, len(weights), length):
        run = weights[start : start + length]
        shown = {weights[i] for i in kept if start <= i < start + length}
        assert shown == {min(run), max(run)}
