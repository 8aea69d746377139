"""Excel workbooks (.xlsx): a grid for each sheet."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pvcviz.formats.decoding import tidy
from pvcviz.formats.draft import Draft
from pvcviz.formats.limits import check_size
from pvcviz.formats.markup import XmlWalker
from pvcviz.formats.refusals import FormatError, TooLargeError, blame, clip, listing, quote
from pvcviz.formats.rows import columns
from pvcviz.formats.rows.edge_tables import read_grid
from pvcviz.formats.rows.grid import Grid, Row, trim
from pvcviz.formats.rows.headers import DEEPEST
from pvcviz.formats.rows.vertex_tables import add_vertex_table

_MOST_ROWS = 2**20  # Excel's own limit
_MOST_CELLS = 10_000_000  # empty ones included, which take time but no room in the file
_MOST_PARTS = 1000
_MOST_ELEMENTS = 300_000
_STREAMED = ("row", "si")  # openpyxl holds all other elements of a part in memory at once


def read_workbook(data: bytes, name: str, draft: Draft, wanted: str | None, *, alone: bool) -> None:
    """Read the sheet of edges and, if no other table is given (`alone`), the sheet of vertices."""
    sheets = _sheets(data)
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


def vertex_grid(data: bytes) -> Grid:
    sheets = _sheets(data)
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


def _sheets(data: bytes) -> dict[str, Grid]:
    """The sheets that hold anything, visible ones first."""
    import openpyxl

    with _damage():
        _check_archive(data)
        book = openpyxl.load_workbook(
            io.BytesIO(data), read_only=True, data_only=True, keep_links=False
        )
        ordered = sorted(book.worksheets, key=lambda sheet: sheet.sheet_state != "visible")
    grids = {sheet.title: Grid(_Sheet(sheet).rows) for sheet in ordered[:20]}
    if not (sheets := {title: grid for title, grid in grids.items() if grid.head}):
        raise FormatError("the file is empty: no sheet has a filled cell")
    return sheets


@contextmanager
def _damage() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            yield
    except (FormatError, MemoryError):
        raise
    except Exception as error:  # zipfile and openpyxl raise a dozen kinds on damaged input
        raise FormatError(f"expected a workbook, found a damaged one ({clip(error, 80)})") from None


def _check_archive(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if not any(part.filename.startswith("xl/") for part in parts):
            raise FormatError(
                "expected a graph file, found a zip archive that is not an .xlsx workbook; "
                "unpack it, or save the table as .xlsx or CSV"
            )
        if len(parts) > _MOST_PARTS:
            raise TooLargeError(f"the workbook is past the limit of {_MOST_PARTS:,} parts")
        check_size(sum(part.file_size for part in parts), "unpacked, the workbook")
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise FormatError("expected a workbook, found a compression that Excel never uses")
            with archive.open(part) as file:
                content = file.read(part.file_size + 1)  # the checksum then exposes a false size
            if part.filename.endswith((".xml", ".rels")) and "calcChain" not in part.filename:
                _Census().walk(content)


class _Census(XmlWalker):
    """Refuses a part that openpyxl would take too much memory to read."""

    def __init__(self) -> None:
        super().__init__()
        self._held = self._before = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _STREAMED:
            self._before = self._held
        self._held += 1
        if self._held > _MOST_ELEMENTS:
            raise TooLargeError(
                f"a row or part of the workbook is past the limit of {_MOST_ELEMENTS:,} elements"
            )

    def end(self, tag: str, text: str) -> None:
        if tag in _STREAMED and self.path[-1:] in (["sheetData"], ["sst"]):
            self._held = self._before


class _Sheet:
    """Keeps the rows that it has read, since openpyxl is slow to read them again."""

    def __init__(self, sheet: Any) -> None:
        sheet.reset_dimensions()  # the size that a sheet claims is often wrong
        self._unread = enumerate(sheet.iter_rows(values_only=True), 1)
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
                if number > _MOST_ROWS or self._cells > _MOST_CELLS:
                    raise TooLargeError(
                        f"the sheet is past the limit of {_MOST_ROWS:,} rows "
                        f"or {_MOST_CELLS:,} cells"
                    )
                if values and (cells := trim(["" if v is None else _text(v) for v in values])):
                    self._read.append((number, cells))
                if len(self._read) >= before + 500:
                    break
        return len(self._read) > before


def _text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"  # as many digits as Excel shows
    return tidy(str(value))
