"""Files that look like plain edges and are not, beside the clean files that resemble them."""

import json

import networkx as nx
import pytest

from pvcviz.formats import FormatError
from tests.formats.reading import doubts, drawn, other_reading, read, shape, weights

PAW = "a~b; a~c; b~c; c~d"
FROM_1 = "1~2; 1~3; 2~3; 3~4"
EDGES = "1 2\n1 3\n2 3\n3 4\n"
NAMED = "a b\na c\nb c\nc d\n"
PAIRS = '"edges": [[1, 2], [2, 3]]'

READ = {
    "a named graph's adjacency data": (
        json.dumps(nx.adjacency_data(nx.path_graph(3)) | {"graph": [["name", "P3"]]}),
        "0~1; 1~2",
    ),
    "a weight that is also a vertex": ("g = {1: [(2,5), (3,6)], 2: [(3,1)], 3: [(4,2)]}", FROM_1),
    "weights before neighbours": ("g = {1: [(7,2), (8,3)], 2: [(9,3)], 3: []}", "1~2; 1~3; 2~3"),
    "weights before names": ("g = {'a': [(7,'b')], 'b': [(9,'c')]}", "a~b; b~c"),
    "an arrow to several numbers": ("1 -> 2, 3\n2 -> 3\n3 -> 4", FROM_1),
    "a weight after each comma": ("1 -> 2, 7\n1 -> 3, 8\n2 -> 3, 7\n3 -> 4, 9", FROM_1),
    "linked lists": ("a -> b -> c -> NULL\nb -> a -> c\nc -> a -> b -> d\nd -> c -> NULL", PAW),
    "paths": ("a -> b -> c\nc -> d\nb -> a", "a~b; b~c; c~d"),
    "a weight after a colon": ("a-b: 3\na-c: 4\nb-c: 1\nc-d: 2", PAW),
    "the same with spaces": ("a -> b: 3\na -> c: 4\nb -> c: 1\nc -> d: 2", PAW),
    "a weight on the link": ("a -3- b\na --4-- c\nb -(1)-> c\nc -2.5- d", PAW),
    "pandas' printed frame": ("   0  1\n0  1  2\n1  1  3\n2  2  3\n3  3  4", FROM_1),
    "a tibble": (
        "# A tibble: 4 x 2\n   from    to\n  <dbl> <dbl>\n1 1 2\n2 1 3\n3 2 3\n4 3 4",
        FROM_1,
    ),
    "Java's array": ("int[][] edges = {{1,2},{1,3},{2,3},{3,4}};", FROM_1),
    "a variable for each edge": ("e1 = (1,2)\ne2 = (1,3)\ne3 = (2,3)\ne4 = (3,4)", FROM_1),
    "R's titles": ("V1,V2,V3\n1,2,1\n1,3,2\n2,3,2\n3,4,1\n2,1,1", FROM_1),
    "long lone names": (
        "a,b\nb,c\nNew York\nSt-Malo\nEl Paso",
        "a~b; b~c; New York; St-Malo; El Paso",
    ),
    "numbered gates": ("Gate,Gate 1\nGate,Gate 2", "Gate~Gate 1; Gate~Gate 2"),
    "codes of states": ("CA 1\nAL 1\nLA 2", "CA~1; AL~1; LA~2"),
    "times": ("0 1 1 900\n0 2 1 901\n0 3 1 902\n0 4 1 903\n0 5 1 9", "0~1; 0~2; 0~3; 0~4; 0~5"),
    "every vertex above the edges": (f"1\n2\n3\n4\n{EDGES}", FROM_1),
    "a comment on weights": (f"# weights: none, as of 2020\n{EDGES}", FROM_1),
}
DOUBTED = {
    "a weight too few": (f"4 4\n7 9 5\n{EDGES}", "3 weights"),
    "weights in pairs": (f"4 4\n7 9\n5 8\n{EDGES}", "4 weights"),
    "weights with no counts": (f"7\n9\n5\n8\n{EDGES}", "may not be a vertex"),
    "counts among names": (f"4\na\nb\nc\nd\n4\n{NAMED}", "may not be a vertex"),
    "two test cases": (f"2\n3 2\n1 2\n2 3\n4 4\n{EDGES}", "may not be a vertex"),
    "a weight before the neighbours": ("4\n7 2 3\n9 1 3\n5 1 2 4\n8 3", "do not look like"),
    "weights in a comment": (f"# weights: 7 9 5 8\n{EDGES}", "comment"),
    "weights in a string": (f'{{"weights": "7 9 5", {PAIRS}}}', "“weights”"),
    "isolated vertices by key": (f'{{"isolated": [4], {PAIRS}}}', "“isolated”"),
    "two tables side by side": ("source,target,,node,weight\na,b,,a,7\nb,c,,b,9", "“node”"),
    "a column for each neighbour": ("name,friend1,friend2\na,b,c\nb,a,c\nc,a,b", "“name”"),
    "two pairs on each line": ("(1,2) (1,3)\n(2,3) (3,4)", "may each be an edge"),
    "a row for each end": ("1 1 2 3\n2 3 3 4", "more than the two names"),
    "a short title": (f"My graph\n{NAMED}", "header"),
    "a title above dashes": ("My graph\n\nann-bob\nann-cy\nbob-cy", "may not be a vertex"),
    "a stop for a comma": ("a,b\na.c\nb,c", "“a.c”"),
    "points": ("0.12 0.55\n0.93 0.21\n0.44 0.78", "measurements"),
    "neighbours in one cell": ("a\tb, c\nb\ta, c\nc\ta, b", "several vertices"),
    "neighbours after an arrow": ("a -> b c\nb -> c\nc -> d", "several vertices"),
    "lengths with a unit": ("a - b 5km\na - c 3km\nb - c 2km\nc - d 1km", "“b 5km”"),
    "a weight before the colon": ("a 7: b c\nb 9: a c\nc 5: a b", "“a 7”"),
    "a remark after slashes": ("a - b // new\nb - c", "remark"),
    "an edge in one cell": ("a-b,3\na-c,4\nb-c,1", "stand for an edge"),
    "an edge as two letters": ("AB 3\nAC 4\nBC 1", "stand for an edge"),
    "named edges": ("e1: a b\ne2: a c\ne3: b c", "stand for an edge"),
    "weights among neighbours": ("a 7 b c\nb 9 a c\nc 5 a b d\nd 8 c", "may be weights"),
    "the same in code": ("{'a': (7, ['b', 'c']), 'b': (9, ['a', 'c'])}", "may be weights"),
    "weights in square brackets": ("ann[7] - bob[9]\nbob[9] - cy[5]", "may hold a weight"),
    "weights after colons": ("a:7 - b:9\nb:9 - c:5", "may hold a weight"),
    "a lost space": ("New York,Boston\nNewYork,Austin\nBoston,Austin", "look like one"),
}


@pytest.mark.parametrize(("text", "sketch"), READ.values(), ids=READ)
def test_it_is_read_with_no_doubt(text, sketch):
    reading = read(text)
    assert (shape(reading), doubts(reading)) == (drawn(sketch), "")


@pytest.mark.parametrize(("text", "cause"), DOUBTED.values(), ids=DOUBTED)
def test_it_is_doubted(text, cause):
    assert cause in doubts(read(text))


def test_words_among_neighbours_can_be_left_out():
    assert shape(other_reading("a: b and c\nb: c\nc: d\nd: none")) == drawn(PAW)


def test_pairs_that_fit_either_way_can_be_turned():
    assert shape(other_reading("g = {1: [(2,1)], 2: [(3,1)]}")) == drawn("1~2; 2~3")


def test_the_costs_of_the_ends_can_be_the_weights():
    text = "from,to,from_cost,to_cost\na,b,7,9\nb,c,9,5"
    assert weights(other_reading(text)) == {"a": 7, "b": 9, "c": 5}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("404: Not Found", "failed download"),
        ("@relation g\n@attribute a numeric\n@data\n1", "ARFF"),
        ("<http://x/a> <http://x/p> <http://x/b> .\n", "RDF"),
    ],
)
def test_a_refusal_names_the_kind(text, cause):
    with pytest.raises(FormatError, match=cause):
        read(text)
