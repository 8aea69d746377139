"""A family under construction, and the limits on its size."""

import sys
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress

from pvccore.deadline import Deadline, OutOfTime
from pvccore.errors import InputError, LimitError, TooManyMembersError
from pvccore.graphs import IndexedGraph
from pvccore.graphs.levels import levels_from

MAX_MEMBERS = 50_000
# Few members can fill the memory too, if a hub makes each of them huge.
VERTICES_PER_MEMBER = 400
USUAL_DEPTH = 100

Member = tuple[int, ...]


class Members:
    """Distinct members in the order of their first appearance, each as a sorted tuple."""

    def __init__(
        self, graph: IndexedGraph, k: int, inserted: list[int], limit: int, deadline: Deadline
    ) -> None:
        if isinstance(limit, bool) or not hasattr(limit, "__index__") or limit < 1:
            raise InputError(f"max_members must be a whole number from 1, not {limit!r}")
        limit = int(limit)
        self.graph = graph
        self.k = k
        self.inserted = inserted
        self.deadline = deadline
        self.places: dict[Member, int] = {}
        self.offered = 0  # repeats included
        self.whole = False
        self._limit = limit
        self._room = self._vertex_limit = VERTICES_PER_MEMBER * max(limit, MAX_MEMBERS)

    @contextmanager
    def within_limits(self) -> Iterator[None]:
        """Stop filling the family when the time is up. Let Construct-F recurse k levels deep."""
        usual, depth = sys.getrecursionlimit(), min(self.k, len(self.graph.names))
        if deep := depth > USUAL_DEPTH:
            sys.setrecursionlimit(usual + depth)
        try:
            with suppress(OutOfTime):
                yield
                self.whole = True
        finally:
            if deep:
                sys.setrecursionlimit(usual)

    def add(self, vertices: Collection[int]) -> tuple[int, bool]:
        """The member's index, and whether it was there already."""
        self.offered += 1
        member = tuple(sorted(vertices))
        count = len(self.places)
        index = self.places.setdefault(member, count)
        if index < count:
            return index, True
        self._room -= len(member)
        if count >= self._limit:
            raise TooManyMembersError(self._refusal(f"has more than {self._limit:,} members"))
        if self._room < 0:
            excess = f"holds more than {self._vertex_limit:,} vertices in its members"
            raise LimitError(self._refusal(excess))
        self.deadline.check()
        return index, False

    def _refusal(self, excess: str) -> str:
        graph = self.graph
        levels = levels_from(graph, self.inserted)[: self.k - 1]
        sizes = ", ".join(f"{len(level):,}" for level in levels)
        hub = max((v for level in levels for v in level), key=lambda v: len(graph.adjacency[v]))
        return (
            f"the good family {excess}, which is past the limit. At k = {self.k} it grows with "
            f"the BFS levels from the inserted vertices, whose sizes are {sizes}; the highest "
            f"degree in them is {len(graph.adjacency[hub]):,}, at vertex {graph.called(hub)}. "
            "Use `repair`, which needs no family, or lower k, or raise the limit on members"
        )
