"""The two stages of the local repair: the patch, then the windows."""

from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from heapq import heappop, heappush
from itertools import chain, islice

from pvccore.approx import approximate
from pvccore.deadline import Budget, Deadline, OutOfTime
from pvccore.events import repair_events as step
from pvccore.exact import solve
from pvccore.exact.hitting_terms import best_of, is_proven
from pvccore.graphs import IndexedGraph, Subgraph
from pvccore.local.network import Network
from pvccore.paths.depth_first import PathSearch
from pvccore.recording import Log

PATHS_SHOWN = 8
WINDOW_SIZES = (8, 16, 32)
FAR_WINDOW_SIZE = 96
# In a `Budget`'s units: the most for one window, and for all the windows of a call.
WINDOW_UNITS = 3_000_000
ALL_WINDOWS_UNITS = 3 * WINDOW_UNITS
UNITS_PER_EDGE_END = 5


class LocalSearch:
    """A set of the new graph's vertices, which `patch` makes a cover and `windows` lighter."""

    def __init__(
        self, new: Network, k: int, cover: set[Hashable], lower_bound: int, record: Log
    ) -> None:
        self.new, self.k, self.record = new, k, record
        self.cover, self.weight, self.lower_bound = cover, new.weight_of(cover), lower_bound

    def patch(self, roots: Iterable[Hashable], deadline: Deadline) -> list[Hashable]:
        """Add a lightest cover of the missed k-paths, each of which holds one of `roots`."""
        part = self.new.numbered(self._uncovered_near(roots))
        paths = islice(_disjoint_paths(part, self.k, deadline.share(1 / 8)), PATHS_SHOWN)
        self.record(step.Missed(2, *self.standing, part.names, paths))
        found = solve(part, self.k, Budget(deadline.share(3 / 4)))
        if not is_proven(found, part.weights):
            with suppress(OutOfTime):
                found = best_of(found, approximate(part, self.k, deadline=deadline), part.weights)
        added = list(part.named(found.vertices))
        self.cover.update(added)
        self.weight += part.weight_of(found.vertices)
        self.lower_bound = max(self.lower_bound, found.lower_bound)
        self.record(step.Patched(3, *self.standing, added, is_proven(found, part.weights)))
        return added

    def windows(self, touched: list[Hashable], patch: list[Hashable], deadline: Deadline) -> None:
        """Solve ever wider windows on the change, then on each part of it that they left out."""
        effort, seen = Budget(deadline, ALL_WINDOWS_UNITS), set[Hashable]()
        left_out = (([v], [v]) for v in touched if v not in seen)
        for centre, source in chain([(touched, patch or touched)], left_out):
            for m in (*WINDOW_SIZES, FAR_WINDOW_SIZE):
                if self.weight <= self.lower_bound or effort.passed:
                    return
                far = m == FAR_WINDOW_SIZE
                freed = self._loosest(source, m) if far else self._nearest(centre, m, seen)
                if freed:
                    self._window(freed, far, Budget(effort, WINDOW_UNITS))
                if len(freed) < m and not far:
                    break

    def _nearest(self, centre: list[Hashable], m: int, seen: set[Hashable]) -> list[Hashable]:
        """The cover's first m vertices in BFS order. All that the search passes go in `seen`."""
        nearest = []
        for v in chain.from_iterable(self.new.levels(centre)):
            seen.add(v)
            if v in self.cover:
                nearest.append(v)
                if len(nearest) == m:
                    break
        return self.new.ordered(nearest)

    def _loosest(self, source: list[Hashable], m: int) -> list[Hashable]:
        """m vertices of the cover, on the routes from `source` along which it shifts most easily.

        A saving often takes a long chain of swaps. A vertex with few uncovered neighbours is easily
        swapped and a hub is not, so passing one costs the square of that number.
        """
        around, place, cover = self.new.around, self.new.place, self.cover
        queue, seen = sorted((0, place[v], v) for v in source), set(source)
        found: list[Hashable] = []
        while queue and len(found) < m:
            cost, _, v = heappop(queue)
            if v in cover:
                found.append(v)
            for u in around[v]:
                if u not in seen:
                    seen.add(u)
                    held = sum([w not in cover for w in around[u]]) if u in cover else 0
                    heappush(queue, (cost + held * held, place[u], u))
        return self.new.ordered(found)

    def _window(self, freed: list[Hashable], far: bool, effort: Budget) -> None:
        """Cover anew what `freed` covered, and keep the lighter of the two ways."""
        self.cover.difference_update(freed)
        inside = self._uncovered_near(freed)
        self.cover.update(freed)
        self.record(step.Opened(5, *self.standing, freed, far, inside))
        effort.spend(UNITS_PER_EDGE_END * sum(len(self.new.around[v]) for v in inside))
        taken, solved = freed, False
        if not effort.passed:
            part = self.new.numbered(inside)
            found = solve(part, self.k, effort)
            solved = is_proven(found, part.weights)
            self.lower_bound = max(self.lower_bound, found.lower_bound)
            taken = min(freed, list(part.named(found.vertices)), key=self.new.weight_of)
        self.cover.difference_update(freed)
        self.cover.update(taken)
        self.weight += self.new.weight_of(taken) - self.new.weight_of(freed)
        kind = step.Lighter if taken is not freed else step.NoLighter if solved else step.PassedOver
        self.record(kind(7 if taken is not freed else 6, *self.standing, taken, solved))

    def _uncovered_near(self, roots: Iterable[Hashable]) -> list[Hashable]:
        """All that an uncovered k-path through one of `roots` can reach."""
        return list(chain.from_iterable(islice(self.new.levels(roots, self.cover), self.k)))

    @property
    def standing(self) -> tuple[int, int]:
        return self.weight, self.lower_bound


def _disjoint_paths(
    part: IndexedGraph, k: int, deadline: Deadline
) -> Iterator[tuple[Hashable, ...]]:
    rest = Subgraph(part.adjacency)
    search = PathSearch(rest.neighbours, k, deadline)
    with suppress(OutOfTime):
        while path := search.first(rest.vertices()):
            yield part.in_order(path)
            for v in path:
                rest.remove(v)
