"""Tell a text file's format: by its content first, and by its extension second."""

import re
from itertools import islice

from pvcviz.formats.decoding import lines
from pvcviz.formats.foreign import foreign_xml, refuse_foreign_text
from pvcviz.formats.limits import MAX_VERTICES
from pvcviz.formats.numbered.dimacs import COMMENTS
from pvcviz.formats.numbered.graph6 import is_graph6
from pvcviz.formats.numbered.metis import is_metis
from pvcviz.formats.numerals import is_number, is_whole
from pvcviz.formats.registry import REGISTRY, starts
from pvcviz.formats.typed.mermaid import is_mermaid
from pvcviz.formats.typed.statements import is_code

_BY_EXTENSION = {e: key for key, entry in REGISTRY.items() for e in entry.extensions.split()}
_XML = re.compile(
    r"\s*+<(?:\?xml|!--|!doctype|(?:\w+:)?(?:graphml|gexf|graph|html|svg|table|mxfile)[\s>/])", re.I
)
_ROOT = re.compile(r"(?:\s++|<\?.*?\?>|<!--.*?-->|<!(?!--)[^>]*+>|\]>)*+<(?:\w+:)?(\w+)", re.DOTALL)
_PACE = {"td", "tw", "cep", "ds", "ocr", "tww", "vc"}
_DIMACS = {"edge", "edges", "col", "clq", "mis", "sp", "max", "min", "asn", "cnf", "wcnf", "hs"}


def detect(text: str, extension: str, notes: list[str]) -> str | None:
    """The format's key, or None for a list or table, whose layout its rows will tell."""
    found = _by_content(text, extension)
    if found == "mtx" and _lacks_sizes(text):
        notes.append("The Matrix Market file has no line of sizes, so it was read as a plain list.")
        return None
    if found:
        return found
    named = _BY_EXTENSION.get(extension)
    if named in (None, "adjlist") or (named == "json" and is_code(text)):
        return None
    if _is_plain_list(text, named):
        notes.append(f"Despite the extension {extension}, the file holds a plain list.")
        return None
    return named


def _by_content(text: str, extension: str) -> str | None:
    if _XML.match(text):
        return _xml_format(text)
    if is_mermaid(text):
        return None
    for key, entry in REGISTRY.items():
        if starts(entry.mark, text):
            return key
    refuse_foreign_text(text, extension)
    if problem := _problem_line(text):
        return problem
    if extension not in (".csv", ".tsv") and is_graph6(text):
        return "graph6"
    if _BY_EXTENSION.get(extension) != "adjlist" and is_metis(text):
        return "metis"
    return None


def _lacks_sizes(text: str) -> bool:
    _, first = next(lines(text, ("%", "#")), (0, ""))
    is_pair = bool(re.fullmatch(r"[0-9]+\s+[0-9]+", first))
    return is_pair and "coordinate" in text.lstrip()[:60].lower()


def _xml_format(text: str) -> str:
    root = _ROOT.match(text)
    if root and root[1] not in ("graphml", "graph", "gexf"):
        raise foreign_xml(root[1])
    return "gexf" if root and root[1] == "gexf" else "graphml"


def _problem_line(text: str) -> str | None:
    head = [line[:200].lower().split() for _, line in islice(lines(text, COMMENTS), 20)]
    if not head:
        return None
    first, *rest = head
    tagged = [
        row for row in rest if row[0] in ("e", "a", "n") and len(row) > 2 and row[1].isdigit()
    ]
    if first[0] == "p" and len(first) > 2:
        counted = len(first) > 3 or first[1] in ("edge", "col")
        if first[1] in _PACE and counted:
            return "pace"
        pairs = [row for row in rest if len(row) == 2 and "".join(row).isdigit()]
        is_bare = "".join(first[1:]).isdigit() and rest and pairs == rest  # p 9 12
        if (first[1] in _DIMACS and counted) or (rest and tagged == rest) or is_bare:
            return "dimacs"
    # Edges with no p line: the reader then says what is missing.
    is_headless = all(len(row) == 3 and row[0] == "e" and row[1].isdigit() for row in head)
    return "dimacs" if is_headless and len({row[1] for row in head}) > 1 < len(head) else None


def _is_plain_list(text: str, named: str | None) -> bool:
    """Whether a file that lacks its format's mark is evidently a list, not a damaged file."""
    head = [line[:5000] for _, line in islice(lines(text, ("%", "#")), 50)]
    rows = [re.split(r"[\s,;]+", line) for line in head]
    if not rows or any(re.search(r'[<>\[\]{}*"]', line) or line[:2] == "p " for line in head):
        return False
    widths = {len(row) for row in rows}
    is_numeric = all(is_number(word) for row in rows for word in row[:10])
    if named == "mtx" and len(rows[0]) == 3 and rows[0][0] == rows[0][1] and rows[0][0] not in "01":
        return False  # the line of sizes, with no banner above it
    if named == "metis" and is_numeric:
        return widths in ({2}, {3}) and not _has_metis_header(rows, text)
    return (is_numeric and (min(widths) > 1 or (named == "dimacs" and max(widths) > 1))) or (
        len(rows) > 1 and len(widths) == 1 and 1 not in widths
    )


def _has_metis_header(rows: list[list[str]], text: str) -> bool:
    """Whether the first line looks like the counts of a METIS file that is cut short, or false."""
    if not all(is_whole(word) for row in rows for word in row):
        return False
    (vertices, edges, *_), *body = ([int(word) for word in row] for row in rows)
    if max(vertices, edges) > MAX_VERTICES >= max(map(max, body), default=0):
        return True
    found = sum(1 for _ in lines(text, ("%", "#"))) - 1
    return edges >= vertices >= max(found, 3)
