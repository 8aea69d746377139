"""A page that only looks for an answer starts no solve."""

import uuid

from pvcviz.solving.workers import Jobs
from pvcviz.views.session import solves


def test_without_patience_an_answer_is_found_but_never_asked_for(monkeypatch):
    monkeypatch.setattr(solves, "JOBS", jobs := Jobs(workers=1))

    def solve(run):
        return run("Drawing a number", uuid.uuid4)

    assert solves.if_ready(solve, patience=0) is None
    assert not jobs.was_asked(uuid.uuid4)
    answer = solves.if_ready(solve, patience=60)
    assert answer is not None and solves.if_ready(solve, patience=0) == answer
