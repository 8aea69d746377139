"""The vertices that a member keeps, and the subsets that can join them without a k-path."""

from bisect import insort
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache

from pvccore.deadline import Deadline
from pvccore.graphs.indexed import IndexedGraph
from pvccore.paths.depth_first import PathSearch

# Hears of a subset that is skipped with all its supersets: for its k-path, or else for its size.
Skip = Callable[[list[int], list[int] | None], None]


@dataclass(slots=True)
class _Extensions:
    """The ways to grow one subset by a vertex."""

    untried: Iterator[int]
    accepted: list[int] = field(default_factory=list)
    # The last k-path met here: the part before the new vertex, and the part after it.
    trap: tuple[list[int], list[int]] | None = None
    # The kept neighbours of each accepted vertex. Another with the same is as safe.
    safe: list[list[int]] = field(default_factory=list)


class Kept:
    """A subgraph without k-paths, which grows and shrinks like a stack."""

    def __init__(self, graph: IndexedGraph, k: int, deadline: Deadline) -> None:
        self.k = k
        self.deadline = deadline
        self.neighbours: dict[int, list[int]] = {}
        self.around = cache(lambda v: set(graph.adjacency[v]))

    def push(self, v: int) -> None:
        neighbours, around = self.neighbours, self.around(v)
        linked = sorted(neighbours.keys() & around)  # walks the smaller of the two
        for u in linked:
            insort(neighbours[u], v)
        neighbours[v] = linked

    def pop(self) -> None:
        v, linked = self.neighbours.popitem()
        for u in linked:
            self.neighbours[u].remove(v)

    def neighbourhood(self, vertices: Sequence[int]) -> set[int]:
        """The vertices beside `vertices` that are not kept."""
        return set().union(*map(self.around, vertices)).difference(self.neighbours)

    def subsets(
        self, candidates: Sequence[int], cap: int | None = None, skip: Skip | None = None
    ) -> Iterator[list[int]]:
        """Each non-empty subset of `candidates` that closes no k-path, kept while it is in hand.

        They come in binary counting order, so a subset comes before all its supersets. A subset
        grows only by vertices that its parent accepted, so a rejection prunes what lies above it.
        """
        chosen: list[int] = []
        branches = [_Extensions(iter(candidates))]
        while branches:
            branch = branches[-1]
            for v in branch.untried:
                if len(chosen) == cap:
                    if not skip:
                        break
                    skip([*chosen, v], None)
                elif path := self._try(v, branch):
                    if skip:
                        skip([*chosen, v], path)
                else:
                    chosen.append(v)
                    yield chosen
                    if branch.accepted:
                        branches.append(_Extensions(iter(branch.accepted)))
                        break
                    self._put_back(chosen, branch)
            if branches[-1] is branch:
                branches.pop()
                if chosen:
                    self._put_back(chosen, branches[-1])

    def _put_back(self, chosen: list[int], branch: _Extensions) -> None:
        branch.accepted.append(chosen.pop())
        self.pop()

    def _try(self, v: int, branch: _Extensions) -> list[int] | None:
        """Keep `v`, or else return the k-path that it would close."""
        if branch.trap:
            # In a dense graph, most vertices close the same path that the last one did.
            before, after = branch.trap
            around = self.around(v)
            if (not before or before[-1] in around) and (not after or after[0] in around):
                return [*before, v, *after]
        self.push(v)
        linked = self.neighbours[v]
        if linked in branch.safe or self._plainly_harmless(v):
            return None
        self.deadline.check()
        path = PathSearch(self.neighbours, self.k, self.deadline).through(v)
        if path:
            self.pop()
            place = path.index(v)
            branch.trap = path[:place], path[place + 1 :]
        else:
            branch.safe.append(linked.copy())
        return path

    def _plainly_harmless(self, v: int) -> bool:
        neighbours = self.neighbours
        linked = neighbours[v]
        if not linked or len(neighbours) < self.k:
            return True
        # A second leaf on one vertex adds no path longer than leaf, vertex, leaf.
        if len(linked) == 1 and self.k > 3:
            for u in neighbours[linked[0]]:
                if u != v and len(neighbours[u]) == 1:
                    return True
        return False
