import pytest

from pvcviz.formats import FormatError
from tests.formats.reading import doubts, drawn, notes, read, shape, weights

PATH = "a~b; b~c"
EDGE_LISTS = {
    "plain": ("a b\nb c\n", PATH),
    "aligned by hand": ("a    b\nb\tc\n  c \t d\n", "a~b; b~c; c~d"),
    "tabs and spaces between numbers": ("1 2\t5\n2 3\t6\n3 4\t1\n4 5\t1\n", "1~2; 2~3; 3~4; 4~5"),
    "leading zeros": ("07 7\n7 007\n", "07~7; 7~007"),
    "a name alone": ("a b\nz\n", "a~b; z"),
    "names alone": ("ann\nbob\n", "ann; bob"),
    "comments": ("# top\n% more\n// and more\na b # why\nb c #why\n", PATH),
    "a comment with a comma": ("a b # one, two\n", "a~b"),
    "a hash inside a name": ("c# f#\nf# go\n", "c#~f#; f#~go"),
    "edge data": ("a b {'weight': 3, 'tags': 'x y'}\nb c {}\n", PATH),
    "edge data of each length": ("a b {'w': 1}\nb c {}\nc d {'w': 1, 'x': 2}\n", PATH + "; c~d"),
    "edge data with commas between": ("a,b,{'w': 1, 'x': 2}\nb,c,{}\n", PATH),
    "tuples as names": ("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "(0, 0)~(0, 1); (0, 1)~(1, 1)"),
    "tuples as names, no data": ("(0, 0) (0, 1)\n", "(0, 0)~(0, 1)"),
    "coordinates as names": ("0,0 0,1\n0,1 1,1\n", "0,0~0,1; 0,1~1,1"),
    "edge weights": ("a b 2.5\nb c -1\n", PATH),
    "edge weights on some lines": ("a b 2\nb c\n", PATH),
    "decimal commas": ("a b 2,5\nb c 0,25\n", PATH),
    "weights and times": ("1 2 1 900\n1 3 1 901\n", "1~2; 1~3"),
    "quoted names": ('"New York" Rome\nRome "La Paz, BO"\n', "New York~Rome; Rome~La Paz, BO"),
    "apostrophes": (
        "O'Hara d'Arc\nd'Arc 's-Hertogenbosch\n",
        "O'Hara~d'Arc; d'Arc~'s-Hertogenbosch",
    ),
    "semicolons at the ends": ("a b;\nb c;\n", PATH),
    "negative numbers": ("-1 -2\n-2 3\n", "-1~-2; -2~3"),
    "colons inside names": ("GO:1 GO:2\nGO:2 GO:3\n", "GO:1~GO:2; GO:2~GO:3"),
    "one colon in each line": ("GO:1 x\nGO:2 x\n", "GO:1~x; GO:2~x"),
    "another prefix in each line": ("GO:1 x\nHP:2 x\n", "GO:1~x; HP:2~x"),
    "a list that could be METIS with loops": ("4 1\n2 1\n1 2\n", "4~1; 1~2"),
    "addresses": ("http://a.test http://b.test\n", "http://a.test~http://b.test"),
    "a vertex called p": ("p q 1\nq r 2\n", "p~q; q~r"),
    "a vertex called c": ("c d\ne f\np q\n", "c~d; e~f; p~q"),
    "a vertex called graph": ("graph tree\ntree path\n", "graph~tree; tree~path"),
    "vertices called u and v": ("u v\nv w\n", "u~v; v~w"),
    "u and v among letters": ("u v\na b\n", "u~v; a~b"),
    "numbered names": ("node1 node2\nnode3 node4\n", "node1~node2; node3~node4"),
    "a flow network": ("source a\na target\nsource target\n", "source~a; a~target; source~target"),
    "dashes": ("a-b\nb -- c\nc -> d\nd–e\ne→f\nf<->g\n", "a~b; b~c; c~d; d~e; e~f; f~g"),
    "dashes between dashed names": ("x-1 - x-2\nx-2->x-3\n", "x-1~x-2; x-2~x-3"),
    "dashes that belong to names": ("x-1 x-2\nx-3\n", "x-1~x-2; x-3"),
    "a dash in a cell": ("Saint-Lô,Caen\n", "Saint-Lô~Caen"),
    "dashes between long names": ("New York - Rome\nRome - La Paz\n", "New York~Rome; Rome~La Paz"),
    "a chain": ("a -> b -> c\nd\n", PATH + "; d"),
    "arrows with data": ("a -> b [weight=2]\nb -> c\n", PATH),
    "a spaced dash in a cell": ("Rome - East,Pisa\n", "Rome - East~Pisa"),
    "a fan": ("a -> b, c\nb -> d\n", "a~b; a~c; b~d"),
    "dashes and weights": ("a -- b 2\nb -- c 3.5\n", PATH),
    "one dash among spaces": ("a b\nb -- c\nc d\n", PATH + "; c~d"),
    "pairs": ("[(1, 2), (2, 3), ('x', 'y')]", "1~2; 2~3; x~y"),
    "a pair a line": ("(1, 2)\n(2, 3)\n", "1~2; 2~3"),
    "pairs in brackets over lines": ("[\n (1, 2),\n (2, 3),\n]\n", "1~2; 2~3"),
    "a code fence": ("```text\na b\nb c\n```\n", PATH),
    "a title": ("Roads around town\n\na b\nb c\n", PATH),
    "a title with from and to": ("Roads from town to town\n\na b\nb c\n", PATH),
    "the same above a header": ("Roads from town to town\nfrom to\na b\nb c\n", PATH),
    "text above numbers": ("left_end other_end\n1 2\n2 3\n", "1~2; 2~3"),
    "counts above the edges": ("5 6\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n", "1~2;1~3;1~4;2~3;2~4;3~4;5"),
    "a triangle that could be counts": ("3 2\n1 2\n1 3\n", "1~2; 1~3; 2~3"),
    "KONECT's isolated vertices": ("% sym unweighted\n% 1 3 3\n1 2\n", "1~2; 3"),
    "KONECT's two sides": ("% bip unweighted\n% 2 1 2\n1 1\n1 2\n", "L1~R1; L1~R2"),
}
ADJACENCY_LISTS = {
    "ragged": ("a b c d\nb c\ne\n", "a~b; a~c; a~d; b~c; e"),
    "ragged, with commas": ("1,2,3,4\n2,3\n3,4\n4\n", "1~2; 1~3; 1~4; 2~3; 3~4"),
    "colons": ("a: b c\nb: a\nd:\n", "a~b; a~c; d"),
    "colons and commas": (
        "New York: Rome, La Paz\nRome : Oslo\n",
        "New York~Rome; New York~La Paz; Rome~Oslo",
    ),
    "colons and weights": ("a: b(5) c(1.5)\nb: [(d, 2), (e, 3)]\n", "a~b; a~c; b~d; b~e"),
    "tight colons": ("1:2,3\n2:3\n", "1~2; 1~3; 2~3"),
    "tight and loose colons": ("1: 2 3\n2:3\n4\n", "1~2; 1~3; 2~3; 4"),
    "colons and brackets": ("0: [1, 2]\n1: []\n", "0~1; 0~2"),
    "a column of neighbours": ('node,neighbours\na,"b, c"\nb,d\n', "a~b; a~c; b~d"),
}


@pytest.mark.parametrize(("text", "sketch"), EDGE_LISTS.values(), ids=EDGE_LISTS)
def test_an_edge_list_gives_its_graph_with_unit_weights(text, sketch):
    reading = read(text)
    assert shape(reading) == drawn(sketch)
    assert set(weights(reading).values()) == {1}


@pytest.mark.parametrize(("text", "sketch"), ADJACENCY_LISTS.values(), ids=ADJACENCY_LISTS)
def test_an_adjacency_list_gives_its_graph(text, sketch):
    reading = read(text)
    assert (shape(reading), reading.format) == (drawn(sketch), "adjlist")


def test_the_extension_or_the_user_can_make_a_list_an_adjacency_list():
    text = "a b c\nb d e\n"
    assert shape(read(text)) == drawn("a~b; b~d")
    assert shape(read(text, "g.ADJLIST")) == drawn("a~b; a~c; b~d; b~e")
    assert shape(read(text, format="adjlist")) == drawn("a~b; a~c; b~d; b~e")


def test_a_repeated_first_name_keeps_a_ragged_list_an_edge_list():
    assert shape(read("a b 1 2\na c\n")) == drawn("a~b; a~c")


def test_a_cubic_graph_in_even_lines_gets_a_hint_of_the_other_reading():
    assert "--format adjlist" in doubts(read("a b c d\nb a c d\nc a b d\nd a b c\n"))


@pytest.mark.parametrize(
    ("text", "said"),
    [("1,2.0\n2,3.0\n", "whole numbers"), ("Saint-Lô Caen\n", "dashes")],
)
def test_a_reading_that_may_surprise_gets_a_note(text, said):
    assert said in notes(read(text))


def test_neighbours_mixed_with_weights_are_refused():
    with pytest.raises(FormatError, match="line 1: expected neighbours only"):
        read("1: 2,0.5 3,1.2\n2: 3,0.8\n")


def test_vertices_keep_the_order_of_the_file():
    assert list(read("z y\na z\n").graph) == ["z", "y", "a"]


def test_notes_count_what_was_dropped():
    said = notes(read("a -> b\nb -> a\na -> a\nb -> c\nb -> c\n"))
    assert "direction of 5 edges" in said
    assert "1 loop" in said
    assert "2 repeated edges" in said


def test_a_third_column_is_ignored_with_a_note():
    assert "edge weight" in notes(read("a b 7\nb c 8\n"))


@pytest.mark.parametrize("text", ["a b\nb c\n", "1 2\n2 3\n", "2 1\n0 1\n1 3\n"])
def test_an_ordinary_list_needs_no_notes(text):
    assert read(text).notes == ()


def test_cytoscapes_interaction_format_has_its_kind_of_edge_in_the_middle():
    assert shape(read("a pp b c\nb pd d\ne\n", "g.sif")) == drawn("a~b; a~c; b~d; e")


@pytest.mark.parametrize("text", ["", " \n\n", "\ufeff", "# only a comment\n"])
def test_an_empty_file_is_an_error(text):
    with pytest.raises(FormatError, match=r"graph\.txt: the file is empty"):
        read(text)
