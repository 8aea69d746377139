"""Short ways to feed the reader and to say what should come out."""

import io

import openpyxl

from pvcviz.formats import read_graph


def read(content, name="graph.txt", *, nodes=None, **options):
    table = None if nodes is None else (as_bytes(nodes), "vertices.csv")
    return read_graph(as_bytes(content), name, nodes=table, **options)


def as_bytes(content):
    return content if isinstance(content, bytes) else content.encode()


def shape(reading):
    """The edges and the isolated vertices, each as a set of names."""
    graph = reading.graph
    return {frozenset(e) for e in graph.edges} | {frozenset([v]) for v in graph if not graph[v]}


def drawn(sketch):
    """`a~b; b~c; d` as `shape` would give it."""
    return {frozenset(part.strip().split("~")) for part in sketch.split(";")}


def weights(reading):
    return dict(reading.graph.nodes(data="weight"))


def notes(reading):
    return " ".join(reading.notes)


def doubts(reading):
    return " ".join(map(str, reading.doubts))


def other_reading(content, name="graph.txt", **options):
    """With the first doubt settled the other way."""
    doubt = read(content, name, **options).doubts[0]
    return read(content, name, answers=((doubt.key, True),), **options)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()
