"""Lists as people type them: names between spaces, around dashes, or after a colon."""

import re
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

from pvcviz.formats.decoding import lines, pieces, words
from pvcviz.formats.limits import MAX_CELLS, check_cells
from pvcviz.formats.literals import LiteralParser
from pvcviz.formats.numerals import is_number
from pvcviz.formats.refusals import FormatError, not_a_graph
from pvcviz.formats.rows.blocks import Block, spaced_block
from pvcviz.formats.rows.grid import SAMPLE, SAMPLE_WIDTH, Grid, Row, trim

COMMENTS = ("#", "%", "//")
_ARROW = r"(?:<?[-–—]{1,3}>?|<?=>|<>|[→←↔⟶−])"
_WORD = r"""(?:"[^"]++"|[^\s,;|"]++)"""
_BARE = r"""(?:"[^"]++"|[^\s,;|"<>=→←↔⟶−–—-]++)"""
_SPACED_PAIR = re.compile(rf"({_WORD})\s+{_ARROW}\s+({_WORD})[;,]?")
_TIGHT_PAIR = re.compile(rf"({_BARE}){_ARROW}({_BARE})[;,]?")
_LONG_ARROW = re.compile(r"<?-->?|<?->|[→↔⟶]")
LONE_ARROW = re.compile(rf"(?<=\s){_ARROW}(?=\s)")
_TOKEN = re.compile(r""""((?:[^"]|"")*+)"(?!\S)|'([^']++)'(?!\S)|(\([^()]*+\))(?!\S)|(\S+)""")
_COLON = re.compile(r"""("[^"]++"|[^:,;\t]++):(.*)""")
_TUPLE = re.compile(r"\(([^(),]++),([^(),]++)(?:,([^()]*+))?\)")
_WEIGHTED = re.compile(r"\(([^(),]++), *+[0-9.]++\)|\([0-9.]++\)")  # (b, 2) or b(2)
_DEGREE = re.compile(r"(\S++) [0-9]++")
_NEIGHBOUR = re.compile(r"(\S++) \{.*\}")
_NEIGHBOURHOOD = re.compile(
    r"(?:(?:N|Γ|(?i:adj|neighbou?rs))[(\[](\w++)[)\]] *+=|(\w++) *+(?:--?>|→)) *+"
    r"(?:[\[{]([^][(){}:=]*+)[\]}]|∅|(?(2)(\w++)|(?!)))[,;.]?"
)
_LIST_ENDS = {"null", "nil", "none", "/", "∅"}
_TRAILING_COMMENT = re.compile(r"\s#.*")


def by_line(text: str, split: Callable[[str, int], list[str]], **known: Any) -> Grid:
    return Grid(lambda: _split_lines(text, split), " ", **known)


def by_spaces(text: str) -> Grid:
    def in_blocks(below: int) -> Iterator[Row | Block]:
        for first, piece in pieces(text):
            if first > below and (block := spaced_block(piece, first)):
                yield block
            else:
                yield from _split_lines(piece, spaced, first)

    return Grid(lambda: _split_lines(text, spaced), " ", in_blocks=in_blocks)


def _split_lines(
    text: str, split: Callable[[str, int], list[str]], first: int = 1
) -> Iterator[Row]:
    for number, line in lines(text, COMMENTS, first):
        if cells := split(line, number):
            yield number, cells


def typed(text: str, sample: list[str]) -> Grid | None:
    """The notations that people type: `a-b`, `a: b c` and `(a, b)`."""
    if all(_pair(line) for _, line in lines(text, COMMENTS)):
        notes = ["Read each line as two names around a dash or an arrow."]
        directed = any(map(points, sample))
        return by_line(text, _pair, layout="edgelist", directed=directed, notes=notes)
    if is_linked_lists(sample):
        notes = ["Read as an adjacency list, as each name after an arrow points back."]
        return by_line(text, lambda line, _: _links(line), layout="adjlist", notes=notes)
    if _has_colons(sample):
        notes = ["Read as an adjacency list, as a colon follows each first name."]
        return by_line(text, _after_colon, layout="adjlist", notes=notes)
    if all(map(_is_tuples, sample)) and any(map(_TUPLE.search, sample)):
        return Grid(lambda: _tuples(text), layout="edgelist")
    return None


def neighbourhoods(text: str) -> Grid | None:
    """`N(a) = {b, c}` or `a -> [b, c]` on every line, each vertex once."""

    if not re.search(r"(?m)^[^#%/\n]*[=>→] *+[\[{]", text[:SAMPLE_WIDTH]):
        return None
    firsts: set[str] = set()
    for _, line in lines(text, COMMENTS):
        match = _NEIGHBOURHOOD.fullmatch(uncomment(line))
        if not match or (first := match[1] or match[2]) in firsts:
            return None
        firsts.add(first)
    notes = ["Read as an adjacency list, with each vertex's neighbours in brackets."]
    return by_line(text, _neighbourhood, layout="adjlist", is_typed=False, notes=notes)


def _neighbourhood(line: str, number: int) -> list[str]:
    own, pointing, listed, single = _NEIGHBOURHOOD.findall(uncomment(line))[0]
    if re.search(r"…|\.\.|\\", listed):  # {2, …, 4}
        try:
            listed = ", ".join(map(str, LiteralParser(f"{{{listed}}}").item()[0]))
        except FormatError as error:
            raise type(error)(error.problem, number) from None
    return _after_colon(f"{own or pointing}: {listed or single}", number)


def multiline(text: str, sample: list[str]) -> Grid | None:
    """networkx's multiline adjacency list: `vertex degree`, then `neighbour {…}` for each."""
    kinds = [_DEGREE.fullmatch(line) or _NEIGHBOUR.fullmatch(line) for line in sample]
    if not all(kinds) or not _DEGREE.fullmatch(sample[0]):
        return None
    if not any(map(_NEIGHBOUR.fullmatch, sample)):
        return None

    def rows() -> Iterator[Row]:
        vertex = ""
        for number, line in lines(text, COMMENTS):
            if neighbour := _NEIGHBOUR.fullmatch(line):
                yield number, [vertex, neighbour[1]]
            elif degree := _DEGREE.fullmatch(line):
                yield number, [vertex := degree[1]]
            else:
                raise FormatError("expected “vertex degree” or “neighbour {…}”", number)

    return Grid(rows, layout="adjlist")


def uncomment(line: str) -> str:
    return _TRAILING_COMMENT.sub("", line).rstrip() if "#" in line else line


def points(line: str) -> bool:
    return bool(re.search("(?<![<-])-+>|[→←⟶]|<-(?!-?>)", line[:1000]))


def _pair(line: str, number: int = 0) -> list[str]:
    line = uncomment(line)
    if match := _SPACED_PAIR.fullmatch(line) or _TIGHT_PAIR.fullmatch(line):
        names = list(match.groups())
    else:  # a dash inside a name is no obstacle to a real arrow
        names = [name.strip() for name in _LONG_ARROW.split(line.rstrip(";"), 2)]
        if len(names) != 2 or not all(re.fullmatch(_WORD, name) for name in names):
            return []
    return [name.strip('"') for name in names]


def _links(line: str) -> list[str]:
    names = [name.strip().strip('"') for name in _LONG_ARROW.split(uncomment(line))]
    return names[:-1] if len(names) > 1 and names[-1].lower() in _LIST_ENDS else names


def is_linked_lists(sample: list[str]) -> bool:
    """`a -> b -> c -> NULL` for the neighbours of a, as textbooks draw them, and not a path."""
    if len(sample) == SAMPLE or not any(map(points, sample)):
        return False
    rows = list(map(_links, sample))
    arcs = {(first, other) for first, *others in rows for other in others}
    is_each_once = len({first for first, *_ in rows}) == len(rows)
    is_long = all(map(all, rows)) and max(map(len, rows)) > 2
    return is_each_once and is_long and all((v, u) in arcs for u, v in arcs)


def _has_colons(sample: list[str]) -> bool:
    """Whether a colon follows each first name, and is not part of names such as GO:0001."""
    sample = [uncomment(line) for line in sample if len(uncomment(line).split()) > 1 or ":" in line]
    found = [match for line in sample if (match := _COLON.fullmatch(line))]
    if not found or len(found) < len(sample):
        return False
    if all(_pair(match[1].strip()) and is_number(match[2].strip()) for match in found):
        return False  # a-b: 3
    if all(not match[2][:1].strip() for match in found):
        return True
    firsts = {match[1] for match in found}
    if len(firsts) < len(found) or any(" " in first.strip() for first in firsts):
        return False
    if any(":" in match[2] or match[2].startswith(("/", "\\")) for match in found):
        return False
    others = {word for match in found for word in re.split(r"[\s,;]+", match[2])}
    return bool(firsts & others) or all(len(name) == 1 or name.isdigit() for name in firsts)


def _after_colon(line: str, number: int) -> list[str]:
    line = uncomment(line)
    if not (match := _COLON.fullmatch(line)):
        return spaced(line, number)
    rest = _WEIGHTED.sub(r"\1", match[2]).strip().removesuffix(",").strip("[]{} ")
    if rest in ("-", "--", "–", "—"):  # no neighbours
        rest = ""
    if re.search(r"(?<![^ ])[^ ,]{1,99}+,[0-9.]++ ++[^ ,]++,[0-9]", rest):
        raise FormatError("expected neighbours only, without the edges' weights", number)
    if re.search("[,;\t]", rest):
        others = re.split("[,;\t]", rest, maxsplit=MAX_CELLS)
        check_cells(len(others), number)
    else:
        others = spaced(rest, number)
    return [name for raw in [match[1], *others] if (name := raw.strip().strip("\"'"))]


def _is_tuples(line: str) -> bool:
    """`(a, b), (b, c)`, unlike `(0, 1) (0, 2)`, which is an edge of a grid."""
    is_cut = len(line) >= SAMPLE_WIDTH
    rest, found = _TUPLE.subn("", line[: line.rfind(")") + 1] if is_cut and ")" in line else line)
    is_one_edge = found == 2 and "," not in rest and ";" not in rest
    return not (rest.strip("[]{},; ") or is_one_edge or "{}" in rest)


def _tuples(text: str) -> Iterator[Row]:
    for number, line in lines(text, COMMENTS):
        if _TUPLE.sub("", line).strip("[]{},; "):
            raise FormatError("expected pairs such as (a, b), as in the lines above", number)
        for match in _TUPLE.finditer(line):
            if cells := trim([(value or "").strip().strip("\"'") for value in match.groups()]):
                yield number, cells


def spaced(line: str, number: int) -> list[str]:
    if '"' not in line and "(" not in line and "'" not in line and "#" not in line:
        cells = words(line.rstrip(";,"), number)
    else:
        cells = []
        for match in _TOKEN.finditer(line.rstrip(";,")):
            if cells and match[0].startswith("#"):
                break
            cells.append(match[match.lastindex or 0].replace('""', '"'))
            check_cells(len(cells), number)
        cells = trim(cells)
    if len(cells) > 2 and not cells[1].isalnum() and re.fullmatch(_ARROW, cells[1]):
        del cells[1]
    return without_edge_data(cells) if line.endswith("}") or "#" in line else cells


def without_edge_data(cells: list[str]) -> list[str]:
    for column in range(2, len(cells)):
        if cells[column].startswith("{"):
            return cells[:column] if cells[column] == "{}" else [*cells[:column], "{…}"]
    return cells


def chains(text: str, sample: list[str]) -> Iterator[Row]:
    """`New York - Boston`, `a -> b -> c`, `a -> b, c` and `a -- b 2.5`."""
    commas = {uncomment(line).rstrip(";,").count(",") for line in sample if LONE_ARROW.search(line)}
    for number, line in lines(text, COMMENTS):
        check_cells(line.count(" ") + line.count(","), number)
        bare = re.sub(r" (\[[^][]*+\]|\{[^{}]*+\})$", "", uncomment(line).rstrip(";,"))
        *stops, last = (stop.strip() for stop in LONE_ARROW.split(bare))
        if not stops:
            cells = spaced(line, number)
            if len(cells) > 2 and not is_number(cells[2]) and cells[2] != "{…}":
                raise not_a_graph(line, number)
            yield from [(number, cells)] * bool(cells)
            continue
        name, _, value = last.rpartition(" ")
        weighted = name and is_number(value) and name.count(" ") <= stops[0].count(" ") == 0
        if name.endswith(",") and is_number(stops[-1]) and commas != {1}:  # 1 -> 2, 3
            weighted = False
        ends = name.rstrip(" :,=") if weighted else last
        pairs = [*pairwise(stops), *((stops[-1], end) for end in ends.split(","))]
        for pair in pairs:
            if cells := trim([end.strip().strip('"') for end in pair]):
                yield number, [*cells, value] if weighted and len(cells) == 2 else cells
