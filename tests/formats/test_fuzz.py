"""Any bytes give a graph or a FormatError. PVCVIZ_FUZZ sets the number of files for each seed."""

import gzip
import io
import math
import os
import random
import re
import zipfile

import networkx as nx
import pytest

from pvcviz.formats import FORMATS, FormatError, read_graph
from tests.formats import test_benchmark_formats, test_exchange, test_lists, test_tables, test_typed
from tests.formats.reading import as_bytes, workbook
from tests.formats.test_weights import VERTEX_TABLES

ROUNDS = int(os.environ.get("PVCVIZ_FUZZ", "1000"))
ROWS = (
    test_lists.EDGE_LISTS | test_lists.ADJACENCY_LISTS | test_tables.TABLES | test_tables.MATRICES
)
FAMILIES = {
    "rows": [text for text, _ in ROWS.values()],
    "typed": [
        text
        for text, *_ in (test_typed.UNWEIGHTED | test_typed.WEIGHTED | test_typed.DOUBTED).values()
    ],
    "numbered": [text for text, _, _ in test_benchmark_formats.GRAPHS.values()],
    "exchange": [getattr(test_exchange, name) for name in ("YED", "GEXF", "GML", "DOT", "PAJEK")],
    "json": [test_exchange.json.dumps(value) for value in test_exchange.JSON_GRAPHS.values()]
    + [test_exchange.scenario([{"id": "a", "weight": 1, "x": 1, "y": 2, "label": "b"}])],
}
EXTENSIONS = ["txt", "csv", "tsv", "adjlist", "sif", "graph", "mtx", "col", "g6", "net", "json"]
PIECES = [
    *"\"'\\,;:|\t\n\r #%*-<>[]{}()&=.~?0",
    *("", "-1", "1e999", "nan", "null", "true", "[]", "{}", '""', "9" * 30, "9" * 5000, "²", "٣"),
    *("\ufeff", "\u200b", "\u2028", "\x85", "İ", "->", "--", "weight", "source", "id", "graph"),
]


def mutated(text, rng, others):
    parts = re.findall(r'"\w*"|\w+|.', text, re.DOTALL)
    for _ in range(rng.choice([1, 1, 2, 3, 8])):
        start = rng.randrange(len(parts) + 1)
        end = start + rng.choice([0, 1, 1, 1, 3, 10, 1000])
        spare = parts or [""]
        new = [
            [rng.choice(PIECES)],
            [rng.choice(spare)],
            [],
            parts[start:end] * 2,
            [rng.choice(others)],
        ]
        parts[start:end] = rng.choices(new, [8, 4, 3, 1, 1])[0]
    return "".join(parts)


def damaged(data, rng):
    data = bytearray(rng.choice([data, data, gzip.compress(data, mtime=0)]))
    for _ in range(min(len(data), rng.randrange(4))):
        data[rng.randrange(len(data))] = rng.randrange(256)
    return bytes(data)


def is_read(data, name, **options):
    try:
        graph = read_graph(data, name, **options).graph
    except FormatError as error:
        assert str(error).startswith((name, "table.csv")) and len(str(error)) < 700
        return False
    except Exception as error:
        error.add_note(f"read_graph({data!r}, {name!r}, **{options!r})")
        raise
    assert nx.number_of_selfloops(graph) == 0
    for vertex, weight in graph.nodes(data="weight"):
        assert vertex.encode() and 0 <= weight < math.inf, (data, name, options)
    return True


@pytest.mark.parametrize("family", FAMILIES)
def test_a_mutated_file_gives_a_sound_graph_or_a_clear_error(family):
    rng, texts, outcomes = random.Random(f"{family} {ROUNDS}"), FAMILIES[family], set()
    for _ in range(ROUNDS):
        data = mutated(rng.choice(texts), rng, texts).encode()
        data = damaged(data, rng) if rng.random() < 0.1 else data
        format = rng.choice(list(FORMATS)) if rng.random() < 0.2 else None
        outcomes.add(is_read(data, f"g.{rng.choice(EXTENSIONS)}", format=format))
    assert outcomes == {True, False}


def test_a_mutated_table_of_vertices_gives_a_sound_graph_or_a_clear_error():
    rng, texts = random.Random(ROUNDS), [t for t in VERTEX_TABLES.values() if isinstance(t, str)]
    tables = (as_bytes(mutated(rng.choice(texts), rng, texts)) for _ in range(ROUNDS))
    assert {is_read(b"a b", "g.txt", nodes=(table, "table.csv")) for table in tables} == {
        True,
        False,
    }


def test_a_mutated_workbook_gives_a_sound_graph_or_a_clear_error():
    rng, outcomes = random.Random(ROUNDS), set()
    book = workbook(Edges=[["from", "to"], ["a", 1]], Nodes=[["id", "weight"], ["a", 2.5]])
    with zipfile.ZipFile(io.BytesIO(book)) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    for _ in range(ROUNDS // 15):
        victim = rng.choice(list(parts))
        with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
            for name, text in parts.items():
                archive.writestr(name, mutated(text, rng, [""]) if name == victim else text)
        outcomes |= {is_read(data, "g.xlsx") for data in (file.getvalue(), damaged(book, rng))}
    assert outcomes == {True, False}
