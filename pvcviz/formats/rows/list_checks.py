"""No catch-all: is a list with no header a list of edges? If not it is refused, or doubted."""

import re
from collections import Counter
from itertools import pairwise, takewhile

import numpy as np

from pvcviz.formats.draft import Draft
from pvcviz.formats.numerals import is_number, is_whole
from pvcviz.formats.refusals import FormatError, listing, not_a_graph, not_square, quote
from pvcviz.formats.rows.grid import SAMPLE, Grid, Row, cell, is_count

_SMALL_WORDS = re.compile(
    r"the|of|is|are|was|and|that|this|to|in|for|with|you|your|we|it|not|be|has|have|there|my"
    r"|der|die|das|und|ist|le|la|les|et|est|el|los|que|de"
)
_CHATTER = re.compile(r"hello|hi|dear|thanks?|please|sorry|yes|good|the|is|are|this|you|your|my")
_CODE = re.compile(
    r"""[-=<>:|&+*/\\→↔~^]++ | .*\w(?:->|=)\w.* | .*(?:\s=\s.*|[=:{(\[])  # an operator
      | \\[a-z].* | </?\w[^@]*>  # markup
      | [(\[{][^)\]}]*+ | [^(\[{]*[)\]}][,;]? | .*(?:\(\[|\[\(|\[\[|\(\)).*  # a loose bracket
      | \w++\([^)]*+  # a call""",
    re.VERBOSE,
)
_GAPS = {"NA", "NaN", "nan", "<NA>", "N/A", "#N/A", "null", "NULL", "None", "?"}
_WEIGHED = re.compile(r"([^(\[]+?) ?(?:[(\[]|(?<=[^\W\d]):)([0-9.]++)[)\]]?")
_MOMENT = re.compile(r"\d{1,4}([-:/.])\d\d\1\d{2,4}(?:[T ][\d:.Z]++)?|\d\d?:\d\d")
_FILLERS = {"and", "none", "null", "nil", "∅"}
_ENDINGS = {"-1", "end", "eof", "done", "stop", "fin"}
_IMPORTS = {"import", "from", "using", "package", "require"}


def refuse_other_text(rows: list[Row], grid: Grid) -> None:
    """Sentences, code, and what is left of a matrix."""
    is_bare = not grid.opens_with_quotes
    uses = Counter(name for _, cells in rows for name in cells[:2])
    for line, cells in rows if grid.is_typed else ():
        text = f"{grid.separator.strip()} ".join(cells[:200])
        names = [name for name in cells[: 2 if grid.layout != "adjlist" else 200] if name != "{…}"]
        is_known = any(uses[name] > 1 and " " in name for name in cells[:2])
        if (_is_sentence(cells, grid) and not is_known) or (is_bare and any(map(_is_code, names))):
            raise not_a_graph(text, line)
    is_spaced = grid.separator == " " and not grid.layout
    if is_spaced and rows and all(cells[0] in _IMPORTS for _, cells in rows):
        raise not_a_graph(" ".join(rows[0][1][:200]), rows[0][0])
    tagged = [cells[0] for _, cells in rows if len(cells) > 2 and all(map(is_number, cells[1:]))]
    if "e" in tagged and len(rows) == len(tagged) > 1 and {*tagged} <= {"e", "n", "v"}:
        raise FormatError("expected a line “p edge VERTICES EDGES” above these", rows[0][0])
    widths = [len(cells) for _, cells in rows]
    is_wide = len(rows) > 2 and max(widths) > 2 and widths != [3, 3, 3] and not grid.layout
    if is_wide and all({*cells} <= {"0", "1"} for _, cells in rows):
        raise not_square(next((n for n, cells in rows if len(cells) != widths[0]), rows[0][0]))


def _is_code(name: str) -> bool:
    return not name.isalnum() and "://" not in name and bool(_CODE.fullmatch(name[:200]))


def _is_sentence(cells: list[str], grid: Grid) -> bool:
    is_spaced = grid.separator == " " and not grid.layout
    found = " ".join(cells[: 200 if is_spaced else 2])[:2000].split()
    words = [word.lower() for word in found if word.strip(".,;:!?()").isalpha()]
    small = {word for word in words if _SMALL_WORDS.fullmatch(word)}
    if cells[-1].endswith(("。", "！", "？")) and len(cells[-1]) > 5:
        return True
    is_ended = cells[-1][-1] in ".?!:" and max(map(len, words), default=0) > 3
    if is_spaced or len(cells) == 1:
        return len(cells) != 2 and len(words) > 2 and (is_ended or len(small) > 1)
    return is_ended and len(words) > 4 and bool(small)


def other_layout(rows: list[Row], grid: Grid, draft: Draft) -> str | None:
    """What the cells past the second are, if not edge data: adjlist, sif, indexed or turned."""
    body = [cells for _, cells in rows if len(cells) > 1 and "{…}" not in cells]
    widths = Counter(map(len, body))
    if not body or max(widths) < 3:
        return None
    firsts, seconds = ({cells[c] for cells in body} for c in (0, 1))
    extras = {name for cells in body for name in cells[2:]} - {""}
    has_text = not all(map(is_number, extras))
    line = next(line for line, cells in rows if len(cells) == max(widths) or cells[-1] == "{…}")
    ask = draft.doubts.prefers_other
    if set(widths) == {3} and len(body) > 1:
        is_joined = 2 * len(seconds & extras) >= min(len(seconds), len(extras)) > 1
        is_indexed = is_count([cells[0] for cells in body])
        if is_indexed and not any(map(is_number, seconds | extras)):
            draft.notes.append("The first column numbers the rows, so the next two are the ends.")
            return "indexed"
        is_tag = len(firsts) == 1 and not is_number(body[0][0])  # edge 1 2
        if is_joined and (is_tag or (is_indexed and len(body) > len(seconds | extras))):
            question = "The first column may count or mark the rows, and name no vertex."
            readings = ("the first two columns as the ends", "the last two", "delete the first")
            return "indexed" if ask("columns", question, *readings) else None
        is_kind = not seconds & (firsts | extras) and not any(map(is_number, seconds))
        if is_kind and (firsts & extras or len(seconds) == 1 < len(extras) * has_text):
            question = (
                f"The middle column, with {listing(sorted(seconds), 2)}, may name the kind of edge."
            )
            readings = ("the outer columns as the ends", "the first two", "give --format edgelist")
            return None if ask("columns", question, *readings) else "sif"
    if len(body) == 2 and min(widths) == max(widths) > 4 and not has_text:
        question = "The two rows may hold the edges' first and second ends, as an edge_index does."
        readings = ("each column as an edge", "each row as an edge", "give --format edgelist")
        return None if ask("turned", question, *readings) else "turned"
    if set(widths) == {4} and not has_text:
        pairs = {(cells[end], cells[end + 2]) for cells in body for end in (0, 1)}
        if len(pairs) == len(dict(pairs)) < 2 * len(body) and len({c[2] for c in body}) > 1:
            question = "The last two columns may hold the weights of each edge's ends."
            remedy = "add the header source, target, source_weight, target_weight"
            draft.doubts.warn("columns", question, "those columns left out", remedy)
    are_vertices = extras <= firsts | seconds and len(firsts) == len(body)
    is_ragged = len(widths) > 1
    is_loose = len(firsts | seconds) + len(extras) == sum(map(len, body))  # no word comes twice
    is_loose &= grid.separator == " " or len(body) == 1
    are_names = has_text and (is_ragged or is_loose or extras & (firsts | seconds))
    are_lists = _is_mutual(body) or (is_ragged and len(firsts) == len(body) > 2)
    is_long = max(widths) > 3 and (is_ragged or are_vertices or len(body) == 1)
    if are_names or are_lists or is_long or (max(widths) > 3 + (len(body) > 2) and not has_text):
        question = f"Line {line} has more than the two names of an edge."
        readings = ("the rest as edge data", "the rest as neighbours too", "give --format adjlist")
        return "adjlist" if ask("columns", question, *readings) else None
    return None


def _is_mutual(body: list[list[str]]) -> bool:
    """Whether, as lists of neighbours, the rows give each edge at both its ends."""
    arcs = {(cells[0], other) for cells in body for other in cells[1:]}
    return all(u != v and (v, u) in arcs for u, v in arcs)


def arrow_layout(rows: list[Row], draft: Draft) -> str | None:
    """`1 -> 2 3` may list neighbours, "adjlist", and `a - b and c - d` may be no chain."""
    for (line, cells), (next_line, after) in pairwise(rows):
        if line == next_line and cell(cells, 1) == after[0] and " and " in after[0]:
            question = f"{quote(after[0])} may end one edge and begin another."
            draft.doubts.warn("names", question, "that as one vertex", "write an edge on each line")
    body = [cells for _, cells in rows if len(cells) > 1]
    long = [(line, cells) for line, cells in rows if len(cells) > 2]
    if not long or not all(is_whole(name) for cells in body for name in cells):
        return None
    names = {name for cells in body for name in cells[:2]}
    are_vertices = all(cells[2] in names and cells[2] not in cells[:2] for _, cells in long)
    if len(long) == len(body) and not (are_vertices and len({c[0] for c in body}) == len(body)):
        return None
    question = f"The last number on line {long[0][0]} may be a neighbour."
    readings = ("such numbers as edge weights", "such numbers as neighbours")
    is_meant = draft.doubts.prefers_other("columns", question, *readings, "give --format adjlist")
    return "adjlist" if is_meant else None


def are_numbered_edges(grid: Grid, draft: Draft) -> bool:
    """`1: 1 2` above `2: 1 3`, which has the shape of each vertex's neighbours."""
    body = [cells for _, cells in grid.head]
    numbers, widths = [cells[0] for cells in body], set(map(len, body))
    ends = [name for cells in body for name in cells[1:3]]
    is_tag = len(set(numbers)) == 1 and len(set(ends)) < len(ends)  # Edge: 1 2
    if not grid.is_typed or len(body) < 2 or not (is_count(numbers) or is_tag) or _is_mutual(body):
        return False
    is_likely = is_tag or any(cells[0] in cells[1:3] for cells in body)
    is_likely |= not any(map(is_number, ends))
    is_weighted = widths == {4} and all(is_number(cells[3]) for cells in body)
    if widths != {3} and not (is_weighted and is_likely):
        return False
    question = "What stands before each colon may number or mark the edges, and name no vertex."
    readings = ("each line as a vertex and its neighbours", "each line as an edge")
    taken, other = readings[:: -1 if is_likely else 1]
    remedy = "give --format adjlist" if is_likely else "delete the first numbers"
    return is_likely != draft.doubts.prefers_other("numbered", question, taken, other, remedy)


def doubt_loose_pairs(rows: list[Row], grid: Grid, draft: Draft) -> None:
    """A graph's lines share names. These may be a greeting, a shopping list, or edges in a row."""
    if len(draft.index) > SAMPLE or not (edges := list(draft.edges())):
        return
    joined = {name for edge in edges for name in edge}
    is_apart = len(joined) == 2 * len(edges) == 2 * len(draft.records)
    is_sparse = len(draft.index) - len(joined) >= len(edges) and draft.format != "adjlist"
    parts = [re.split(", ?|[-–— ]", name) for name in draft.index]
    if is_apart and all(len(pair) == 2 and all(pair) for pair in parts):  # `ann-bob, ann-cy`
        question = f"Names such as {quote(edges[0][0])} may each be an edge."
        draft.doubts.warn("names", question, "each as one vertex", "write one edge on each line")
    words = [word for name in draft.index if not is_whole(word := name.rstrip(".!?"))]
    are_words = "".join(words).replace(" ", "").isalpha() and sum(map(len, words)) > 3 * len(words)
    if not grid.is_typed or not are_words or not (is_apart or is_sparse):
        return
    for line, cells in rows if is_apart else ():
        text = f"{grid.separator.strip()} ".join(cells)
        is_ended = text[-1] in "!?" or (text[-1] == "." and text.count(" ") > 5)
        if is_ended or any(_CHATTER.fullmatch(word.lower()) for word in cells):
            raise not_a_graph(text, line)
    is_phrase = all(u.istitle() and (v.islower() or is_whole(v)) for u, v in edges)
    if is_phrase or grid.separator == " ":
        question = f"Lines such as {quote(' '.join(edges[0]))} may be plain words, not edges."
        remedy = "put a dash between the two names if that is meant"
        draft.doubts.warn("words", question, "each two words as an edge", remedy)


def doubt_loops(draft: Draft) -> None:
    """Loops are dropped, but many show that the rows are no edges, and `0 0` may end a list."""
    if not (loops := draft.records.loops):
        return
    listed = draft.records.listed()
    last = list(draft.index)[listed[-1, 0]]
    if last in ("0", "-1") and (listed == listed[-1, 0]).sum() == 2 and len(set(listed[-1])) == 1:
        _doubt_gaps({last}, draft)
    elif 2 * loops > len(listed) > 2:
        question = f"Of the {len(listed):,} rows, {loops:,} join a vertex to itself."
        draft.doubts.warn("loops", question, "those left out", "see if the rows are edges")


def doubt_lone_names(lone: list[Row], grid: Grid, draft: Draft) -> None:
    """A name alone is a vertex, unless it is a count, an end mark, or an edge with a slip."""
    if lone and not len(draft.records):
        question = "No line holds an edge."
        remedy = "write an edge as two names with a space between them"
        draft.doubts.warn("lone", question, "each line as a vertex", remedy)
    dashed = [ends for _, (name,) in lone[:SAMPLE] if len(ends := name.split("-")) == 2]
    is_chained = len(dashed) > len(draft.records) and any(
        first[1] == second[0] for first in dashed for second in dashed
    )
    for position, (line, (name,)) in enumerate(lone):
        parts = set(re.split(r"[-–—\s,;:>|/]+", name[:200]))
        is_edge = len(parts) > 1 and (is_chained or not parts.isdisjoint(draft.index))
        is_edge |= name.count(".") == 1 and all(end in draft.index for end in name.split("."))
        is_edge |= len(name) == 2 and len(draft.index) < 10 and set(name) <= draft.index.keys()
        is_total = is_number(name) and line == grid.head[0][0] and len(lone) < 3
        is_total = is_total and name not in (cells[0] for _, cells in grid.head[1:])
        is_total |= position == 0 and _opens_with_numbers(lone, grid)
        is_title = line == grid.head[0][0] and len(lone) == 1 and len(name) > 3
        is_title = is_title and all(len(v) < 3 or v.isdecimal() for v in draft.index if v != name)
        is_end = position == len(lone) - 1 and name.lower() in _ENDINGS
        question = f"Line {line}, {quote(name)}, may not be a vertex."
        taken = "that line as a vertex with no edge"
        if is_edge or is_total:
            remedy = "write an edge as the other lines do, or delete the line"
            draft.doubts.warn("lone", question, taken, remedy)
        elif (is_title or is_end) and not any(name in edge for edge in draft.edges()):
            key = "end" if is_end else "title"
            if draft.doubts.prefers_other(key, question, taken, "that line left out", "delete it"):
                draft.rename({name: None})


def _opens_with_numbers(lone: list[Row], grid: Grid) -> bool:
    """A count above names, a weight for each vertex, or a count of a contest's test cases."""
    rows = [cells for _, cells in grid.head]
    if lone[0][0] != grid.head[0][0] or not is_number(rows[0][0]):
        return False
    ends = {name for cells in rows if len(cells) > 1 for name in cells[:2]}
    above = [cells[0] for cells in takewhile(lambda cells: len(cells) == 1, rows)]
    if not any(map(is_number, ends)) or (len(above) == len(ends) and not ends <= set(above)):
        return True
    position, cases = 1, 0
    while position < len(rows) and is_whole(edges := cell(rows[position], 1)):
        position, cases = position + int(edges) + 1, cases + 1
    return position == len(rows) and str(cases) == rows[0][0]


def settle_numbers(draft: Draft, *, of_edges: bool) -> None:
    """pandas' `2.0` for 2, a gap among numbers, and weights that stand among the edges."""
    if all(map(str.isdecimal, draft.index)) or not len(draft.records):
        return
    _weights_in_names(draft)
    names, listed = list(draft.index), draft.records.listed()
    sides = [{names[n] for n in np.flatnonzero(np.bincount(side)).tolist()} for side in listed.T]
    floats = [side - _GAPS for side in sides if all(_as_whole(name) for name in side - _GAPS)]
    if any(floats):
        lone = filter(_as_whole, set(names).difference(*sides))
        draft.rename({name: _as_whole(name) for name in set(lone).union(*floats)})
        draft.notes.append(
            f"Read {quote(min(set().union(*floats)))} and the like as whole numbers."
        )
    words = {name for name in draft.index if not is_number(name)}
    _doubt_measurements(sides, draft)
    if words and words <= _GAPS and len(draft.index) > len(words):
        _doubt_gaps(words, draft)
    elif not of_edges:  # `a: b and c`, and `d: none`
        _doubt_gaps({name for name in sides[1] - sides[0] if name.lower() in _FILLERS}, draft)
    elif not any(floats) and sides[0] <= words and sides[1] & words and sides[1] - words:
        _weights_among_edges(words, draft)


def _doubt_measurements(sides: list[set[str]], draft: Draft) -> None:
    """Points with fractions that share no name, or a series with a date or time in each row."""
    is_apart = len(draft.index) == 2 * len(draft.records) > 2
    are_decimal = all("." in name and is_number(name) for name in sides[1])
    is_series = all(map(_MOMENT.fullmatch, sides[0])) and not any(map(_MOMENT.fullmatch, sides[1]))
    if is_series or (is_apart and are_decimal and not all(map(_as_whole, sides[1]))):
        question = "The lines look like measurements, not edges."
        remedy = "open a file with the two ends of an edge on each line"
        draft.doubts.warn("names", question, "each value as a vertex", remedy)


def _doubt_gaps(words: set[str], draft: Draft) -> None:
    question = f"{listing(sorted(words))} may mark a gap or the end, and name no vertex."
    readings = ("that word as a vertex", "no vertex there", "delete it")
    if words and draft.doubts.prefers_other("gap", question, *readings):
        draft.rename(dict.fromkeys(words))


def _weights_in_names(draft: Draft) -> None:
    """`a (5)`, `a[5]` and `a:5`."""
    found = [
        match
        for name in draft.index
        if (name[-1] in ")]" or ":" in name[:4]) and (match := _WEIGHED.fullmatch(name))
    ]
    if len(found) < len(draft.index) / 2 or len({match[1] for match in found}) < max(2, len(found)):
        return
    question = f"Names such as {quote(found[0][0])} may hold a weight."
    readings = ("the numbers as parts of names", "the numbers as weights", "write lines like a = 5")
    if draft.doubts.prefers_other("brackets", question, *readings):
        draft.rename({match[0]: match[1] for match in found})
        for match in found:
            draft.describe(match[1], {"weight": match[2]}, None)


def _as_whole(name: str) -> str:
    """`2` for pandas' `2.0` and NumPy's `2.000000000000000000e+00`; nothing for other names."""
    if re.fullmatch(r"\d\.\d{18}e\+0\d", name):
        name = str(float(name))
    return name[:-2] if name.endswith(".0") and name[:-2].lstrip("-").isdecimal() else ""


def _weights_among_edges(words: set[str], draft: Draft) -> None:
    """`a 7` beside `a b`."""
    pairs = [(u, v) for u, v in draft.edges() if v not in words]
    weights = dict(pairs)
    if len(weights) < len(pairs) or 2 * len(weights) < len(words):
        return
    question = f"Lines such as {quote(' '.join(pairs[0]))} may give a vertex's weight."
    readings = ("those lines as weights", "those lines as edges", "give --format edgelist")
    if not draft.doubts.prefers_other("blocks", question, *readings):
        draft.rename(dict.fromkeys(weights.values()))
        for name, weight in weights.items():
            draft.describe(name, {"weight": weight}, None)
