"""Text → JSON values, within the limits on memory and depth."""

import ast
import json
import re
import warnings
from contextlib import suppress
from typing import Any

from pvcviz.formats.limits import MAX_DEPTH, check_depth, check_records
from pvcviz.formats.refusals import FormatError

_LONGEST_LITERAL = 100_000
_ESCAPED_SURROGATE = re.compile(r"\\u[dD][89a-fA-F]")


def parse_json(text: str) -> Any:
    # An empty list takes forty times the room of its text, so they are counted beforehand.
    check_records(text.count("[") + text.count("{"), "JSON lists and objects")
    try:
        document = _load(text)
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
    except ValueError:
        raise FormatError("expected numbers of ordinary length in the JSON") from None
    level, depth = [document], 0
    while level := [item for item in level if isinstance(item, list | dict)]:
        check_depth(depth := depth + 1)
        level = [x for item in level for x in (item.values() if isinstance(item, dict) else item)]
    return document


def _load(text: str) -> Any:
    """JSON, or a short literal that was copied from Python, such as {0: [1, 2]}."""
    try:
        return json.loads(text)
    except json.JSONDecodeError:
        failures = (SyntaxError, ValueError, TypeError, MemoryError, RecursionError)
        if len(text) < _LONGEST_LITERAL:
            with suppress(*failures), warnings.catch_warnings(action="ignore"):
                return json.loads(json.dumps(ast.literal_eval(text.strip()), default=sorted))
        raise
