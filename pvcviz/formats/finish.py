"""Draft → Reading: the graph with its weights, labels and coordinates."""

import math
from itertools import chain
from typing import Any

from pvcviz.formats.draft import Attribute, Draft
from pvcviz.formats.numbering import doubt_commented_count
from pvcviz.formats.numerals import parse_number, uses_decimal_comma
from pvcviz.formats.reading import Reading
from pvcviz.formats.refusals import FormatError, clip, expected
from pvcviz.formats.slips import doubt_slips
from pvcviz.formats.weights import choose_attribute, read_weights, weight_choices

_MAP_AXES = [("longitude", "latitude"), ("lon", "lat"), ("lng", "lat"), ("long", "lat")]
_YES = {"true", "1", "1.0", "yes", "y", "x"}


def finish(draft: Draft, weight: str | None) -> Reading:
    if draft.format != "scenario":
        doubt_slips(draft)
    doubt_commented_count(draft)
    ends = draft.records.distinct()
    choices, labels = weight_choices(draft), _labels(draft)
    if all(map(str.isascii, chain(draft.index, labels.values()))):
        draft.doubts.withdraw("encoding")
    try:
        source = choose_attribute(draft, weight)
        weights = read_weights(draft, source, labels)
    except FormatError as error:
        error.weight_choices = choices
        raise
    vertices: dict[str, dict[str, Any]] = {
        v: {"weight": w} for v, w in zip(draft.index, weights, strict=True)
    }
    for vertex, label in labels.items():
        vertices[vertex]["label"] = label
    for vertex, (x, y) in _positions(draft).items():
        vertices[vertex].update(x=x, y=y)
    if inserted := draft.attributes.get("inserted"):
        for vertex in draft.index:
            if str(inserted.of(vertex)).lower() in _YES:
                vertices[vertex]["inserted"] = True
    return Reading(
        vertices=vertices,
        ends=ends,
        format=draft.format,
        notes=(*draft.doubts.settled.values(), *draft.notes, *draft.dropped()),
        weight_source=source.name if source else None,
        weight_choices=choices,
        settings=draft.settings,
        doubts=tuple(draft.doubts),
        table=draft.table,
    )


def _labels(draft: Draft) -> dict[str, str]:
    if draft.format == "scenario":
        return {vertex: str(label) for vertex, label in draft.attribute("label").values.items()}
    given = draft.attribute("name").values | draft.attribute("label").values
    labels = {vertex: " ".join(str(label).split()) for vertex, label in given.items()}
    return {vertex: label for vertex, label in labels.items() if label not in ("", vertex)}


def _positions(draft: Draft) -> dict[str, tuple[float, float]]:
    if draft.format == "scenario":
        return _scenario_positions(draft)
    for across, down in [("x", "y"), *_MAP_AXES]:
        xs, ys = _axis(draft.attribute(across)), _axis(draft.attribute(down))
        sign = -1 if draft.y_points_up or down != "y" else 1
        positions = {vertex: (xs[vertex], sign * ys[vertex]) for vertex in xs if vertex in ys}
        # Some programs write 0, 0 for every vertex when they have no layout.
        if len(set(positions.values())) > 1:
            return positions
    return {}


def _scenario_positions(draft: Draft) -> dict[str, tuple[float, float]]:
    axes = [draft.attribute("x"), draft.attribute("y")]
    xs, ys = map(_axis, axes)
    for attribute, read in zip(axes, [xs, ys], strict=True):
        for vertex, value in attribute.values.items():
            if vertex not in read:
                raise expected(f"a number as {attribute.name} of vertex {clip(vertex)}", value)
    return {vertex: (xs[vertex], ys[vertex]) for vertex in xs if vertex in ys}


def _axis(attribute: Attribute) -> dict[str, float]:
    comma = uses_decimal_comma(attribute.values.values())
    if comma is None:
        comma = any("," in str(value) for value in attribute.values.values())
    numbers = ((v, parse_number(x, decimal_comma=comma)) for v, x in attribute.values.items())
    return {v: x for v, x in numbers if x is not None and math.isfinite(x)}
