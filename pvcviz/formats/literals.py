"""Bracketed literals as Python, MATLAB, R, JavaScript and textbooks write them. Nothing is run."""

import json
import re
from itertools import pairwise, product
from typing import Any

from pvcviz.formats.exchange.json_values import is_list_of
from pvcviz.formats.exchange.scanner import Scanner
from pvcviz.formats.limits import MAX_EDGES, check, check_depth
from pvcviz.formats.refusals import FormatError, quote

_TOKEN = re.compile(
    r"""(?:[^\S\n]++|(?:\#|%|//)[^\n]*+|/\*.*?\*/|\\(?=[{}])|\$|\.\.\.\n)*+
    (?: "(?P<string>(?:[^"\\\n]++|\\.)*+)" | '(?P<single>(?:[^'\\\n]++|\\.)*+)'
      | [“‘](?P<curly>[^”’\n]*+)[”’]
      | (?P<arrow><?--?>|---?|[→↔⟶]|\\\[(?:Und|D)irectedEdge\]|[-–—](?=[ ]++[^\s,;\])}]))
      | (?P<word>(?:_\{\w++\}|(?!-[->])[^\s,;:=()\[\]{}"<>→↔⟶\\$*])++)
      | (?P<mark>=>|.) )?""",
    re.VERBOSE | re.DOTALL,
)
_MEMBER = r"(?:[A-Za-z]_?)?[0-9]{1,9}+|[A-Za-z]"
_SERIES = re.compile(  # {1, 2, …, 9}
    rf"\{{ *+((?:(?:{_MEMBER}) *+,? *+){{1,9}}?)"
    rf"(?:…|\.\.\.?|\\[lc]?dots) *+,? *+({_MEMBER}) *+\\?\}}"
)
_VECTOR = re.compile(r"\(\s*+(?:edges *+= *+)?c\(")
_TURN = re.compile(r"\.(?:T\b|t\(\))(?:\.contiguous\(\))?")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_CONSTANTS = {"true": True, "false": False, "null": None, "None": None}
_CONSTANTS |= {"True": True, "False": False}
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,99})(\.[0-9]*+(?:e[-+]?[0-9]++)?|e[-+]?[0-9]++)?")
_INFINITY = re.compile(r"\w++(?:\.|::)(?:inf|nan|infinity|max_?value|maxsize)", re.IGNORECASE)
# Calls that give back their one argument, and those that make a list of all.
_WRAPPERS = re.compile(
    r"(?:as|from_numpy_)?(?:array|matrix)|\w*tensor|\w*(?:view|dict)|(?:multi)?(?:di)?graph|(?:data)?frame|sparse"
    r"|(?:frozen)?set|list|tuple|u?(?:float|int)\d*|str_?|dict_\w+"
)
_LISTS = {"c", "of", "aslist", "edge", "undirectededge", "directededge", "make_pair", "data"}
_SETTINGS = {"dtype", "device", "directed", "vertexlabels", "graphlayout"}


class LiteralParser(Scanner):
    """Gives JSON's values. A name without quotes is text, and `a -> b` is the list of both."""

    def __init__(self, text: str) -> None:
        super().__init__(text, _TOKEN)
        self._made = 0

    def _make_room(self, values: int, line: int) -> None:
        """A short range or fan of arrows can stand for any number of values."""
        self._made += max(0, values)
        check(self._made, MAX_EDGES, "values", line, of="code")

    def item(self, depth: int = 1) -> list[Any]:
        """The values up to the next separator: one, or a row of them, or the edges of a chain."""
        line, stops = self.line, [self._run(depth)]
        while self.kind == "arrow":
            self.advance()
            stops.append(self._run(depth))
        if len(stops) == 1:
            return stops[0]
        if any(len(stop) != 1 for stop in stops):
            raise FormatError("expected one name on each side of the dash or arrow", line)
        sides = [stop[0] if isinstance(stop[0], list) else stop for stop in stops]
        self._make_room(sum(len(left) * len(right) for left, right in pairwise(sides)), line)
        return [list(pair) for left, right in pairwise(sides) for pair in product(left, right)]

    def arguments(self, depth: int = 1) -> tuple[list[Any], dict[str, Any]]:
        """What stands in the bracket that opens here: the values, and those that have a key."""
        check_depth(depth, self.line)
        closer = _CLOSERS[self.advance()]
        rows: list[list[Any]] = [[]]
        keyed: dict[str, Any] = {}
        runs: list[list[Any]] = []  # of names with only spaces between them
        has_commas = False
        while not self.accept(closer):
            if self.at(",", ";", "\n"):
                mark = self.advance()
                has_commas |= mark == ","
                while mark == "," and self.accept("\n"):
                    pass
                if mark != "," and rows[-1]:
                    rows.append([])
                continue
            if not (values := self.item(depth + 1)):
                raise self.unexpected(f"a value or “{closer}”")
            if self.at(":", "=", "=>"):
                self._entry(values, keyed, depth)
                if not self.at(",", ";", "\n", closer):
                    raise self.unexpected(f"“,” or “{closer}”")
            elif len(values) > 1 and not isinstance(values[0], list | dict):
                runs.append(values)
                rows[-1].append(values)
            else:
                rows[-1] += values
        spaced = set(map(id, runs))
        rows = [_spread(row, spaced, has_commas) for row in rows if row]
        is_grid = len(rows) > 1 and any(len(row) > 1 for row in rows)
        is_grid &= depth == 1 or len(set(map(len, rows))) == 1  # NumPy wraps a long row
        if is_grid and not any(isinstance(x, list | dict) for row in rows for x in row):
            return rows, keyed
        return [value for row in rows for value in row], keyed

    def _entry(self, key: list[Any], keyed: dict[str, Any], depth: int) -> None:
        line = self.line
        self.advance()
        while self.accept("\n"):
            pass
        if not (values := self.item(depth + 1)):
            raise self.unexpected("a value")
        name = " ".join(str(tuple(part) if isinstance(part, list) else part) for part in key)
        value = values[0] if len(values) == 1 else values
        if isinstance(value, list | dict) and keyed.get(name, value) != value:
            raise FormatError(f"expected each key once, found {quote(name)} twice", line)
        keyed[name] = value

    def _run(self, depth: int) -> list[Any]:
        values: list[Any] = []
        while True:
            if self.kind in ("string", "single", "curly"):
                values.append(_unescaped(self.advance()))
            elif values and (turn := _TURN.match(self.text, self.start)) and self.kind == "word":
                values[-1] = _transposed(values[-1], self.line)
                self.resume_at(turn.end())
            elif self.kind == "word" and not (values and self.value == "."):
                values.append(self._word(depth))
            elif self.at(*_CLOSERS):
                values.append(self._bracket(depth))
            elif self.kind == "arrow" and self.value in "-–—" and self._is_in_row(values):
                values.append(self.advance())
            else:
                break
            if isinstance(values[-1], list | dict) != isinstance(values[0], list | dict):
                raise FormatError("expected plain values, found code that must be run", self.line)
        return values

    def _is_in_row(self, values: list[Any]) -> bool:
        """Whether a dash stands for no edge in a matrix."""
        return not values or len(values) > 1

    def _bracket(self, depth: int) -> Any:
        line, opener = self.line, self.value
        if (series := _SERIES.match(self.text, self.start)) and (values := self._series(series)):
            self.resume_at(series.end())
            return values
        values, keyed = self.arguments(depth)
        if values and keyed:
            raise FormatError("expected a key for every value in these brackets, or for none", line)
        return keyed if keyed or (opener == "{" and not values) else values

    def _series(self, series: re.Match[str]) -> list[Any]:
        """The members of a set such as {v1, …, v4} or {a, b, …, e}; none unless it counts by 1."""
        *firsts, last = given = [*re.findall(_MEMBER, series[1]), series[2]]
        stem = last.rstrip("0123456789")
        if all(name.isalpha() and name.islower() == last.islower() for name in given):
            names = list(map(chr, range(ord(firsts[0]), ord(last) + 1)))
        elif all(name.removeprefix(stem).isdigit() for name in given):
            low, high = (int(name.removeprefix(stem)) for name in (firsts[0], last))
            self._make_room(high - low, self.line)
            names = [f"{stem}{number}" for number in range(low, high + 1)]
        else:
            return []
        return list(map(_scalar, names)) if names[: len(firsts)] == firsts else []

    def _word(self, depth: int) -> Any:
        line, is_call = self.line, self.text.startswith(("(", "["), self.end)
        word = self.advance()
        if word in ("...", "…"):
            raise FormatError("expected all the values, found “...” where some are left out", line)
        if not is_call:
            return _scalar(word)
        name = word.rpartition(".")[2].lower()
        is_igraph = name in ("graph", "make_graph") and _VECTOR.match(self.text, self.start)
        values, keyed = self.arguments(depth)
        keyed = {key: value for key, value in keyed.items() if key.lower() not in _SETTINGS}
        if name == "range" and len(values) in (1, 2) and {*map(type, values)} == {int}:
            self._make_room(values[-1] - values[0] * (len(values) - 1), line)
            return list(range(*values))
        if is_igraph and len(values) < 2:  # R lists the ends in one row
            ends = values[0] if values else keyed.get("edges")
            if not isinstance(ends, list) or len(ends) % 2:
                raise FormatError("expected two ends for each edge, found one left over", line)
            return keyed | {"edges": [ends[n : n + 2] for n in range(0, len(ends), 2)]}
        if name in _LISTS or _WRAPPERS.fullmatch(name):
            if keyed and not values:
                return keyed
            if not keyed:
                return values[0] if len(values) == 1 and name not in _LISTS else values
        problem = f"expected plain values, not code that must be run, found {quote(f'{word}(…)')}"
        raise FormatError(f"{problem}; run it, and paste the list of edges that it gives", line)


def _transposed(rows: Any, line: int) -> list[Any]:
    if not is_list_of(list, rows) or len(set(map(len, rows))) > 1:
        raise FormatError("expected rows of one length to transpose", line)
    return list(map(list, zip(*rows, strict=True)))


def _spread(row: list[Any], spaced: set[int], has_commas: bool) -> list[Any]:
    """Between commas, words with spaces are one name. Otherwise the spaces separate."""
    values = []
    for value in row:
        if id(value) not in spaced:
            values.append(value)
        else:
            values += [" ".join(map(str, value))] if has_commas else value
    return values


def _scalar(word: str) -> Any:
    if number := _NUMBER.fullmatch(word):
        return float(word) if number[1] else int(word)
    if _INFINITY.fullmatch(word):
        return "inf"
    return _CONSTANTS.get(word, re.sub("[{}]", "", word))


def _unescaped(text: str) -> str:
    if "\\" not in text:
        return text
    try:
        plain = re.sub(r"""\\.|\"""", lambda m: {"\\'": "'", '"': '\\"'}.get(m[0], m[0]), text)
        return str(json.loads(f'"{plain}"', strict=False)).encode().decode()
    except ValueError:
        return text
