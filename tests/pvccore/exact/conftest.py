import pytest

from pvccore.exact import connected, hitting, sat

WITHOUT_SWEEP = [(hitting, "SWEEP_VERTICES", 0)]
PARALLEL = [*WITHOUT_SWEEP, (sat, "REPEATABLE_VERTICES", 0)]
ENGINES = {
    "sweep": [],
    "lazy": [(connected, "MAX_LISTED_ENTRIES", 0), (connected, "FIRST_SAMPLE", 1)],
    "one worker": WITHOUT_SWEEP,
    "sprint": PARALLEL,
    "thorough": [*PARALLEL, (sat, "SPRINT_SECONDS", 0)],
}


@pytest.fixture(params=ENGINES)
def engine(request, monkeypatch):
    """Sends graphs that the brute force can check down each route that large ones take."""
    for setting in ENGINES[request.param]:
        monkeypatch.setattr(*setting)
