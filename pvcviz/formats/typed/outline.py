"""What each line of a slide says: edges, weights, vertices, or nothing that is understood."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from pvcviz.formats.decoding import lines
from pvcviz.formats.numerals import is_number
from pvcviz.formats.rows import columns

SHORT = re.compile(r"[^\W\d_](?:_?\d++|[₀-₉]++)?'?|\d++")  # a, v1, 12
CAPTION = re.compile(
    r"(?i)\b(?:example|exercise|problem|question|task|quiz|figure|fig\.|table|slide|page|lecture"
    r"|chapter|section|week|step|part) \d[\d.]*+"
)
_WORDS = (
    r"(?:the |list of |set of )?(?:"
    r"(?P<edges>edges?(?: list| set)?|links|arcs|connections|path|adjacency(?: lists?)?)"
    r"|(?P<vertices>(?:isolated )?(?:vertices|nodes?|vertex(?: set)?)"
    r"(?: (?:and|with|&) (?:their )?(?:weight|cost)s)?)"
    r"|(?P<weights>(?:(?!edge|link|total|min|opt|new|old)[^\W\d]{3,}+ )?(?:weight|cost|price)s?"
    r"|gewichte|pesos|poids))(?: ?\([^()]*+\))?"
)
_AFTER = r" *+(?:[:=\t]|[-–—] |are )\s*+|(?<=s) (?=.*,)| (?=(?:\w[\d.]*+ ){2})"
_LABELS = [
    re.compile(rf"(?i)#*+ *+(?:table \d++[:.] )?{_WORDS} *+:?$"),
    re.compile(rf"(?i){_WORDS}(?:{_AFTER})"),
    re.compile(
        r"(?:Let )?(?:(?P<edges>E)|(?P<vertices>V))(?:\(G\))? *+"
        r"(?:= *+(?![-\d.]++(?:$|.*=))|: *+(?=[{(]))"
    ),
    re.compile(r"(?P<weights>w) *+(?:= *+(?=[(\[{])|: *+(?=.*=))"),
    re.compile(r"(?:(?P<vertices>v)|(?P<weights>w ?\(v\)))(?=(?:\s++\w[\w.]*+){3,}$)\s++"),
]
_NEXT_PART = re.compile(
    rf" • |(?:[;.,] |\t|,? (?:and|with) )(?=(?i:{_WORDS}) *+:|[VE] ?= ?\{{|k ?= ?\d++\.?$)"
)
_OTHER_LABEL = re.compile(r"[^\W\d][\w -]{2,30}+: *+")
_STRONG_LINK = re.compile(r"\w(?: ?[–—→↔] ?| -++>? |-++>)\w")
_LINK = r" *+(?:<?[-–—]{1,3}>?|[→↔]) *+"
_NUMBER = r"[$€£]?(-?\d++(?:\.\d++|,\d++(?! *+[=:(]|,\d))?+)(?: ?[$€£])?(?!\w)"
_BESIDE = rf" ?[(\[](?:(?:w|weight|cost) ?[=:]? ?)?{_NUMBER}[)\]]"
_BETWEEN = re.compile(r"[,;\s]++(?:(?:and|&) )?|\.?$")


@dataclass(eq=False)
class SlideLine:
    number: int
    text: str
    label: str = ""  # edges, table (of edges), vertices, weights or other
    edges: list[tuple[str, str]] = field(default_factory=list)
    weights: list[tuple[str, str]] = field(default_factory=list)
    vertices: list[str] = field(default_factory=list)
    listed: list[str] = field(default_factory=list)  # weights without names
    head: str = ""  # the vertex whose neighbours the line lists
    is_loose: bool = False  # whether nothing but spaces or commas shows what the words are
    has_edge_weights: bool = False

    @property
    def names(self) -> list[str]:
        ends = (end for edge in self.edges for end in edge)
        return [*self.vertices, *ends, *(name for name, _ in self.weights)]


def outline(text: str) -> Iterator[SlideLine]:
    """A line with neither names nor weights is a heading if it has a label, or else is unread."""
    grammar, under = _Grammar(has_dashes=bool(_STRONG_LINK.search(text))), ""
    for number, whole in lines(text, ("//",)):
        whole = re.sub(r"\s#.*", "", whole)
        if kind := _table_kind(whole, text):
            yield SlideLine(number, whole, under := kind)
            continue
        cuts = [0, *(at for cut in _NEXT_PART.finditer(whole) for at in cut.span()), len(whole)]
        for part in (
            whole[start:end].strip() for start, end in zip(cuts[::2], cuts[1::2], strict=True)
        ):
            line = SlideLine(number, part)
            if label := next(filter(None, (form.match(part) for form in _LABELS)), None):
                line.label, rest = label.lastgroup or "", part[label.end() :]
                if rest and not grammar.read(rest, line.label, line):
                    line.label = ""
                under = line.label if not rest or rest.endswith(",") else ""
            elif part.startswith("#"):
                continue
            elif _is_caption(part, text) or grammar.read(part, under, line):
                under = "" if line.listed[1:] and not part.endswith(",") else under
            elif other := _OTHER_LABEL.match(part):
                said = SlideLine(number, part, "other")
                if grammar.read(part[other.end() :], "", said) and not said.is_loose:
                    line = said if len(said.edges + said.weights) > 1 else line
            yield line


def _is_caption(part: str, text: str) -> bool:
    """`Task 1` is a vertex if another line names it too."""
    found = CAPTION.findall(part)
    return bool(CAPTION.match(part)) and len(found) == text.count(found[0]) == 1


def _table_kind(line: str, text: str) -> str:
    """What the table with this header holds. `u v` is no header if another line names u or v."""
    if len(titles := _cells(line)) not in (2, 3) or re.search("[-–—→=:]", line):
        return ""
    uses = (len(re.findall(rf"\b{re.escape(title)}\b", text)) for title in titles[:2])
    is_likely = columns.likely_ends(titles) == (0, 1) and max(uses) < 2
    if is_likely or columns.usual_ends(titles) == (0, 1):
        return "table"
    is_named = columns.plain(titles[0]) in (*columns.IDS, "v") or "\t" in line
    is_weighed = columns.plain(titles[-1]) in ("weight", "cost", "price") or titles[-1] == "w(v)"
    return "weights" if len(titles) == 2 and is_named and is_weighed else ""


def _row(text: str, under: str, line: SlideLine) -> bool:
    """Two ends and perhaps the edge's weight, in a table, where a name may hold any sign."""
    cells = _cells(text)
    is_row = len(cells) > 1 and all(cells) and all(map(is_number, cells[2:]))
    if not is_row or re.search("[=:(–→]", text):
        return False
    line.edges, line.has_edge_weights = [(cells[0], cells[1])], len(cells) > 2
    return True


def _cells(line: str) -> list[str]:
    return re.split(r" *+[\t,;] *+" if re.search("[\t,;]", line) else " ++", line)


def _items(pattern: str, text: str) -> list[re.Match[str]]:
    """The matches, if they and the marks between them are all of the text."""
    found, position, item = [], 0, re.compile(pattern)
    while position < len(text):
        if not (match := item.match(text, position)):
            return []
        if not (gap := _BETWEEN.match(text, match.end())):
            return []
        found.append(match)
        position = gap.end()
    return found


class _Grammar:
    def __init__(self, *, has_dashes: bool) -> None:
        """Where other dashes join the vertices, the hyphen of Saint-Lô is part of the name."""
        self.has_dashes = has_dashes
        hyphens = r"(?:(?<=[^\W\d]{2})-[^\W\d]{2}\w*+)*+" * has_dashes
        self.word = rf"\w++'?{hyphens}"
        long = rf"(?!and\b)[^\W\d]{{2}}[\w']*+{hyphens}"
        self.name = rf"(?:{long}(?: {long}){{0,2}}(?: (?:\d++|[A-Z])\b(?![.,]\d))?|{self.word})"

    def read(self, text: str, under: str, line: SlideLine) -> bool:
        """Fill `line` from the first form that fits all of the text."""
        text = re.sub(r"(?<=\w) (?=\))", "", text.rstrip(".;, "))
        forms = [self._edges, self._weights, self._neighbours, self._words]
        if under in ("weights", "table"):
            forms.insert(0, self._weights if under == "weights" else _row)
        if line.label == "vertices":  # where A–E is a range
            forms.remove(self._edges)
        inner = [text[1:-1].strip()] * (text[:1] + text[-1:] in ("{}", "[]", "()"))
        return any(form(part, under, line) for part in [*inner, text] for form in forms if part)

    def _edges(self, text: str, under: str, line: SlideLine) -> bool:
        name, stop = self.name, rf"({self.name}){_BESIDE}"
        if chains := _items(rf"{stop}(?:{_LINK}{stop})++", text):
            for stops in (re.findall(stop, chain[0]) for chain in chains):
                line.weights += stops
                line.edges += pairwise(end for end, _ in stops)
            return True
        value = rf"(?P<value> *+[:=] *+{_NUMBER}|{_BESIDE}|[ \t]{_NUMBER}(?!{_LINK}))?"
        if found := _items(rf"({name}(?:{_LINK}{name})++){value}", text):
            for chain in found:
                line.edges += pairwise(re.findall(name, chain[1]))
        elif found := _items(rf"[({{]({name}), ?({name})(?P<value>, ?{_NUMBER})?[)}}]", text):
            line.edges += [(pair[1], pair[2]) for pair in found]
            line.is_loose = not under
        elif under == "edges" and (found := _items(r"([^\W\d]\d*+)([^\W\d]\d*+)" + value, text)):
            line.edges += [(pair[1], pair[2]) for pair in found]
        line.has_edge_weights = any(item["value"] for item in found)
        return bool(found)

    def _weights(self, text: str, under: str, line: SlideLine) -> bool:
        name = self.name
        forms = [
            rf"(?:w|c|weight|cost) ?[(\[]({name})[)\]] *+[=:] *+{_NUMBER}",
            rf"({name}) *+= *+{_NUMBER}",
            rf"({name}){_BESIDE}",
            rf"((?!\d){name}) *+: *+{_NUMBER}",
        ]
        if under == "weights" or self.has_dashes or text.count(":") > 1:
            forms.append(rf"({name}) *+: *+{_NUMBER}")
        if under in ("weights", "vertices"):
            forms += [rf"((?!\d){name})(?:{_LINK}|\s++){_NUMBER}", rf"\(({name}), ?{_NUMBER}\)"]
        if under == "weights":
            forms.append(rf"({name}){_LINK}{_NUMBER}")
        if under in ("weights", "vertices") and not line.label:
            forms.append(rf"^({name})(?:\s++|[,;](?! )){_NUMBER}$")
        for form in forms:
            if found := _items(form, text):
                line.weights += [(item[1], item[2]) for item in found]
                return True
        if under == "weights":
            spaced = text if " " in text or text.count(",") < 2 else text.replace(",", " ")
            line.listed = [item[1] for item in _items(_NUMBER, spaced)]
        return bool(line.listed)

    def _neighbours(self, text: str, under: str, line: SlideLine) -> bool:
        fan = re.fullmatch(rf"({self.word})(?:{_BESIDE})? *+: *+(.+)", text)
        if not fan or line.label or not (others := _items(self.word, fan[3])):
            return False
        line.head, line.is_loose = fan[1], not fan[2]
        line.edges += [(fan[1], other[0]) for other in others]
        line.weights += [(fan[1], fan[2])] if fan[2] else []
        return True

    def _words(self, text: str, under: str, line: SlideLine) -> bool:
        is_marked = re.search("[\t,;]", text)
        names = [item[0] for item in _items(self.name if is_marked else self.word, text)]
        if line.label and (under != "vertices" or text.isdecimal()):
            return False
        if under == "vertices" or len(names) == 1:
            line.vertices = names
        elif len(names) != 2:
            return False
        elif names[1].isdecimal() and not names[0].isdecimal() and under != "edges":
            line.weights.append((names[0], names[1]))
        else:
            line.edges.append((names[0], names[1]))
        line.is_loose = not line.label and (not under or len(names) == 1)
        return bool(names)
