"""Workbooks (.xlsx, .xls and .ods): a grid for each sheet."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice

from pvcviz.counting import count
from pvcviz.formats.decoding import tidy
from pvcviz.formats.draft import Draft
from pvcviz.formats.limits import check, check_size
from pvcviz.formats.markup import XmlWalker
from pvcviz.formats.refusals import FormatError, blame, clip, listing, quote
from pvcviz.formats.rows import columns
from pvcviz.formats.rows.edge_tables import read_grid
from pvcviz.formats.rows.grid import Grid, Row, trim
from pvcviz.formats.rows.headers import DEEPEST
from pvcviz.formats.rows.vertex_tables import add_vertex_table
from pvcviz.formats.unpack import OLD_OFFICE

_MOST_ROWS = 2**20  # Excel's own limit
_MOST_CELLS = 10_000_000  # empty ones included, which take time but no room in the file
_MOST_PARTS = 1000
_MOST_ELEMENTS = 300_000
_STREAMED = ("row", "si", "table-row")  # openpyxl holds a part's other elements all at once


def read_workbook(data: bytes, name: str, draft: Draft, wanted: str | None, *, alone: bool) -> None:
    """Read the sheet of edges and, if no other table is given (`alone`), the sheet of vertices."""
    sheets = _sheets(data, draft)
    vertices = _vertex_sheet(sheets) if len(sheets) > 1 else None
    others = [title for title in sheets if title != vertices]
    edges = next((title for title in others if _is_edge_sheet(title, sheets[title])), others[0])
    with blame(_place(name, edges)):
        read_grid(sheets[edges], draft, wanted)
    if len(sheets) > 1:
        draft.notes.insert(0, f"Read the edges from the sheet {quote(edges)}.")
    if vertices and alone:
        with blame(_place(name, vertices)):
            add_vertex_table(sheets[vertices], draft, _place(name, vertices))
    if unread := [title for title in sheets if title not in (edges, alone and vertices)]:
        draft.notes.append(f"Did not read the other sheets: {listing(unread)}.")
    for title in unread if alone else ():
        named = {cells[0] for _, cells in sheets[title].head if len(cells) > 1} & draft.index.keys()
        if len(named) > 1:
            question = f"The sheet {quote(title)} names vertices too."
            remedy = "call it Vertices if it holds weights, or move its edges to the others"
            draft.doubts.warn("sheet", question, "that sheet left out", remedy)


def vertex_grid(data: bytes, draft: Draft) -> Grid:
    sheets = _sheets(data, draft)
    return sheets[_vertex_sheet(sheets) or next(iter(sheets))]


def _place(name: str, sheet: str) -> str:
    return f"{name}, sheet {quote(sheet)}"


def _is_edge_sheet(title: str, grid: Grid) -> bool:
    named = columns.plain(title) in ("edges", "links", "edgelist", "matrix", "graph")
    return named or any(columns.usual_ends(cells) for _, cells in grid.head[:DEEPEST])


def _vertex_sheet(sheets: dict[str, Grid]) -> str | None:
    for title, grid in sheets.items():
        named = columns.plain(title) in ("nodes", "vertices", "weight", "nodelist")
        headed = any(columns.is_vertex_header(cells) for _, cells in grid.head[:DEEPEST])
        if (named or headed) and not _is_edge_sheet(title, grid):
            return title
    return None


def _sheets(data: bytes, draft: Draft) -> dict[str, Grid]:
    """The sheets that hold anything, visible ones first."""
    with _damage():
        is_xlsx = not data.startswith(OLD_OFFICE) and _check_archive(data, draft)
        found = islice(_xlsx_sheets(data) if is_xlsx else _other_sheets(data), 20)
        grids = {title: Grid(_Sheet(rows).rows) for title, rows in found}
    if not (sheets := {title: grid for title, grid in grids.items() if grid.head}):
        raise FormatError("the file is empty: no sheet has a filled cell")
    return sheets


def _xlsx_sheets(data: bytes) -> Iterator[tuple[str, Iterable[Sequence[object]]]]:
    import openpyxl

    book = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=True, keep_links=False
    )
    for sheet in sorted(book.worksheets, key=lambda sheet: sheet.sheet_state != "visible"):
        sheet.reset_dimensions()  # the size that a sheet claims is often wrong
        yield sheet.title, sheet.iter_rows(values_only=True)


def _other_sheets(data: bytes) -> Iterator[tuple[str, Iterable[Sequence[object]]]]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    if data.startswith(OLD_OFFICE) and not re.search(b"W\0o\0r\0k\0b\0|B\0o\0o\0k\0", data):
        raise FormatError(
            "expected a workbook, found another Office file or one with a password; "
            "save the table as .xlsx or CSV"
        )
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for sheet in sorted(book.sheets_metadata, key=lambda s: s.visible != SheetVisibleEnum.Visible):
        yield sheet.name, book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)


@contextmanager
def _damage() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            yield
    except (FormatError, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # the libraries raise a dozen kinds, and calamine can panic
        raise FormatError(f"expected a workbook, found a damaged one ({clip(error, 80)})") from None


def _check_archive(data: bytes, draft: Draft) -> bool:
    """Refuse what is past a limit, and say whether it is .xlsx."""
    uncomputed: list[str] = []
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        check(len(parts), _MOST_PARTS, "parts", of="workbook")
        check_size(sum(part.file_size for part in parts), "unpacked, the workbook")
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise FormatError("expected a workbook, found a compression that Excel never uses")
            with archive.open(part) as file:
                content = file.read(part.file_size + 1)  # the checksum then exposes a false size
            if part.filename.endswith((".xml", ".rels")) and "calcChain" not in part.filename:
                (census := _Census()).walk(content)
                uncomputed += census.uncomputed
    if uncomputed:
        draft.doubts.warn(
            "formulas",
            f"The workbook has {count(len(uncomputed), 'formula')} with no stored value: "
            f"{listing(uncomputed)}.",
            "those cells empty",
            "open it in a spreadsheet and save it, so that they are computed",
        )
    return any(part.filename == "xl/workbook.xml" for part in parts)


class _Census(XmlWalker):
    """Refuses a part that would take too much memory to read, and finds formulas with no value."""

    def __init__(self) -> None:
        super().__init__()
        self.uncomputed: list[str] = []
        self._held = self._before = 0
        self._cell: dict[str, str] = {}
        self._awaits_value = False
        self._rows = self._columns = self._width = 0  # of an .ods sheet, which repeats them

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _STREAMED:
            self._before = self._held
        if tag == "c":
            self._cell = attributes
        elif tag in ("table", "table-row", "table-cell"):
            self._count_repeats(tag, attributes)
        self._held += 1
        check(self._held, _MOST_ELEMENTS, "elements in a row or a part", of="workbook")

    def end(self, tag: str, text: str) -> None:
        if tag in _STREAMED and self.path[-1:] in (["sheetData"], ["sst"], ["table"]):
            self._held = self._before
        elif tag == "f" or (tag == "v" and text):
            self._awaits_value = tag == "f" and self._cell.get("t") != "str"
        elif tag == "c" and self._awaits_value:
            self.uncomputed.append(self._cell.get("r", "?"))
            self._awaits_value = False

    def _count_repeats(self, tag: str, attributes: dict[str, str]) -> None:
        repeats = next((int(n) for key, n in attributes.items() if key.endswith("-repeated")), 1)
        if tag == "table":
            self._rows = self._width = 0
        elif tag == "table-row":
            self._rows, self._columns = self._rows + repeats, 0
        else:
            self._columns += repeats
            if any(key.endswith("value-type") for key in attributes):
                self._width = max(self._width, self._columns)
                _check_extent(self._rows, self._rows * self._width)


class _Sheet:
    """Keeps the rows that it has read, since openpyxl is slow to read them again."""

    def __init__(self, rows: Iterable[Sequence[object]]) -> None:
        self._unread = enumerate(rows, 1)
        self._read: list[Row] = []
        self._cells = 0

    def rows(self) -> Iterator[Row]:
        position = 0
        while position < len(self._read) or self._read_more():
            yield self._read[position]
            position += 1

    def _read_more(self) -> bool:
        before = len(self._read)
        with _damage():
            for number, values in self._unread:
                self._cells += len(values)
                _check_extent(number, self._cells)
                if values and (cells := trim(["" if v is None else _text(v) for v in values])):
                    self._read.append((number, cells))
                if len(self._read) >= before + 500:
                    break
        return len(self._read) > before


def _check_extent(rows: int, cells: int) -> None:
    check(rows, _MOST_ROWS, "rows", of="sheet")
    check(cells, _MOST_CELLS, "cells", of="sheet")


def _text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"  # as many digits as Excel shows
    return tidy(str(value))
