import json

import pytest

from pvcviz.formats import FormatError
from tests.formats.reading import drawn, notes, read, shape, weights

YED = """<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
<key for="node" id="d6" yfiles.type="nodegraphics"/>
<key for="node" id="d1" attr.name="Weight" attr.type="double"><default>4</default></key>
<key for="edge" id="d2" attr.name="weight" attr.type="double"><default>9</default></key>
<graph edgedefault="directed">
<node id="n0"><data key="d6"><y:ShapeNode><y:Geometry x="0" y="10" width="30" height="20"/>
 <y:NodeLabel>Hall<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
<node id="n1" yfiles.foldertype="group"><graph id="n1:">
 <node id="n1::n0"><data key="d1">2.5</data><data key="d6"><y:ShapeNode>
  <y:Geometry x="50" y="0" width="10" height="10"/><y:NodeLabel>Hall</y:NodeLabel>
 </y:ShapeNode></data></node></graph></node>
<edge source="n0" target="n1::n0"><data key="d2">7</data></edge>
</graph><graph><node id="other"/></graph></graphml>"""
GEXF = """<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz"><graph>
<attributes class="node"><attribute id="0" title="weight"><default>4</default></attribute>
</attributes>
<attributes class="edge"><attribute id="0" title="kind"><default>9</default></attribute>
</attributes>
<nodes><node id="a" label="Ann"><attvalues><attvalue for="0" value="2"/></attvalues>
<viz:position x="1" y="5"/><viz:size value="30"/></node>
<node id="b"><viz:position x="2" y="-5"/></node></nodes>
<edges><edge source="a" target="b" weight="3"/></edges></graph></gexf>"""
GML = """Creator "yFiles" Version 2.2
# a comment [
graph
[ directed 1 comment "a ] in a string"
  edge [ source 1 target 2 graphics [ Line [ point [ x 1 y 2 ] point [ x 3 y 4 ] ] ] ]
  node [ id 1 label "Z&#252;rich &amp; co" Weight 2.5E0 graphics [ x 1.0 y 2.0 ] ]
  node [ id 2 label "C:\\" graphics [ x 3 y 4 ] ]
  node [ id 3 label "say \\"hi\\" twice" ]
]"""
DOT = r"""/* head */ strict digraph "my graph" {
  rankdir = LR; graph [label="x"]; edge [weight=9]
  first
  subgraph cluster_0 { node [weight=3]; a; b [weight="0.5", pos="1,2!"] }
  // a -> z
  a:port:n -> { b "c d" } -> -1.5 [label="a -> b; }"]
  "long" + "name" [label=<<b>Bold</b> &amp; more>, pos="3,4"];
  e, f -> a
}"""
PAJEK = """% about
*Network Roads
*Vertices 5
 1 "Old Gate" 0.1 0.2 0.5 ic Red
 2 "Old Gate" 0.3 0.4 0.5
 4 shed 0.0 0.0 ellipse weight 2.5
*Arcs :1 "roads"
 1 2 3.0 c Blue
2: 2 3
*Edgeslist
 4 1 2
*Vector cost
*Vertices 5
1
2
3
4
5
*Network Other
*Vertices 9
*Edges
8 9
"""
PATH = "a~b; b~c"
NODES = [{"id": "a"}, {"id": "b"}, {"id": "c"}]
LINKS = [{"source": "a", "target": "b"}, {"source": "b", "target": "c"}]
BY_POSITION = [{"source": 0, "target": 1}, {"source": 1, "target": 2}]
ELEMENTS = {"nodes": [{"data": n} for n in NODES], "edges": [{"data": e} for e in LINKS]}
JSON_GRAPHS = {
    "edges": {"nodes": NODES, "edges": LINKS},
    "links": {"links": LINKS, "nodes": NODES},
    "positions and names": {"nodes": [{"name": v} for v in "abc"], "links": BY_POSITION},
    "positions and ids": {"nodes": NODES, "links": BY_POSITION},
    "whole nodes as ends": {
        "nodes": NODES,
        "links": [{"source": NODES[1], "target": n} for n in NODES[::2]],
    },
    "vis": {"nodes": NODES, "edges": [{"from": "a", "to": "b"}, {"from": "b", "to": "c"}]},
    "graphology": {"nodes": [{"key": v, "attributes": {"x": 0}} for v in "abc"], "edges": LINKS},
    "JSON Graph": {"graph": {"nodes": {v: {"label": "same"} for v in "abc"}, "edges": LINKS}},
    "several graphs": {"graphs": [{"nodes": NODES, "edges": LINKS}, {"nodes": [{"id": "z"}]}]},
    "bare names and pairs": {"vertices": ["a", "b", "c"], "edges": [["a", "b"], ["b", "c", 2]]},
    "pairs of id and fields": {"nodes": [[v, {"x": 1}] for v in "abc"], "edges": LINKS},
    "no nodes": {"edges": LINKS},
    "a list of edges": LINKS,
    "a list of pairs": [["a", "b"], ["b", "c"]],
    "neighbours": {"a": ["b"], "b": ["a", "c"]},
    "weighted neighbours": {"a": {"b": 4}, "b": {"c": {"weight": 1}}},
    "Cytoscape": {"elements": ELEMENTS},
    "Cytoscape, bare": ELEMENTS,
    "Cytoscape, flat": ELEMENTS["edges"] + ELEMENTS["nodes"],
}
FAULTS = {
    "cut XML": (
        "<graphml>\n<graph>\n<node id='a'/>",
        "line 3: the XML ends early; expected </graph>",
    ),
    "crossed tags": ("<graphml>\n<graph></graphml>", "line 2: expected well-formed XML"),
    "no id": ("<graphml><graph>\n<node/></graph></graphml>", "line 2: expected the attribute id"),
    "no graph": ("<gexf/>", "expected a <graph> element"),
    "a web page": ("<!DOCTYPE html>\n<html><body/></html>", "this is a web page"),
    "cut GML": ("graph [\n node [ id 1 ]\n", "line 2: expected a key or “]”, found the end"),
    "half an edge": ("graph [\n edge [ source 1 ] ]", "line 2: expected “target”"),
    "cut DOT": ("graph {\n a -- ", "line 2: expected a vertex"),
    "an open string": ('graph {\n a -- "b }', "line 2: expected a vertex"),
    "Pajek out of range": ("*Vertices 2\n*Edges\n1 3\n", "line 3 names vertex 3 of 2"),
    "cut JSON": ('{"nodes": [\n{"id": 1}', "line 2: the JSON ends early"),
    "JSON with no colon": ('{"nodes": [],\n"edges" []}', "line 2: expected valid JSON"),
    "other JSON": ('{"name": "package", "version": 1}', "expected a graph in the JSON"),
    "edges under another key": ('{"nodes": [1, 2], "ties": [[1, 2]]}', "found “ties”"),
    "edges by other names": ('{"nodes": ["a"], "edges": [["x", "y"]]}', "the edges name “x”"),
    "half a character": ('{"nodes": [{"id": "\\ud800"}]}', "half of one"),
    "1 and “1”": ('{"nodes": [{"id": 1}, {"id": "1"}], "edges": []}', "two vertices have the id 1"),
    "an unknown format": ("LEDA.GRAPH\nstring\nint\n", "LEDA files cannot be read"),
}


def scenario(nodes, edges=()):
    return json.dumps({"graph": {"pvcviz": 1, "k": 3}, "nodes": nodes, "edges": list(edges)})


def test_graphml_gives_yeds_labels_and_centres_and_only_the_nodes_default():
    reading = read(YED)
    assert dict(reading.graph.nodes(data=True)) == {
        "n0": {"weight": 4, "label": "Hall", "x": 15, "y": 20},
        "n1": {"weight": 4},
        "n1::n0": {"weight": 2.5, "label": "Hall", "x": 55, "y": 5},
    }
    assert shape(reading) == drawn("n0~n1::n0; n1")
    for said in ("2 graphs", "1 nested graph", "direction of 1 edge", "edge weights"):
        assert said in notes(reading)


def test_gexf_gives_weights_and_turns_y_downward():
    assert dict(read(GEXF).graph.nodes(data=True)) == {
        "a": {"weight": 2, "label": "Ann", "x": 1, "y": -5},
        "b": {"weight": 4, "x": 2, "y": 5},
    }


def test_gml_gives_labels_weights_and_coordinates():
    reading = read(GML)
    assert shape(reading) == drawn("1~2; 3")
    assert reading.graph.nodes["1"] == {"weight": 2.5, "label": "Zürich & co", "x": 1, "y": 2}
    assert [reading.graph.nodes[v]["label"] for v in "23"] == ["C:\\", 'say "hi" twice']


def test_dot_gives_chains_subgraphs_and_scoped_defaults():
    reading = read(DOT)
    assert shape(reading) == drawn("first; a~b; a~c d; b~-1.5; c d~-1.5; longname; e~a; f~a")
    assert {v: w for v, w in weights(reading).items() if w != 1} == {"a": 3, "b": 0.5}
    assert reading.graph.nodes["longname"] == {"weight": 1, "label": "Bold & more", "x": 3, "y": -4}


def test_dot_statements_may_end_with_a_line_and_go_on_over_one():
    text = "graph {\na -- b\nb -- c\n -- d;; e -- f\n[weight=2]\ng -- subgraph\ns { h }\ni -- j }"
    assert shape(read(text)) == drawn("a~b; b~c; c~d; e~f; g~h; i~j")


def test_dots_empty_name_is_a_vertex():
    assert shape(read('digraph { "" [shape=none]; "" -> start }')) == drawn('""~start')


def test_xgmml_keeps_its_weights():
    text = '<graph label="g"><node id="1"><att name="weight" value="3"/></node></graph>'
    assert weights(read(text)) == {"1": 3}


def test_pajek_keys_on_numbers_and_offers_a_vector_as_weights():
    reading = read(PAJEK)
    assert shape(reading) == drawn("1~2; 2~3; 4~1; 4~2; 5")
    assert reading.graph.nodes["2"] == {"weight": 1, "label": "Old Gate", "x": 0.3, "y": 0.4}
    assert weights(reading)["4"] == 2.5
    assert list(weights(read(PAJEK, weight="cost")).values()) == [1, 2, 3, 4, 5]


@pytest.mark.parametrize(
    ("text", "sketch"),
    [
        ("*Vertices 3\n*Matrix\n0 1 0\n1 0\n0\n0 0 0\n", "1~2; 3"),
        ("*Vertices 3 1\n*Matrix\n1 1\n", "1~2; 1~3"),
        ('*vertices 2\n0 "a"\n1 "b"\n*edges\n0 1\n', "0~1"),
        ('*vertices 2\n1 "a x"\n2 b\n*edges\n"a x" b\n', "1~2"),
    ],
)
def test_pajeks_other_ways_to_list_edges_work(text, sketch):
    assert shape(read(text)) == drawn(sketch)


@pytest.mark.parametrize("document", JSON_GRAPHS.values(), ids=JSON_GRAPHS)
def test_each_dialect_of_json_gives_its_graph(document):
    assert shape(read(json.dumps(document))) == drawn(PATH)


def test_a_dict_copied_from_python_is_read_but_never_run():
    assert shape(read("{0: [1, 2],\n 1: {2}, 'x': [],}")) == drawn("0~1; 0~2; 1~2; x")
    with pytest.raises(FormatError, match="code that must be run"):
        read("{0: open('x')}")


def test_json_nodes_that_share_a_name_stay_apart():
    document = {"nodes": [{"name": "x"}, {"name": "x"}, {"name": "y"}], "links": BY_POSITION}
    assert dict(read(json.dumps(document)).graph.nodes(data="label")) == {
        "0": "x",
        "1": "x",
        "2": "y",
    }


def test_an_edge_to_an_undeclared_vertex_adds_it_with_a_note():
    reading = read(json.dumps({"nodes": NODES[:2], "edges": LINKS}))
    assert shape(reading) == drawn(PATH)
    assert "only edges name: “c”" in notes(reading)


def test_longitude_and_latitude_are_coordinates_with_north_at_the_top():
    nodes = [
        {"id": "n", "Longitude": 1, "Latitude": 60},
        {"id": "s", "Longitude": 2, "Latitude": 40},
    ]
    assert dict(read(json.dumps({"nodes": nodes})).graph.nodes(data="y")) == {"n": -60, "s": -40}


def test_a_scenario_is_left_untouched():
    name = " e\u0301\u200b "
    reading = read(
        scenario([{"id": name, "label": " two  words", "x": 0, "y": 0, "inserted": True}])
    )
    assert (reading.format, reading.settings) == ("scenario", {"pvcviz": 1, "k": 3})
    assert dict(reading.graph.nodes(data=True)) == {
        name: {"weight": 1, "label": " two  words", "x": 0, "y": 0, "inserted": True}
    }
    assert len(read(scenario([])).graph) == 0


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (scenario(NODES + NODES), "two vertices have the id a"),
        (scenario(NODES[:2], LINKS), "an edge names c"),
        (scenario([{"name": "a"}]), "expected an “id”"),
        (scenario([{"id": "a", "x": "left", "y": 0}]), "a number as x of vertex a"),
    ],
)
def test_a_damaged_scenario_is_refused(text, message):
    with pytest.raises(FormatError, match=message):
        read(text)


@pytest.mark.parametrize(("text", "message"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_named_with_its_line(text, message):
    with pytest.raises(FormatError, match=message):
        read(text)


def test_an_outside_entity_is_never_read(tmp_path):
    (private := tmp_path / "private.txt").write_text("private")
    text = (
        f'<!DOCTYPE graphml [<!ENTITY x SYSTEM "{private.as_uri()}">]>'
        '<graphml><graph><node id="a"><data key="label">&x;</data></node></graph></graphml>'
    )
    with pytest.raises(FormatError, match="declares an entity"):
        read(text)
