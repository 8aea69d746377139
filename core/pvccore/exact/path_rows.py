"""Turn a graph into rows."""

from collections.abc import Iterable, Iterator, Sequence

from pvccore.deadline import Deadline
from pvccore.exact.hitting_terms import Row
from pvccore.graphs import Subgraph
from pvccore.paths.depth_first import PathSearch

MERGED_FROM = 4
"""Shorter paths so seldom share their vertices that merging them does not pay."""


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
    thin: bool = False,
) -> list[Row] | None:
    """The vertex set of every k-path among `vertices`; None if over about `limit`, or late.

    With `thin`, too many paths are thinned out evenly instead, so some may be missing.
    """
    inside = set(vertices)
    if len(inside) > limit:
        return None
    around = {v: [u for u in adjacency[v] if u in inside] for v in sorted(inside)}
    paths: list[tuple[int, ...]] = [(v,) for v in around]
    for size in range(1, k):
        if size >= MERGED_FROM:
            # Paths with the same vertices and tip grow as one: a clique costs only its subsets.
            paths = list({(frozenset(path), path[-1]): path for path in paths}.values())
        # Each path is met from both ends, and one step in three goes back.
        while (excess := sum([len(around[path[-1]]) for path in paths]) // (3 * limit)) and thin:
            paths = paths[1 :: excess + 1]
        if excess or deadline.passed:
            return None
        paths = [(*path, v) for path in paths for v in around[path[-1]] if v not in path]
        deadline.spend(len(paths))
    if k <= MERGED_FROM and not thin:
        paths = [path for path in paths if path[0] < path[-1]]
    return list(dict.fromkeys(map(frozenset, paths)))


def missed_rows(
    adjacency: Sequence[list[int]], k: int, chosen: set[int], limit: int, deadline: Deadline
) -> list[Row]:
    """Some k-paths that avoid `chosen`; none only if there are none.

    Each component gives an even sample of about `limit`. Each vertex that the sample leaves out
    adds a path that starts there.
    """
    rest = Subgraph(adjacency, chosen)
    search = PathSearch(rest.neighbours, k, deadline)
    rows: list[Row] = []
    for component in components(rest.neighbours, rest.vertices(), deadline):
        if len(component) < k:
            continue
        found = list_rows(rest.neighbours, k, component, limit, deadline, thin=True) or []
        for v in sorted(set(component).difference(*found)):
            deadline.check()
            if path := search.extend([v]):
                found.append(frozenset(path))
        rows += dict.fromkeys(found)
    return rows
