"""CSV that a spreadsheet opens as data, whatever the names in it."""

import csv
import io
from collections.abc import Iterable

from pvcviz.export.printable import printable

_FORMULA_STARTS = ("=", "+", "-", "@")


def table_csv(head: Iterable[str], rows: Iterable[Iterable[object]]) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel misreads non-Latin names."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(head)
    writer.writerows(map(_cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _cell(value: object) -> object:
    if not isinstance(value, str):
        return value
    text = printable(value)
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text
