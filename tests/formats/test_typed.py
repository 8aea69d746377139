"""Graphs as people type, paste and save them: read rightly, doubted, or refused."""

import re
from pathlib import Path

import pytest

from pvcviz.formats import FormatError
from pvcviz.formats.reading import Columns
from tests.formats.reading import doubts, drawn, other_reading, read, shape, weights

PAW = "a~b; a~c; b~c; c~d"
FROM_1 = "1~2; 1~3; 2~3; 3~4"
FROM_0 = "0~1; 0~2; 1~2; 2~3"
KITE = "1~2; 1~3; 2~3; 2~4; 3~4"
EDGES = "1 2\n1 3\n2 3\n3 4\n"
ROWS = "0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n"
PAIRS = '[["a","b"],["a","c"],["b","c"],["c","d"]]'
NUMBERED = "[[0,1],[0,2],[1,2],[2,3]]"

UNWEIGHTED = {
    "counts on two lines": (f"4\n4\n{EDGES}", FROM_1),
    "counts with a lone vertex": ("5\n4\n0 1\n0 2\n1 2\n2 3\n", f"{FROM_0}; 4"),
    "counts with remarks": (f"4 # vertices\n4 # edges\n{EDGES}", FROM_1),
    "a count that an edge names": (f"4\n{EDGES}2 4\n", KITE),
    "counts in words": (f"Number of vertices: 5\nEdges: 4\n{EDGES}", f"{FROM_1}; 5"),
    "counts by letter": (f"n=4, m=5\n{EDGES}2 4\n", KITE),
    "R's printed matrix": ("   [,1] [,2] [,3]\n[1,] 0 1 0\n[2,] 1 0 1\n[3,] 0 1 0", "1~2; 2~3"),
    "the word vertex": ("Vertex 0: 1 2\nVertex 1: 2\nVertex 2: 3", FROM_0),
    "the word edge": ("Edge 1: a b\nEdge 2: b c", "a~b; b~c"),
    "addresses with queries": (
        "http://a.test/?q=1 http://b.test",
        "http://a.test/?q=1~http://b.test",
    ),
    "long names": (
        "Ajax Ltd.,Bank of the Bay Ltd.\nZed,Ajax Ltd.",
        "Ajax Ltd.~Bank of the Bay Ltd.; Zed~Ajax Ltd.",
    ),
    "counts and k": (f"4 5 3\n{EDGES}2 4\n", KITE),
    "counts above edge weights": ("4 3\n1 2 9\n2 3 8\n3 4 7\n", "1~2; 2~3; 3~4"),
    "counts above names": ("4 4\na b\na c\nb c\nc d\n", PAW),
    "one test case": (f"1\n4 4\n{EDGES}", FROM_1),
    "counts and a closing pair": (f"4 5\n{EDGES}2 4\n0 0\n", KITE),
    "counts above a matrix": (f"4 4\n{ROWS}", FROM_1),
    "a heading": ("Edges:\na b\na c\nb c\nc d\n", PAW),
    "a title with a colon": ("The roads of my town:\na b\na c\nb c\nc d\n", PAW),
    "headings": ("Vertices\na b c d z\nEdges\na b\na c\nb c\nc d\n", f"{PAW}; z"),
    "headings with lists": ("Vertices: a, b, c, d, z\nEdges: a-b, a-c, b-c, c-d", f"{PAW}; z"),
    "TGF": (f"1 Old Gate\n2 Hall\n3\n4 Shed\n5 Yard\n#\n{EDGES}", f"{FROM_1}; 5"),
    "bullets": ("- a b\n- a c\n- b c\n- c d\n", PAW),
    "a numbered list": ("1. a - b\n2. a - c\n3. b - c\n4. c - d\n", PAW),
    "an assignment": ("E = [(1, 2), (1, 3),\n     (2, 3), (3, 4)]  # roads", FROM_1),
    "a typed assignment": ("edges: list[tuple[int, int]] = [(1,2),(1,3),(2,3),(3,4)]", FROM_1),
    "any name": (f"my_roads = {PAIRS}", PAW),
    "triples": ("edges = [(1, 2, 0.5), (1, 3, 2), (2, 3, 1), (3, 4, 9)]", FROM_1),
    "edge data": ("[(1, 2, {'weight': 3}), (1, 3, {}), (2, 3, {}), (3, 4, {})]", FROM_1),
    "a set of pairs": ("{(1, 2), (1, 3), (2, 3), (3, 4)}", FROM_1),
    "a pair in brackets a line": ("[1, 2]\n[1, 3]\n[2, 3]\n[3, 4]\n", FROM_1),
    "sets on one line": ("V = {a,b,c,d,z}, E = {{a,b},{a,c},{b,c},{c,d}}.", f"{PAW}; z"),
    "a textbook's words": ("G = (V, E)\nV(G) = {a, b, c, d}\nE(G) = {ab, ac, bc, cd}", PAW),
    "LaTeX's sets": (r"$V = \{1,2,3,4\}$, $E = \{\{1,2\},\{1,3\},\{2,3\},\{3,4\}\}$", FROM_1),
    "a pair of sets": ("G = ({1, 2, 3, 4, 5}, {(1,2), (1,3), (2,3), (3,4)})", f"{FROM_1}; 5"),
    "names with spaces": ("E = {(New York, Rome), (Rome, La Paz)}", "New York~Rome; Rome~La Paz"),
    "curly quotes": ("edges = [(‘a’, ‘b’), (‘a’, ‘c’), (‘b’, ‘c’), (‘c’, ‘d’)]", PAW),
    "a dict": (
        "graph = {\n 'a': ['b', 'c'],\n 'b': {'c'},\n 'd': ('c',),\n 'z': set()}",
        f"{PAW}; z",
    ),
    "weighted neighbours": ("g = {'a': [('b', 2), ('c', 3)], 'c': [('b', 1), ('d', 2)]}", PAW),
    "neighbours by position": ("adj = [[1, 2], [0, 2], [0, 1, 3], [2]]", FROM_0),
    "the same, bare": ("[[1, 2], [0, 2], [0, 1, 3], [2], []]", f"{FROM_0}; 4"),
    "weights by edge": ("E = {('a','b'): 1, ('a','c'): 5, ('b','c'): 2, ('c','d'): 2}", PAW),
    "JavaScript": ("const graph = {a: ['b', 'c'], b: ['c'], c: ['d']};", PAW),
    "C++": ("vector<pair<int,int>> edges = {{1,2},{1,3},{2,3},{3,4}};", FROM_1),
    "C": ("int g[4][4] = {{0,1,1,0},\n{1,0,1,0},\n{1,1,0,1},\n{0,0,1,0}};", FROM_1),
    "a count in code": (f"n = 5\nedges = {NUMBERED}", f"{FROM_0}; 4"),
    "NumPy": ("A = np.array([[0,1,1,0],[1,0,1,0],[1,1,0,1],[0,0,1,0]], dtype=int)", FROM_1),
    "NumPy's floats": ("array([[0., 1., 0.],\n [1., 0., 1.],\n [0., 1., 0.]])", "1~2; 2~3"),
    "NumPy's pairs": ("[[1 2]\n [1 3]\n [2 3]\n [3 4]]", FROM_1),
    "NumPy's scalars": ("[(np.int64(1), np.int64(2)), (np.int64(2), np.int64(3))]", "1~2; 2~3"),
    "a tensor": (
        "edge_index = torch.tensor([[0, 0, 1, 2], [1, 2, 2, 3]], dtype=torch.long)",
        FROM_0,
    ),
    "a short edge_index": ('{"edge_index": [[0, 1], [1, 2]], "num_nodes": 4}', "0~1; 1~2; 3"),
    "MATLAB's rows": (f"A = [{ROWS}];", FROM_1),
    "MATLAB's commas": ("A=[0,1,1,0;1,0,1,0;1,1,0,1;0,0,1,0]", FROM_1),
    "MATLAB's pairs": ("E = [1 2; 1 3; 2 3; 3 4]", FROM_1),
    "MATLAB's ends": ("s = [1 1 2 3];\nt = [2 3 3 4];\nG = graph(s, t);", FROM_1),
    "R's ends": ("from <- c(1, 1, 2, 3)\nto <- c(2, 3, 3, 4)", FROM_1),
    "infinity in code": ("D = [[0, 2, inf], [2, 0, 7], [float('inf'), 7, 0]]", "1~2; 2~3"),
    "Mathematica": ("Graph[{1 <-> 2, 1 <-> 3, 2 -> 3, UndirectedEdge[3, 4]}]", FROM_1),
    "a program": ("G = nx.Graph()\nG.add_edge(1, 2, weight=4)\nG.add_edge(2, 3)", "1~2; 2~3"),
    "Mermaid": ("flowchart TD\n a[Old gate] --> b & c\n b -. why .-> c\n c ---|far| d((D))", PAW),
    "Mermaid on a line": ("```mermaid\ngraph LR; a-->b; a---c; b==>c-->d;\n```", PAW),
    "dashes on a line": ("a-b a-c b-c c-d", PAW),
    "dashes on two lines": ("1-2, 1-3\n2-3, 3-4\n", FROM_1),
    "arrows on a line": ("a -> b; a -> c; b -> c; c -> d", PAW),
    "spaced dashes on a line": ("a - b, a - c, b - c, c - d", PAW),
    "words around dashes": ("ann-bob, bob-cy, cy-dan", "ann~bob; bob~cy; cy~dan"),
    "dashes and weights": ("a-b 4\na-c: 2\nb-c (3)\nc-d 1\n", PAW),
    "a tight chain": ("a-b-c-a\nc-d\n", PAW),
    "pairs on a line": ("1 2, 1 3, 2 3, 3 4", FROM_1),
    "commas within pairs": ("1,2; 1,3; 2,3; 3,4", FROM_1),
    "dashes for no edge": ("0 3 4 -\n3 0 5 -\n4 5 0 6\n- - 6 0\n", FROM_1),
    "dashes on the diagonal": ("  a b c d\na - 3 4 -\nb 3 - 5 -\nc 4 5 - 6\nd - - 6 -\n", PAW),
    "∞": ("0,3,4,∞\n3,0,5,∞\n4,5,0,6\n∞,∞,6,0\n", FROM_1),
    "bits": ("0110\n1010\n1101\n0010\n", FROM_1),
    "an index with no header": ("0,a,b\n1,a,c\n2,b,c\n3,c,d\n", PAW),
    "an index saved twice": (",Unnamed: 0,p,q\n0,0,a,b\n1,1,a,c\n2,2,b,c\n3,3,c,d\n", PAW),
    "a filtered index": (",0,1\n3,a,b\n5,a,c\n6,b,c\n9,c,d\n", PAW),
    "numbered columns": ("0,1,2\na,b,1\na,c,5\nb,c,2\nc,d,2\n", PAW),
    "a printed frame": ("   source  target\n0  1  2\n1  1  3\n2  2  3\n3  3  4\n", FROM_1),
    "floats for ids": ("from,to\n1.0,2\n1.0,3\n2.0,3\n3.0,4\n,5\n", f"{FROM_1}; 5"),
    "R's gap": ('"from" "to"\n"a" "NA"\n"z" NA\n', "a~NA; z"),
    "R's gap among numbers": ('"V1","V2"\n1,2\n3,NA\n', "1~2; 3"),
    "pandas' index orientation": ('{"0":{"u":"a","v":"b"},"1":{"u":"b","v":"c"}}', "a~b; b~c"),
    "pandas' unnamed columns": (
        '{"0":{"0":1,"1":1,"2":2,"3":3},"1":{"0":2,"1":3,"2":3,"3":4}}',
        FROM_1,
    ),
    "pandas' records": ('[{"from":1,"to":2.0},{"from":3,"to":null}]', "1~2; 3"),
    "pandas' table": ('{"schema":{},"data":[{"index":0,"source":"a","target":"b"}]}', "a~b"),
    "pandas' lines": ('{"source":1,"target":2}\n{"source":2,"target":3}\n', "1~2; 2~3"),
    "pandas' matrix": (
        '{"a":{"a":0,"b":1,"z":0},"b":{"a":1,"b":0,"z":0},"z":{"a":0,"b":0,"z":0}}',
        "a~b; z",
    ),
    "lists of ends as the edges": ('{"edges": {"from": [1, 1, 2, 3], "to": [2, 3, 3, 4]}}', FROM_1),
    "slips in JSON": ('// mine\n{"edges": [[1, 2], /* and */ [2, 3],],}', "1~2; 2~3"),
    "vertices called E and W": ('{"N": ["E"], "E": ["S"], "S": ["W"], "W": []}', "N~E; E~S; S~W"),
    "both cases of letters": ("a A\nb B\nc C\na b\n", "a~A; b~B; c~C; a~b"),
    "two blocks of edges": ("1 2\n1 3\n\n2 3\n3 4\n", FROM_1),
    "a kind after the ends": ("a b road\na c rail\nb c road\nc d road\n", PAW),
}
WEIGHTED = {
    "a line of weights": (f"4 4\n5 6 7 8.5\n{EDGES}", FROM_1),
    "weights from 0": ("4\n4\n5 6 7 8.5\n0 1\n0 2\n1 2\n2 3\n", FROM_0),
    "a weight a line": (f"4 4\n5\n6\n7\n8.5\n{EDGES}", FROM_1),
    "weights beside vertices": (f"4 4\n1 5\n2 6\n3 7\n4 8.5\n{EDGES}", FROM_1),
    "weights beside names": ("4 4\na 5\nb 6\nc 7\nd 8.5\na b\na c\nb c\nc d\n", PAW),
    "weights below": (f"4 4\n{EDGES}5 6 7 8.5\n", FROM_1),
    "one count and weights": (f"4\n5 6 7 8.5\n{EDGES}", FROM_1),
    "weights above a matrix": (f"4\n5 6 7 8.5\n{ROWS}", FROM_1),
    "weights below a matrix": (f"4\n{ROWS}5 6 7 8.5\n", FROM_1),
    "headings": ("Nodes:\na: 5\nb: 6\nc: 7\nd: 8.5\nEdges:\na - b\na - c\nb - c\nc - d", PAW),
    "a heading below": (f"{EDGES}# weights\n5 6 7 8.5\n", FROM_1),
    "two blocks": ("a 5\nb 6\nc 7\nd 8.5\n\na b\na c\nb c\nc d\n", PAW),
    "two tables": ("id,weight\na,5\nb,6\nc,7\nd,8.5\nsource,target\na,b\na,c\nb,c\nc,d\n", PAW),
    "the app's lines": ("a = 5\nb = 6\nc = 7\n+d = 8.5\na - b - c - a\nc - d\n", PAW),
    "a function's values": ("E = {ab, ac, bc, cd}\nw(a) = 5, w(b) = 6, w(c) = 7, w(d) = 8.5", PAW),
    "a dict in code": (f"edges = {PAIRS}\nw = {{'a': 5, 'b': 6, 'c': 7, 'd': 8.5}}", PAW),
    "beside a matrix": (f"A = [{ROWS}]\nweights = [5 6 7 8.5]", FROM_1),
    "a matrix with nodes": (f"V = [a b c d]\nA = [{ROWS}]\nw = [5 6 7 8.5]", PAW),
    "beside neighbours": (
        '{"graph": {"a": ["b","c"], "c": ["b","d"]}, "weights": {"a":5,"b":6,"c":7,"d":8.5}}',
        PAW,
    ),
    "a list in JSON": (f'{{"node_weights": [5, 6, 7, 8.5], "edges": {NUMBERED}}}', FROM_0),
    "nodes with their weights": (
        f'{{"nodes": {{"a":5,"b":6,"c":7,"d":8.5}}, "edges": {PAIRS}}}',
        PAW,
    ),
    "nodes as pairs": (f'{{"V": [["a",5],["b",6],["c",7],["d",8.5]], "E": {PAIRS}}}', PAW),
    "records with neighbours": (
        '{"a": {"weight": 5, "neighbors": ["b", "c"]}, "b": {"weight": 6, "neighbors": ["c"]},'
        '"c": {"weight": 7, "neighbors": ["d"]}, "d": {"weight": 8.5, "neighbors": []}}',
        PAW,
    ),
    "a program": (
        "import networkx as nx\nG = nx.Graph()\nG.add_node('a', weight=5)\n"
        "G.add_nodes_from([('b', {'weight': 6}), ('c', {'weight': 7}), ('d', {'weight': 8.5})])\n"
        f"roads = {PAIRS}\nG.add_edges_from(roads)\nnx.draw(G)",
        PAW,
    ),
    "a column of neighbours": ("node,neighbors,weight\na,b;c,5\nb,c,6\nc,d,7\nd,,8.5\n", PAW),
    "the same, with a total": ("id,weight,adj\na,5,b c\nb,6,c\nc,7,d\nd,8.5\nTotal,26.5", PAW),
    "a column for each end": ("u,v,u_weight,v_weight\na,b,5,6\na,c,5,7\nb,c,6,7\nc,d,7,8.5\n", PAW),
    "a column beside a matrix": (
        ",a,b,c,d,weight\na,0,1,1,0,5\nb,1,0,1,0,6\nc,1,1,0,1,7\nd,0,0,1,0,8.5",
        PAW,
    ),
}
# The graph that is read, and the other.
DOUBTED = {
    "counts above a tree": ("4 3\n1 2\n2 3\n2 4\n", "4~3; 1~2; 2~3; 2~4", "1~2; 2~3; 2~4"),
    "a count or a vertex": ("3\n0 1\n1 2\n", "0~1; 1~2", "3; 0~1; 1~2"),
    "counts in CSV": ("4,5\n1,2\n1,3\n2,3\n3,4\n2,4\n", KITE, f"4~5; {KITE}"),
    "a wrong count": (f"4 6\n{EDGES}2 4\n", f"4~6; {KITE}", KITE),
    "weights from 0 or 1": ("3 1\n5 6 7\n1 2\n", "1~2; 3", "0; 1~2"),
    "case": (
        "Gate Hall\ngate Yard\nGate Shed\n",
        "Gate~Hall; gate~Yard; Gate~Shed",
        "Gate~Hall; Gate~Yard; Gate~Shed",
    ),
    "a full stop": ("a b\nb c\nc a.\n", "a~b; b~c; c~a.", "a~b; b~c; c~a"),
    "full width": ("1 2\n２ 3\n", "1~2; ２~3", "1~2; 2~3"),
    "a Cyrillic twin": ("A B\nА D\n", "A~B; А~D", "A~B; A~D"),
    "a slip in DOT": ("graph { a -- b; B -- c }", "a~b; B~c", "a~b; b~c"),
    "a kind in the middle": ("a pp b\nb pd c\n", "a~b; b~c", "a~pp; b~pd"),
    "neighbours or data": ("a b c\nb c\n", "a~b; b~c", "a~b; a~c; b~c"),
    "a cycle's neighbours": ("1 2 4\n2 1 3\n3 2 4\n4 1 3\n", "1~2; 2~3; 1~4", "1~2; 2~3; 3~4; 1~4"),
    "a header": ("town,other\na,b\nb,c\n", "town~other; a~b; b~c", "a~b; b~c"),
    "numbered columns": ("0,1\n1,2\n2,3\n1,3\n", "0~1; 1~2; 2~3; 1~3", "1~2; 2~3; 1~3"),
    "a gap": ("from,to\n1,2\n3,NA\n", "1~2; 3~NA", "1~2; 3"),
    "weights among edges": ("a 5\nb 6\na b\n", "a~b", "a~5; b~6; a~b"),
    "a stand-in for ∞": ("0 2 999\n2 0 7\n999 7 0\n", "1~2; 2~3", "1~2; 2~3; 1~3"),
    "two rows of three": ("[[0, 1, 2], [1, 2, 3]]", "0~1; 1~2", "0~1; 1~2; 2~3"),
}
OTHER_WEIGHTS = {
    "a cost": '{"nodes": [{"id": 1, "cost": 5}, {"id": 2, "cost": 6}], "edges": [[1, 2]]}',
    "an unknown key": '{"edges": [[1, 2]], "sizes": [5, 6]}',
    "PyTorch's features": '{"edge_index": [[0], [1]], "x": [[5], [6]]}',
    "a column": "vertex,neighbour,weight\na,b,5\nb,a,6\n",
    "brackets": "ann (5) - bob (6)\n",
    "TGF's labels": "1 5\n2 6\n#\n1 2\n",
}
WARNED = {
    "cut short": (f"4\n9\n{EDGES}", "9 edges, but 4 follow"),
    "too many names": ('{"n": 2, "edges": [["a", "b"], ["b", "c"]]}', "counts 2 vertices"),
    "more edges": ('{"edges": [[1, 2], [2, 3]], "new_edges": [[1, 3]]}', "“new_edges” may hold"),
    "no edge": ("ann\nbob\n", "No line holds an edge"),
    "a forgotten comma": ("a,b\nb c\nc,d\n", "Line 2, “b c”"),
    "weights with no counts": ("7 12 9 30\n1 2\n2 3\n3 4\n", "do not look like"),
    "any table": ("name,age,town\nAnn,31,Rome\nBob,45,Pisa", "No column has the usual name"),
    "a second graph": ("G = {1: [2], 2: [3]}\nH = {5: [6]}", "“H” may hold"),
    "a numbered title": ("Graph 1\na b\nb c\n", "may be a header"),
    "the ends' weights": ("a b 7 12\nb c 12 9\n", "weights of each edge's ends"),
    "edges or long names": ("ann-bob, ann-cy", "may each be an edge"),
    "an end mark": (f"{EDGES}-1\n", "Line 5"),
    "a long line far down": ("".join(f"v v{n}\n" for n in range(300)) + "1 2 3 4 5", "Line 301"),
}
REFUSED = {
    "prose": ("Notes\nThe graph is on the board.\n", "line 2: expected a graph.*a - b"),
    "prose with commas": (
        "First, draw the graph on the board.\nThen, find a cover of it.",
        "line 1",
    ),
    "other prose": ("Zeichnen Sie einen Graphen.\nFinden Sie eine Lösung.", "line 1"),
    "a sentence among edges": ("a b\nb c\nand then we add the rest\nc d\n", "line 3"),
    "a loop": ("edges = [(i, i + 1) for i in range(9)]", "line 1"),
    "a call": ("import networkx as nx\nG = nx.path_graph(9)", "line 2.*must be run"),
    "a change": (f"edges = {PAIRS}\nedges.remove(('a', 'b'))", "line 2"),
    "a function": ("def f(x):\n    return x\n", "line 1"),
    "an open bracket": ("edges = [(1, 2), (2, 3)", "found the end"),
    "left-out values": ("[[0 1 ... 0]\n [1 0 ... 1]]", "left out"),
    "a key twice": ('{"a": ["b"], "a": ["c"]}', "“a” twice"),
    "too few weights": (f'{{"edges": {NUMBERED}, "weights": [1, 2]}}', "expected 4 weights"),
    "a triangle of bits": ("0\n1 0\n1 1 0\n", "square matrix"),
    "settings": ("[server]\nport = 80\nhost = here\n", "line"),
    "YAML": ("a:\n  - b\n  - c\n", "YAML files cannot be read; save the graph as GraphML"),
    "TikZ": ("\\begin{tikzpicture}\n\\draw (a) -- (b);", "TikZ"),
    "LGL": ("# a\nb\nc\n# b\nc\n", "LGL"),
    "a pickle": (b"\x80\x04\x95", "pickle; save the graph as GraphML"),
    "NumPy's own": (b"\x93NUMPY\x01", "numpy.savetxt"),
}


@pytest.mark.parametrize(("text", "sketch"), UNWEIGHTED.values(), ids=UNWEIGHTED)
def test_a_typed_graph_is_read_with_no_doubt(text, sketch):
    reading = read(text)
    assert (shape(reading), doubts(reading)) == (drawn(sketch), "")
    assert set(weights(reading).values()) == {1}


@pytest.mark.parametrize(("text", "sketch"), WEIGHTED.values(), ids=WEIGHTED)
def test_the_weights_beside_the_edges_are_used(text, sketch):
    reading = read(text)
    assert (shape(reading), doubts(reading)) == (drawn(sketch), "")
    assert [weight for _, weight in sorted(weights(reading).items())] == [5, 6, 7, 8.5]


@pytest.mark.parametrize(("text", "taken", "other"), DOUBTED.values(), ids=DOUBTED)
def test_a_doubt_offers_the_other_graph_and_an_answer_settles_it(text, taken, other):
    reading = read(text)
    (doubt,) = reading.doubts
    kept = read(text, answers=((doubt.key, False),))
    assert shape(reading) == shape(kept) == drawn(taken) and not kept.doubts
    assert shape(other_reading(text)) == drawn(other)


@pytest.mark.parametrize("text", OTHER_WEIGHTS.values(), ids=OTHER_WEIGHTS)
def test_numbers_that_may_be_weights_are_offered(text):
    assert list(weights(read(text)).values()) == [1, 1]
    assert list(weights(other_reading(text)).values()) == [5, 6]


@pytest.mark.parametrize(("text", "said"), WARNED.values(), ids=WARNED)
def test_what_does_not_add_up_is_a_doubt(text, said):
    assert said in doubts(read(text))


@pytest.mark.parametrize(("text", "message"), REFUSED.values(), ids=REFUSED)
def test_what_is_no_graph_is_refused_with_its_cause(text, message):
    with pytest.raises(FormatError, match=message):
        read(text)


def test_a_matrix_is_a_matrix_under_the_extension_of_a_list():
    assert shape(read(ROWS, "g.adj")) == drawn(FROM_1)
    assert len(shape(read("1 2 3 4\n2 1 3 4\n3 1 2 4\n4 1 2 3\n", "g.adj"))) == 6


def test_the_user_can_say_which_column_is_which():
    text = "road,one,other,toll\nr1,a,b,5\nr2,b,c,6\n"
    assert read(text).table.titles == ("road", "one", "other", "toll")
    reading = read(text, columns=Columns(1, 2, 3))
    assert (shape(reading), weights(reading)) == (drawn("a~b; b~c"), {"a": 5, "b": 6, "c": 1})


def test_dots_defaults_last_in_a_subgraph_and_an_empty_value_takes_one_back():
    text = 'graph { subgraph s { node [weight=5]; a } b; subgraph s { c; d [weight=""] } '
    text += 'node [weight=7]; e; node [weight=""]; f }'
    assert weights(read(text)) == {"a": 5, "b": 1, "c": 5, "d": 1, "e": 7, "f": 1}


def test_gml_matches_ids_by_value_and_a_path_may_end_in_a_backslash():
    text = r'graph [ node [ id 07 label "D:\" weight 3 ] node [ id 8 label "x" ] '
    reading = read(text + "edge [ source 7 target +8 ] ]")
    assert (shape(reading), weights(reading)) == (drawn("07~8"), {"07": 3, "8": 1})


def test_dimacs_v_lines_are_coordinates_after_a_d_line():
    assert weights(read("p edge 2 1\nv 1 5\nv 2 6\ne 1 2\n")) == {"1": 5, "2": 6}
    placed = read("p edge 2 1\nd 2 L2\nv 1 5\nv 2 6\ne 1 2\n")
    assert placed.vertices["2"] == {"weight": 1, "x": 2, "y": 6}


def test_the_manuals_five_examples_are_read_with_no_doubt():
    page = (Path(__file__).parents[2] / "docs" / "formats.md").read_text(encoding="utf-8")
    readings = list(map(read, re.findall(r"```text\n(.*?)```", page, re.DOTALL)[:5]))
    found = [(len(r.ends), sum(weights(r).values()), r.doubts) for r in readings]
    assert found == [(4, 8, ()), (4, 4, ()), (4, 12, ()), (4, 4, ()), (4, 12, ())]
