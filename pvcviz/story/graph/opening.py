"""A visitor's file as a scenario, with an account of how it was read."""

import re
from dataclasses import dataclass, replace

from pvccore.errors import InputError
from pvcviz.formats import FORMATS, FormatError, Reading, read_graph
from pvcviz.formats.decoding import tidy
from pvcviz.formats.doubts import Answers
from pvcviz.formats.reading import Columns, TableShape
from pvcviz.formats.slips import look_alikes
from pvcviz.formats.typed.slides import as_slide
from pvcviz.formats.typed.statements import is_code
from pvcviz.scenario import Scenario, notation
from pvcviz.scenario.file import scenario_from
from pvcviz.scenario.layouts import placed
from pvcviz.story.graph.doubted import Dilemma, dilemma
from pvcviz.story.language import count, count_vertices

PASTED = "Pasted text"
_WEIGHT_LINE = re.compile(
    r'^ *+(?:\+|(?![nmk] *+=)(?:"[^"\n]*+"|[^\s=]++) *+=(?![^#\n]*=))', re.MULTILINE
)


@dataclass(frozen=True)
class Request:
    """A file, and how the visitor wants it read."""

    data: bytes
    name: str
    format: str | None = None
    weight: str | None = None
    nodes: tuple[bytes, str] | None = None
    encoding: str | None = None
    columns: Columns | None = None
    answers: Answers = ()


@dataclass(frozen=True)
class ReadReport:
    """How a file was read or, with an `error`, why it was not. A `dilemma` awaits an answer."""

    summary: str = ""
    error: str = ""
    notes: tuple[str, ...] = ()
    weight_source: str | None = None
    weight_choices: tuple[str, ...] = ()
    has_settings: bool = False
    dilemma: Dilemma | None = None
    table: TableShape | None = None
    is_utf8: bool = True


def attempt(request: Request) -> tuple[Scenario | None, ReadReport]:
    """Read the file and lay it out. This runs in a worker, so a large one stalls nobody.

    A doubted file gives no scenario, so that nothing is ever solved for a graph that was not meant.
    """
    try:
        reading = read_graph(**vars(request))
        if reading.doubts:
            return None, ReadReport(dilemma=_dilemma(request, reading), table=reading.table)
        scenario = placed(scenario_from(reading, request.name))
    except InputError as error:
        choices = error.weight_choices if isinstance(error, FormatError) else ()
        return None, ReadReport(
            error=str(error), weight_choices=choices, is_utf8=not request.encoding
        )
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
        table=reading.table,
        is_utf8=not request.encoding and not any("not UTF-8" in note for note in reading.notes),
    )


def _dilemma(request: Request, reading: Reading) -> Dilemma:
    doubt = reading.doubts[0]
    if not doubt.other:
        return dilemma(doubt, [reading])
    try:
        other = read_graph(**vars(replace(request, answers=(*request.answers, (doubt.key, True)))))
    except FormatError as error:
        return dilemma(doubt, [reading], f"With {doubt.other} it cannot be read: {error.problem}")
    return dilemma(doubt, [reading, other])


def is_notation(scenario: Scenario, text: str) -> bool:
    """Whether the text box holds its own kind of lines, or else must be read as a file is."""
    is_own = bool(_WEIGHT_LINE.search(text)) and not is_code(text)
    slide = as_slide(tidy(text)) if is_own and not _is_edit(scenario, text) else None
    try:
        typed = notation.from_text(Scenario(), text)
    except InputError:
        if slide:  # unless a weight is mistyped, which the box's own message says best
            return any(line.text.partition("=")[0].strip() in slide.names for line in slide.doubted)
        return is_own
    if slide and slide.names.keys() != typed.place.keys():
        return False
    known = set(notation.handles(scenario).values())
    if not typed.vertices or (is_own and all(map(known.issuperset, look_alikes(typed.place)))):
        return True
    try:
        reading = read_graph(text.encode(errors="replace"), PASTED)
    except InputError:
        return is_own
    weights = {v: data["weight"] for v, data in reading.vertices.items()}
    is_same = weights == {v.id: v.weight for v in typed.vertices} and len(reading.ends) == len(
        typed.edges
    )
    return is_same and not (reading.doubts and typed.edges)


def _is_edit(scenario: Scenario, text: str) -> bool:
    """Whether the text opens as the box did, and keeps most of its lines."""
    shown = notation.as_text(scenario).splitlines()
    is_kept = 2 * len(set(shown).intersection(text.splitlines())) > len(shown)
    return is_kept and bool(_WEIGHT_LINE.match(text))
