"""The one way from a file to a graph."""

import os

from pvcviz.formats.decoding import decode, tidy
from pvcviz.formats.detect import detect
from pvcviz.formats.draft import Draft
from pvcviz.formats.exchange.json_graphs import read_json
from pvcviz.formats.finish import finish
from pvcviz.formats.reading import Reading
from pvcviz.formats.refusals import FormatError, TooLargeError, blame, expected
from pvcviz.formats.registry import FORMATS, REGISTRY
from pvcviz.formats.rows.edge_tables import read_grid
from pvcviz.formats.rows.splitting import split_text
from pvcviz.formats.rows.vertex_tables import add_vertex_table
from pvcviz.formats.rows.workbooks import read_workbook, vertex_grid
from pvcviz.formats.unpack import ZIP, extension, load_bytes, unpack


def read_graph(
    data: bytes,
    name: str,
    *,
    format: str | None = None,
    weight: str | None = None,
    nodes: tuple[bytes, str] | None = None,
) -> Reading:
    """Read a file's bytes as a simple undirected graph with weighted vertices.

    `format` is a key of FORMATS, and overrides the detection. `weight` names the attribute that
    holds the weights. `nodes` is a table of vertices: its bytes and its name.
    Raises FormatError, which names the file, the line and what was expected.
    """
    with blame(name):
        if format is not None and format not in FORMATS:
            raise expected(f"a format out of {', '.join(FORMATS)}", format)
        try:
            draft = _parse(unpack(data), name, format, alone=nodes is None)
            if nodes is not None:
                _add_vertices(*nodes, draft)
            return finish(draft, weight)
        except MemoryError:
            pass  # the error's traceback holds the memory, so it is raised outside
        raise TooLargeError("the file is past the limit of this computer's memory")


def read_file(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    weight: str | None = None,
    nodes: str | os.PathLike[str] | None = None,
) -> Reading:
    """`read_graph` for files on disk."""
    table = None if nodes is None else (load_bytes(nodes), os.fspath(nodes))
    return read_graph(load_bytes(path), os.fspath(path), format=format, weight=weight, nodes=table)


def _parse(data: bytes, name: str, format: str | None, *, alone: bool) -> Draft:
    draft = Draft(format or "table")
    if data.startswith(ZIP):
        if format and REGISTRY[format].read:
            raise FormatError(f"expected {FORMATS[format]}, found a workbook")
        read_workbook(data, name, draft, format, alone=alone)
        return draft
    text = decode(data, draft.notes)
    # A scenario's text stays as it is, so the JSON reader tidies its own ids.
    tidied = tidy(text)
    if not tidied.strip():
        raise FormatError("the file is empty")
    format = format or detect(tidied, extension(name), draft.notes)
    if format and (parser := REGISTRY[format].read):
        draft.format = format
        parser(text if parser is read_json else tidied, draft)
    else:
        read_grid(split_text(tidied, extension(name)), draft, format)
    return draft


def _add_vertices(data: bytes, name: str, draft: Draft) -> None:
    with blame(name):
        data = unpack(data)
        if data.startswith(ZIP):
            grid = vertex_grid(data)
        else:
            grid = split_text(tidy(decode(data, draft.notes)), extension(name))
        add_vertex_table(grid, draft, name)
