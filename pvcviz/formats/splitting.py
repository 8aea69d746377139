"""Text → grid: find out what separates the cells, and split the lines by it."""

import csv
import re
from collections.abc import Callable, Iterator
from itertools import islice, pairwise

from pvcviz.formats.columns import usual_ends
from pvcviz.formats.errors import FormatError
from pvcviz.formats.grid import SAMPLE, Grid, Row, filled, trim
from pvcviz.formats.limits import MAX_CELLS, check_cells, check_records
from pvcviz.formats.numerals import is_number
from pvcviz.formats.text import lines, words

_COMMENTS = ("#", "%", "//")
_SEPARATORS = "\t;,|"
_ARROW = r"(?:<?[-–—]{1,3}>?|<?=>|<>|[→←↔⟶−])"
_WORD = r"""(?:"[^"]++"|[^\s,;|"]++)"""
_BARE = r"""(?:"[^"]++"|[^\s,;|"<>=→←↔⟶−–—-]++)"""
_SPACED_PAIR = re.compile(rf"({_WORD})\s+{_ARROW}\s+({_WORD})[;,]?")
_TIGHT_PAIR = re.compile(rf"({_BARE}){_ARROW}({_BARE})[;,]?")
_LONG_ARROW = re.compile(r"<?-->?|<?->|[→↔⟶]")
_LONE_ARROW = re.compile(rf"(?<=\s){_ARROW}(?=\s)")
_TOKEN = re.compile(r""""((?:[^"]|"")*+)"(?!\S)|'([^']++)'(?!\S)|(\([^()]*+\))(?!\S)|(\S+)""")
_COLON = re.compile(r"""("[^"]++"|[^:,;\t]++):(.*)""")
_TUPLE = re.compile(r"\(([^(),]++),([^(),]++)(?:,([^()]*+))?\)")
_TRAILING_COMMENT = re.compile(r"\s#.*")
_SEP_LINE = re.compile(r'\s*"?sep=([^\n])"?[,;\t]*\n', re.IGNORECASE)


def split_text(text: str, extension: str = "") -> Grid:
    if told := _SEP_LINE.match(text):  # Excel's way to name the separator
        return _delimited(text[: told.end()].count("\n") * "\n" + text[told.end() :], told[1])
    sample = [line[:5000] for _, line in islice(lines(text, _COMMENTS), SAMPLE)]
    if not sample:
        raise FormatError("the file is empty but for comments; expected a line for each edge")
    grid = _typed(text, sample) or _by_separator(text, sample, extension)
    for _, line in islice(lines(text), SAMPLE):
        if not line.startswith(_COMMENTS):
            break
        grid.comments.append(line)
    return grid


def _by_line(text: str, split: Callable[[str, int], list[str]]) -> Grid:
    def rows() -> Iterator[Row]:
        for number, line in lines(text, _COMMENTS):
            if cells := split(line, number):
                yield number, cells

    return Grid(rows, " ")


def _typed(text: str, sample: list[str]) -> Grid | None:
    """The notations that people type: `a-b`, `a: b c` and `(a, b)`."""
    if all(_pair(line) for _, line in lines(text, _COMMENTS)):
        grid = _by_line(text, lambda line, _: _pair(line))
        grid.layout, grid.directed = "edgelist", any(map(_points, sample))
        grid.notes.append("Read each line as two names around a dash or an arrow.")
        return grid
    if _has_colons(sample):
        grid = _by_line(text, _after_colon)
        grid.layout = "adjlist"
        return grid
    if all(map(_is_tuples, sample)):
        return Grid(lambda: _tuples(text), layout="edgelist")
    return None


def _uncomment(line: str) -> str:
    return _TRAILING_COMMENT.sub("", line).rstrip() if "#" in line else line


def _points(line: str) -> bool:
    return bool(re.search("(?<![<-])-+>|[→←⟶]|<-(?!-?>)", line[:1000]))


def _pair(line: str) -> list[str]:
    line = _uncomment(line)
    if match := _SPACED_PAIR.fullmatch(line) or _TIGHT_PAIR.fullmatch(line):
        names = list(match.groups())
    else:  # a dash inside a name is no obstacle to a real arrow
        names = [name.strip() for name in _LONG_ARROW.split(line.rstrip(";"), 2)]
        if len(names) != 2 or not all(re.fullmatch(_WORD, name) for name in names):
            return []
    return [name.strip('"') for name in names]


def _has_colons(sample: list[str]) -> bool:
    """Whether a colon follows each first name, and is not part of names such as GO:0001."""
    sample = [
        _uncomment(line) for line in sample if len(_uncomment(line).split()) > 1 or ":" in line
    ]
    found = [match for line in sample if (match := _COLON.fullmatch(line))]
    if not found or len(found) < len(sample):
        return False
    if all(not match[2][:1].strip() for match in found):
        return True
    firsts = {match[1] for match in found}
    if len(firsts) < len(found) or any(" " in first.strip() for first in firsts):
        return False
    return not any(":" in match[2] or match[2].startswith("/") for match in found)


def _after_colon(line: str, number: int) -> list[str]:
    line = _uncomment(line)
    if not (match := _COLON.fullmatch(line)):
        return _spaced(line, number)
    rest = match[2].strip().removesuffix(",").strip("[]{} ")
    if re.search("[,;\t]", rest):
        others = re.split("[,;\t]", rest, maxsplit=MAX_CELLS)
        check_cells(len(others), number)
    else:
        others = _spaced(rest, number)
    return [name for raw in [match[1], *others] if (name := raw.strip().strip("\"'"))]


def _is_tuples(line: str) -> bool:
    """`(a, b), (b, c)`, unlike `(0, 1) (0, 2)`, which is an edge of a grid."""
    rest, found = _TUPLE.subn("", line if len(line) < 5000 else line[: line.rfind(")") + 1])
    return (
        not rest.strip("[]{},; ")
        and (found != 2 or "," in rest or ";" in rest)
        and "{}" not in rest
    )


def _tuples(text: str) -> Iterator[Row]:
    for number, line in lines(text, _COMMENTS):
        if _TUPLE.sub("", line).strip("[]{},; "):
            raise FormatError("expected pairs such as (a, b), as in the lines above", number)
        for match in _TUPLE.finditer(line):
            if cells := trim([(value or "").strip().strip("\"'") for value in match.groups()]):
                yield number, cells


def _by_separator(text: str, sample: list[str], extension: str) -> Grid:
    if separator := _separator(sample, extension):
        return _delimited(text, separator)
    arrowed = sum(bool(_LONE_ARROW.search(_uncomment(line))) for line in sample)
    if arrowed > sum(len(line.split()) > 1 for line in sample) / 2:
        grid = Grid(lambda: _chains(text), " ", "edgelist", any(map(_points, sample)))
        grid.notes.append("Read each dash or arrow between spaces as an edge.")
        return grid
    return _by_line(text, _spaced)


def _separator(sample: list[str], extension: str) -> str | None:
    """The character between a table's cells, or None for spaces."""
    for separator in _SEPARATORS:
        for line in sample[:20]:
            if separator in line and usual_ends(line.split(separator)):
                is_mixed = separator == "\t" and not _tabs_only(sample)
                return None if is_mixed else separator
    if extension not in (".csv", ".tsv"):
        sample = [re.sub(r" #(\s.*|$)", "", line) for line in sample]
    bare = [re.sub(r'"[^"]*"|\s\{.*|\([^()]*\)', "q", line) for line in sample]
    bare = [
        line for line in bare if len(re.split(r"[\s;,|]+", line.strip(" \t;,|"), maxsplit=1)) > 1
    ]
    if all(_LONE_ARROW.search(line.partition(",")[0]) for line in bare) and extension != ".csv":
        return None
    hits = {s: sum(filled(trim(line.split(s))) > 1 for line in bare) for s in _SEPARATORS}
    if not _tabs_only(bare):
        hits["\t"] = 0
    if all(map(_has_decimal_commas_only, bare)):
        hits[","] = 0
    most = max(hits.values())
    if not most or most < len(bare) / 2:
        return {".csv": ",", ".tsv": "\t"}.get(extension) if not bare else None
    return next(s for s in _SEPARATORS if hits[s] >= 0.8 * most)


def _tabs_only(sample: list[str]) -> bool:
    """False when spaces separate names too, as in lists that were aligned by hand."""
    first = next((n for n, line in enumerate(sample) if "\t" in line), 0)
    tabbed = [line for line in sample if "\t" in line]
    spaced = [line for line in tabbed if any(" " in cell.strip() for cell in line.split("\t"))]
    if spaced:
        return not all(is_number(word) for line in spaced for word in line.split())
    return not any(" " in line and "\t" not in line for line in sample[first:])


def _has_decimal_commas_only(line: str) -> bool:
    found = line.split()
    if "," not in line or len(found) < 2:
        return "," not in line
    if all(map(is_number, found)):
        return True
    return "," not in "".join(found[:2]) and all(is_number(w) for w in found if "," in w)


def _spaced(line: str, number: int) -> list[str]:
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
    return _without_edge_data(cells) if line.endswith("}") or "#" in line else cells


def _without_edge_data(cells: list[str]) -> list[str]:
    for column in range(2, len(cells)):
        if cells[column].startswith("{"):
            return cells[:column] if cells[column] == "{}" else [*cells[:column], "{…}"]
    return cells


def _chains(text: str) -> Iterator[Row]:
    """`New York - Boston`, `a -> b -> c`, `a -> b, c` and `a -- b 2.5`."""
    for number, line in lines(text, _COMMENTS):
        check_cells(line.count(" ") + line.count(","), number)
        *stops, last = (stop.strip() for stop in _LONE_ARROW.split(_uncomment(line).rstrip(";,")))
        if not stops:
            yield from ((number, cells) for cells in [_spaced(line, number)] if cells)
            continue
        name, _, value = last.rpartition(" ")
        weighted = name and is_number(value) and name.count(" ") <= stops[0].count(" ") == 0
        ends = name.rstrip(" :,=") if weighted else last
        pairs = [*pairwise(stops), *((stops[-1], end) for end in ends.split(","))]
        for pair in pairs:
            if cells := trim([end.strip().strip('"') for end in pair]):
                yield number, [*cells, value] if weighted and len(cells) == 2 else cells


def _delimited(text: str, separator: str) -> Grid:
    grid = Grid(lambda: _Records(text, separator, grid.notes).rows(), separator)
    return grid


class _Records:
    """CSV records. A comment can only start between records, so lines are fed one by one."""

    def __init__(self, text: str, separator: str, notes: list[str]) -> None:
        self.text, self.separator, self.notes = text, separator, notes
        self.start: int | None = None  # the line on which the open record began
        self.started = self.noted = self.ran_out = False

    def rows(self) -> Iterator[Row]:
        try:
            for record in csv.reader(
                self._lines(), delimiter=self.separator, skipinitialspace=True
            ):
                number, self.start, self.started = self.start or 1, None, True
                if self.ran_out:
                    raise FormatError("expected a closing quotation mark for this cell", number)
                if cells := trim(record):
                    yield number, _without_edge_data(cells) if cells[-1][-1] == "}" else cells
        except (csv.Error, ValueError) as error:
            if isinstance(error, FormatError):
                raise
            problem = f"expected a row of cells with its quotation marks closed ({error})"
            raise FormatError(problem, self.start) from None

    def _lines(self) -> Iterator[str]:
        number, position = 1, 0
        for seen, match in enumerate(re.finditer(r"[^\n]+", self.text), 1):
            number += self.text.count("\n", position, match.start())
            position, line = match.end(), match[0]
            check_records(seen, "lines", number)
            if len(line) > MAX_CELLS:
                check_cells(line.count(self.separator), number)
            if self.start is None:
                if line.lstrip(" ").startswith(_COMMENTS) and self._is_comment(
                    line.strip(), number
                ):
                    continue
                self.start = number
            yield line + "\n"
        self.ran_out = True

    def _is_comment(self, line: str, number: int) -> bool:
        is_row = self.separator in line.rstrip(self.separator) and line.lstrip("#%/")[:1] != " "
        if not line.startswith("#"):
            return not is_row or not self.started
        titles = line.split(self.separator)
        if not self.started and is_row and usual_ends(titles) not in (None, (0, 1)):
            return False  # a header whose first column is called # or #id
        if is_row and not self.noted and not usual_ends(titles):
            note = f"Line {number} starts with #, so it is a comment; quote a name that does."
            self.notes += [note] * (note not in self.notes)
            self.noted = True
        return True
