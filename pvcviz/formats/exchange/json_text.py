"""Text → JSON values, within the limits on memory and depth."""

import json
import re
from typing import Any

from pvcviz.formats.limits import MAX_CODE, MAX_DEPTH, check_depth, check_records
from pvcviz.formats.refusals import FormatError, TooLargeError, quote
from pvcviz.formats.typed.statements import parse_statements

_MEANT_AS_JSON = re.compile(r'[\s\[]*+\{\s*+"')
_ESCAPED_SURROGATE = re.compile(r"\\u[dD][89a-fA-F]")


def parse_json(text: str) -> tuple[Any, bool]:
    """The document, and whether its keys are the variables of pasted code."""
    # An empty list takes forty times the room of its text, so they are counted beforehand.
    check_records(text.count("[") + text.count("{"), "JSON lists and objects")
    try:
        document, are_variables = _load(text)
        if _ESCAPED_SURROGATE.search(text):
            json.dumps(document, ensure_ascii=False).encode()
    except json.JSONDecodeError as error:
        cut = error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
        start = "the JSON ends early" if cut else "expected valid JSON"
        problem = f"{start}; at column {error.colno}: {error.msg.removesuffix(' at').lower()}"
        raise FormatError(problem, error.lineno) from None
    except RecursionError:
        check_depth(MAX_DEPTH + 1)
    except UnicodeError:
        raise FormatError("expected whole characters in the JSON, found half of one") from None
    except FormatError:
        raise
    except ValueError:
        raise FormatError("expected numbers of ordinary length in the JSON") from None
    level, depth = [document], 0
    while level := [item for item in level if isinstance(item, list | dict)]:
        check_depth(depth := depth + 1)
        level = [x for item in level for x in (item.values() if isinstance(item, dict) else item)]
    return document, are_variables


def _load(text: str) -> tuple[Any, bool]:
    """JSON; or else JSON with slips, such as a comment, and literals that were copied from code."""
    is_short = len(text) <= MAX_CODE
    try:
        return json.loads(text, object_pairs_hook=_distinct if is_short else None), False
    except json.JSONDecodeError as error:
        is_meant = _MEANT_AS_JSON.match(text) or (not is_short and error.pos > 100)
        try:
            return parse_statements(text)
        except FormatError as other:
            is_limit = isinstance(other, TooLargeError) and is_short
            raise (error if is_meant and not is_limit else other) from None


def _distinct(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Of two lists under one key, the first would be lost."""
    record = dict(pairs)
    for key, value in pairs if len(record) < len(pairs) else ():
        if isinstance(value, list | dict) and value != record[key]:
            raise FormatError(f"expected each key once, found {quote(key)} twice")
    return record
