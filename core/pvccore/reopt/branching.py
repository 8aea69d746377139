"""Lines 5 to 7 of Algorithm 1: a smallest cover of at most m vertices, if there is one.

The printed loop lists every subset. This search branches on a k-path that is still uncovered,
since a cover must take one of its vertices, and gives up a branch that cannot beat the best.
"""

from dataclasses import dataclass

from pvccore.cover import Solution
from pvccore.deadline import Deadline, OutOfTime
from pvccore.exact import solve
from pvccore.graphs.indexed import IndexedGraph
from pvccore.graphs.subgraph import Subgraph
from pvccore.paths.depth_first import PathSearch
from pvccore.steps import Recorder

ALGORITHM = "algorithm-1"

# A search that outgrows these is finished by the exact solver, whose bounds are far stronger.
MAX_BRANCHES = 900
MAX_EDGE_VISITS = 2_000_000


@dataclass(frozen=True)
class _Branch:
    """The covers that hold `taken`, and none of the vertices `barred` that earlier ones tried."""

    taken: tuple[int, ...] = ()
    barred: frozenset[int] = frozenset()


def small_cover(
    graph: IndexedGraph, k: int, m: int, deadline: Deadline, record: Recorder | None
) -> Solution:
    """S₁, which is every vertex if no cover has at most `m`, and a bound on the optimum.

    The bound reaches |S₁| or passes `m`, unless time ran out. `graph` has unit weights.
    """
    search = _BranchSearch(graph, k, m, deadline, record)
    try:
        if search.branch():
            return Solution(search.best, min(len(search.best), m + 1))
    except OutOfTime:
        search.note(5, "out-of-time")
        return Solution(search.best, 0)
    exact = solve(graph, k, deadline)
    if len(exact.vertices) <= search.limit:
        search.best = exact.vertices
    search.note(5, "hand-over", s1=graph.named(search.best), bound=exact.lower_bound)
    return Solution(search.best, exact.lower_bound)


class _BranchSearch:
    def __init__(
        self, graph: IndexedGraph, k: int, m: int, deadline: Deadline, record: Recorder | None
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
        if not paths and len(branch.taken) <= self.limit:
            self._note_branch(7, "cover", branch, paths)
            self.best = set(branch.taken)
            return []
        if paths and branch.barred.issuperset(paths[-1]):
            self._note_branch(6, "dead-end", branch, paths, path=paths[-1])
            return []
        if len(branch.taken) + len(paths) > self.limit:
            self._note_branch(6, "prune", branch, paths)
            return []
        path = max(paths, key=lambda path: len(branch.barred.intersection(path)))
        self._note_branch(5, "branch", branch, paths, path=path)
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

    def _note_branch(
        self,
        line: int,
        event: str,
        branch: _Branch,
        paths: list[list[int]],
        path: list[int] | None = None,
    ) -> None:
        if self.record and self.record.wants(ALGORITHM):
            self.note(
                line,
                event,
                taken=self.graph.in_order(branch.taken),
                barred=self.graph.named(branch.barred),
                path=self.graph.in_order(path or ()),
                paths=tuple(map(self.graph.in_order, paths)),
                bound=len(branch.taken) + len(paths),
                limit=self.limit,
            )

    def note(self, line: int, event: str, **data: object) -> None:
        if self.record:
            self.record(ALGORITHM, line, event, **data)
