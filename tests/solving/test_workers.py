import os
import time
import uuid

import pytest

from pvcviz.scenario.share_link import unpack
from pvcviz.solving.workers import Jobs


@pytest.fixture(scope="module")
def jobs():
    return Jobs(workers=2, cache_bytes=4_000, patience=0.3)


def test_equal_calls_are_solved_once_unless_caching_is_off(jobs):
    first = jobs.submit(uuid.uuid4).result()
    assert jobs.submit(uuid.uuid4).result() == first
    assert jobs.submit(uuid.uuid4, cache=False).result() != first


def test_the_cache_keeps_all_of_a_pages_answers_however_large_and_forgets_older_ones(jobs):
    def answers(sizes):
        return [jobs.submit(os.urandom, size).result() for size in sizes]

    page = range(9_000, 9_012)
    first = answers(page)
    assert answers(page) == first
    answers(range(900, 920))
    assert answers(page)[0] != first[0]


def test_a_long_solve_holds_up_no_other_and_is_stopped_once_nobody_waits(jobs):
    jobs.submit(time.sleep, 3600)
    assert jobs.submit(sum, (1, 2)).result() == 3
    jobs.submit(time.sleep, 3601)
    # Both workers are taken, so this is answered only if one of the two is stopped.
    assert jobs.submit(sum, (3, 4)).result() == 7


def test_bad_input_keeps_its_message(jobs):
    with pytest.raises(ValueError, match="the link is damaged"):
        jobs.submit(unpack, "xyz", "the link").result()


def test_a_worker_that_dies_is_reported_and_replaced(jobs):
    with pytest.raises(ValueError, match="the solver stopped"):
        jobs.submit(os._exit, 1).result()
    assert jobs.submit(sum, (5, 6)).result() == 11
