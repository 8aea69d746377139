"""Numbers as people and spreadsheets write them."""

import math
import re
import unicodedata
from collections.abc import Iterable

from pvcviz.formats.refusals import expected

_PLAIN = re.compile(r"(?ai)[+-]?(?:(?:\d++\.?\d*+|\.\d++)(?:e[+-]?\d++)?|inf|infinity)")
_WHOLE = re.compile(r"[+-]?[0-9]{1,300}")
_SPACED = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:[ '’][0-9]{3})+(?:[.,][0-9]+)?")
_COMMA_GROUPS = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?")
_POINT_GROUPS = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:\.[0-9]{3})+(?:,[0-9]+)?")
_LONGEST = 400


def parse_number(value: object, *, decimal_comma: bool = False) -> float | None:
    """The number that `value` spells, or None. A whole number comes back as an int."""
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        return None
    if isinstance(value, int):
        return value if abs(value) < 10**308 else math.inf if value > 0 else -math.inf
    if isinstance(value, str):
        if len(value) > _LONGEST:
            return None
        text = _plain_spelling(value, decimal_comma)
        if _WHOLE.fullmatch(text):
            return int(text)
        if not _PLAIN.fullmatch(text):
            return None
        value = float(text)
    if math.isnan(value):
        return None
    return int(value) if value.is_integer() and abs(value) < 2**53 else value


def any_number(value: object) -> float | None:
    """The number under either decimal mark, for when its exact size does not matter."""
    number = parse_number(value)
    return parse_number(value, decimal_comma=True) if number is None else number


def is_number(value: object) -> bool:
    return any_number(value) is not None


def uses_decimal_comma(values: Iterable[object]) -> bool | None:
    """Whether a column's decimal mark is the comma. None when no value settles it, like 1,234."""
    for value in values:
        if isinstance(value, str) and ("," in value or "." in value):
            point, comma = parse_number(value), parse_number(value, decimal_comma=True)
            if (point is None) != (comma is None):
                return point is None
    return None


def is_whole(word: str) -> bool:
    return word.isascii() and word.isdigit() and len(word) <= 100


def whole(word: str, what: str, line: int) -> int:
    if not is_whole(word):
        raise expected(what, word, line)
    return int(word)


def _plain_spelling(text: str, decimal_comma: bool) -> str:
    text = text.strip()
    if not text.isascii() and not any(unicodedata.category(char) == "No" for char in text):
        text = unicodedata.normalize("NFKC", text).replace("−", "-")
    if _SPACED.fullmatch(text):
        text = re.sub("[ '’]", "", text)
    if not decimal_comma:
        return text.replace(",", "") if _COMMA_GROUPS.fullmatch(text) else text
    if _POINT_GROUPS.fullmatch(text):
        text = text.replace(".", "")
    return "" if "." in text or text.endswith(",") else text.replace(",", ".")
