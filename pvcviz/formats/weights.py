"""Choose the attribute that holds the vertices' weights, and check its values."""

import math
import shlex
from dataclasses import replace
from difflib import SequenceMatcher

from pvcviz.counting import count
from pvcviz.formats.draft import Attribute, Draft
from pvcviz.formats.numerals import is_number, parse_number, uses_decimal_comma
from pvcviz.formats.reading import UNIT_WEIGHTS
from pvcviz.formats.refusals import FormatError, clip, listing, quote
from pvcviz.formats.rows.columns import MAYBE_WEIGHTS, plain

_NEVER_WEIGHTS = {"id", "label", "x", "y", "z", "inserted", "longitude", "latitude"}


def weight_choices(draft: Draft) -> tuple[str, ...]:
    """The attributes that hold numbers only."""
    return tuple(
        attribute.name
        for key, attribute in draft.attributes.items()
        if key and key not in _NEVER_WEIGHTS and _is_numeric(attribute)
    )


def choose_attribute(draft: Draft, asked: str | None) -> Attribute | None:
    if asked == UNIT_WEIGHTS:
        return None
    attribute = draft.attributes.get((asked or "weight").strip().lower())
    if attribute and (attribute.values or attribute.default is not None):
        return attribute if asked else _with_strays(attribute, draft)
    if asked is None:
        return _by_another_name(draft)
    choices = weight_choices(draft)
    offer = f"expected one of {listing(choices, 10)}" if choices else "they have no numeric one"
    raise FormatError(f"the vertices have no attribute {quote(asked)}; {offer}")


def read_weights(draft: Draft, attribute: Attribute | None, labels: dict[str, str]) -> list[float]:
    """A weight for each vertex, in order."""
    if attribute is None:
        return [1] * len(draft.index)
    comma = uses_decimal_comma(attribute.values.values())
    if comma is None and attribute.decimal_comma:
        comma = any("," in str(value) for value in attribute.values.values())
    weights = [_weight(attribute, v, labels.get(v, v), comma) for v in draft.index]
    if math.isinf(sum(map(float, weights))):
        raise FormatError("the weights are too large to add up; expected a total under 1e308")
    if comma:
        draft.notes.append("Read the comma in the weights as the decimal mark.")
    if missing := [labels.get(v, v) for v in draft.index if attribute.of(v) is None]:
        draft.notes.append(
            f"Gave the weight 1 to {count(len(missing), 'vertex')} with none: {listing(missing)}."
        )
    return weights


def _by_another_name(draft: Draft) -> Attribute | None:
    """`vertex_weight` is the weight, and `cost` may be."""
    for name in weight_choices(draft) if draft.format != "scenario" else ():
        attribute = draft.attribute(name)
        if plain(name) == "weight":
            return attribute
        is_valued = plain(name) in ("value", "val") and draft.format != "gml"  # there, a group
        if attribute.may_weigh or is_valued or plain(name) in MAYBE_WEIGHTS or _is_misspelt(name):
            question = f"The vertices have no “weight”, but they have {quote(name)}."
            readings = ("the weight 1 for each vertex", f"{quote(name)} as the weights")
            remedy = f"give --weight {shlex.quote(clip(name))}"
            is_meant = draft.doubts.prefers_other("weights", question, *readings, remedy)
            return attribute if is_meant else None
    return None


def _with_strays(weights: Attribute, draft: Draft) -> Attribute:
    """Numbers that only vertices with no weight have, such as `wieght`, may be their weights."""
    strays = [
        other
        for other in map(draft.attribute, weight_choices(draft))
        if other.values and weights.values and weights.values.keys().isdisjoint(other.values)
        if draft.format != "scenario" or _is_misspelt(other.name)
    ]
    if not strays:
        return weights
    vertex, names = next(iter(strays[0].values)), listing([other.name for other in strays])
    question = f"Vertex {clip(vertex)} has no “weight”, but it has {quote(strays[0].name)}."
    readings = (f"{names} left out", f"{names} as weights too", "write “weight” there")
    if not draft.doubts.prefers_other("strays", question, *readings):
        return weights
    found = {vertex: value for other in strays for vertex, value in other.values.items()}
    return replace(weights, values=found | weights.values)


def _is_misspelt(name: str) -> bool:
    word = plain(name)
    return "height" not in word and SequenceMatcher(None, word, "weight").ratio() > 0.8


def _is_numeric(attribute: Attribute) -> bool:
    values = attribute.values.values() or [attribute.default]
    return all(map(is_number, values))


def _weight(attribute: Attribute, vertex: str, name: str, comma: bool | None) -> float:
    value = attribute.of(vertex)
    if value is None:
        return 1
    weight = parse_number(value, decimal_comma=bool(comma))
    if weight is None:
        problem = f"a weight that is not a number, {quote(value)}; expected a number from 0"
    elif weight < 0:
        problem = f"a negative weight, {clip(value)}; expected a number from 0"
    elif math.isinf(weight) and any(map(str.isdigit, str(value))):
        problem = f"a weight that is too large, {clip(value)}; expected less than 1e308"
    elif math.isinf(weight):
        problem = f"an infinite weight, {clip(value)}; expected a finite number"
    elif comma is None and "," in str(value):
        other = parse_number(value, decimal_comma=True)
        problem = f"an ambiguous weight, {clip(value)}; expected {weight} or {other}, with no comma"
    else:
        return weight
    error = FormatError(f"vertex {clip(name)} has {problem}", attribute.lines.get(vertex))
    error.file = attribute.file
    raise error
