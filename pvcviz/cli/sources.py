"""A command's FILE or SCENARIO argument: a path, or a sample's name."""

from dataclasses import dataclass
from pathlib import Path

from pvccore.errors import InputError
from pvcviz import samples
from pvcviz.cli.output import print_doubts
from pvcviz.formats import Reading, read_file
from pvcviz.scenario import Scenario
from pvcviz.scenario.file import scenario_from


@dataclass(frozen=True)
class Source:
    """`scenario` is None for a plain graph, which needs no layout here."""

    name: str
    reading: Reading
    scenario: Scenario | None

    @property
    def doubts(self) -> tuple[str, ...]:
        return tuple(map(str, self.reading.doubts))

    def choose_k(self, k: int | None) -> int:
        if k is not None:
            return k
        if self.scenario is None:
            raise InputError(f"{self.name} is a graph, not a scenario, so it has no k: give -k K")
        return self.scenario.k


def open_source(
    name: str,
    format: str | None = None,
    weight: str | None = None,
    nodes: str | None = None,
    encoding: str | None = None,
) -> Source:
    """Any doubts about the file are printed at once, so that no result comes without them."""
    reading = read_file(_locate(name), format=format, weight=weight, nodes=nodes, encoding=encoding)
    scenario = scenario_from(reading, name) if reading.format == "scenario" else None
    print_doubts(name, reading.doubts)
    return Source(name, reading, scenario)


def _locate(name: str) -> str | Path:
    """A file of that name comes before a sample."""
    if name in samples.names() and not Path(name).is_file():
        return samples.FOLDER / f"{name}.json"
    if name.replace("-", "").isalnum() and len(name) < 100 and not Path(name).exists():
        raise InputError(
            f"there is no file or sample called {name}; the samples are "
            + ", ".join(samples.names())
        )
    return name
