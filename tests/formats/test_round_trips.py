"""What networkx, pandas and SciPy write must come back as the same graph."""

import gzip
import io
import json
import random

import networkx as nx
import pytest
import scipy.io

from pvcviz.formats import FormatError, read_file
from tests.formats.reading import drawn, notes, read, shape, weights


def written(write, graph, **options):
    write(graph, file := io.BytesIO(), **options)
    return file.getvalue()


def as_json(export):
    return lambda graph: json.dumps(export(graph))


def market(graph):
    scipy.io.mmwrite(file := io.BytesIO(), nx.to_scipy_sparse_array(graph))
    return file.getvalue()


KEEP_WEIGHTS = {
    "graphml": lambda graph: written(nx.write_graphml_xml, graph),
    "gexf": lambda graph: written(nx.write_gexf, graph),
    "gml": lambda graph: written(nx.write_gml, graph),
    "node-link": as_json(nx.node_link_data),
    "adjacency": as_json(nx.adjacency_data),
    "cytoscape": as_json(nx.cytoscape_data),
}
KEEP_VERTICES = {
    "graph6": nx.to_graph6_bytes,
    "bare graph6": lambda graph: nx.to_graph6_bytes(graph, header=False),
    "sparse6": lambda graph: nx.to_sparse6_bytes(graph, header=False),
    "pajek": lambda graph: written(nx.write_pajek, nx.Graph(nx.to_dict_of_lists(graph))),
    "market": market,
    "matrix": lambda graph: nx.to_pandas_adjacency(graph).to_csv(),
    "bare matrix": lambda graph: nx.to_pandas_adjacency(graph).to_csv(index=False, header=False),
    "adjlist": lambda graph: written(nx.write_adjlist, graph),
    "multiline adjlist": lambda graph: written(nx.write_multiline_adjlist, graph),
}
KEEP_EDGES = {
    "edgelist": lambda graph: written(nx.write_edgelist, graph),
    "bare edgelist": lambda graph: written(nx.write_edgelist, graph, data=False),
    "data frame": lambda graph: nx.to_pandas_edgelist(graph).to_csv(),
}
ENCODINGS = ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
WITH_ACCENTS = {
    "list": "Zoë José\nJosé Ana\n",
    "table": "from;to\nZoë;José\nJosé;Ana\n",
    "dot": "graph {\nZoë -- José\nJosé -- Ana\n}\n",
    "json": '{"edges": [\n["Zoë", "José"],\n["José", "Ana"]]}',
    "graphml": '<?xml version="1.0" encoding="UTF-8"?>\n<graphml><graph>\n'
    '<edge source="Zoë" target="José"/><edge source="José" target="Ana"/></graph></graphml>',
}


def random_graphs():
    for seed, order in enumerate([2, 3, 4, 5, 8, 16, 17, 70] * 2):
        rng = random.Random(seed)
        graph = nx.gnp_random_graph(order, rng.choice([0.1, 0.4, 0.9]), seed)
        graph.add_edge(0, 1)
        nx.set_node_attributes(graph, {v: rng.randrange(40) / 4 for v in graph}, "weight")
        yield graph


def numbered_edges(reading):
    place = {vertex: n for n, vertex in enumerate(sorted(reading.graph, key=int))}
    return {frozenset(map(place.get, edge)) for edge in reading.graph.edges}


@pytest.mark.parametrize("kind", KEEP_WEIGHTS | KEEP_VERTICES)
def test_a_written_graph_comes_back_whole_without_an_extension(kind):
    for graph in random_graphs():
        reading = read((KEEP_WEIGHTS | KEEP_VERTICES)[kind](graph), "download")
        assert len(reading.graph) == len(graph)
        assert numbered_edges(reading) == set(map(frozenset, graph.edges))
        if kind in KEEP_WEIGHTS:
            assert list(weights(reading).values()) == [w for _, w in graph.nodes(data="weight")]


@pytest.mark.parametrize("kind", KEEP_EDGES)
def test_a_written_list_of_edges_comes_back(kind):
    for graph in random_graphs():
        assert shape(read(KEEP_EDGES[kind](graph))) == {frozenset(map(str, e)) for e in graph.edges}


@pytest.mark.parametrize("text", WITH_ACCENTS.values(), ids=WITH_ACCENTS)
def test_encodings_line_ends_and_gzip_change_nothing(text):
    for encoding in ENCODINGS:
        for end in ("\n", "\r\n", "\r"):
            data = text.replace("\n", end).encode(encoding)
            assert (
                shape(read(data)) == shape(read(gzip.compress(data))) == drawn("Zoë~José; José~Ana")
            )


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1251", ["Москва", "Новгород", "Владимир"]),
        ("cp932", ["とうきょう駅", "おおさか駅", "きょうと駅"]),
        ("cp949", ["서울역", "부산역", "대전역"]),
        ("gbk", ["北京大学", "上海中心", "中国人民"]),
    ],
)
def test_a_code_page_is_guessed_with_a_note(encoding, names):
    reading = read("from,to\n{0},{1}\n{1},{2}\n".format(*names).encode(encoding))
    assert list(reading.graph) == names
    assert "not UTF-8" in notes(reading)


def test_one_name_in_two_spellings_of_its_accent_is_one_vertex():
    assert shape(read("a Jose\u0301\nJosé b\n")) == drawn("a~José; José~b")
    assert shape(read("a José\n".encode() + "José b\n".encode("cp1252"))) == drawn("a~José; José~b")


def test_the_extension_under_gz_still_counts():
    assert shape(read(gzip.compress(b"a b c\n"), "g.adjlist.GZ")) == drawn("a~b; a~c")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (gzip.compress(b"a b\n" * 99, mtime=0)[:-9], "gzip data ends early"),
        (b"\x1f\x8b" + bytes(30), "gzip data is damaged"),
        (b"%PDF-1.7\n", "a PDF document"),
        (b"a b\n\x01\x02\x03", "line 2: expected text, found binary data"),
    ],
)
def test_bytes_that_are_no_text_are_refused(data, message):
    with pytest.raises(FormatError, match=message):
        read(data)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(FormatError, match=r"absent\.txt: cannot open the file"):
        read_file(tmp_path / "absent.txt")


@pytest.mark.parametrize("separator", [" ", "   ", "\t", ",", ", ", " , ", ";", "; ", "|", " | "])
def test_separators_headers_and_names_combine_freely(separator):
    rng = random.Random(separator)
    spellings = [str, "v{}".format, "{:02}".format, "Zoë-{}".format, "n{}.org".format]
    for graph in list(random_graphs())[3:7] * 8:
        name = rng.choice(spellings)
        extra = rng.choice([[], [], ["1"], ["2.5"], ["2,5" if "," not in separator else "-3"]])
        rows = [[name(u), name(v), *extra] for u, v in graph.edges]
        if rng.random() < 0.5:
            rows.insert(
                0, [*rng.choice([["Source", "Target"], ["from", "to"]]), "km"][: len(rows[0])]
            )
            order = rng.sample(range(len(rows[0])), len(rows[0]))
            rows = [[row[column] for column in order] for row in rows]
            rows.insert(0, rng.choice([[], ["Our roads"], ["# a, b; c"]]))
        text = rng.choice(["\n", "\r\n", "\n\n"]).join(map(separator.join, rows))
        reading = read(text, rng.choice(["g.txt", "g.csv", "g"]))
        assert shape(reading) == {frozenset(map(name, edge)) for edge in graph.edges}, text
