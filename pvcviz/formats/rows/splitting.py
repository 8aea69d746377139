"""Text → grid: find out what separates the cells, and split the lines by it."""

import re
from collections.abc import Iterator
from itertools import islice, takewhile

from pvcviz.formats.decoding import lines
from pvcviz.formats.numerals import is_number
from pvcviz.formats.refusals import FormatError
from pvcviz.formats.rows.columns import usual_ends
from pvcviz.formats.rows.delimited import delimited
from pvcviz.formats.rows.grid import SAMPLE, SAMPLE_WIDTH, Grid, Row, filled, trim
from pvcviz.formats.rows.notations import (
    COMMENTS,
    LONE_ARROW,
    by_spaces,
    chains,
    multiline,
    points,
    typed,
    uncomment,
)
from pvcviz.formats.rows.packed import bare_matrix, is_dashed_matrix, several_edges

ADJACENCY = ".adj .adjlist .adjacency .al"
_BULLET = re.compile(
    r"^ *+(?:[-*•]|(?i:edge) ?\d++:"
    r"|(?i:vertex|node)(?= \w++ ?: *+(?:(?!(?i:vertex|node))\S|$))"
    r"|[0-9]++[.)](?= ++[^\d\s]| ++\d++ *+-)) ++(?=\S)",
    re.MULTILINE,
)
_SEPARATORS = "\t;,|"
_SEP_LINE = re.compile(r'\s*"?sep=([^\n])"?[,;\t]*\n', re.IGNORECASE)


def split_text(text: str, extension: str = "") -> Grid:
    if told := _SEP_LINE.match(text):  # Excel's way to name the separator
        return delimited(text[: told.end()].count("\n") * "\n" + text[told.end() :], told[1])
    sample = [line[:SAMPLE_WIDTH] for _, line in islice(lines(text, COMMENTS), SAMPLE)]
    if not sample:
        raise FormatError("the file is empty but for comments; expected a line for each edge")
    comments = leading_comments(text)
    if all(map(_BULLET.match, sample)) and not is_dashed_matrix(sample):
        return split_text(_BULLET.sub("", text), extension)
    if "NA" in text and _has_bare_gaps(sample):
        text = re.sub(r'("[^"]*+")|(?<![^,;\s])NA(?![^,;\s])', lambda m: m[1] or '""', text)
    grid = (
        bare_matrix(text, sample)
        or multiline(text, sample)
        or typed(text, sample)
        or several_edges(text, sample)
        or _by_separator(text, sample, extension)
    )
    grid.named_adjacency = extension in ADJACENCY.split()
    grid.is_printed = bool(re.match(r"\n*+ {2,}\S", text))
    if extension == ".sif":
        grid = _without_kinds(grid)
    elif not grid.layout and any(re.fullmatch(r"# GMT .*:\d\d \d{4}", line) for line in comments):
        grid.layout = "adjlist"
        grid.notes.append("Read as an adjacency list, as networkx's heading for one says.")
    grid.opens_with_quotes = all(line.startswith('"') for line in sample)
    grid.comments = comments
    return grid


def _has_bare_gaps(sample: list[str]) -> bool:
    """R quotes every name, and writes a gap as NA."""
    bare = re.findall(r"[^,;\s]+", re.sub(r'"[^"]*"', " ", " ".join(sample)))
    return sample[0].startswith('"') and all(word == "NA" or is_number(word) for word in bare)


def leading_comments(text: str) -> list[str]:
    head = (line[:1000] for _, line in islice(lines(text), SAMPLE))
    return list(takewhile(lambda line: line.startswith(COMMENTS), head))


def _without_kinds(grid: Grid) -> Grid:
    """In Cytoscape's interaction format, the second cell is the kind of the edges."""

    def rows() -> Iterator[Row]:
        for number, cells in grid.rows():
            if not cells[0] or len(cells) == 2:
                raise FormatError("expected a vertex, a kind of edge, and its neighbours", number)
            yield number, [cells[0], *cells[2:]]

    return Grid(rows, layout="adjlist")


def _by_separator(text: str, sample: list[str], extension: str) -> Grid:
    if separator := _separator(sample, extension):
        return delimited(text, separator)
    arrowed = sum(bool(LONE_ARROW.search(uncomment(line))) for line in sample)
    if arrowed > sum(len(line.split()) > 1 for line in sample) / 2:
        notes = ["Read each dash or arrow between spaces as an edge."]
        directed = any(map(points, sample))
        return Grid(lambda: chains(text, sample), " ", "edgelist", directed, notes=notes)
    return by_spaces(text)


def _separator(sample: list[str], extension: str) -> str | None:
    """The character between a table's cells, or None for spaces."""
    for separator in _SEPARATORS:
        for line in sample[:20]:
            if separator in line and usual_ends(line.split(separator)):
                is_mixed = separator == "\t" and not _tabs_only(sample, trust=True)
                return None if is_mixed else separator
    widths = {len(line.split()) for line in sample[-3:]}
    if any(usual_ends(line.split()) and {len(line.split())} == widths for line in sample[:20]):
        return None
    if extension not in (".csv", ".tsv"):
        sample = [re.sub(r" #(\s.*|$)", "", line) for line in sample]
    bare = [re.sub(r'"[^"]*"|\s\{.*|\([^()]*\)', "q", line) for line in sample]
    bare = [
        line for line in bare if len(re.split(r"[\s;,|]+", line.strip(" \t;,|"), maxsplit=1)) > 1
    ]
    if all(re.search(" (--|-+>|→) ", line.partition(",")[0]) for line in bare) and bare:
        return None  # a -> b, c
    hits = {s: sum(filled(trim(line.split(s))) > 1 for line in bare) for s in _SEPARATORS}
    if not _tabs_only(bare, trust=extension == ".tsv"):
        hits["\t"] = 0
    if all(map(_has_decimal_commas_only, bare)):
        hits[","] = 0
    most = max(hits.values())
    if not most or most < len(bare) / 2:
        return {".csv": ",", ".tsv": "\t"}.get(extension) if not bare else None
    return next(s for s in _SEPARATORS if hits[s] >= 0.8 * most)


def _tabs_only(sample: list[str], *, trust: bool) -> bool:
    """False when spaces separate names too, as in lists that were aligned by hand.

    A line with spaces and no tab may also be a title or a lone name, which `trust` prefers.
    """
    tabbed = [line for line in sample if "\t" in line]
    names = {cell.strip() for line in tabbed for cell in line.split("\t")}
    if any(" " in name for name in names):
        return not all(is_number(word) for line in tabbed for word in line.split()) or trust
    loose = [line for line in sample if " " in line and "\t" not in line]
    if any(names.intersection(line.split()[:2]) for line in loose):
        return False
    return trust or not tabbed or not set(loose) & set(sample[sample.index(tabbed[0]) :])


def _has_decimal_commas_only(line: str) -> bool:
    found = line.split()
    if "," not in line or len(found) < 2:
        return "," not in line
    if all(map(is_number, found)):
        return True
    return "," not in "".join(found[:2]) and all(is_number(w) for w in found if "," in w)
