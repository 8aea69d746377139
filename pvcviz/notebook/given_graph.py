"""A caller's networkx graph as a scenario, whose vertices are text, and the way back."""

import math
import warnings
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import networkx as nx

from pvccore.errors import InputError
from pvccore.explore import as_number, exact_numbers, exact_weight
from pvcviz.scenario import Scenario, Vertex
from pvcviz.scenario.layouts import fitted


@dataclass(frozen=True)
class GivenGraph:
    """`ids` has the text that stands for each vertex of `graph`."""

    graph: nx.Graph
    ids: dict[Hashable, str]

    @classmethod
    def of(cls, graph: Any) -> "GivenGraph":
        if not isinstance(graph, nx.Graph):
            raise InputError(f"expected a networkx graph, not {type(graph).__name__}")
        if graph.is_directed():
            raise InputError("the graph is directed; pass graph.to_undirected()")
        return cls(graph, _distinct_texts(list(graph)))

    def scenario(self, inserted: Any, **settings: Any) -> Scenario:
        """Loops and repeated edges lie on no path, so they are left out."""
        new, ids = set(self.named(inserted, "the inserted vertices")), self.ids
        vertices = tuple(
            replace(self._vertex(v, data), inserted=ids[v] in new)
            for v, data in self.graph.nodes(data=True)
        )
        pairs = ((ids[u], ids[v]) for u, v in self.graph.edges())
        edges = tuple(dict.fromkeys((u, v) for u, v in pairs if u != v))
        return fitted(Scenario(vertices, edges, **settings))

    def named(self, vertices: Any, what: str) -> tuple[str, ...]:
        """The ids of `vertices`, which may be a `Cover` or a result. `what` is for an error."""
        if hasattr(vertices, "lower_bound"):
            vertices = vertices.vertices if hasattr(vertices, "vertices") else vertices.cover
        # An error in the caller's own generator is theirs to see.
        listed = list(vertices) if isinstance(vertices, Iterable) else vertices
        try:
            return tuple(dict.fromkeys(self.ids[v] for v in listed))
        except KeyError as error:
            fault = (
                f"{what}: {not_in_graph(error.args[0], self.ids, self.graph.nodes(data='label'))}"
            )
        except TypeError:
            fault = f"{what} must be a collection of vertices"
        if vertices in self.graph:
            fault = f"{what} must be a collection of vertices: write [{vertices!r}]"
        raise InputError(fault)

    def warn_of_twins(self, stacklevel: int) -> None:
        """On a graph from `read_graph`, `add_edge(7, "new")` makes a second 7 beside "7"."""
        twins = (v for v in self.graph if not isinstance(v, str) and str(v) in self.graph)
        if "doubts" in self.graph.graph and (twin := next(twins, None)) is not None:
            warnings.warn(
                f"the graph has both {twin!r} and {str(twin)!r}, as two vertices. Those that "
                f"read_graph gives are strings, so you may have meant {str(twin)!r}",
                stacklevel=stacklevel + 1,
            )

    def on_ids(self, function: Callable[[nx.Graph, int], Any]) -> Callable[..., Iterable[str]]:
        """The caller's A_ρ for the solver. It still gets their own vertices and attributes."""

        def translated(rest: nx.Graph, k: int) -> Iterable[str]:
            own = nx.Graph(self.graph)
            own.remove_edges_from(list(nx.selfloop_edges(own)))
            own.remove_nodes_from(v for v, text in self.ids.items() if text not in rest)
            for v, data in own.nodes(data=True):
                data["weight"] = rest.nodes[self.ids[v]]["weight"]
            return self.named(function(own, k), "the answer of approx")

        return translated

    def _vertex(self, v: Hashable, data: dict[str, Any]) -> Vertex:
        with exact_numbers():
            weight = as_number(exact_weight(v, data.get("weight", 1), self.graph))
        label = data.get("label")
        x, y = (None, None) if data.get("pos") is None else _point(v, data["pos"])
        return Vertex(self.ids[v], weight, x, y, label=label if isinstance(label, str) else None)


def not_in_graph(
    v: object, ids: Mapping[Hashable, str], labels: Iterable[tuple[Hashable, Any]]
) -> str:
    """With the vertex that the player shows under that name, which is likely the one meant."""
    meant = (u for u, text in (*ids.items(), *labels) if isinstance(text, str) and text == str(v))
    hint = next((f"; did you mean {u!r}?" for u in meant), "")
    return f"vertex {v!r} is not in the graph{hint}"


def _point(v: Hashable, pos: Any) -> tuple[float, float]:
    """networkx draws y upwards, and the canvas downwards. Graphviz writes "x,y" or "x,y!"."""
    with suppress(TypeError, ValueError, OverflowError):
        x, y, *_ = map(float, pos.strip('"!').split(",") if isinstance(pos, str) else pos)
        if math.isfinite(x) and math.isfinite(y):
            return x, -y
    raise InputError(f"vertex {v!r} has a pos that is not two finite numbers: {pos!r}")


def _distinct_texts(vertices: list[Hashable]) -> dict[Hashable, str]:
    """Each vertex as it prints. Beside 1, "1" gets its quotes; other twins get a number."""
    texts = {v: _text(v) for v in vertices}
    uses = Counter(texts.values())
    taken = {text for text, times in uses.items() if times == 1 and text.strip()}
    for v, text in texts.items():
        if uses[text] > 1 or not text.strip():
            stem = text = repr(str(v)) if isinstance(v, str) or not text.strip() else text
            number = len(taken)
            while text in taken:
                text, number = f"{stem} #{number + 1}", number + 1
            taken.add(text)
            texts[v] = text
    return texts


def _text(v: object) -> str:
    """A set is sorted, so that its name does not depend on the hash seed."""
    if isinstance(v, frozenset):
        return "{" + ", ".join(sorted(map(_text, v))) + "}"
    if isinstance(v, tuple):
        return "(" + ", ".join(map(_text, v)) + ")"
    return str(v)
