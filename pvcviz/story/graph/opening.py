"""A visitor's file as a scenario, with an account of how it was read."""

from dataclasses import dataclass

from pvccore.errors import InputError
from pvcviz.formats import FORMATS, FormatError, read_graph
from pvcviz.scenario import Scenario
from pvcviz.scenario.file import scenario_from
from pvcviz.scenario.layouts import placed
from pvcviz.story.language import count, count_vertices


@dataclass(frozen=True)
class Request:
    """A file, and how the visitor wants it read."""

    data: bytes
    name: str
    format: str | None = None
    weight: str | None = None
    nodes: tuple[bytes, str] | None = None


@dataclass(frozen=True)
class ReadReport:
    """How a file was read or, with an `error`, why it was not."""

    summary: str = ""
    error: str = ""
    notes: tuple[str, ...] = ()
    weight_source: str | None = None
    weight_choices: tuple[str, ...] = ()
    has_settings: bool = False


def attempt(request: Request) -> tuple[Scenario | None, ReadReport]:
    """Read the file and lay it out. This runs in a worker, so a large one stalls nobody."""
    try:
        reading = read_graph(**vars(request))
        scenario = placed(scenario_from(reading, request.name))
    except InputError as error:
        choices = error.weight_choices if isinstance(error, FormatError) else ()
        return None, ReadReport(error=str(error), weight_choices=choices)
    summary = (
        f"Read {request.name} ({FORMATS[reading.format]}): {count_vertices(scenario.vertices)} "
        f"and {count(scenario.edges, 'edge')}; {reading.weight_account}."
    )
    return scenario, ReadReport(
        summary,
        notes=reading.notes,
        weight_source=reading.weight_source,
        weight_choices=reading.weight_choices,
        has_settings=reading.format == "scenario",
    )
