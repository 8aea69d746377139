"""Graphviz's DOT language."""

import html
import re

from pvcviz.formats.draft import Draft
from pvcviz.formats.exchange.scanner import Scanner
from pvcviz.formats.limits import check, check_cells, check_depth, check_edges, check_records
from pvcviz.formats.numerals import is_number
from pvcviz.formats.refusals import FormatError

_TOKEN = re.compile(
    r"""(?:\s++|//[^\n]*+|\#[^\n]*+|/\*.*?\*/|[;,](?=\s*+[;,]))*+
    (?: "(?P<string>(?:[^"\\]++|\\.)*+)"
      | (?P<word>(?:-(?=[0-9.]))?[\w.\x80-\U0010ffff]++(?:(?<=[0-9][eE])[-+][0-9]++)?)
      | (?P<mark>--|->|.) )?""",
    re.VERBOSE | re.DOTALL,
)
_PLAIN_EDGE = re.compile(r"(\w++) *+(--|->) *+(?!(?i:subgraph)\b)(\w++) *+(;[;\s]*+|\n\s*+(?=\w))")
_ANGLE = re.compile("[<>]")
_MOST_DEFAULTS = 30
_MOST_STATEMENTS = 1_000_000
_NO_NAME = '""'  # DOT allows an empty name, and an id cannot be empty
Attributes = dict[str, str]


def read_dot(text: str, draft: Draft) -> None:
    scanner = Scanner(text, _TOKEN)
    _Parser(scanner, draft).graph()
    graphs = 1
    while scanner.kind:
        if not scanner.accept(";"):
            _Parser(scanner, Draft("dot")).graph()
            graphs += 1
    draft.note_other_graphs(graphs)
    draft.y_points_up = True


class _Parser:
    def __init__(self, scanner: Scanner, draft: Draft) -> None:
        self.scanner = scanner
        self.draft = draft
        self.subgraphs: dict[str, dict[str, None]] = {}
        self.own_defaults: dict[str, Attributes] = {}  # a subgraph that is opened again keeps them
        self.members_copied = self.statements = 0

    def graph(self) -> None:
        self.keyword("strict")
        if not self.keyword("graph", "digraph"):
            raise self.scanner.unexpected("“graph” or “digraph”")
        if not self.scanner.accept("{"):
            self.name("the graph's name or “{”")
            if not self.scanner.accept("{"):
                raise self.scanner.unexpected("“{”")
        self.block({}, {}, 1)

    def block(self, defaults: Attributes, own: Attributes, depth: int) -> dict[str, None]:
        """Read statements up to the closing brace, and return the vertices that they name."""
        check_depth(depth, self.scanner.line)
        members: dict[str, None] = {}
        defaults = _useful(defaults | own)
        while not self.scanner.accept("}"):
            if self.plain_edges(members, defaults) or self.scanner.accept(";"):
                continue
            if self.scanner.accept(","):
                continue
            self.count_statement()
            if self.keyword("node"):
                own |= _useful(given := self.attributes())
                defaults = _useful(defaults | given)
            elif self.keyword("edge"):
                self.draft.has_edge_weights |= "weight" in self.attributes()
            elif self.keyword("graph"):
                self.attributes()
            else:
                self.statement(members, defaults, depth)
        return members

    def count_statement(self) -> None:
        """Edges have their own limit, but other statements could repeat for minutes."""
        self.statements += 1
        others = self.statements - len(self.draft.records)
        check(others, _MOST_STATEMENTS, "statements besides edges", self.scanner.line)

    def plain_edges(self, members: dict[str, None], defaults: Attributes) -> bool:
        """Read a run of statements such as `1 -- 2;` whole, which is most of a large file."""
        scanner = self.scanner
        if defaults or scanner.kind != "word":
            return False
        start = position = scanner.end - len(scanner.value)
        line = scanner.line
        while match := _PLAIN_EDGE.match(scanner.text, position):
            tail, arrow, head, gap = match.groups()
            self.draft.edge(tail, head, line)
            self.draft.directed += arrow == "->"
            members[tail] = members[head] = None
            position, line = match.end(), line + gap.count("\n")
        if position > start:
            scanner.resume_at(position)
        return position > start

    def statement(self, members: dict[str, None], defaults: Attributes, depth: int) -> None:
        line = self.scanner.line
        is_subgraph = self.at_subgraph()
        tails = self.operand(defaults, depth)
        members.update(tails)
        has_edges = False
        while self.scanner.at("--", "->"):
            directed = self.scanner.advance() == "->"
            heads = self.operand(defaults, depth)
            check_edges(len(tails) * len(heads) // 2, line)
            for tail in tails:
                for head in heads:
                    self.draft.edge(tail, head, line)
            self.draft.directed += directed * len(tails) * len(heads)
            members.update(heads)
            tails, has_edges = heads, True
        attributes = self.attributes()
        if has_edges:
            self.draft.has_edge_weights |= "weight" in attributes
        elif attributes and not is_subgraph:
            for vertex in tails:
                self.describe(vertex, attributes, line)

    def at_subgraph(self) -> bool:
        token = (self.scanner.kind, self.scanner.value.lower())
        return token in (("mark", "{"), ("word", "subgraph"))

    def operand(self, defaults: Attributes, depth: int) -> dict[str, None]:
        """A subgraph's vertices, or a list of vertices. None for a setting such as `a = b`."""
        if self.at_subgraph():
            return self.subgraph(defaults, depth)
        vertices: dict[str, None] = {}
        while True:
            line, vertex = self.scanner.line, self.name("a vertex or “}”") or _NO_NAME
            if self.scanner.accept("="):
                self.name("a value")
                return vertices
            while self.scanner.accept(":"):
                self.name("a port")
            if vertex not in self.draft.index:
                self.describe(vertex, defaults, line)
            vertices[vertex] = None
            if not self.scanner.accept(",") or self.scanner.kind == "mark":
                return vertices

    def subgraph(self, defaults: Attributes, depth: int) -> dict[str, None]:
        members: dict[str, None] = {}
        own: Attributes = {}
        if self.keyword("subgraph") and self.scanner.value != "{":
            name = self.name("the subgraph's name")
            members = self.subgraphs.setdefault(name, {})
            own = self.own_defaults.setdefault(name, {})
        if self.scanner.accept("{"):
            members.update(self.block(defaults, own, depth + 1))
        self.members_copied += len(members)
        check_records(self.members_copied, "members of subgraphs", self.scanner.line)
        return dict(members)

    def describe(self, vertex: str, attributes: Attributes, line: int) -> None:
        described = dict(attributes)
        if label := described.get("label"):
            described["label"] = re.sub(r"\\[nlr]", " ", label).replace("\\N", vertex[:100])
        if len(place := described.pop("pos", "").strip("()[]! ").split(",")) >= 2:
            described.update(x=place[0], y=place[1])
        for key in (key.lower() for key, value in described.items() if not value):
            if key in self.draft.attributes:  # an empty value takes a default back
                self.draft.attribute(key).values.pop(vertex, None)
        self.draft.describe(vertex, described, line)

    def attributes(self) -> Attributes:
        attributes = {}
        while self.scanner.accept("["):
            while not self.scanner.accept("]"):
                key = self.name("an attribute or “]”")
                attributes[key] = self.name("a value") if self.scanner.accept("=") else "true"
                check_cells(len(attributes), self.scanner.line)
                if not self.scanner.accept(","):
                    self.scanner.accept(";")
        return attributes

    def name(self, what: str) -> str:
        if self.scanner.kind == "word":
            return self.scanner.advance()
        if self.scanner.at("<"):
            return self.html_text()
        parts = []
        while self.scanner.kind == "string":
            parts.append(self.scanner.advance().replace("\\\n", "").replace('\\"', '"'))
            if not self.scanner.accept("+"):
                return "".join(parts)
        raise self.scanner.unexpected(what)

    def html_text(self) -> str:
        scanner, depth = self.scanner, 1
        for angle in _ANGLE.finditer(scanner.text, scanner.end):
            depth += 1 if angle[0] == "<" else -1
            if depth == 0:
                markup = scanner.text[scanner.end : angle.start()]
                scanner.resume_at(angle.end())
                text = re.sub("<[^<>]*>", " ", markup)
                return html.unescape(text[:1000]).strip() + text[1000:]
        raise FormatError("expected “>” to close the HTML string", scanner.line)

    def keyword(self, *words: str) -> bool:
        found = self.scanner.kind == "word" and self.scanner.value.lower() in words
        if found:
            self.scanner.advance()
        return found


def _useful(defaults: Attributes) -> Attributes:
    """The few defaults that could matter, since every new vertex gets a copy of them."""
    named = {k: v[:400] for k, v in defaults.items() if k.lower() in ("weight", "inserted")}
    numeric = [(key, value) for key, value in defaults.items() if is_number(value)]
    return dict(numeric[:_MOST_DEFAULTS]) | named
