"""Every format that is read. A format is registered here and nowhere else."""

import re
from collections.abc import Callable
from typing import NamedTuple

from pvcviz.formats.draft import Draft
from pvcviz.formats.exchange.dot import read_dot
from pvcviz.formats.exchange.gexf import read_gexf
from pvcviz.formats.exchange.gml import read_gml
from pvcviz.formats.exchange.graphml import read_graphml
from pvcviz.formats.exchange.json_graphs import read_json
from pvcviz.formats.exchange.pajek import read_pajek
from pvcviz.formats.numbered.dimacs import read_dimacs, read_steiner
from pvcviz.formats.numbered.graph6 import read_graph6
from pvcviz.formats.numbered.market import read_market
from pvcviz.formats.numbered.metis import read_metis
from pvcviz.formats.rows.splitting import ADJACENCY


class Format(NamedTuple):
    """`mark` is a pattern for how its files start. With no `read`, it is rows of cells."""

    title: str
    read: Callable[[str, Draft], None] | None = None
    extensions: str = ""
    mark: str = ""


def starts(pattern: str, text: str) -> bool:
    return bool(pattern and re.match(pattern, text, re.IGNORECASE | re.DOTALL))


def _read_pace(text: str, draft: Draft) -> None:
    (read_steiner if starts(_STEINER, text) else read_dimacs)(text, draft)


_GAP = r"(?:\s++|//[^\n]*+|\#[^\n]*+|/\*.*?\*/)*+"
_NOTES = r"(?:\s++|[%\#][^\n]*+|/\*[^\n]*+)*+"
_DOT_NAME = r'(?:"(?:[^"\\]++|\\.)*+"|[^\s{=:\[(]*+)'
_MTX = r"\s*+%++\s*MatrixMarket"
_DOT = rf"{_GAP}(?:strict\s{_GAP})?(?:di)?graph\b{_GAP}{_DOT_NAME}{_GAP}\{{"
_GML = (
    rf'{_GAP}(?:(?!graph\b)\w++\s++(?:"[^"]*+"|[\d.]++){_GAP}){{0,20}}graph{_GAP}\[(?!\s*+[{{\[(])'
)
_PAJEK = rf"{_NOTES}\*\s*(?:vertices\s+\d|network\b)"
_JSON = rf"""{_GAP}(?:\{{\s*+(?:["'}}]|\d++\s*+:)|\[\s*+[\[{{\]])"""
_STEINER = rf"{_NOTES}(?:33D32945|section\s+(?:graph|comment)\s+(?:nodes|name)\s)"

REGISTRY = {
    "edgelist": Format("Edge list"),
    "adjlist": Format("Adjacency list", None, ADJACENCY),
    "table": Format("Table of edges"),
    "matrix": Format("Adjacency matrix"),
    "graphml": Format("GraphML", read_graphml, ".graphml .xml"),
    "gml": Format("GML", read_gml, ".gml", _GML),
    "gexf": Format("GEXF", read_gexf, ".gexf"),
    "pajek": Format("Pajek", read_pajek, ".net .paj .pajek", _PAJEK),
    "dot": Format("DOT", read_dot, ".dot .gv", _DOT),
    "json": Format("JSON or code", read_json, ".json .cyjs", _JSON),
    "cytoscape": Format("Cytoscape JSON", read_json),
    "scenario": Format("Scenario", read_json),
    "dimacs": Format("DIMACS", read_dimacs, ".col .clq .mis .dimacs .mwvc .wclq"),
    "pace": Format("PACE", _read_pace, ".gr", _STEINER),
    "metis": Format("METIS", read_metis, ".graph .mgraph .metis .chaco"),
    "mtx": Format("Matrix Market", read_market, ".mtx .mm", _MTX),
    "graph6": Format("graph6", read_graph6, ".g6 .graph6 .d6"),
    "sparse6": Format("sparse6", read_graph6, ".s6 .sparse6"),
}
FORMATS = {key: entry.title for key, entry in REGISTRY.items()}
