"""The vertices that a member keeps, and the subsets that can join them without a k-path."""

from bisect import insort
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache

from pvccore.deadline import Deadline
from pvccore.graphs import IndexedGraph
from pvccore.paths.depth_first import PathSearch
from pvccore.recording import Log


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

    def __iter__(self) -> Iterator[int]:
        return iter(self.neighbours)

    def edges(self) -> list[list[int]]:
        return sorted([u, v] for u, linked in self.neighbours.items() for v in linked if u < v)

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

    def neighbourhood(self, vertices: Iterable[int]) -> set[int]:
        """The vertices beside `vertices` that are not kept."""
        return set().union(*map(self.around, vertices)).difference(self.neighbours)

    def subsets(
        self,
        candidates: set[int],
        record: Log,
        *,
        at_most: int | None = None,
        empty_too: bool = False,
        tell_larger: bool = False,
    ) -> Iterator[tuple[set[int], list[int] | None]]:
        """Each subset of `candidates` that closes no k-path. It is kept while the loop is on it.

        They come in binary counting order, so a subset comes before all its supersets. A subset
        grows only by vertices that its parent accepted, so a rejection prunes what lies above it.

        While `record` has room, the least subsets that are skipped come too: each with its k-path
        or, with `tell_larger`, for having more than `at_most` vertices.
        """
        if empty_too:
            yield set(), None
        chosen: list[int] = []
        told: list[set[int]] = []
        telling = record.recorder is not None
        branches = [_Extensions(iter(sorted(candidates)))]
        while branches:
            branch = branches[-1]
            for v in branch.untried:
                full = len(chosen) == at_most
                if full and not (tell_larger and telling):
                    break
                path = None if full else self._try(v, branch)
                if full or path:
                    if telling and (telling := bool(record)):
                        skipped = {*chosen, v}
                        if not any(map(skipped.issuperset, told)):
                            told.append(skipped)
                            yield skipped, path
                else:
                    chosen.append(v)
                    yield set(chosen), None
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
