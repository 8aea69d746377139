"""Walk XML as a stream, with no entities and no deep nesting."""

from xml.parsers import expat

from pvcviz.formats.draft import Draft
from pvcviz.formats.limits import check_depth, check_records
from pvcviz.formats.refusals import FormatError, expected

_ENDS_EARLY = ("no element", "unclosed", "partial character")  # as expat words it


class XmlWalker:
    """Calls `start` and `end` for each element, by its name without the namespace prefix.

    During both, `path` holds the names of the element's ancestors.
    """

    def __init__(self) -> None:
        self.path: list[str] = []
        self._texts: list[list[str]] = [[]]
        self._parser = expat.ParserCreate()
        self._parser.buffer_text = True
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = lambda text: self._texts[-1].append(text)
        self._parser.EntityDeclHandler = self._refuse_declaration
        self._parser.AttlistDeclHandler = self._refuse_declaration

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        """An element opens."""

    def end(self, tag: str, text: str) -> None:
        """An element closes. `text` is its own, without its children's."""

    @property
    def line(self) -> int:
        return self._parser.CurrentLineNumber

    def walk(self, document: str | bytes) -> None:
        if isinstance(document, str) and (body := document.lstrip()).startswith("<?xml"):
            # The declaration must come first, so blank lines move behind it and keep their count.
            blank = document[: len(document) - len(body)]
            document = body.replace("?>", "?>" + blank, 1)
        check_records(_count(document, "<") - _count(document, "</"), "XML elements")
        try:
            self._parser.Parse(document, True)
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code)
            problem = f"expected well-formed XML; at column {error.offset + 1}: {cause}"
            if cause.startswith(_ENDS_EARLY):
                missing = f"</{self.path[-1]}>" if self.path else "a whole element"
                problem = f"the XML ends early; expected {missing}"
            raise FormatError(problem, error.lineno) from None

    def require(self, tag: str, attributes: dict[str, str], name: str) -> str:
        if not attributes.get(name):
            raise FormatError(f"expected the attribute {name} in <{tag}>", self.line)
        return attributes[name]

    def require_root(self, tag: str, *names: str) -> None:
        if not self.path and tag not in names:
            raise expected(f"<{names[0]}>", f"<{tag}>", self.line)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        tag = name.rpartition(":")[2]
        self.start(tag, attributes)
        self.path.append(tag)
        self._texts.append([])
        check_depth(len(self.path), self.line)

    def _end(self, name: str) -> None:
        self.end(self.path.pop(), "".join(self._texts.pop()).strip())

    def _refuse_declaration(self, *declaration: object) -> None:
        raise FormatError(
            "the XML declares an entity or a default of its own, which is unsafe to expand; "
            "expected plain XML",
            self.line,
        )


class GraphWalker(XmlWalker):
    """Fills a draft from the first <graph>. A subclass counts them all in `graphs`."""

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self.draft = draft
        self.graphs = 0

    def read(self, text: str) -> None:
        self.walk(text)
        if not self.graphs:
            raise FormatError("expected a <graph> element, found none")
        self.draft.note_other_graphs(self.graphs)
        self.draft.close_declarations()


def _count(document: str | bytes, mark: str) -> int:
    return document.count(mark) if isinstance(document, str) else document.count(mark.encode())
