import gzip
import io
import zipfile

import pytest

from pvccore.errors import LimitError
from pvcviz.formats import MAX_BYTES, MAX_VERTICES, FormatError, limits, read_file
from tests.formats.reading import read, workbook

DEEP = 100_000
HUGE = 10**12
PAST_A_LIMIT = {
    "DIMACS vertices": (f"p edge {MAX_VERTICES + 1} 0\n", "vertex limit"),
    "DIMACS edges": ("p edge 9 2000001\ne 1 2\n", "edge limit"),
    "PACE": (f"p td {HUGE} 1\n1 2\n", "vertex limit"),
    "Pajek": (f"*Vertices {HUGE}\n", "vertex limit"),
    "Matrix Market": (f"%%MatrixMarket matrix array real general\n{HUGE} {HUGE}\n", "vertex limit"),
    "Matrix Market entries": (f"%%MatrixMarket matrix coordinate\n9 9 {HUGE}\n", "edge limit"),
    "sparse6": (":~~~~~~~~\n", "vertex limit"),
    "graph6": (">>graph6<<~~~~~~~~\n", "vertex limit"),
    "KONECT": ("% sym\n% 1 999999999 999999999\n1 2\n", "vertex limit"),
    "deep JSON": ("[" * DEEP + "]" * DEEP, "nesting"),
    "fairly deep JSON": ('{"graph":' * 150 + "1" + "}" * 150, "nesting"),
    "deep XML": ("<graphml>" + "<graph><node id='a'>" * DEEP, "nesting"),
    "deep GML": ("graph [" + " a [" * DEEP, "nesting"),
    "deep DOT": ("graph " + "{" * DEEP, "nesting"),
    "a product in DOT": (
        "graph {{{{{0}}} -- {{{0}}}}}".format(" ".join(map(str, range(3000)))),
        "edge limit",
    ),
    "a range in code": (f"V = range({HUGE})", "values"),
    "a long row": ("a," * 500_000, "values"),
}


def with_part(name, content):
    parts = zipfile.ZipFile(io.BytesIO(workbook(Edges=[["a", "b"]])))
    with zipfile.ZipFile(
        file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as archive:
        for part in parts.namelist():
            archive.writestr(part, content if part == name else parts.read(part))
    return file.getvalue()


def with_sheet(rows, start=""):
    namespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    sheet = f'<worksheet xmlns="{namespace}">{start}<sheetData>{rows}</sheetData></worksheet>'
    return with_part("xl/worksheets/sheet1.xml", sheet)


@pytest.mark.parametrize(("text", "limit"), PAST_A_LIMIT.values(), ids=PAST_A_LIMIT)
def test_a_file_past_a_limit_is_refused_by_its_name(text, limit):
    with pytest.raises(LimitError, match=rf"graph\.txt.*{limit}"):
        read(text)


def test_a_false_count_in_a_metis_header_is_refused():
    for header, limit in [(f"{HUGE} 1", "vertex limit"), (f"2 {HUGE}", "edge limit")]:
        for body in ("2\n1\n", "2 3\n1 3\n1 2\n", ""):
            with pytest.raises(LimitError, match=limit):
                read(f"{header}\n{body}", "g.graph")


def test_a_large_matrix_that_is_only_claimed_ends_early():
    for text in ("*Vertices 90000\n*Matrix\n0 1", "%%MatrixMarket matrix array\n90000 90000\n1"):
        with pytest.raises(FormatError, match="ends early"):
            read(text)


def test_the_size_limit_holds_on_disk_in_gzip_and_in_a_workbook(tmp_path):
    with (path := tmp_path / "big.txt").open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    with pytest.raises(LimitError, match="size limit of 50 MB"):
        read_file(path)
    for bomb in (gzip.compress(bytes(2**20)) * 5000, with_part("xl/styles.xml", bytes(MAX_BYTES))):
        with pytest.raises(LimitError, match=r"unpacked, the .* size limit"):
            read(bomb)


def test_a_workbook_is_refused_for_a_distant_row_and_not_believed_about_its_size():
    cells = "<c><v>1</v></c><c><v>2</v></c>"
    with pytest.raises(LimitError, match="rows"):
        read(with_sheet(f'<row r="{HUGE}">{cells}</row>'))
    for claim in ("A1:XFD1048576", "A1"):
        sheet = with_sheet(f"<row>{cells}</row>", f'<dimension ref="{claim}"/>')
        assert list(read(sheet).graph.edges) == [("1", "2")]


def test_entities_are_refused_in_a_workbook_too():
    with pytest.raises(FormatError, match="declares an entity"):
        read(with_part("xl/workbook.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'))


def test_dot_statements_that_add_no_edge_are_limited(monkeypatch):
    monkeypatch.setattr("pvcviz.formats.exchange.dot._MOST_STATEMENTS", 3)
    assert len(read("graph { a; b;;, ; " + "a -- b [x=1] " * 9 + "}").graph) == 2
    with pytest.raises(LimitError, match="statements"):
        read("graph { a a a a }")


def test_a_graph_at_each_limit_is_read_and_one_more_is_not(monkeypatch):
    monkeypatch.setattr(limits, "MAX_VERTICES", 4)
    monkeypatch.setattr(limits, "MAX_EDGES", 3)
    path = "a b\nb c\nc d\n"
    assert read(path + "b a\nc b\nd c\n").graph.number_of_edges() == 3
    for extra, limit in [("e\n", "vertex limit"), ("a d\n", "edge limit")]:
        with pytest.raises(LimitError, match=f"line 4: .*{limit}"):
            read(path + extra)
