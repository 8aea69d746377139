"""The result of reading a file."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from pvcviz.formats.doubts import Doubt
from pvcviz.formats.edge_records import named_pairs

if TYPE_CHECKING:
    import networkx as nx
    import numpy as np

# As `weight=`: leave the file's weights unread.
UNIT_WEIGHTS = ""


class Columns(NamedTuple):
    """The columns of a table that hold an edge's ends, and the weight of the first end."""

    source: int
    target: int
    weight: int | None = None


class TableShape(NamedTuple):
    titles: tuple[str, ...]
    columns: Columns


@dataclass(frozen=True, eq=False)
class Reading:
    """A simple undirected graph, and an account of how it was got from a file.

    The vertices are strings, in the file's order. Each has a `weight`. Those that the file gives
    one also have a `label`, `x` and `y` (in the file's units, y pointing down), or `inserted`.
    `ends` has a row for each edge, in the file's order, with the positions of its two vertices.
    """

    vertices: dict[str, dict[str, Any]]
    ends: np.ndarray
    format: str
    notes: tuple[str, ...]
    weight_source: str | None
    weight_choices: tuple[str, ...]
    settings: dict[str, Any]
    doubts: tuple[Doubt, ...] = ()
    table: TableShape | None = None  # if the file has a row for each edge

    @cached_property
    def graph(self) -> nx.Graph:
        import networkx as nx

        graph = nx.Graph()
        graph.add_nodes_from(self.vertices.items())
        graph.add_edges_from(named_pairs(self.ends, list(self.vertices)))
        return graph

    @property
    def weight_account(self) -> str:
        """Where the weights came from, as a clause."""
        if self.weight_source is None:
            return "every vertex weighs 1"
        return f"the weights come from “{self.weight_source}”"
