"""What a page may cost the server: no solve for a mere look, and a bounded memory."""

import uuid

from pvcviz import samples
from pvcviz.solving.workers import Jobs
from pvcviz.views.session import solves, state


def test_without_patience_an_answer_is_found_but_never_asked_for(monkeypatch):
    monkeypatch.setattr(solves, "JOBS", jobs := Jobs(workers=1))

    def solve(run):
        return run("Drawing a number", uuid.uuid4)

    assert solves.if_ready(solve, patience=0) is None
    assert not jobs.was_asked(uuid.uuid4)
    answer = solves.if_ready(solve, patience=60)
    assert answer is not None and solves.if_ready(solve, patience=0) == answer


def test_fewer_stories_are_remembered_of_a_large_scenario(monkeypatch):
    scenario = samples.load("s2-wins")
    monkeypatch.setattr(state, "scenario", lambda: scenario)

    def first_of_thirty_is_kept():
        keys = [object() for _ in range(30)]
        stories = [solves.remember(key, object) for key in keys]
        assert solves.remember(keys[-1], object) is stories[-1]
        return solves.remember(keys[0], object) is stories[0]

    assert first_of_thirty_is_kept()
    monkeypatch.setattr(solves, "ITEMS_PER_ENTRY", scenario.size // 10)
    assert not first_of_thirty_is_kept()
