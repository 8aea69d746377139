"""GraphML, with yEd's labels and geometry and Gephi's coordinates."""

from dataclasses import dataclass, field

from pvcviz.counting import count
from pvcviz.formats.draft import Draft
from pvcviz.formats.markup import GraphWalker
from pvcviz.formats.numerals import parse_number


def read_graphml(text: str, draft: Draft) -> None:
    walker = _GraphML(draft)
    walker.read(text)
    if walker.groups:
        draft.notes.append(
            f"Flattened {count(walker.groups, 'nested graph')}; each group is a vertex too."
        )
    if walker.hyperedges:
        draft.notes.append(f"Dropped {count(walker.hyperedges, 'hyperedge')}.")
    # These attributes mark a file of Gephi's, whose y axis points up.
    draft.y_points_up = {"r", "g", "b", "size"} <= draft.attributes.keys()


@dataclass
class _Node:
    id: str
    line: int
    data: dict[str, object] = field(default_factory=dict)
    drawn: dict[str, object] = field(default_factory=dict)  # from yEd's shapes


class _GraphML(GraphWalker):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.groups = self.hyperedges = 0
        self._names: dict[str, str] = {}
        self._key: dict[str, str] = {}
        self._data = ""
        self._directed = False
        self._open: list[_Node] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.require_root(tag, "graphml", "graph")
        if tag == "graph" and self.path in ([], ["graphml"]):
            self.graphs += 1
            self._directed = attributes.get("edgedefault") == "directed"
        elif self.graphs > 1:
            return
        elif "data" in self.path:
            if tag == "Geometry" and self._open:
                self._open[-1].drawn = _centre(attributes) | self._open[-1].drawn
        elif tag == "key":
            self._key = attributes
            key = self.require(tag, attributes, "id")
            self._names[key] = attributes.get("attr.name") or key
        elif tag == "data":
            key = attributes.get("key", "")
            self._data = self._names.get(key, key)
        elif tag == "node":
            self._open.append(_Node(self.require(tag, attributes, "id"), self.line))
            self._open[-1].data.update(attributes)
            self.draft.vertex(attributes["id"], self.line)
        elif tag == "att" and self.path[-1] == "node":  # XGMML, which has the same shape
            self._open[-1].data[attributes.get("name", "")] = attributes.get("value")
        elif tag == "edge":
            ends = [self.require(tag, attributes, end) for end in ("source", "target")]
            self.draft.edge(ends[0], ends[1], self.line)
            self.draft.directed += attributes.get("directed", str(self._directed).lower()) == "true"
        else:
            self.groups += tag == "graph"
            self.hyperedges += tag == "hyperedge"

    def end(self, tag: str, text: str) -> None:
        parent = self.path[-1] if self.path else ""
        if self.graphs > 1:
            return
        if "data" in self.path:
            if tag in ("NodeLabel", "Label.Text") and text and "edge" not in self.path[-6:]:
                for node in self._open[-1:]:
                    node.drawn.setdefault("label", text)
        elif tag == "data" and parent == "node":
            self._open[-1].data[self._data] = text
        elif tag == "data" and parent == "edge":
            self.draft.has_edge_weights |= self._data.lower() == "weight"
        elif tag == "default" and parent == "key":
            if text and self._key.get("for", "all") in ("node", "all"):
                self.draft.attribute(self._names[self._key["id"]]).default = text
        elif tag == "node":
            node = self._open.pop()
            self.draft.declare(node.id, node.drawn | node.data, node.line)


def _centre(box: dict[str, str]) -> dict[str, object]:
    return {
        axis: corner + (parse_number(box.get(size)) or 0) / 2
        for axis, size in [("x", "width"), ("y", "height")]
        if (corner := parse_number(box.get(axis))) is not None
    }
