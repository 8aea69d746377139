"""A run that a browser kept goes on as if it had never left."""

import json
from dataclasses import replace
from random import Random

import pytest

from pvccore.errors import InputError
from pvcviz import samples
from pvcviz.lab.experiment import Recipe, Sweep
from pvcviz.lab.hunting import HuntState
from pvcviz.lab.origin import Origin
from pvcviz.lab.resumable import advance
from pvcviz.lab.stored import as_text, beginning, from_text
from pvcviz.lab.worst import RatioSearch
from tests.story.repairs import drawn

JOBS = {
    "no failure": HuntState(3, trials=20),
    "a failure": HuntState(4, as_printed=True),
    "own graph": HuntState(3, as_printed=True, origin=Origin.of(samples.load("s1-wins"))),
    "ratio": RatioSearch(3, steps=60),
    "own ratio": RatioSearch(
        3, steps=12, origin=Origin.of(drawn("ab bc cd dx xy yz", "abcd", {"x": 0.5}))
    ),
    "sweep": Sweep(Recipe(n=8, max_members=6), "n", (7, 8, 10), 2),
}


@pytest.mark.parametrize("start", JOBS.values(), ids=JOBS)
def test_a_job_comes_back_at_any_step(start):
    job, steps = start, 0
    while True:
        if steps % 23 < 2 or job.done:
            back = from_text(type(job), as_text(job))
            assert (back, beginning(back)) == (job, start)
        if job.done:
            break
        job, steps = job.step(), steps + 1


def test_a_counterexample_is_not_taken_on_trust():
    found = advance(JOBS["a failure"])
    with pytest.raises(InputError, match="damaged"):
        from_text(HuntState, as_text(replace(found, as_printed=False)))


def places(value):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


@pytest.mark.parametrize("start", JOBS.values(), ids=JOBS)
def test_damaged_text_gives_a_job_or_a_clear_error(start):
    random, text, refused = Random(0), as_text(advance(start)), 0
    for _ in range(25):
        stored = json.loads(text)
        holder, key = random.choice(list(places(stored)))
        holder[key] = random.choice((None, -1, 99, "os.system", [], {}, [[]], 0.5, True))
        try:
            assert type(from_text(type(start), json.dumps(stored))) is type(start)
        except InputError:
            refused += 1
    assert refused > 8
    with pytest.raises(InputError):
        from_text(type(start), text[:-1])
