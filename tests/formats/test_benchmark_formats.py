import pytest

from pvcviz.formats import FormatError
from tests.formats.reading import drawn, notes, read, shape, weights

MARKET = "%%MatrixMarket matrix "
GRAPHS = {
    "DIMACS": ("c x\np edge 4 2\ne 1 2\ne 02 3\n", "dimacs", "1~2; 2~3; 4"),
    "DIMACS in capitals": ("C x\nP COL 2 1\nE 1 2\n", "dimacs", "1~2"),
    "DIMACS roads": ("p sp 2 2\na 1 2 70\na 2 1 70\n", "dimacs", "1~2"),
    "DIMACS flow": ("p max 2 1\nn 1 s\nn 2 t\na 1 2 5\n", "dimacs", "1~2"),
    "no problem's name": ("p 3 1\n1 2\n", "dimacs", "1~2; 3"),
    "PACE": ("p td 3 1\nc x\n1 2\n", "pace", "1~2; 3"),
    "PACE, two sides": ("p ocr 1 2 1\n1 3\n", "pace", "1~3; 2"),
    "PACE, Steiner": ("SECTION Graph\nNodes 3\nEdges 1\nE 1 2 5\nEND\nEOF\n", "pace", "1~2; 3"),
    "METIS": ("% x\n3 2\n2\n1 3\n2\n", "metis", "1~2; 2~3"),
    "METIS, a cycle": ("4 4\n2 4\n1 3\n2 4\n1 3\n", "metis", "1~2; 2~3; 3~4; 1~4"),
    "METIS, isolated vertices": ("5 1\n\n4\n% x\n\n2\n", "metis", "1; 2~4; 3; 5"),
    "METIS, edge weights": ("3 2 001\n2 3\n1 3 3 1\n2 1\n", "metis", "1~2; 2~3"),
    "METIS, a wrong count": ("3 6\n2 3\n1 3\n1 2\n", "metis", "1~2; 2~3; 1~3"),
    "METIS, directed": ("4 6 0\n2 3\n3 4\n4\n1\n", "metis", "1~2; 1~3; 2~3; 2~4; 3~4; 1~4"),
    "no sizes": (MARKET + "coordinate pattern general\n1 2\n2 3\n", "edgelist", "1~2; 2~3"),
    "Matrix Market": (MARKET + "coordinate real general\n3 3 2\n1 2 .5\n2 3 0\n", "mtx", "1~2; 3"),
    "a full array": (MARKET + "array real general\n2 2\n0\n1\n0\n0\n", "mtx", "1~2"),
    "half an array": (MARKET + "array integer symmetric\n3 3\n0\n0\n1\n0\n0\n0\n", "mtx", "1~3; 2"),
    "graph6": ("Bg\n", "graph6", "0~1; 1~2"),
    "digraph6": ("&AO\n", "graph6", "0~1"),
    "sparse6": (":Fa@x^\n", "sparse6", "0~1; 0~2; 1~2; 5~6; 3; 4"),
}
FAULTS = {
    "zero": ("g.col", "p edge 2 1\ne 0 1\n", "line 2 names vertex 0 of 2"),
    "half an edge": ("g.col", "p edge 2 1\ne 1\n", "line 2: expected an edge"),
    "no p line": ("g.txt", "e 1 2\ne 2 3\n", "line 1: expected a line “p edge"),
    "a word as a count": ("g.col", "p edge many 1\n", "line 1: expected a count"),
    "a formula": ("g.txt", "p cnf 2 1\n1 -2 0\n", "found a formula"),
    "a negative weight": (
        "g.col",
        "p edge 2 0\nn 1 -3\n",
        "line 2: vertex 1 has a negative weight",
    ),
    "METIS cut short": ("g.graph", "4 4\n2 4\n1 3\n", "ends early"),
    "METIS out of range": ("g.graph", "2 1\n2\n1 3\n", "line 3 names vertex 3 of 2"),
    "TGF": ("g.tgf", "1 a\n2 b\n#\n1\n", "line 4: expected a graph"),
    "oblong": ("g.mtx", MARKET + "coordinate pattern general\n2 3 1\n1 3\n", "a square matrix"),
    "entries missing": ("g.mtx", MARKET + "coordinate pattern general\n2 2 2\n1 2\n", "ends early"),
    "graph6 cut short": ("g.g6", "IheA@GU\n", "line 1: expected 8 characters for 10 vertices"),
}


@pytest.mark.parametrize(("text", "format", "sketch"), GRAPHS.values(), ids=GRAPHS)
def test_the_content_alone_tells_the_format_and_the_graph(text, format, sketch):
    reading = read(text, "download")
    assert (reading.format, shape(reading)) == (format, drawn(sketch))


@pytest.mark.parametrize(("name", "text", "message"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_named_with_its_line(name, text, message):
    with pytest.raises(FormatError, match=message):
        read(text, name)


def test_dimacs_takes_weights_from_its_n_lines():
    assert weights(read("p edge 3 1\ne 1 2\nn 2 7\nv 3 0.5\n")) == {"1": 1, "2": 7, "3": 0.5}


def test_metis_takes_the_first_weight_and_offers_the_others():
    text = "2 1 111 2\n9 4 5 2 8\n9 6 7 1 8\n"
    assert weights(read(text)) == {"1": 4, "2": 6}
    assert weights(read(text, weight="weight 2")) == {"1": 5, "2": 7}


def test_a_header_that_counts_too_many_edges_gets_a_warning():
    assert "may be cut short" in notes(read("p edge 3 3\ne 1 2\n"))


def test_matrix_market_without_its_banner_keeps_its_sizes():
    assert shape(read("4 4 1\n1 2\n", "g.mtx")) == drawn("1~2; 3; 4")


@pytest.mark.parametrize("name", ["g.mtx", "g.graph", "g.net", "g.gr", "g.gml", "g.json"])
def test_a_plain_list_under_another_extension_is_a_list(name):
    reading = read("2 1\n3 1\n4 2\n5 2\n", name)
    assert shape(reading) == drawn("1~2; 1~3; 2~4; 2~5")
    assert "plain list" in notes(reading)
