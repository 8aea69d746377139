"""Lines 5 to 7 of Algorithm 1: a smallest cover of at most m vertices, if there is one.

The printed loop lists every subset. This search branches on a k-path that is still uncovered,
since a cover must take one of its vertices, and gives up a branch that cannot beat the best.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from pvccore.cover import Solution
from pvccore.deadline import Deadline, OutOfTime
from pvccore.events import algorithm_1_events as step
from pvccore.exact import solve
from pvccore.graphs import IndexedGraph, Subgraph
from pvccore.paths.depth_first import PathSearch
from pvccore.recording import Log

# A search that outgrows these is finished by the exact solver, whose bounds are far stronger.
MAX_BRANCHES = 900
MAX_EDGE_VISITS = 2_000_000


@dataclass(frozen=True)
class _Branch:
    """The covers that hold `taken`, and none of the vertices `barred` that earlier ones tried."""

    taken: tuple[int, ...] = ()
    barred: frozenset[int] = frozenset()


def small_cover(graph: IndexedGraph, k: int, deadline: Deadline, record: Log, m: int) -> Solution:
    """S₁, which is every vertex if no cover has at most `m`, and a bound on the optimum.

    The bound reaches |S₁| or passes `m`, unless time ran out. `graph` has unit weights.
    """
    search = _BranchSearch(graph, k, m, deadline, record)
    try:
        if search.branch():
            return Solution(search.best, min(len(search.best), m + 1))
    except OutOfTime:
        record(step.TimedOut(5))
        return Solution(search.best, 0)
    exact = solve(graph, k, deadline)
    if len(exact.vertices) <= search.limit:
        search.best = exact.vertices
    record(step.HandedOver(5, search.best, exact.lower_bound))
    return Solution(search.best, exact.lower_bound)


class _BranchSearch:
    def __init__(
        self, graph: IndexedGraph, k: int, m: int, deadline: Deadline, record: Log
    ) -> None:
        self.graph, self.k, self.m = graph, k, m
        self.deadline, self.record = deadline, record
        self.best = set(range(len(graph.names)))

    @property
    def limit(self) -> int:
        """The most vertices that a cover may have and still pass line 6."""
        return min(self.m, len(self.best) - 1)

    def branch(self) -> bool:
        """Search depth first, and say whether the search ended within its budget."""
        size = sum(map(len, self.graph.adjacency)) + len(self.graph.names)
        stack = [_Branch()]
        for _ in range(min(MAX_BRANCHES, MAX_EDGE_VISITS // (size + 1) + 1)):
            self.deadline.check()
            stack += reversed(self._visit(stack.pop()))
            if not stack:
                return True
        return False

    def _visit(self, branch: _Branch) -> list[_Branch]:
        """Settle a branch, or split it."""
        paths = self._disjoint_paths(branch)
        bound = len(branch.taken) + len(paths)

        def note(kind: type[step.SearchStep], line: int, path: Sequence[int] = ()) -> None:
            self.record(kind(line, branch.taken, branch.barred, path, paths, bound, self.limit))

        if not paths and bound <= self.limit:
            note(step.Covered, 7)
            self.best = set(branch.taken)
            return []
        if paths and branch.barred.issuperset(paths[-1]):
            note(step.DeadEnd, 6, paths[-1])
            return []
        if bound > self.limit:
            note(step.Pruned, 6)
            return []
        path = max(paths, key=lambda path: len(branch.barred.intersection(path)))
        note(step.Branched, 5, path)
        free = [v for v in path if v not in branch.barred]
        free.sort(key=lambda v: -len(self.graph.adjacency[v]))
        return [
            _Branch((*branch.taken, v), branch.barred.union(free[:i])) for i, v in enumerate(free)
        ]

    def _disjoint_paths(self, branch: _Branch) -> list[list[int]]:
        """Uncovered k-paths that share only barred vertices, so that each costs one more.

        The list ends as soon as it settles the branch.
        """
        rest = Subgraph(self.graph.adjacency, branch.taken)
        search = PathSearch(rest.neighbours, self.k, self.deadline)
        paths = []
        # Paths that start at the rim leave the most room for others.
        for v in sorted(rest.vertices(), key=lambda v: len(rest.neighbours[v])):
            while rest.neighbours[v] and (path := search.extend([v])):
                paths.append(path)
                free = [u for u in path if u not in branch.barred]
                if not free or len(branch.taken) + len(paths) > self.limit:
                    return paths
                for u in free:
                    rest.remove(u)
        return paths
