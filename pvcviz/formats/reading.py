"""The result of reading a file."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import networkx as nx

# As `weight=`: leave the file's weights unread.
UNIT_WEIGHTS = ""


@dataclass(frozen=True)
class Reading:
    """A simple undirected graph, and an account of how it was got from a file.

    The vertices are strings, in the file's order. Each has a `weight`. Those that the file gives
    one also have a `label`, `x` and `y` (in the file's units, y pointing down), or `inserted`.
    """

    graph: nx.Graph
    format: str
    notes: tuple[str, ...]
    weight_source: str | None
    weight_choices: tuple[str, ...]
    settings: dict[str, Any]

    @property
    def weight_account(self) -> str:
        """Where the weights came from, as a clause."""
        if self.weight_source is None:
            return "every vertex weighs 1"
        return f"the weights come from “{self.weight_source}”"
