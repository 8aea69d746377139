"""nauty's graph6, digraph6 and sparse6: a graph a line, six bits a character.

networkx allocates whatever a line claims before it checks anything, so they are decoded here.
"""

import math
import re
from collections.abc import Iterator
from itertools import islice

from pvcviz.formats.decoding import lines
from pvcviz.formats.draft import Draft
from pvcviz.formats.limits import check_records
from pvcviz.formats.refusals import FormatError, expected

_LINE = re.compile(r"(?:>>(?:graph|sparse|digraph)6<<\s*)?([:&]?)([?-~]+)")
_BITS = {code: f"{code - 63:06b}" for code in range(63, 127)}


def read_graph6(text: str, draft: Draft) -> None:
    graphs = (row for row in lines(text) if not re.fullmatch(">>[a-z]+6<<", row[1]))
    number, line = next(graphs, (1, ""))
    if not (match := _LINE.fullmatch(line)):
        raise expected("graph6 or sparse6, in the characters ? to ~", line or None, number)
    kind = match[1]
    size, body = _size(match[2])
    draft.format = "sparse6" if kind == ":" else "graph6"
    draft.number_vertices(size, number, first=0)
    if kind != ":" and len(body) != (length := math.ceil(_bit_count(kind, size) / 6)):
        problem = f"expected {length:,} characters for {size:,} vertices, found {len(body):,}"
        raise FormatError(problem, number)
    for u, v in _sparse(body, size) if kind == ":" else _dense(body, size, kind):
        draft.edge(str(u), str(v), number)
        draft.directed += kind == "&"
    draft.note_other_graphs(1 + sum(1 for _ in graphs))


def is_graph6(text: str) -> bool:
    """Whether the first lines are all exactly what nauty would write, and so not lone names."""
    head = [line for _, line in islice(lines(text), 20)]
    return head[0].startswith((">>graph6", ">>sparse6", ">>digraph6")) or all(map(_is_exact, head))


def _is_exact(line: str) -> bool:
    if not (match := _LINE.fullmatch(line)):
        return False
    size, body = _size(match[2])
    if match[1] == ":":
        return True
    spare = 6 * len(body) - _bit_count(match[1], size)
    return bool(body) and 0 <= spare < 6 and (ord(body[-1]) - 63) % 2**spare == 0


def _size(code: str) -> tuple[int, str]:
    start, end = (2, 8) if code.startswith("~~") else (1, 4) if code[0] == "~" else (0, 1)
    return int(code[start:end].translate(_BITS).ljust(6 * (end - start), "0"), 2), code[end:]


def _bit_count(kind: str, size: int) -> int:
    return size * size if kind == "&" else size * (size - 1) // 2


def _dense(body: str, size: int, kind: str) -> Iterator[tuple[int, int]]:
    total = _bit_count(kind, size)
    for match in re.finditer("[^?]", body):
        for offset, bit in enumerate(_BITS[ord(match[0])]):
            if bit == "1" and (position := 6 * match.start() + offset) < total:
                yield divmod(position, size) if kind == "&" else _pair(position)


def _pair(position: int) -> tuple[int, int]:
    """The upper triangle runs (0, 1), (0, 2), (1, 2), (0, 3), …"""
    column = (1 + math.isqrt(1 + 8 * position)) // 2
    return position - column * (column - 1) // 2, column


def _sparse(body: str, size: int) -> Iterator[tuple[int, int]]:
    width = max(1, (size - 1).bit_length())
    check_records(6 * len(body) // (width + 1), "edge records")
    bits, current = body.translate(_BITS), 0
    for start in range(0, len(bits) - width, width + 1):
        current += bits[start] == "1"
        other = int(bits[start + 1 : start + 1 + width], 2)
        if max(current, other) >= size:  # padding
            return
        if other > current:
            current = other
        else:
            yield other, current
