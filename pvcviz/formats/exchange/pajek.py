"""Pajek networks (.net) and the first network of a project (.paj)."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise

from pvcviz.formats.decoding import lines, words
from pvcviz.formats.draft import Draft
from pvcviz.formats.numerals import is_number, is_whole, parse_number, whole
from pvcviz.formats.refusals import FormatError, expected

Rows = Iterator[tuple[int, str]]
_WORD = re.compile(r'"(.{0,500}?)"(?=\s|$)|(\S+)')
_RELATION = re.compile(r"[0-9]+\s*:\s*")
_OTHER_OBJECTS = ("partition", "vector", "permutation", "cluster", "hierarchy")


def read_pajek(text: str, draft: Draft) -> None:
    networks, first_mode, owner = 0, 0, ""
    by_label: dict[str, str] = {}
    for start, (keyword, *arguments), rows in _sections(text):
        if keyword in _OTHER_OBJECTS:
            owner = " ".join(arguments).strip('"') or keyword
        elif keyword == "vertices" and owner:
            if networks == 1 and arguments[:1] == [str(len(draft.index))]:
                _values(owner, rows, draft)
            owner = ""
        elif keyword == "vertices":
            networks += 1
            if networks == 1:
                first_mode = _vertices(arguments, rows, draft, start)
                by_label = draft.by_label()
        elif keyword == "network":
            owner = ""
        elif networks == 0:
            raise expected("“*Vertices N”", f"*{keyword}", start)
        elif networks == 1 and not owner:
            _links(keyword, rows, first_mode, by_label, draft, start)
    if not networks:
        raise FormatError("expected “*Vertices N”, found none")
    draft.note_other_graphs(networks)
    draft.note_repeated_declarations()


def _sections(text: str) -> Iterator[tuple[int, list[str], Rows]]:
    """Each starred line's number and words, with the lines below it."""
    start = 0

    def section(row: tuple[int, str]) -> int:
        nonlocal start
        start = row[0] if row[1].startswith("*") else start
        return start

    for _, rows in groupby(lines(text, ("%", "#", "/*")), section):
        number, line = next(rows)
        if not line.startswith("*"):
            raise expected("“*Vertices N”", line, number)
        keyword, *arguments = words(line[1:].replace(":", " :", 1), number) or [""]
        yield number, [keyword.lower(), *arguments], rows  # noqa: B031 (used once, past its head)


def _vertices(counts: list[str], rows: Rows, draft: Draft, start: int) -> int:
    """Read the vertices, and return the size of a two-mode network's first mode, or 0."""
    total = whole(counts[0] if counts else "", "the number of vertices", start)
    draft.number_vertices(total, start)
    for position, (number, line) in enumerate(rows):
        first, *rest = _words(line, number)
        if position == 0 and first == "0":
            draft.number_vertices(total, start, first=0)
        attributes: dict[str, object] = {"label": rest[0]} if rest else {}
        if len(rest) >= 3 and is_number(rest[1]) and is_number(rest[2]):
            attributes.update(x=rest[1], y=rest[2])
        for key, value in pairwise(rest[1:]):
            if key.lower() == "weight" or (is_number(value) and not is_number(key)):
                attributes[key] = value
        draft.declare(draft.numbered(first, number), attributes, number)
    first_mode = int(counts[1]) if len(counts) > 1 and is_whole(counts[1]) else 0
    return first_mode if first_mode < total else 0


def _values(title: str, rows: Rows, draft: Draft) -> None:
    for vertex, (number, value) in zip(draft.index, rows, strict=False):
        draft.describe(vertex, {title: value}, number)


def _links(
    keyword: str, rows: Rows, first_mode: int, by_label: dict[str, str], draft: Draft, start: int
) -> None:
    if keyword == "matrix":
        _matrix(rows, first_mode, draft, start)
        return
    if keyword not in ("edges", "arcs", "edgeslist", "arcslist"):
        raise expected("*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix", f"*{keyword}", start)
    is_list = keyword.endswith("list")
    for number, line in rows:
        relation = _RELATION.match(line)
        first, *rest = _words(line[relation.end() if relation else 0 :], number) or [""]
        if not rest and not is_list:
            raise expected("two vertex numbers", line, number)
        source = _end(first, by_label, draft, number)
        for other in rest if is_list else rest[:1]:
            draft.edge(source, _end(other.removeprefix("-"), by_label, draft, number), number)
            draft.directed += keyword.startswith("arcs")
        if not is_list and len(rest) > 1:
            draft.has_edge_weights |= parse_number(rest[1]) not in (None, 1)


def _end(word: str, by_label: dict[str, str], draft: Draft, line: int) -> str:
    return by_label[word] if word in by_label and not is_whole(word) else draft.numbered(word, line)


def _words(line: str, number: int) -> list[str]:
    plain = words(line, number)
    return [match[2] or match[1] for match in _WORD.finditer(line)] if '"' in line else plain


def _matrix(rows: Rows, first_mode: int, draft: Draft, start: int) -> None:
    names = list(draft.index)
    sources, targets = names[: first_mode or None], names[first_mode:]
    total, found = len(sources) * len(targets), 0
    for number, line in rows:
        for value in words(line, number):
            entry = 0 if value == "0" else parse_number(value)
            if entry is None or found == total:
                raise expected(f"a matrix of {total:,} numbers", value, number)
            if entry:
                row, column = divmod(found, len(targets))
                draft.edge(sources[row], targets[column], number, mirrored=True)
                draft.has_edge_weights |= entry != 1
            found += 1
    if found < total:
        problem = f"the matrix ends early; expected {total:,} numbers, found {found:,}"
        raise FormatError(problem, start)
    if not first_mode:
        draft.directed = draft.one_way_count
