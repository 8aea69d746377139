import json
import pickle

import pytest

from pvcviz.formats import UNIT_WEIGHTS, FormatError, read_graph
from tests.formats.reading import drawn, notes, read, shape, weights, workbook

VERTEX_TABLES = {
    "usual": "id,weight\na,2.5\nb,3\n",
    "any case and order": "WEIGHT,Label,Id\n2.5,Ann,a\n3,Bob,b\n",
    "no header": "a 2.5\nb 3\n",
    "no header, weights first": "2.5,a\n3,b\n",
    "an unusual first title": "town,weight\na,2.5\nb,3\n",
    "a unit in the title": "Vertex;Weight (kg)\na;2,5\nb;3\n",
    "a row of units": "id,weight\n,kg\na,2.5\nb,3\n",
    "a title and a total": "Our towns\n\nname\tweight\na\t2,5\nb\t3\nTotal\t5,5\n",
    "row numbers called id": "id,name,weight\n1,a,2.5\n2,b,3\n",
    "pandas' index": ",node,weight\n0,a,2.5\n1,b,3.0\n",
    "colons": "a: 2.5\nb: 3\n",
    "equals signs": "a = 2.5\nb = 3\n",
    "a workbook": workbook(Sheet=[["id", "weight"], ["a", 2.5], ["b", 3]]),
}
SPELLINGS = [
    (";", "1,234", "2", 1.234),
    (";", "1.234,5", "2", 1234.5),
    (";", "1 234,5", "2", 1234.5),
    (";", "1\u00a0234,5", "2", 1234.5),
    (";", "1.234", "2,5", 1234),
    (";", "1.234", "2", 1.234),
    ("\t", "1,234", "2,5", 1.234),
    ("\t", "1,234", "2.5", 1234),
    ("\t", "1,234.5", "2", 1234.5),
    ("\t", "0,125", "2", 0.125),
    (",", "1.5E+2", "2", 150),
    (",", "１２", "2", 12),
    (",", "0", "2", 0),
    (",", "12345678901234567891", "2", 12345678901234567891),
]
BAD_WEIGHTS = {
    "-1": "a negative weight",
    "−1": "a negative weight",
    "inf": "an infinite weight",
    "1e999": "a weight that is too large",
    "NaN": "a weight that is not a number",
    "n/a": "a weight that is not a number",
    "1_0": "a weight that is not a number",
    "2²": "a weight that is not a number",
    "1,234": "an ambiguous weight",
}


def node_link(*nodes):
    return json.dumps({"nodes": list(nodes), "edges": []})


@pytest.mark.parametrize("table", VERTEX_TABLES.values(), ids=VERTEX_TABLES)
def test_a_table_of_vertices_gives_the_weights(table):
    assert weights(read("a b\n", nodes=table)) == {"a": 2.5, "b": 3}


@pytest.mark.parametrize(("separator", "spelling", "other", "value"), SPELLINGS)
def test_a_number_is_read_by_the_habits_of_its_column(separator, spelling, other, value):
    table = f"id|weight\na|{spelling}\nb|{other}\n".replace("|", separator)
    assert weights(read("a b\n", nodes=table))["a"] == value


@pytest.mark.parametrize(("spelling", "fault"), BAD_WEIGHTS.items())
def test_a_bad_weight_is_an_error_that_names_the_file_line_and_vertex(spelling, fault):
    with pytest.raises(FormatError, match=rf"vertices\.csv, line 3: vertex b has {fault}"):
        read("a b\n", nodes=f"id\tweight\na\t1\nb\t{spelling}\n")


@pytest.mark.parametrize("value", [True, [1], {}, float("nan"), float("inf"), 10**400, -0.5])
def test_a_bad_weight_in_json_names_the_vertex(value):
    with pytest.raises(FormatError, match="vertex v has"):
        read(node_link({"id": "v", "weight": value}))


def test_a_table_adds_isolated_vertices_and_says_which_it_lacks():
    reading = read("a b\n", nodes="id,weight,label,x,y\na,2,Ann,1,2\nz,3,,3,4\n")
    assert shape(reading) == drawn("a~b; z")
    assert reading.graph.nodes["a"] == {"weight": 2, "label": "Ann", "x": 1, "y": 2}
    assert "1 isolated vertex from the table: “z”" in notes(reading)
    assert "weight 1 to 1 vertex with none: “b”" in notes(reading)


def test_a_table_finds_numbered_vertices_by_their_labels():
    pajek = '*Vertices 2\n1 "Ann"\n2 "Bob"\n*Edges\n1 2\n'
    assert weights(read(pajek, nodes="name,weight\nBob,5\nAnn,4\n")) == {"1": 4, "2": 5}


def test_weights_that_look_like_ids_are_not_taken_for_them():
    assert weights(read("1 2\n", nodes="weight,id\n2,1\n1,2\n")) == {"1": 2, "2": 1}
    assert weights(read("1 2\n2 3\n", nodes="1,3\n2,1\n3,2\n")) == {"1": 3, "2": 1, "3": 2}


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("id,weight\nx,1\ny,2\n", "expected names of the graph's vertices"),
        ("id,weight\na,1\na,2\n", "line 3: vertex a is listed twice"),
        ("id,weight\na,2,5\n", "line 2: expected at most 2 cells"),
        ("source,target\na,b\n", "found a table of edges"),
    ],
)
def test_a_table_that_does_not_fit_is_refused(table, message):
    with pytest.raises(FormatError, match=rf"vertices\.csv.*{message}"):
        read("a b\n", nodes=table)


def test_only_weight_is_a_weight_until_the_user_chooses_another():
    text = node_link({"id": "a", "Cost": 4, "kind": "x"}, {"id": "b", "Cost": "5"})
    reading = read(text)
    assert (weights(reading), reading.weight_source) == ({"a": 1, "b": 1}, None)
    assert reading.weight_choices == ("Cost",)
    chosen = read(text, weight="cost")
    assert (weights(chosen), chosen.weight_source) == ({"a": 4, "b": 5}, "Cost")
    with pytest.raises(FormatError, match="no attribute “size”; expected one of “Cost”"):
        read(text, weight="size")


def test_bad_weights_leave_the_other_choices_open():
    text = node_link({"id": "a", "weight": "heavy", "cost": 2})
    with pytest.raises(FormatError) as caught:
        read(text)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (str(error), error.weight_choices) == (str(caught.value), ("cost",))
    assert weights(read(text, weight=UNIT_WEIGHTS)) == {"a": 1}


def test_a_bad_weight_names_the_vertex_by_its_label():
    text = b'graph [ node [ id 2 label "Person 2" weight -5 ] ]'
    with pytest.raises(FormatError, match="vertex Person 2 has a negative weight"):
        read_graph(text, "people.gml")
