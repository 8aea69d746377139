"""Lines that the usual separators would split wrongly: several edges, or a matrix's row."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from pvcviz.formats.decoding import lines, words
from pvcviz.formats.limits import check_cells
from pvcviz.formats.numerals import is_number
from pvcviz.formats.refusals import not_a_graph
from pvcviz.formats.rows.grid import SAMPLE, SAMPLE_WIDTH, Grid, Row
from pvcviz.formats.rows.notations import COMMENTS, by_line, points, uncomment

_DASHES = {"-", "–", "—"}
_LINK = r"(?:<?[-–—]{1,3}>?|[→↔])"
_NAME = r"\w[\w.']*+"
_NAMES = re.compile(_NAME)
_CHAIN = re.compile(
    r"(?!\d{4}-\d\d-\d\d\b)"  # a date
    rf"({_NAME}(?: *+{_LINK} *+{_NAME})++)"
    rf"(?: *+[:=] *+[\d.]++| *+\([\d.]++\)| ++[\d.]++(?![^ ,;]| *+{_LINK}))?"
)
_NUMBER_AFTER = re.compile(rf"\d++(?: ++{_LINK} ++|-++> *+| *+→ *+)\d++ ++(\d++)")  # 1 -> 2 3
_SPACED = re.compile(rf"({_NAME} ++{_NAME})(?= *+(?:[,;]|$))")
_WITH_COMMA = re.compile(rf"({_NAME}, ?{_NAME})(?=[ ;]|$)")


def is_dashed_matrix(sample: list[str]) -> bool:
    rows = [line.split() for line in sample[1:]]
    width = len(rows[-1]) if rows else 0
    if width < 3 or not (len(sample) == SAMPLE or abs(len(sample) - width) <= 1):
        return False
    if not all(len(row) == width and all(map(_is_entry, row[1:])) for row in rows):
        return False
    is_chain = all(set(row[1:2]) <= _DASHES and _DASHES.isdisjoint(row[::2]) for row in rows)
    return not is_chain and any(_DASHES.intersection(row) for row in rows)


def bare_matrix(text: str, sample: list[str]) -> Grid | None:
    """A matrix with dashes where there is no edge, or with no space between its bits."""
    if is_dashed_matrix(sample):
        return by_line(text, words)
    size = len(sample[-1])
    top = [str(size)] if sample[0] == str(size) else []  # a count of the vertices
    bits = sample[len(top) :]
    is_square = size > 2 and min(size, SAMPLE - len(top)) == len(bits)
    if is_square and all(len(line) == size and not line.strip("01") for line in bits):
        return by_line(text, lambda line, _: top if [line] == top else list(line[:SAMPLE_WIDTH]))
    return None


def several_edges(text: str, sample: list[str]) -> Grid | None:
    """`1-2, 1-3`, `a-b-c`, `a-b 5`, `1 2, 1 3` and `1,2; 1,3`."""
    cut = [re.sub(r"[,; ][^,;]{0,50}$", "", s) if len(s) == SAMPLE_WIDTH else s for s in sample]
    for pattern in (_CHAIN, _SPACED, _WITH_COMMA):
        found = [_items(line, pattern) for line in cut]
        lone = sum(not items and line.isalnum() for items, line in zip(found, cut, strict=True))
        if sum(map(bool, found)) + lone == len(cut) > lone and _are_edges(found, cut, pattern):
            notes = [f"Read each part such as “{next(filter(None, found))[0][:40]}” as an edge."]
            rows = partial(_pairs, text, pattern)
            return Grid(rows, " ", "edgelist", any(map(points, sample)), notes=notes)
    return None


def _is_entry(word: str) -> bool:
    return word in _DASHES or word in ("∞", "x") or is_number(word)


def _items(line: str, pattern: re.Pattern[str]) -> list[str]:
    line = uncomment(line).rstrip(".")
    if " and " in line[-100:] and "," in line:  # a-b, b-c and c-d
        line = ", ".join(line.rsplit(" and ", 1))
    items, position = [], 0
    while item := pattern.match(line, position):
        items.append(item[1])
        position = item.end()
        while position < len(line) and line[position] in ",; \t":
            position += 1
    return items if position == len(line) else []


def _are_edges(found: list[list[str]], sample: list[str], pattern: re.Pattern[str]) -> bool:
    """Or else the parts are names: Saint-Lô, “old gate”, or the point 0,1."""
    items = [item for line in found for item in line]
    most, is_alone = max(map(len, found)), len(found) == 1
    named = list(map(_NAMES.findall, items))
    is_short = all(len(name) == 1 or name[1:].isdigit() for names in named for name in names)
    firsts, lasts = ({names[end] for names in named} for end in (0, -1))
    if pattern is _CHAIN and any(map(points, items)):
        return True
    if max(Counter(items).values()) > 1 and most > 1 and not is_alone:
        return False
    if pattern is _CHAIN:
        is_joined = bool(firsts & lasts) or (is_short and (most == 1 or is_alone))
        return most > 2 or (is_joined and (is_short or most == 1))
    if pattern is _SPACED:
        is_table = not is_alone and any("," in s and not re.search(", |;", s) for s in sample)
        return most > 1 and (is_short or (is_alone and most > 2)) and not is_table
    is_set_off = any("; " in line for line in sample)
    return is_short and ((most > 2 and is_alone) or (most > 1 and is_set_off))


def _pairs(text: str, pattern: re.Pattern[str]) -> Iterator[Row]:
    for number, line in lines(text, COMMENTS):
        check_cells(len(line) // 8, number)
        if not (items := _items(line, pattern)):
            if not line.isalnum():
                raise not_a_graph(line, number)
            yield number, [line]
        after = _NUMBER_AFTER.fullmatch(uncomment(line).rstrip(";,."))
        rest = after.groups() if after else ()  # a weight, or another neighbour
        for item in items:
            yield from ((number, [*pair, *rest]) for pair in pairwise(_NAMES.findall(item)))
