"""Formats that are known and not read, so that a refusal can say what to save the graph as."""

import re

from pvcviz.formats.refusals import FormatError, quote

_UNPACK, _CSV = "unpack it first", "save the edges as CSV"
_DRAW = "type its edges, or draw it in the app"
_BINARY = {
    rb"7z\xbc\xaf": f"a 7-Zip archive; {_UNPACK}",
    rb"Rar!\x1a": f"a RAR archive; {_UNPACK}",
    rb"\x28\xb5\x2f\xfd": f"a Zstandard archive; {_UNPACK}",
    rb"%PDF-": "a PDF document; paste the graph as plain text",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP": f"a picture; {_DRAW}",
    rb"\{\\rtf": "rich text; save it as plain text",
    rb"version https://git-lfs": "a Git LFS pointer; fetch the file that it stands for",
    rb"404:? Not Found\s*+\Z": "the message of a failed download; download the file again",
    rb'\s*+"?(?:https?://[^\s,;]++|[A-Z]:\\[^\n\t,;:]++)\s*+\Z': (
        "only a file's address; open that file"
    ),
    rb'\s*+\{\s*+"cells": ?\[\s*+\{\s*+"(?:cell_type|attachments)"': (
        "a Jupyter notebook; paste the cell that holds the graph"
    ),
    rb"\x80[\x02-\x05]": "a Python pickle; save the graph as GraphML",
    rb"\x93NUMPY": "a NumPy array; save it as text, with numpy.savetxt",
    rb"PAR1\x15": f"a Parquet table; {_CSV}",
    rb"ARROW1\x00": f"a Feather table; {_CSV}",
    rb"MATLAB \d\.\d MAT": "a MATLAB workspace; save the matrix as CSV, with writematrix",
    rb"\x89HDF": f"an HDF5 file; {_CSV}",
    rb"SQLite format 3\x00": f"an SQLite database; {_CSV}",
    rb"RD[XA]\d\n|X\n\x00\x00\x00": f"R data; {_CSV}, with write.csv",
}
_XML_ROOTS = {
    "html": "this is a web page, so download the raw file, or paste the table that it shows",
    "table": f"this is an HTML table, so paste its cells as a browser shows them, or {_CSV}",
    "svg": f"this is a picture, so {_DRAW}",
    "mxfile": f"this is a draw.io diagram, so {_DRAW}",
}
_NOTES = r"(?:\s++|[%\#][^\n]*+)*+"
# By name: the extensions, and how a file starts.
_TEXT = {
    "LEDA": (".gw .lgr", rf"{_NOTES}LEDA\.GRAPH"),
    "Tulip": (".tlp", r"\s*+\(tlp\s"),
    "UCINET DL": ("", r"\s*+dl[\s,]++(?:n[rcm]?\s*+(?:=|\d++\s++(?:format|data|labels))|format\b)"),
    "GDF": ("", r"\s*+(?:node|edge)def>"),
    "Netdraw VNA": ("", r"\s*+\*(?:node|tie)\s+data"),
    "TSPLIB": ("", r"\s*+(?:NAME|TYPE|COMMENT)\s*:.{0,1000}?\n\s?DIMENSION\s*:"),
    "LGL": (".lgl", r"\s*+(?:# (?!(?:vert|node|edge|weight))\S++\n(?:[^\s#]++\n)++){2}"),
    "YAML": (
        ".yaml .yml",
        rf"%YAML|(?!.{{0,999}}- \w++ ?[-–—→]++>? ?\w++\n)"  # unlike notes that list edges
        rf"{_NOTES}(?:---\n\w++:|(?:\w++:[^\n]*+\n){{0,9}}?"
        r"\w++: *+\n(?: ++- | *+- (?:[\[{]|\w++:)))",
    ),
    "TikZ and LaTeX": (
        ".tex .tikz",
        rf"{_NOTES}\\(?:begin(?!\{{.?matrix)|documentclass|tikz\w*|node|draw|graph|usepackage)\b",
    ),
    "Mermaid (but for flowcharts)": ("", r"\s*+(?:sequence|class|state|er)Diagram\b"),
    "PlantUML": (".puml", r"\s*+@startuml"),
    "RDF": (".ttl", rf"{_NOTES}(?:@prefix\s|<http\S++ <http\S++ [^\n]+ \.(?:\n|$))"),
    "ARFF": (".arff", rf"{_NOTES}@relation\s[^\n]*+{_NOTES}@attribute\s"),
    "Cypher and SQL": (
        ".cypher .sql",
        r"\s*+(?:(?:create|merge|match) *+\(|create table |insert into )",
    ),
}


def refuse_foreign_bytes(data: bytes) -> None:
    for mark, what in _BINARY.items():
        if re.match(mark, data, re.DOTALL):
            raise FormatError(f"expected a graph file, found {what}")


def foreign_xml(root: str) -> FormatError:
    advice = _XML_ROOTS.get(root.lower(), "export the graph as one of those")
    return FormatError(f"expected GraphML or GEXF, found {quote(f'<{root}>')}; {advice}")


def refuse_foreign_text(text: str, extension: str) -> None:
    for name, (extensions, mark) in _TEXT.items():
        if extension in extensions.split() or re.match(mark, text, re.IGNORECASE | re.DOTALL):
            raise FormatError(
                f"{name} files cannot be read; save the graph as GraphML, "
                "or as a list with an edge such as “a b” on each line"
            )
