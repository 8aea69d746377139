"""The scenarios that ship with the app."""

from functools import cache

from pvccore.errors import InputError
from pvcviz.home import HOME
from pvcviz.scenario import Scenario
from pvcviz.scenario.file import open_scenario

DEFAULT = "s2-wins"
FOLDER = HOME / "sample_graphs"

_TEACHING_ORDER = (
    DEFAULT,
    "s1-wins",
    "not-optimal",
    "erratum",
    "bounded",
    "sensor",
    "road",
    "les",
    "karate",
)


def names() -> list[str]:
    """Every sample's name, in the order in which a class would meet them."""

    def place(name: str) -> tuple[int, str]:
        ranks = (rank for rank, start in enumerate(_TEACHING_ORDER) if name.startswith(start))
        return next(ranks, len(_TEACHING_ORDER)), name

    return sorted((path.stem for path in FOLDER.glob("*.json")), key=place)


@cache
def load(name: str) -> Scenario:
    if name not in names():
        raise InputError(f"there is no sample called {name!r}; try {', '.join(names())}")
    path = FOLDER / f"{name}.json"
    return open_scenario(path.read_bytes(), path.name)
