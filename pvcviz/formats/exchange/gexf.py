"""GEXF, Gephi's own format, versions 1.0 to 1.3."""

from pvcviz.formats.draft import Draft
from pvcviz.formats.markup import GraphWalker


def read_gexf(text: str, draft: Draft) -> None:
    walker = _Gexf(draft)
    walker.read(text)
    draft.y_points_up = True
    if walker.dynamic:
        draft.notes.append(
            "The graph changes over time; read all its vertices and edges, and each first value."
        )


class _Gexf(GraphWalker):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.dynamic = False
        self._edge_type = "undirected"
        self._of_nodes = True
        self._titles: dict[str, str] = {}
        self._title = ""
        self._open: list[tuple[str, dict[str, object], int]] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.require_root(tag, "gexf")
        self.graphs += tag == "graph"
        if self.graphs != 1:
            return
        if tag == "graph":
            self._edge_type = attributes.get("defaultedgetype", "undirected")
            self.dynamic = attributes.get("mode") == "dynamic"
        elif tag == "attributes":
            self._of_nodes = attributes.get("class", "node") == "node"
        elif tag == "attribute" and self._of_nodes:
            key = self.require(tag, attributes, "id")
            self._title = self._titles[key] = attributes.get("title") or key
        elif tag == "node":
            name = self.require(tag, attributes, "id")
            self.draft.vertex(name, self.line)
            own: dict[str, object] = {
                key: attributes[key] for key in ("label", "weight") if key in attributes
            }
            self._open.append((name, own, self.line))
        elif tag == "edge":
            self._edge(attributes)
        elif self._open and "edge" not in self.path:
            self._detail(tag, attributes, self._open[-1][1])

    def end(self, tag: str, text: str) -> None:
        if self.graphs != 1:
            return
        if tag == "node":
            self.draft.declare(*self._open.pop())
        elif tag == "default" and self._of_nodes and self._title and text:
            self.draft.attribute(self._title).default = text

    def _edge(self, attributes: dict[str, str]) -> None:
        source = self.require("edge", attributes, "source")
        self.draft.edge(source, self.require("edge", attributes, "target"), self.line)
        self.draft.directed += attributes.get("type", self._edge_type) == "directed"
        self.draft.has_edge_weights |= "weight" in attributes

    def _detail(self, tag: str, attributes: dict[str, str], data: dict[str, object]) -> None:
        if tag == "attvalue":
            key = attributes.get("for") or attributes.get("id", "")
            data.setdefault(self._titles.get(key, key), attributes.get("value"))
        elif tag == "position":
            data.update(x=attributes.get("x"), y=attributes.get("y"))
        elif tag == "size":
            data.setdefault("size", attributes.get("value"))
