"""Pasted code → one document, with a key for each assignment: `V = {…}`, `edges = […]`."""

import re
from typing import Any

from pvcviz.formats.limits import MAX_CODE
from pvcviz.formats.literals import LiteralParser
from pvcviz.formats.refusals import FormatError, TooLargeError, not_a_graph, quote

_GAP = r"(?:\s++|(?://|\#|%)[^\n]*+|/\*.*?\*/|\$)*+"
_PARTS = r"(?i:vertices|nodes|edges|weights)"
_TARGET = r"(?:[\w<>,.:*&]++(?:\[\])*+ ++){0,4}?(\w++)(?:\(\w\)|(?:\[\w*+\])++)?+"
_IS = r"(?: *+: *+[\w\[\], .]++)? *+(?::?=|<-(?![->]))"
_INFINITY = r"(?:\w++[ ]++){0,3}?(?i:inf|infinity)[ ]*+=[^\n;,\[{]++"  # its name says enough
_COUNT = r"(?:int[ ])?(?:[nNVk]|\w{4,}+)[ ]*+=[ ]*+\d++"
_GAP_VALUE = re.compile(r"\b(inf|infinity) *+= *+(\d{1,30}+)(?= *+[;#\n])", re.IGNORECASE)
_SIZED = re.compile(r"(?:(?:Graph )?\w++ ?= ?(?:new |\w++\.)?Graph|Graph \w++)\((?P<n>\d{1,9}+)\)")
_CODE = re.compile(
    rf"""{_GAP}(?: import\ \w++(?:\ as\ |\.|\n(?=.*?=)) | from\ [\w.]++\ import\b
      | {_TARGET.replace(" ", "[ ]")}{_IS.replace(" ", "[ ]")}\s*+(?:[\[({{]|\\\{{|[\w.]++[(\[])
      | (?:{_COUNT}|{_INFINITY})(?:[^\n]*+\n|[,;]).{{0,200}}?=\s*+(?:[\[({{]|[\w.]++\()
      | (?:{_PARTS}|V(?=:\ *+\{{))\ *+[:=]\ *+[^\s\#][^\n]*+(?<![:=]\ \d)(?<![:=]\ \d\d)(?:\n|$)
        (?!\s*+(?i:edges):?\ *+\n\s*+\w)  # or else these are headings
      | [\w.]++[(\[]\s*+[\[({{] | \w++\.add_?(?i:edge|node|weighted)
      | (?:library|(?:make_)?graph[\w.]*+)\((?!\d++[-,\ ]) | {_SIZED.pattern.replace(" ", "[ ]")}
      | \\?\{{ | \[(?!\((?![^\n]{{0,200}}[{{(])|\w++\]) | \(\s*+[\[{{] )""",
    re.VERBOSE | re.DOTALL,
)
_NAMED = re.compile(rf"{_TARGET}(?:{_IS}(?!\s*+\w++\s*+:)| *+:?[=:])\s*+")
_WEIGHT = re.compile(r"""(?:w|c|weights?)[(\[]["']?([^()\[\]"'\n]++)["']?[)\]] *+= *+""")
_CALL = re.compile(r"\w++\.add_?(edge|node|vertex|(?:weighted_)?edges_from|nodes_from)(?=\()", re.I)
_IDLE = re.compile(
    r"(?:from [\w.]++ )?import [^\n;]*+|(?:print|plot|library|nx\.draw\w*+|plt\.\w++)\([^\n;]*+"
    rf"|{_INFINITY}"
    r"|\w++ *+= *+(?:(?:\w++\.)?(?i:(?:multi)?(?:di)?graph|from_\w++)"
    r"\((?:[A-Za-z_]\w*+,? *+)*+\)|\(V, *+E(?:, *+w)?\))"
)
_PROMPT = re.compile(r"^(?:>>>|\.\.\.(?= )|(?:In |Out)\[\d++\]:) ?", re.MULTILINE)
_SHOWN = re.compile(
    r"^(?:(?:print|list|sorted)\()*+(?:\w++\.)?(edges|nodes|weights)(?:\((?:data=True)?\))?\)*+"
    r" *+(\n++)(?=[\[{]|\w++\()",
    re.MULTILINE,
)


def without_prompts(text: str) -> str:
    """A session at Python's prompt as code: what `G.edges` shows is assigned to `edges`."""
    if len(text) > MAX_CODE or not _PROMPT.match(text.lstrip()):
        return text
    code = _SHOWN.sub(r"\2\1 = ", _PROMPT.sub("", text))
    return code if is_code(code) else text


def is_code(text: str) -> bool:
    return bool(_CODE.match(text))


def parse_statements(text: str) -> tuple[Any, bool]:
    """The document, and whether its keys are the names of variables."""
    if len(text) > MAX_CODE:
        raise TooLargeError(
            f"the code is past the limit of {MAX_CODE:,} characters; "
            "save the graph as JSON, or as a list of edges"
        )
    if (gap := _GAP_VALUE.search(text)) and re.search(rf"[\[{{,] *+{gap[2]} *+[,\]}}]", text):
        raise FormatError(f"expected {quote(gap[1])} for each missing edge, found {quote(gap[2])}")
    parser = LiteralParser(text)
    named: dict[str, Any] = {}
    bare: list[Any] = []
    while parser.kind:
        start, line = parser.start - (parser.kind in ("string", "single", "curly")), parser.line
        if parser.at("\n", ";", ",") or (parser.value == "." and parser.kind == "word"):
            parser.advance()
        elif match := _IDLE.match(text, start):
            parser.resume_at(match.end())
        elif "n" not in named and (match := _SIZED.match(text, start)):
            parser.resume_at(match.end())
            named["n"] = int(match["n"])
        elif match := _CALL.match(text, start):
            parser.resume_at(match.end())
            _add(match[1].lower(), *parser.arguments(), named, line)
        elif match := _WEIGHT.match(text, start):
            parser.resume_at(match.end())
            _part(named, "weights", {}, line)[match[1]] = _one(parser.item())
        elif match := _NAMED.match(text, start):
            parser.resume_at(match.end())
            if named.setdefault(match[1], value := _value(parser)) is not value:
                raise FormatError(f"expected {quote(match[1])} once, found it again", line)
        elif (values := parser.item()) and isinstance(values[0], list | dict):
            bare += values
        else:
            raise not_a_graph(text[start : start + 100].partition("\n")[0], line)
    if not named:
        return _one(bare), False
    return named | ({"graph": _one(bare)} if bare else {}), True


def _value(parser: LiteralParser) -> Any:
    """A value in brackets, or a list without them, which ends with its line."""
    if not (values := parser.item()):
        raise parser.unexpected("a value")
    items = [values]
    while parser.accept(","):
        parser.accept("\n")
        if any(p.match(parser.text, parser.start) for p in (_NAMED, _WEIGHT)) or not parser.kind:
            break
        items.append(parser.item())
    if len(items) == 1:
        return _one(values)
    joined = ([" ".join(map(str, i))] if i[1:] and type(i[0]) is not list else i for i in items)
    return [value for item in joined for value in item]


def _one(values: list[Any]) -> Any:
    return values[0] if len(values) == 1 else values


def _add(what: str, values: list[Any], keyed: dict[str, Any], named: Any, line: int) -> None:
    """networkx's ways to build a graph."""
    part = _part(named, "edges" if "edge" in what else "nodes", [], line)
    items = [values if what == "edge" else _one(values)]
    if what.endswith("from"):
        if len(values) == 1 and isinstance(values[0], str) and values[0] in named:
            given = named[values[0]] if named[values[0]] is part else named.pop(values[0])
            values = [[] if given is part else given]
        if len(values) != 1 or not isinstance(values[0], list):
            raise FormatError("expected a list here, found code that must be run", line)
        items = values[0]
    if what == "vertex" and len(values) == 2:
        items, keyed = values[:1], {"weight": values[1]}
    part += [[item, keyed] for item in items] if keyed and "edge" not in what else items


def _part(named: dict[str, Any], key: str, empty: Any, line: int) -> Any:
    if type(named.setdefault(key, empty)) is not type(empty):
        raise FormatError(f"expected the {key} in one form, found two", line)
    return named[key]
