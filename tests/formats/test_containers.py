"""Archives, other workbooks, code pages, and long junk."""

import bz2
import gzip
import io
import lzma
import tarfile
import zipfile
from pathlib import Path

import pytest

from pvccore.errors import LimitError
from pvcviz.formats import MAX_BYTES, FormatError, limits, unpack
from pvcviz.formats.exchange import gml
from tests.formats.reading import (
    as_bytes,
    doubts,
    drawn,
    other_reading,
    read,
    shape,
    weights,
    workbook,
)

DOWNLOAD = {
    "roads/README": "Roads\nof a town\n",
    "roads/about.txt": "These are the roads of the town.\nThey are from the map.\n",
    "__MACOSX/roads/._edges.csv": b"\0\5\x16\7",
    "roads/nodes.csv": "id,weight\na,2\nb,3\nc,4\n",
    "roads/edges.csv": "from,to\na,b\nb,c\n",
}


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(file := io.BytesIO(), "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


def tarred(files):
    with tarfile.open(fileobj=(file := io.BytesIO()), mode="w") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(as_bytes(content))
            archive.addfile(entry, io.BytesIO(as_bytes(content)))
    return file.getvalue()


def ods(rows):
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    spaces = (
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    content = (
        f"<office:document-content {' '.join(spaces)}><office:body><office:spreadsheet>"
        f'<table:table table:name="Edges">{rows}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    return zipped(
        {"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content},
        zipfile.ZIP_STORED,
    )


@pytest.mark.parametrize("pack", [zipped, tarred])
@pytest.mark.parametrize("compress", [bytes, gzip.compress, bz2.compress, lzma.compress])
def test_the_graph_and_its_weights_are_found_among_an_archives_papers(pack, compress):
    reading = read(compress(pack(DOWNLOAD)), "download")
    assert (shape(reading), weights(reading)) == (drawn("a~b; b~c"), {"a": 2, "b": 3, "c": 4})
    assert not reading.doubts


def test_two_graphs_in_an_archive_are_a_doubt():
    data = zipped({"one.txt": "a b\n", "two.xlsx": workbook(Edges=[["c", "d"]])})
    assert (shape(read(data)), shape(other_reading(data))) == (drawn("a~b"), drawn("c~d"))


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (zipped({"README.md": "a b"}), "expected a graph in the archive, found “README.md”"),
        (zipped({"g.gml": "graph [\n node ["}), r"graph\.txt, g\.gml, line 2"),
        (zipped(DOWNLOAD)[:-30], "damaged or cut short"),
        (tarred(DOWNLOAD)[:520], "damaged or cut short"),
        (lzma.compress(b"a b\n" * 99)[:-20], "xz data ends early"),
        (zipped({"inner.zip": zipped(DOWNLOAD)}), "another archive"),
        (zipped({"[Content_Types].xml": "<a/>", "word/document.xml": "<a/>"}), "Office documents"),
    ],
    ids=range(7),
)
def test_an_archive_that_gives_no_graph_says_why(data, message):
    with pytest.raises(FormatError, match=message):
        read(data)


def test_all_the_files_of_an_archive_count_towards_the_size_limit(monkeypatch):
    for module in (limits, unpack):
        monkeypatch.setattr(module, "MAX_BYTES", 5000)
    half = b"a b\n" * 700
    for data in (bz2.compress(2 * half), zipped({"a.txt": half, "b.txt": half})):
        with pytest.raises(LimitError, match="unpacked"):
            read(data)


def test_the_reader_and_the_apps_uploader_have_one_limit():
    settings = (Path(__file__).parents[2] / ".streamlit" / "config.toml").read_text()
    assert f"maxUploadSize = {MAX_BYTES // 10**6 + 1}\n" in settings


def test_xls_and_ods_are_read():
    reading = read((Path(__file__).parent / "two-sheets.xls").read_bytes())
    assert (shape(reading), weights(reading)) == (drawn("a~1; 1~2"), {"a": 2.5, "1": 3, "2": 4})
    cells = (
        '<table:table-cell office:value-type="float" office:value="1"/>'
        '<table:table-cell office:value-type="string"><text:p>b</text:p></table:table-cell>'
    )
    assert shape(read(ods(f"<table:table-row>{cells}</table:table-row>"))) == drawn("1~b")
    with pytest.raises(LimitError, match="rows"):
        read(
            ods(f'<table:table-row table:number-rows-repeated="2000000">{cells}</table:table-row>')
        )


def test_formulas_with_no_value_and_sheets_left_out_are_doubts():
    edges = [["from", "to"], ["a", "b"]]
    assert "“B2”" in doubts(read(workbook(Edges=edges, Nodes=[["id", "weight"], ["a", "=1+1"]])))
    assert "“More”" in doubts(read(workbook(Edges=edges, More=[["a", 4], ["b", 5]])))


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("cp1250", ["Łódź", "Gdańsk", "Kraków"]),
        ("cp1250", ["Plzeň", "Třebíč", "Děčín"]),
        ("cp1254", ["İzmir", "Muğla", "Eskişehir"]),
        ("cp1251", ["Омск", "Тверь", "Ростов"]),
        ("cp1251", ["А", "Б", "В"]),
        ("koi8-r", ["Омск", "Тверь", "Ростов"]),
        ("cp1252", ["Logroño", "Cádiz", "León"]),
    ],
)
def test_a_guessed_encoding_that_changes_a_name_is_a_doubt(page, names):
    data = "{0},{1}\n{1},{2}\n".format(*names).encode(page)
    assert list(read(data).vertices) == names != list(other_reading(data).vertices)
    assert "--encoding" in doubts(read(data))
    told = read(data, encoding=page)
    assert (list(told.vertices), told.doubts) == (names, ())


def test_a_guess_that_changes_no_name_is_no_doubt():
    assert not read("# Łódź\na b\n".encode("cp1250")).doubts


@pytest.mark.parametrize("encoding", ["klingon", "base64", "unicode_escape", "ascii"])
def test_an_encoding_that_does_not_fit_is_refused(encoding):
    with pytest.raises(FormatError, match="encoding"):
        read("a é\n", encoding=encoding)


@pytest.mark.parametrize("end", ["", "edge [ source 1 ] ]", "] ]", 'node [ id "open ] ]'])
def test_a_long_broken_gml_file_is_refused_before_its_edges_are_read(monkeypatch, end):
    monkeypatch.setattr(gml, "_LONG", 100)
    start = 'graph [ node [ id 1 label "x" ]\n' + "edge [ source 1 target 2 ]\n" * 50
    assert shape(read(start + "]")) == drawn("1~2")
    monkeypatch.setattr(gml, "_graph", lambda *_: pytest.fail("the file was read"))
    with pytest.raises(FormatError, match=r"line 5[12]: expected"):
        read(start + end)
