"""The one way from a file to a graph."""

import os
from dataclasses import dataclass

from pvcviz.formats.archives import read_archive
from pvcviz.formats.decoding import decode, tidy
from pvcviz.formats.detect import detect
from pvcviz.formats.doubts import Answers, Doubts
from pvcviz.formats.draft import Draft
from pvcviz.formats.exchange.json_graphs import read_json
from pvcviz.formats.finish import finish
from pvcviz.formats.limits import check_size
from pvcviz.formats.reading import Columns, Reading
from pvcviz.formats.refusals import FormatError, TooLargeError, blame, clip, expected
from pvcviz.formats.registry import FORMATS, REGISTRY
from pvcviz.formats.rows.splitting import split_text
from pvcviz.formats.rows.vertex_tables import add_vertex_table
from pvcviz.formats.rows.workbooks import read_workbook, vertex_grid
from pvcviz.formats.typed.forms import read_typed
from pvcviz.formats.unpack import archived_files, extension, is_workbook, load_bytes, unpack


def read_graph(
    data: bytes,
    name: str,
    *,
    format: str | None = None,
    weight: str | None = None,
    nodes: tuple[bytes, str] | None = None,
    encoding: str | None = None,
    columns: Columns | None = None,
    answers: Answers = (),
) -> Reading:
    """Read a file's bytes as a simple undirected graph with weighted vertices.

    `format` is a key of FORMATS, and overrides the detection. `weight` names the attribute that
    holds the weights. `nodes` is a table of vertices: its bytes and its name. `columns` says which
    of a table's is which, and `answers` settle the doubts of an earlier reading.
    Raises FormatError, which names the file, the line and what was expected.
    """
    with blame(name):
        if format is not None and format not in FORMATS:
            raise expected(f"a format out of {', '.join(FORMATS)}", format)
        reader = _Reader(format, encoding, columns, answers, alone=nodes is None)
        try:
            draft = reader.file_or_archive(unpack(data), name)
            if nodes is not None:
                reader.add_vertices(*nodes, draft)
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
    encoding: str | None = None,
) -> Reading:
    """`read_graph` for files on disk."""
    table = None if nodes is None else (load_bytes(nodes), os.fspath(nodes))
    data, name = load_bytes(path), os.fspath(path)
    return read_graph(data, name, format=format, weight=weight, nodes=table, encoding=encoding)


@dataclass(frozen=True)
class _Reader:
    format: str | None
    encoding: str | None
    columns: Columns | None
    answers: Answers
    alone: bool  # whether no table of vertices is given

    def file_or_archive(self, data: bytes, name: str) -> Draft:
        files = archived_files(data)
        if files is None:
            return self.file(data, name)
        room = [sum(map(len, files.values()))]

        def parse(member: str) -> Draft:
            with blame(place := f"{name}, {clip(member, 100)}"):
                content = unpack(files[member])
                room.append(len(content) - len(files[member]))
                check_size(sum(room), "unpacked, the archive")
                if archived_files(content) is not None:
                    raise FormatError("expected a graph, found another archive; unpack it first")
                return self.file(content, place)

        def add_vertices(member: str, draft: Draft) -> None:
            self.add_vertices(files[member], clip(member, 100), draft)

        return read_archive(files, parse, add_vertices if self.alone else None)

    def file(self, data: bytes, name: str) -> Draft:
        format = self.format
        draft = Draft(format or "table", Doubts(self.answers), self.columns)
        if is_workbook(data):
            if format and REGISTRY[format].read:
                raise FormatError(f"expected {FORMATS[format]}, found a workbook")
            read_workbook(data, name, draft, format, alone=self.alone)
            return draft
        text = decode(data, draft.notes, draft.doubts, self.encoding)
        # A scenario's text stays as it is, so the JSON reader tidies its own ids.
        tidied = tidy(text)
        if not tidied.strip():
            raise FormatError("the file is empty")
        format = format or detect(tidied, extension(name), draft.notes)
        if format and (parser := REGISTRY[format].read):
            draft.format = format
            parser(text if parser is read_json else tidied, draft)
        else:
            read_typed(tidied, extension(name), draft, format)
        return draft

    def add_vertices(self, data: bytes, name: str, draft: Draft) -> None:
        with blame(name):
            data = unpack(data)
            if is_workbook(data):
                grid = vertex_grid(data, draft)
            elif archived_files(data) is not None:
                raise FormatError("expected a table of vertices, found an archive; unpack it first")
            else:
                text = decode(data, draft.notes, draft.doubts, self.encoding)
                grid = split_text(tidy(text), extension(name))
            add_vertex_table(grid, draft, name)
