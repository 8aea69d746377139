import pytest

from pvcviz.formats import FormatError
from tests.formats.reading import doubts, drawn, notes, read, shape, weights, workbook

PATH = "a~b; b~c"
TABLES = {
    "no header": ("a,b\nb,c\n", PATH),
    "letter case and spaces": (" SOURCE , Target \na , b\nb , c\n", PATH),
    "columns in any order": ("weight,target,id,source\n1,b,7,a\n2,c,8,b\n", PATH),
    "semicolons and decimal commas": ("a;b;1,5\nb;c;2,5\n", PATH),
    "commas in names between semicolons": ("Doe, J;Roe, R\n", "Doe, J~Roe, R"),
    "a space after each comma": ("1, 2\n2, 3\n", "1~2; 2~3"),
    "a year as the title": ("2024\ntown,other,km\na,b,1\nb,c,2\n", PATH),
    "a missing number": ("town,other,km\na,b,1\nb,c,n/a\n", PATH),
    "pipes": ("from|to\na|b\nb|c\n", PATH),
    "tabs, and names with spaces": ("old gate\tyard\nyard\tshed\n", "old gate~yard; yard~shed"),
    "names with spaces": ("old gate,new gate\n", "old gate~new gate"),
    "Excel's separator line": ("sep=;\na;b\nb;c\n", PATH),
    "quotes": ('"source","target"\n"a, x","b ""y"""\n', 'a, x~b "y"'),
    "a line break in a cell": ('source,target\n"a\n#x",b\n', "a\n#x~b"),
    "a title, empty rows, and a margin": (",Roads,\n,,\n,from,to\n,a,b\n,,\n,b,c\n", PATH),
    "details above": ("Exported,2024\nBy,me\n\nsource,target\na,b\nb,c\n", PATH),
    "a title above an unusual header": ("Roads\ntown,other,km\na,b,1\nb,c,2\n", PATH),
    "a title above no header": ("Our roads\n\na,b\nb,c\n", PATH),
    "a title with a comma": ("Roads, 2024\nfrom\tto\na\tb\nb\tc\n", PATH),
    "a row of units and a total": ("from,to,km\n,,(km)\na,b,1\nb,c,2\nTotal,,3\n", PATH),
    "a repeated header": ("from,to\na,b\nfrom,to\nb,c\n", PATH),
    "a vertex with no edge": ("from,to\na,b\nz,\n", "a~b; z"),
    "names of missing values": ("from,to\nNA,nan\nnan,null\n", "NA~nan; nan~null"),
    "a hash in a cell": ("from,to\nNo #1,#2\n", "No #1~#2"),
    "a per cent sign at the start": ("from,to\n%a,b\n", "%a~b"),
    "a first column called #": ("#,from,to\n1,a,b\n2,b,c\n", PATH),
    "a header in a comment": ("# weight,source,target\n5,a,b\n6,b,c\n", PATH),
    "numbered titles": ("Person A,Person B\nann,bob\n", "ann~bob"),
    "titles of proteins": ("protein1 protein2 score\nTP53 MDM2 900\n", "TP53~MDM2"),
    "node1 and node2 above letters": ("node1,node2\na,b\nb,c\n", PATH),
    "u and v above numbers": ("u,v\n1,2\n2,3\n", "1~2; 2~3"),
    "u and v above words": ("u,v\nann,bob\n", "ann~bob"),
    "ids with prefixes": ("edge_id,from_node_id,to_node_id\n1,a,b\n2,b,c\n", PATH),
    "stations": ("trip,start station,end station\nt1,Elm,Oak\n", "Elm~Oak"),
    "Neo4j's titles": (":START_ID,role,:END_ID\na,x,b\nb,y,c\n", PATH),
    "a tree of parents": ("id,name,parent\n1,root,\n2,leaf,1\n", "1~2"),
    "numbers first": ("km,town,other\n5,a,b\n7,b,c\n", PATH),
    "pandas' index": (",source,target\n0,a,b\n1,b,c\n", PATH),
    "pandas' index and numbered columns": (",0,1\n0,a,b\n1,b,c\n", PATH),
    "pandas' index above numbers": (",0,1\n0,5,6\n1,6,7\n2,7,8\n", "5~6; 6~7; 7~8"),
    "R's row names": ('"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n', PATH),
    "R's row names above numbers": ('"from" "to"\n"1" 5 6\n"2" 6 7\n', "5~6; 6~7"),
    "three weighted edges": ("1,2,7\n2,3,8\n3,1,9\n", "1~2; 2~3; 1~3"),
    "a Latin square": ("1,2,3\n2,3,1\n3,1,2\n", "1~2; 2~3; 1~3"),
    "a header above three weighted edges": ("p,q,w\n1,2,7\n2,3,8\n3,4,9\n", "1~2; 2~3; 3~4"),
    "four columns and four rows": (
        "from,to,w,t\n1,2,1,1\n2,3,1,1\n3,4,1,1\n4,5,1,1\n",
        "1~2;2~3;3~4;4~5",
    ),
    "a Markdown table": ("| from | to |\n|---|:--:|\n| a | b |\n| b | c |\n", PATH),
}
MATRICES = {
    "two rows": ("0 1\n1 0\n", "1~2"),
    "three rows": ("0,1,0\n1,0,1\n0,1,0\n", "1~2; 2~3"),
    "distances": ("0 1 2\n1 0 1\n2 1 0\n", "1~2; 2~3; 1~3"),
    "one-way, four rows": ("0 1 0 0\n0 0 1 0\n0 0 0 0\n0 0 0 0\n", "1~2; 2~3; 4"),
    "numpy's exponents": ("0.0e+00 1.0e+00\n1.0e+00 0.0e+00\n", "1~2"),
    "numpy's print-out": ("[[0 1 0]\n [1 0 1]\n [0 1 0]]\n", "1~2; 2~3"),
    "decimal commas": ("0;0,5;0\n0,5;0;0\n0;0;0\n", "1~2; 3"),
    "decimal commas and spaces": ("0 0,5\n0,5 0\n", "1~2"),
    "an empty diagonal": (",1,1\n1,,0\n1,0,\n", "1~2; 1~3"),
    "a size above": ("3\n0 1 0\n1 0 1\n0 1 0\n", "1~2; 2~3"),
    "names": (",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", PATH),
    "names and a corner": ("town,a,b,c\na,0,1,0\nb,0,0,1\nc,0,0,0\n", PATH),
    "names and no corner": ("  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0\n", PATH),
    "names and tabs": ("\ta\tb\tc\na\t0\t1\t0\nb\t1\t0\t1\nc\t0\t1\t0\n", PATH),
    "rows in another order": (",a,b,c\nc,0,1,0\na,0,1,0\nb,1,0,1\n", PATH),
    "marks in a triangle": (",a,b,c\na\nb,x\nc,-,X\n", PATH),
    "numbers as names": (",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n", "0~1; 1~2"),
    "numbers as names, no corner": ("1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0\n", "1~2; 2~3"),
    "totals": (",a,b,c,Total\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\nTotal,1,2,1,4\n", PATH),
    "remarks and units": (",a,b,c,why\n,km,km,km\na,0,1,0,new\nb,1,0,1\nc,0,1,0\n", PATH),
    "a row of groups above": (",East,,West\n,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", PATH),
    "names above": ("a,b,c\n0,1,0\n1,0,1\n0,1,0\n", PATH),
    "u and v among the names above": ("u,v,w\n0,1,0\n1,0,1\n0,1,0\n", "u~v; v~w"),
    "numbers above": ("0,1,2\n0,1,0\n1,0,1\n0,1,0\n", "0~1; 1~2"),
    "names beside": ("a,0,1,0\nb,1,0,1\nc,0,1,0\n", PATH),
    "R's made-up names": ('"","V1","V2","V3"\n"1",0,1,0\n"2",1,0,1\n"3",0,1,0\n', "1~2; 2~3"),
    "a title": ("Who knows whom\n\n,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", PATH),
    "vertices called source and target": (
        ",source,a,target\nsource,0,1,0\na,1,0,1\ntarget,0,1,0\n",
        "source~a; a~target",
    ),
}
FAULTS = {
    "an open quote": ('from,to\na,b\n"b,c\nc,d\n', "line 3: expected a closing quotation mark"),
    "only a header": ("from,to\n", "line 1: expected rows of edges"),
    "a missing column": ("target,weight\nb,1\nc,2\n", "line 1: expected two columns of vertices"),
    "vertices": ("Id,Label\na,Ann\nb,Bob\n", "line 1: expected edges, found a table of vertices"),
    "a word in a matrix": (",a,b\na,0,1\nb,one,0\n", "line 3: expected a number in the column “a”"),
    "a short row in a matrix": (
        "0 1 0 0 1\n1 0 1 0 0\n0 1 0 1\n0 0 1 0 1\n1 0 0 1 0\n",
        "line 3: expected a square",
    ),
    "a matrix that lacks a row": ("km,a,b,c\na,0,5,7\nb,5,0,2\n", "“c” has not both a row"),
    "an oblong matrix": (",x,y,z\na,1,0,1\nb,0,1,1\n", "expected a square matrix"),
    "a two-mode matrix": (",x,y\na,1,1\nb,0,1\n", "expected a square matrix"),
}


@pytest.mark.parametrize("name", ["t.csv", "t.txt"])
@pytest.mark.parametrize(("text", "sketch"), TABLES.values(), ids=TABLES)
def test_a_table_of_edges_gives_its_graph(text, sketch, name):
    reading = read(text, name)
    assert shape(reading) == drawn(sketch)
    assert set(weights(reading).values()) == {1}


@pytest.mark.parametrize(("text", "sketch"), MATRICES.values(), ids=MATRICES)
def test_a_matrix_gives_its_graph(text, sketch):
    reading = read(text, "m.csv")
    assert (shape(reading), reading.format) == (drawn(sketch), "matrix")


@pytest.mark.parametrize(("text", "message"), FAULTS.values(), ids=FAULTS)
def test_a_faulty_table_is_refused_with_its_line(text, message):
    with pytest.raises(FormatError, match=message):
        read(text, "t.csv")


def test_each_doubt_gets_a_note_and_the_user_can_settle_it_otherwise():
    small = "0 1 1\n0 0 1\n0 0 0\n"
    assert "not read as a matrix" in notes(read(small))
    assert shape(read(small, format="matrix")) == drawn("1~2; 1~3; 2~3")
    square = "1 2 9 9\n2 3 9 9\n3 4 9 9\n4 5 9 9\n"
    assert "adjacency matrix" in notes(read(square))
    assert shape(read(square, format="edgelist")) == drawn("1~2; 2~3; 3~4; 4~5")
    assert "text above numbers" in notes(read("p,q\n1,2\n"))
    assert shape(read("p,q\n1,2\n", format="edgelist")) == drawn("p~q; 1~2")
    assert shape(read("town,other\na,b\n", format="table")) == drawn("a~b")


def test_a_matrix_with_very_long_lines_is_still_a_matrix():
    zero, one = "0." + "0" * 300, "1." + "0" * 300
    text = "\n".join(" ".join(one if i + j == 1 else zero for j in range(20)) for i in range(20))
    graph = read(text).graph
    assert (len(graph), list(graph.edges)) == (20, [("1", "2")])


def test_an_unusual_header_above_text_is_a_doubt():
    assert "may be a header" in doubts(read("town,other\na,b\nb,c\n"))


def test_a_row_that_is_lost_to_a_comment_gets_a_note():
    assert "Line 3 starts with #" in notes(read("from,to\na,b\n#tag,b\n", "t.csv"))


def test_a_workbook_gives_edges_and_vertices_from_their_sheets():
    data = workbook(
        About=[["Made in the lab"]],
        Vertices=[["Name", "Weight"], [1, 2.5], [2, 0.1 + 0.2], ["lone", 4]],
        Edges=[["Roads"], [], [None, "From", "To"], [None, 1.0, 2], [None, 2, "x"]],
    )
    reading = read(data, "book.xlsx")
    assert shape(reading) == drawn("1~2; 2~x; lone")
    assert weights(reading) == {"1": 2.5, "2": 0.3, "x": 1, "lone": 4}
    assert "“About”" in notes(reading)


def test_a_workbook_is_told_by_content_and_may_hold_a_matrix():
    data = workbook(Sheet=[[None, "a", "b"], ["a", None, True], ["b", 1, 0]])
    assert shape(read(data, "download")) == drawn("a~b")


def test_a_fault_in_a_workbook_names_the_sheet_and_the_row():
    data = workbook(Edges=[["a", "b"]], Nodes=[["id", "weight"], ["a", 1], ["b", "#DIV/0!"]])
    with pytest.raises(FormatError, match=r"book\.xlsx, sheet “Nodes”, line 3: vertex b"):
        read(data, "book.xlsx")


def test_a_workbook_that_is_cut_short_is_refused():
    with pytest.raises(FormatError, match="damaged"):
        read(workbook(Edges=[["a", "b"]])[:-40], "book.xlsx")
