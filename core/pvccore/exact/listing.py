"""Turn a graph into rows."""

from collections.abc import Iterable, Iterator, Sequence

from pvccore.deadline import Deadline
from pvccore.exact.problem import Row
from pvccore.search import PathSearch
from pvccore.subgraph import Subgraph

MISSED_ROWS_PER_VERTEX = 40
MAX_MISSED_ROWS = 30_000


def components(
    adjacency: Sequence[Sequence[int]], vertices: Iterable[int], deadline: Deadline
) -> Iterator[list[int]]:
    """The components that `vertices` induce, each in breadth-first order."""
    starts = sorted(vertices)
    unseen = set(starts)
    for start in starts:
        if start in unseen:
            unseen.remove(start)
            component = [start]
            for v in component:
                deadline.check()
                for u in adjacency[v]:
                    if u in unseen:
                        unseen.remove(u)
                        component.append(u)
            yield component


def list_rows(
    adjacency: Sequence[Sequence[int]],
    k: int,
    vertices: Iterable[int],
    limit: int,
    deadline: Deadline,
) -> list[Row] | None:
    """The vertex set of every k-path among `vertices`; None if over about `limit`, or late.

    Paths on the same vertices grow as one, so a clique costs its subsets and not their orders.
    """
    inside = set(vertices)
    if len(inside) > limit:
        return None
    around = {v: inside.intersection(adjacency[v]) for v in sorted(inside)}
    if k > 2 and max(map(len, around.values())) ** 2 > 2 * limit:
        return None
    ends_of = {frozenset((v,)): [v] for v in around}
    for left in reversed(range(k - 1)):
        longer: dict[Row, list[int]] = {}
        for path, ends in ends_of.items():
            for u in set().union(*[around[end] for end in ends]) - path:
                longer.setdefault(path | {u}, []).append(u)
            if len(longer) > limit or deadline.passed:
                return None
        # At this rate of growth, the next round would only waste its time.
        if left and len(longer) ** 2 > 2 * limit * len(ends_of):
            return None
        ends_of = longer
    return list(ends_of)


def missed_rows(
    adjacency: Sequence[list[int]], k: int, chosen: set[int], deadline: Deadline
) -> list[Row]:
    """Some k-paths that avoid `chosen`; none only if there are none.

    A component with few gives them all. Otherwise each vertex gives one that starts there.
    """
    rest = Subgraph(adjacency, chosen)
    search = PathSearch(rest.neighbours, k, deadline)
    rows: list[Row] = []
    for component in components(rest.neighbours, rest.vertices(), deadline):
        if len(component) < k:
            continue
        limit = min(MISSED_ROWS_PER_VERTEX * len(component), MAX_MISSED_ROWS)
        listed = list_rows(rest.neighbours, k, component, limit, deadline)
        if listed is None:
            listed = []
            for v in component:
                deadline.check()
                if path := search.extend([v]):
                    listed.append(frozenset(path))
        rows += dict.fromkeys(listed)
    return rows
