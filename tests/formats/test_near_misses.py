"""Text that is close to another form: each is read rightly, doubted or refused."""

import json

import pytest

from pvcviz.formats import FormatError
from tests.formats.reading import doubts, drawn, other_reading, read, shape, weights

PAW, NUMBERED = "a~b; a~c; b~c; c~d", "1~2; 1~3; 2~3; 3~4"
EDGES = "1 2\n1 3\n2 3\n3 4"
WORDED = "Vertices: 4\nEdges: 4\nWeights: 7 9 5 8\n"


def nodes(*records):
    listed = [{"id": n} | record for n, record in enumerate(records, 1)]
    return json.dumps({"nodes": listed, "edges": [[1, 2]]})


@pytest.mark.parametrize(
    ("text", "sketch"),
    [
        ("1 -> 2 5\n1 -> 3 2\n2 -> 3 1\n3 -> 4 2", NUMBERED),
        ("1: 2 3\n2: 1 3\n3: 1 2", "1~2; 1~3; 2~3"),
        ("Trinidad and Tobago - Peru\nPeru - Chile", "Trinidad and Tobago~Peru; Peru~Chile"),
        ("Caen: Saint-Lô Paris\nParis: Caen", "Caen~Saint-Lô; Caen~Paris"),
        (f"# 4 vertices\n{EDGES}", NUMBERED),
        (f"# 5 vertices\n{EDGES}\n5", f"{NUMBERED}; 5"),
        (f"# Nodes: 5 Edges: 4\n{EDGES}", NUMBERED),
        (f"% sym unweighted\n% 4 5 5\n{EDGES}", f"{NUMBERED}; 5"),
        (nodes({"weight": 2, "height": 3}, {"height": 4}), "1~2"),
        ("graph LR\na[Step 1] --- b[Step 2]", "a~b"),
        ("graph LR\na((1)) --- b((2))", "a~b"),
        ("e,f\na,b\na,c\nb,c\nc,d", f"{PAW}; e~f"),
        ("a b", "a~b"),
        ("gate - hall", "gate~hall"),
        ("gate hall\nhall yard\nshed", "gate~hall; hall~yard; shed"),
        ("V = {1,…,4}\nE = {{1,2},{2,3}}", "1~2; 2~3; 4"),
        ("V = {v1, v2, ..., v4}\nE = {v1v2, v2v3}", "v1~v2; v2~v3; v4"),
        ("V = \\{a, \\dots, d\\}\nE = \\{ab, bc\\}", "a~b; b~c; d"),
        (">>> G.edges\n[(1, 2), (2, 3)]", "1~2; 2~3"),
        (">>> G.nodes\nNodeView((1, 2, 3))\n>>> list(G.edges())\n[(1, 2)]\n>>>", "1~2; 3"),
        ("In [1]: G.edges\nOut[1]: EdgeView([(1, 2), (2, 3)])", "1~2; 2~3"),
        ("N(a) = {b, c}\nN(b) = {a}\nN(d) = ∅", "a~b; a~c; d"),
        ("a -> [b, c]", "a~b; a~c"),
        ("1 -> [2, 3]\n2 -> [3]\n3 -> 4\n4 -> []", NUMBERED),
        ("a-b = 3", "a~b"),
        ("a-b = 3\na-c = 1\nb-c = 2\nc-d = 4\na = 5", PAW),
        ("a: b c\nb: c\nd: -", "a~b; a~c; b~c; d"),
        ("{('a','b'): 3}", "a~b"),
        ("weights = {('a', 'b'): 3}", "a~b"),
        ("edges = {(1, 2): 3, (2, 3): 1.5}", "1~2; 2~3"),
        (WORDED + EDGES, NUMBERED),
        (WORDED + "Edges:\na-b\na-c\nb-c\nc-d", PAW),
        ("INF=99999\ng=[[0,3,INF],[3,0,1],[INF,1,0]]", "1~2; 2~3"),
        ("INF = 10**9\ng = [[0,3,INF],[3,0,1],[INF,1,0]]", "1~2; 2~3"),
    ],
)
def test_clear_text_is_read_with_no_doubt(text, sketch):
    reading = read(text)
    assert (shape(reading), doubts(reading)) == (drawn(sketch), "")


@pytest.mark.parametrize(
    ("text", "first", "other"),
    [
        ("1 -> 2 3\n2 -> 3\n3 -> 4", "1~2; 2~3; 3~4", NUMBERED),
        ("1: 1 2\n2: 1 3\n3: 2 3\n4: 3 4", NUMBERED, "1~2; 2~3; 3~4"),
        (f"# 5 vertices\n{EDGES}", NUMBERED, f"{NUMBERED}; 5"),
        ("# n = 5, m = 4\n1: 2 3\n2: 3\n3: 4", NUMBERED, f"{NUMBERED}; 5"),
        ("p,q\na,b\na,c\nb,c\nc,d", f"{PAW}; p~q", PAW),
    ],
)
def test_both_readings_are_offered(text, first, other):
    assert (shape(read(text)), shape(other_reading(text))) == (drawn(first), drawn(other))


@pytest.mark.parametrize(
    "text",
    [
        nodes({"wieght": 7}, {"weight": 9}),
        nodes({"weigth": 7}, {"weigth": 9}),
        "graph LR\na((a: 7)) --- b((b: 9))",
        'graph LR\na["Gate (7)"] --- b[b 9]',
        "graph LR\na((7)) --- b((9))",
    ],
)
def test_numbers_that_may_be_weights_are_offered(text):
    assert list(weights(other_reading(text)).values()) == [7, 9]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 -> 2 3 4\n2 -> 3", "“2 3 4” may be several"),
        ("a - b and a - c\nb - c", "“b and a”"),
        ("ann - bob and cy - dan", "“bob and cy”"),
        ("a - b and c\nb - d", "“b and c”"),
        ("a: b-c\nb: c\nc: d", "“b-c” may be several"),
        ("a: b/c\nb: d", "“b/c” may be several"),
        ("a - b\nb-c = 3", "may be an edge"),
        ("# 5 nodes\na b\nb c", "counts 5 vertices"),
        ("Hello world", "plain words"),
        ("milk\neggs\nbrown bread\nolive oil", "plain words"),
        (WORDED + "1 2\n2 3\n3 4", "counts 4 edges"),
    ],
)
def test_a_doubt_names_its_cause(text, cause):
    assert cause in doubts(read(text))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("import os\nimport sys", "expected a graph, found “import os”"),
        ("V = {1, 3, …, 9}\nE = {{1, 3}}", "left out"),
        ("V = {1, …, 999999999}\nE = {{1, 3}}", "past the limit"),
        ("N(1) = {2, …, 4}", "expected a graph"),
        ("INF = 100\ng = [[0, 3, 100], [3, 0, 1], [100, 1, 0]]", "“INF” for each missing edge"),
        ("edges = [1, 2, ..., 9]", "left out"),
        (">>> G.degree\n[(1, 2), (2, 3)]", "expected a graph"),
        ("{(0, 0): 3, (0, 1): 5}", "expected a graph"),
        (WORDED.replace(" 8", "") + EDGES, "line 3: expected 4 weights"),
        pytest.param("graph [" + "a b " * 200_000 + "]", "expected nodes and edges", id="GML"),
    ],
)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(FormatError, match=cause):
        read(text)


def test_worded_weights_are_used():
    assert weights(read(WORDED + EDGES)) == {"1": 7, "2": 9, "3": 5, "4": 8}


def test_a_table_of_vertices_can_make_up_a_commented_count():
    assert not read("# 3 vertices\na b", nodes="id,weight\na,1\nb,2\nc,3").doubts
