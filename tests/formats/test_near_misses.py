"""Text that is close to another form: each is read rightly, doubted or refused."""

import json

import pytest

from pvcviz.formats import FormatError
from pvcviz.scenario.file import scenario_from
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
        ("N(1) = {2, …, 4}", "1~2; 1~3; 1~4"),
        ("a-b = 3", "a~b"),
        ("ann-bob = 3", "ann~bob"),
        ("ann bob", "ann~bob"),
        (f"4 4\n{EDGES}", NUMBERED),
        (f"5\n4\n{EDGES}\n-1 -1", f"{NUMBERED}; 5"),
        (f"n = 5, m = 4\n{EDGES}", f"{NUMBERED}; 5"),
        ("3\n010\n101\n010", "1~2; 2~3"),
        ("Vertices: a b c\nEdges:\na b", "a~b; c"),
        ("E = {e1 = (a,b), e2 = (a,c), e3 = (b,c), e4 = (c,d)}", PAW),
        ("V = {v₁, v₂}\nE = {v₁v₂}", "v₁~v₂"),
        ('{"graph": {"V": ["a", "b", "c"], "E": [["a", "b"]]}}', "a~b; c"),
        ('[{"a":0,"b":1,"c":0},{"a":1,"b":0,"c":0},{"a":0,"b":0,"c":0}]', "a~b; c"),
        (
            '{"columns":["a","b","c"],"index":["c","a","b"],"data":[[0,0,0],[0,1,0],[1,0,0]]}',
            "a~b; c",
        ),
        ("Roads\n,,a,b,c\n,a,,1,\n,b,1,,1\n,c,,1,", "a~b; b~c"),
        (f"{1:.18e} {20:.18e}", "1~20"),
        (" u | v\n---+---\n 1 | 2", "1~2"),
        ("Input: a b\nb: Output", "Input~a; Input~b; b~Output"),
        (f"4 5\n{EDGES}\n4 3\n2", NUMBERED),
        (f"|V| = 5, |E| = 4\n{EDGES}", f"{NUMBERED}; 5"),
        ("s 1\n1 2\n2 t", "s~1; 1~2; 2~t"),
        ("a-b, a-c, b-c and c-d", PAW),
        ("Edges: a–b, a–c, b–c, c–d.", PAW),
        (f"4\n7 9 5 8\n4\n{EDGES}", NUMBERED),
        ("3\na 7\nb 9\nc 5\n1\na b", "a~b; c"),
        ("hub: a b\nhub: c d", "hub~a; hub~b; hub~c; hub~d"),
        # Code
        ("graph(c(1,2,2,3))", "1~2; 2~3"),
        ("library(igraph)\ng <- make_graph(edges=c(1,2, 2,3), n=4)\nplot(g)", "1~2; 2~3; 4"),
        ("g = Graph(3)\ng.addEdge(0, 1)", "0~1; 2"),
        ("Graph g(3);\ng.addEdge(0, 1);", "0~1; 2"),
        ("addEdge(adj, 0, 1);\naddEdge(adj, 1, 2);", "0~1; 1~2"),
        ("V = 3\nedges = [[0, 1]]", "0~1; 2"),
        ("num_nodes = 3\nedges = [[0, 1]]", "0~1; 2"),
        ('{"total_nodes": 3, "edges": [[0, 1]]}', "0~1; 2"),
        ("edge_index = torch.tensor([[0, 1], [2, 3]]).t().contiguous()", "0~1; 2~3"),
        ("edges = np.array([[0, 2], [1, 3]]).T", "0~1; 2~3"),
        # Dialects
        ("<1,2>\n<2,3>", "1~2; 2~3"),
        ("**a** - **b**\n**b** - **c**", "a~b; b~c"),
        ("'a','b'\n'b','c'", "a~b; b~c"),
        ("from a to b\nfrom b to c", "a~b; b~c"),
        (f"N M\n4 4\n{EDGES}", NUMBERED),
        ("4 4\n1-2\n1-3\n2-3\n3-4", NUMBERED),
        ("𝑉 = {1, 2, 3}\n𝐸 = {⟨1, 2⟩}", "1~2; 3"),
        ("V = {1, 2}\nE = ∅", "1; 2"),
        ('3 x 3 sparse Matrix of class "m"\n  a b c\na . 1 .\nb 1 . .\nc . . .', "a~b; c"),
        ("IGRAPH 1f UN-- 3 2 --\n+ edges from 1f:\n[1] a--b b--c", "a~b; b~c"),
        ("  (0, 1)\t1\n  (1, 2)\t1", "0~1; 1~2"),
        ("defaultdict(<class 'list'>, {1: [2], 2: [3]})", "1~2; 2~3"),
        ('d <- data.frame(from=c("a","b"), to=c("b","c"))', "a~b; b~c"),
        (r"A = \begin{bmatrix} 0&2&\infty \\ 2&0&1 \\ \infty&1&0 \end{bmatrix}", "1~2; 2~3"),
        ("  | a b c\n--+------\na | 0 1 0\nb | 1 0 0\nc | 0 0 0", "a~b; c"),
        ("Let G = (V, E) with V = {a, b, c} and E = {ab}.", "a~b; c"),
        ("ab, ac, bc, cd", PAW),
        ("Input: n = 3, edges = [[0,1]]\nOutput: 1", "0~1; 2"),
        ("3 // n\n1 // m\n1 2", "1~2; 3"),
        ("edge(a,b).\nedge(b,c).", "a~b; b~c"),
        ("“a”,“b”\n“b”,“c”", "a~b; b~c"),
        (f"{EDGES}.", NUMBERED),
        ("1，2\n2，3", "1~2; 2~3"),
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
        (f"{EDGES}\n0 0", f"{NUMBERED}; 0", NUMBERED),
        ("1 1 2 3 4\n2 3 3 4 3", NUMBERED, "1; 2~3"),
        ("edge 1 2\nedge 2 3\nedge 3 1", "edge~1; edge~2; edge~3", "1~2; 2~3; 1~3"),
        ("Example\na b\nb c", "a~b; b~c; Example", "a~b; b~c"),
        ("a b\nb c\nEND", "a~b; b~c; END", "a~b; b~c"),
        ("Road: a b\nRoad: b c", "a~b; b~c", "Road~a; Road~b; Road~c"),
        ("p,q\na,b\na,c\nb,c\nc,d", f"{PAW}; p~q", PAW),
    ],
)
def test_both_readings_are_offered(text, first, other):
    assert (shape(read(text)), shape(other_reading(text))) == (drawn(first), drawn(other))


@pytest.mark.parametrize(
    "text",
    [
        nodes({"wieght": 7}, {"weight": 9}),
        nodes({"value": 7}, {"value": 9}),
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
        ("# 1,234 nodes\na b\nb c", "counts 1,234 vertices"),
        ("Red wine", "plain words"),
        ("Hallo Welt", "plain words"),
        ("2024-01-01 3\n2024-01-02 5", "measurements"),
        ("12:01:03 start\n12:01:09 done", "measurements"),
        ("a 7\nb 9\nc 15", "may give weights, and no edges"),
        ("a b\nb c\nk 3", "“k 3” may be a setting"),
        ("Edge 1 - 2\nEdge 2 - 3", "may mark the line"),
        ("Name: Ann\nCity: Rome", "plain words"),
        ("apples, pears, plums", "more than the two names"),
        (f"Example 3.2\n{EDGES}", "“Example” stands among numbers"),
        (f"{EDGES}\nw1 = 7", "“w1” stands among numbers"),
        ("E = {(1, 2)}\nw1 = 7", "“w1” may hold"),
        ("a: b, c (weight 3)\nb: c", "a weight or a remark"),
        ("name,age\nAnn,31\nBob,45", "No column has the usual name"),
        ("1 2\n1 3\n23\n3 4", "“23”, may not be a vertex"),
        ("1 1 0 0\n1 0 1 0\n0 1 1 1\n0 0 0 1", "columns may be edges"),
        ("a a\nb b\nc c\na b", "3 join a vertex to itself"),
        ("E = {ab, bc}\na = 7", "“a” may hold"),
        ("a b\nb c\nw(ab) = 7", "No name in the weights is a vertex"),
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
        ("N(1) = {2}\nN(2) = {3, 5, …, 9}", "line 2: .*left out"),
        ("Hello, world", "expected a graph, found “Hello, world”"),
        ("Lorem ipsum dolor sit amet, consectetur adipiscing elit.", "expected a graph"),
        ("Weights: 1 2 3", "expected edges beside the weights"),
        ("Roses are red\nViolets are blue", "line 1: expected a graph"),
        ("   u  v\n0  1  2\n.. ... ...\n99  8  9", "line 3: expected every row"),
        ("# A tibble: 9 × 2\n  from to\n1 a b\n# ℹ 8 more rows", "line 4: expected every row"),
        (",e1,e2,e3\na,1,1,0\nb,1,0,0\nc,0,1,1\nd,0,0,1", "incidence matrix"),
        ("sequenceDiagram\n a->>b: hi", "Mermaid"),
        ("https://a.test/graph.txt", "only a file's address"),
        ("C:\\My Documents\\graph.txt", "only a file's address"),
        ("<table><tr><td>a</td><td>b</td></tr></table>", "an HTML table, so paste its cells"),
        ("<svg></svg>", "a picture"),
        ('{"cells": [{"cell_type": "code"}]}', "a Jupyter notebook"),
        ("graph(c(1,2,3))", "two ends for each edge"),
        ("graph_from_literal(a-b, b-c)", "paste the list of edges that it gives"),
        ("link(adj, 0, 1);\nlink(adj, 1, 2);", "line 1: expected a graph"),
        ("id,weight,neighbours", "expected rows below the header"),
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


@pytest.mark.parametrize(
    "text",
    [
        "Vertices: 2\nEdges: 1\nWeights: 7 2,5\n1 2",
        "Weights: 7, 2.5\na b",
        "  b a\nb 0 1\na 1 0\nw = [7, 2.5]",
        "Nodes: b, a\nWeights: 7, 2.5\nEdges:\nb a",
        "b: a\na: b\nCosts: 7 2.5",
        "1 2\nc(1) = 7\nweight[2] = 2.5",
        "Vertices: a=7, b=2.5\nEdges: a-b",
        "a b\nweights: b=2.5, a=7",
        "Edges: a-b\nWeights: a=7, b=2.5",
        "N(a) = {b}\nw(a) = 7\nw(b) = 2.5",
        "G.add_edge(1, 2)\nnx.set_node_attributes(G, {1: 7, 2: 2.5}, 'weight')",
        "G.add_edge(1, 2)\nG.nodes[1]['weight'] = 7\nG.nodes[2]['weight'] = 2.5",
    ],
)
def test_weights_on_a_line_of_their_own_are_used(text):
    reading = read(text)
    assert (list(weights(reading).values()), doubts(reading)) == ([7, 2.5], "")


def test_a_file_of_numbers_weighs_the_vertices_in_order_unless_it_lists_them():
    assert weights(read("2 1", nodes="7\n2")) == {"1": 7, "2": 2}
    assert weights(read("2 1", nodes="2\n1")) == {"1": 1, "2": 1}


@pytest.mark.parametrize("version", ["1.0", '"1"'])
def test_a_scenario_may_spell_its_version_another_way(version):
    text = f'{{"graph": {{"pvcviz": {version}, "k": 4,}}, /* mine */ "nodes": [{{"id": "a"}}]}}'
    assert scenario_from(read(text), "hand.json").k == 4


def test_a_table_of_vertices_can_make_up_a_commented_count():
    assert not read("# 3 vertices\na b", nodes="id,weight\na,1\nb,2\nc,3").doubts
