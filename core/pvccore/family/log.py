"""How the two family algorithms write their steps."""

from collections.abc import Collection, Hashable
from typing import Any

from pvccore.family.kept_subgraph import Skip
from pvccore.graphs.indexed import IndexedGraph
from pvccore.steps import Recorder


class Log:
    """True while there is room for a step. It names every set or list of vertices in one."""

    def __init__(self, graph: IndexedGraph, algorithm: str, record: Recorder | None) -> None:
        self._graph = graph
        self._algorithm = algorithm
        self._record = record

    def __bool__(self) -> bool:
        return self._record is not None and self._record.wants(self._algorithm)

    def __call__(self, line: int, event: str, **data: Any) -> None:
        if self._record:
            for key, value in data.items():
                if isinstance(value, list | set | dict):
                    data[key] = self._graph.named(value)
            self._record(self._algorithm, line, event, **data)

    def forced_by(
        self, kept: Collection[int], forced: Collection[int]
    ) -> tuple[tuple[Hashable, tuple[Hashable, ...]], ...]:
        """Each kept vertex that has neighbours in `forced`, with those neighbours."""
        graph, among = self._graph, set(forced)
        pairs = ((v, among.intersection(graph.adjacency[v])) for v in sorted(kept))
        return tuple((graph.names[v], graph.named(around)) for v, around in pairs if around)

    def skips(self, line: int, event: str, b: int | None = None, **data: Any) -> Skip | None:
        """Records the subsets that one loop skips for a k-path, or for Algorithm 4's cap `b`.

        A subset's step speaks for all its supersets, so these get none of their own.
        """
        if not self:
            return None
        told: list[frozenset[int]] = []

        def skip(subset: list[int], path: list[int] | None) -> None:
            if (path is None and b is None) or not self or any(map(set(subset).issuperset, told)):
                return
            told.append(frozenset(subset))
            if path:
                self(line, event, subset=subset, path=self._graph.in_order(path), **data)
            else:
                self(5, "printed-cap", subset=subset, b=b, **data)

        return skip
