"""METIS and Chaco: a line of counts, then the neighbours of vertex 1, 2, … a line each."""

import re
from itertools import islice

from pvcviz.counting import count
from pvcviz.formats.decoding import lines, words
from pvcviz.formats.draft import Draft
from pvcviz.formats.limits import MAX_VERTICES, check_edges
from pvcviz.formats.numbered.dimacs import note_count
from pvcviz.formats.numerals import is_whole
from pvcviz.formats.refusals import FormatError, expected

_COMMENTS = ("%", "#")


def read_metis(text: str, draft: Draft) -> None:
    note_count(_read(text, draft), draft.edge_count, draft)
    draft.directed = draft.one_way_count


def is_metis(text: str) -> bool:
    """METIS has no mark of its own, but an edge list all but never agrees with its first line."""
    rows = lines(text, _COMMENTS)
    _, header = next(rows, (1, ""))
    if not (counts := _counts(header)) or not counts[1]:
        return False
    if counts[0] > MAX_VERTICES or next(islice(rows, counts[0], None), None):
        return False
    trial = Draft("metis")
    try:
        promised = _read(text, trial)
        if trial.records.loops:
            return False
    except FormatError:
        return False
    if trial.one_way_count:  # PACE's directed instances, whose header ends in 0
        return header.split()[2:] == ["0"] and len(trial.records) == promised > 5
    return trial.edge_count == promised or trial.edge_count > 2


def _counts(header: str) -> tuple[int, int, str, int] | None:
    """Vertices, edges, the three flags, and how many weights a vertex has."""
    row = header.split(None, 4)
    if not (2 <= len(row) <= 4 and all(map(is_whole, row))):
        return None
    flags = (row[2] if len(row) > 2 else "").zfill(3)
    if not re.fullmatch("[01]{3}", flags):
        return None
    weights = max(1, int(row[3]) if len(row) > 3 else 1) if flags[1] == "1" else 0
    return int(row[0]), int(row[1]), flags, weights


def _read(text: str, draft: Draft) -> int:
    rows = lines(text)
    start, header = next((row for row in rows if not row[1].startswith(_COMMENTS)), (1, ""))
    if not (counts := _counts(header)):
        raise expected("a header “VERTICES EDGES [FMT [NCON]]”", header or None, start)
    total, edges, flags, weights = counts
    draft.number_vertices(total, start)
    check_edges(edges, start)
    draft.has_edge_weights = flags[2] == "1"
    vertex = listed = 0
    last = start
    for number, line in rows:
        if line.startswith(_COMMENTS):
            start += 1
            continue
        # A blank line is a vertex with no neighbours, unless every vertex must give a weight.
        listed, last = listed + 1, number
        vertex = listed if "1" in flags[:2] else number - start
        if vertex > total:
            raise expected(f"no more than the header's {count(total, 'vertex')}", line, number)
        _vertex(str(vertex), words(line, number), flags, weights, draft, number)
    if vertex < total and (weights or draft.one_way_count or draft.edge_count < edges):
        raise FormatError(f"the file ends early; expected {total:,} lines of vertices", last)
    return edges


def _vertex(name: str, row: list[str], flags: str, weights: int, draft: Draft, line: int) -> None:
    sizes, step = int(flags[0]), 1 + int(flags[2])
    neighbours = row[sizes + weights :]
    if len(row) < sizes + weights:
        raise expected(f"{count(weights, 'weight')} for vertex {name}", " ".join(row[:9]), line)
    if len(neighbours) % step:
        raise FormatError("expected an edge weight after each neighbour", line)
    titles = ["size"] * sizes + [f"weight {n + 1}" if n else "weight" for n in range(weights)]
    draft.describe(name, dict(zip(titles, row, strict=False)), line)
    for other in neighbours[::step]:
        draft.edge(name, draft.numbered(other, line), line, mirrored=True)
    if weights > 1 and name == "1":
        draft.notes.append(f"Each vertex has {weights} weights; “weight” is the first.")
