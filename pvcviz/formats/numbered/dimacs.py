"""DIMACS and PACE: a `p` line that counts the vertices and edges, then a line for each edge."""

from pvcviz.counting import count
from pvcviz.formats.decoding import lines, words
from pvcviz.formats.draft import Draft
from pvcviz.formats.limits import check_promised_edges
from pvcviz.formats.numerals import is_whole, whole
from pvcviz.formats.refusals import FormatError, clip, expected

COMMENTS = ("c", "C", "%", "#")
_HEADER = "a line “p edge VERTICES EDGES”"
_NOT_GRAPHS = {"cnf": "a formula", "wcnf": "a formula", "hs": "a hypergraph", "htd": "a hypergraph"}
_FLOWS = {"max", "min", "asn"}  # their `n` lines give a role or a supply, not a weight


def read_dimacs(text: str, draft: Draft) -> None:
    rows = ((number, words(line, number)) for number, line in lines(text, COMMENTS))
    number, header = next(rows, (1, []))
    problem, promised = _header(header, text, draft, number)
    found, skipped = 0, 0
    placed: int | None = None  # after a `d` line, how many `v` lines have given coordinates
    for number, row in rows:
        kind = row[0].lower()
        if kind in ("e", "a") and len(row) >= 3:
            _edge(row[1:], draft, number)
            draft.directed += kind == "a"
            found += 1
        elif is_whole(kind) and len(row) >= 2:
            _edge(row, draft, number)
            found += 1
        elif kind == "d":
            placed = 0
        elif kind == "v" and placed is not None and len(row) > 1:
            placed += 1
            is_named = len(row) > 3 and row[1] == str(placed)
            place = dict(zip("xy", row[1 + is_named :], strict=False))
            draft.describe(draft.numbered(str(placed), number), place, number)
        elif kind in ("n", "v") and len(row) == 3 and problem not in _FLOWS:
            draft.declare(draft.numbered(row[1], number), {"weight": row[2]}, number)
        elif kind == "v" and len(row) > 3:
            draft.describe(draft.numbered(row[1], number), {"x": row[2], "y": row[3]}, number)
        elif _is_other_data(problem, kind, row):
            skipped += 1
        else:
            raise expected("an edge “e U V” or a weight “n V W”", " ".join(row[:9]), number)
    draft.note_repeated_declarations()
    if skipped:
        draft.notes.append(f"Ignored {count(skipped, 'line')} with neither an edge nor a weight.")
    note_count(promised, found, draft)


def read_steiner(text: str, draft: Draft) -> None:
    """The graph section of the format that PACE took from SteinLib."""
    promised = found = 0
    for number, line in lines(text):
        kind, *values = words(line.lower(), number)
        if kind == "nodes" and values and not draft.index:
            draft.number_vertices(whole(values[0], "the number of vertices", number), number)
        elif kind in ("edges", "arcs") and values:
            promised = whole(values[0], "the number of edges", number)
            check_promised_edges(promised, text, number)
        elif kind in ("e", "a") and len(values) >= 2:
            _edge(values, draft, number)
            draft.directed += kind == "a"
            found += 1
        elif kind == "end" and draft.index:
            break
    draft.notes.append("Read the graph section only, without the terminals.")
    note_count(promised, found, draft)


def _header(row: list[str], text: str, draft: Draft, line: int) -> tuple[str, int]:
    if len(row) < 3 or row[0].lower() != "p":
        raise expected(_HEADER, " ".join(row[:9]) or None, line)
    problem, counts = ("edge", row[1:]) if is_whole(row[1]) else (row[1].lower(), row[2:])
    if problem in _NOT_GRAPHS:
        raise FormatError(f"expected a graph, found {_NOT_GRAPHS[problem]} (p {problem})", line)
    sides = 2 if problem == "ocr" else 1
    if len(counts) <= sides:
        raise expected(_HEADER, " ".join(row[:9]), line)
    *vertices, edges = (
        whole(n, f"a count after “p {clip(problem)}”", line) for n in counts[: sides + 1]
    )
    draft.number_vertices(sum(vertices), line)
    check_promised_edges(edges, text, line)
    return problem, edges


def _is_other_data(problem: str, kind: str, row: list[str]) -> bool:
    is_ordering = problem == "ocr" and len(row) == 1
    return is_ordering or kind in ("x", "f", "t") or (kind == "n" and problem in _FLOWS)


def _edge(values: list[str], draft: Draft, line: int) -> None:
    draft.edge(draft.numbered(values[0], line), draft.numbered(values[1], line), line)
    draft.has_edge_weights |= len(values) > 2


def note_count(promised: int, found: int, draft: Draft) -> None:
    # Only a note: published instances often count each edge twice, or once when it is listed twice.
    if promised not in (found, draft.edge_count):
        doubt = ": it may be cut short" if found < promised != 2 * found else ""
        draft.notes.append(
            f"The header counts {count(promised, 'edge')}, but the file lists {found:,}{doubt}."
        )
