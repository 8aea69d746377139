"""The k-paths that show why a cover holds a vertex, and why it is no longer enough.

They are illustrations, so the searches for them are bounded.
"""

from collections.abc import Collection, Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

import networkx as nx

from pvccore.deadline import Deadline, OutOfTime
from pvccore.graphs import IndexedGraph, Subgraph
from pvccore.paths import path_touching
from pvccore.paths.depth_first import PathSearch

Path = tuple[str, ...]

MOST_PATHS = 200
_MOST_STEPS = 200_000
_SECONDS = 2


@dataclass(frozen=True)
class MissedPaths:
    """`complete` is false when there may be more than `paths`."""

    paths: tuple[Path, ...]
    complete: bool


def missed_paths(new: nx.Graph, k: int, inserted: Path, cover: Collection[Hashable]) -> MissedPaths:
    """The k-paths that touch the insertion and avoid `cover`, each in one direction only."""
    graph = IndexedGraph.of(new, weight=None)
    rest = Subgraph(graph.adjacency, graph.numbers(cover, "the old cover"))
    search = PathSearch(rest.neighbours, k, Deadline(_SECONDS))
    walk = _PathLister(rest.neighbours, k)
    found: list[Sequence[int]] = []
    complete = False
    with suppress(OutOfTime):
        for v in graph.numbers(inserted, "the insertion"):
            if first := search.through(v):
                found.extend(list(islice(walk.through(v), MOST_PATHS + 1 - len(found))) or [first])
            if len(found) > MOST_PATHS or walk.steps > _MOST_STEPS:
                break
            rest.remove(v)
        else:
            complete = True
    return MissedPaths(tuple(_named(graph, path) for path in found[:MOST_PATHS]), complete)


def own_paths(
    old: nx.Graph, k: int, cover: Collection[Hashable], vertices: Sequence[str]
) -> dict[str, Path | None]:
    """For each of `vertices`, a k-path of the old graph that nothing else in `cover` meets."""
    graph = IndexedGraph.of(old, weight=None)
    rest = Subgraph(graph.adjacency, graph.numbers(cover, "the old cover"))
    deadline = Deadline(_SECONDS)
    paths: dict[str, Path | None] = {}
    with suppress(OutOfTime):
        for name in vertices:
            v = graph.index[name]
            rest.restore(v)
            path = PathSearch(rest.neighbours, k, deadline).through(v)
            paths[name] = _named(graph, path) if path else None
            rest.remove(v)
    return paths


def missed_by_members(
    new: nx.Graph, k: int, inserted: Path, family: Sequence[Path]
) -> dict[int, Sequence[str]]:
    """For the index of each member that breaks Property 2, a path that it misses."""
    graph = IndexedGraph.of(new, weight=None)
    roots = graph.numbers(inserted, "the insertion")
    paths = (path_touching(graph, k, roots, graph.numbers(f, "a member")) for f in family)
    return {index: _named(graph, path) for index, path in enumerate(paths) if path}


class _PathLister:
    """Lists paths plainly, and gives up after a count of steps, so that the list repeats."""

    def __init__(self, neighbours: Sequence[list[int]], k: int) -> None:
        self.neighbours, self.k, self.steps = neighbours, k, 0

    def through(self, v: int) -> Iterator[list[int]]:
        for shorter in range((self.k + 1) // 2):
            for half in self._grown([v], shorter + 1):
                for path in self._grown(half[::-1], self.k):
                    if 2 * shorter + 1 < self.k or path[0] < path[-1]:
                        yield path

    def _grown(self, path: list[int], size: int) -> Iterator[list[int]]:
        if len(path) == size:
            yield path
            return
        for u in self.neighbours[path[-1]]:
            self.steps += 1
            if self.steps > _MOST_STEPS:
                return
            if u not in path:
                yield from self._grown([*path, u], size)


def _named(graph: IndexedGraph, path: Sequence[int]) -> Path:
    return tuple(str(graph.names[v]) for v in path)
