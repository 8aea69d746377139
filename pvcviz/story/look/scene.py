"""From a scenario to what is drawn, and to what its vertices are called in a caption."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

from pvcviz.scenario import Scenario, Vertex
from pvcviz.story.frames import Scene
from pvcviz.story.language import Rich, Span, join

MAX_VERTICES = 2_000
MAX_EDGES = 6_000
LONGEST_NAME = 24


def scene_of(scenario: Scenario, *, old_only: bool = False, most: int = MAX_VERTICES) -> Scene:
    """G_N, or G_O. Of a graph with over `most` vertices, the part nearest to the insertion."""
    left_out = frozenset(scenario.inserted if old_only else ())
    vertices = tuple(v for v in scenario.vertices if v.id not in left_out)
    edges = tuple(edge for edge in scenario.edges if left_out.isdisjoint(edge))
    weighted = any(v.weight != 1 for v in scenario.vertices)
    if len(vertices) <= most and len(edges) <= MAX_EDGES:
        return Scene(vertices, edges, weighted=weighted)

    nearest = islice((v for v in _outward(scenario) if v not in left_out), most)
    rank = {v: position for position, v in enumerate(nearest)}
    inner = [(u, v) for u, v in edges if u in rank and v in rank]
    inner.sort(key=lambda edge: max(rank[edge[0]], rank[edge[1]]))
    if len(inner) > MAX_EDGES:
        # Whole vertices go, so that no drawn pair looks apart when it is joined.
        first_cut = max(rank[v] for v in inner[MAX_EDGES])
        rank = {v: position for v, position in rank.items() if position < first_cut}
        inner = [(u, v) for u, v in inner if u in rank and v in rank]
    part = "the part around the insertion" if scenario.inserted else "a part"
    note = (
        f"Only {part} is drawn: {len(rank):,} of {len(vertices):,} vertices and "
        f"{len(inner):,} of {len(edges):,} edges. Results cover the whole graph."
    )
    return Scene(tuple(v for v in vertices if v.id in rank), tuple(inner), note, weighted)


def _outward(scenario: Scenario) -> Iterator[str]:
    """Every vertex: breadth first from the insertion, then the other components."""
    neighbours = scenario.neighbours
    seen: set[str] = set()
    for roots in (scenario.inserted, *((v.id,) for v in scenario.vertices)):
        queue = [v for v in roots if v not in seen]
        seen.update(queue)
        for v in queue:
            yield v
            fresh = [u for u in dict.fromkeys(neighbours[v]) if u not in seen]
            seen.update(fresh)
            queue.extend(fresh)


def shortened(name: str, longest: int = LONGEST_NAME) -> str:
    """Long names often differ only at the end, so the middle goes."""
    tail = longest // 3
    return name if len(name) <= longest else f"{name[: longest - tail - 1]}…{name[-tail:]}"


class Names:
    """Short names that tell the vertices apart, alone and in sets, lists and paths."""

    def __init__(self, source: Scenario | Iterable[Vertex]) -> None:
        vertices = source.vertices if isinstance(source, Scenario) else tuple(source)
        self._order = {v.id: position for position, v in enumerate(vertices)}
        self._names = {v.id: shortened(v.name) for v in vertices}
        uses = Counter(self._names.values())
        for position, v in enumerate(vertices, start=1):
            name = self._names[v.id]
            if uses[name] > 1 and name != v.id:
                self._names[v.id] = f"{name} ({v.id if len(v.id) <= 8 else f'#{position}'})"

    def text(self, vertex: str) -> str:
        return self._names.get(vertex) or shortened(vertex)

    def vertex(self, vertex: str) -> Rich:
        return (Span(self.text(vertex), "name"),)

    def set(self, vertices: Iterable[str], limit: int = 8) -> Rich:
        """`{a, b}`, `{a, b, …} (+3)` or `∅`."""
        shown, more = self._first(vertices, limit)
        if not shown:
            return (Span("∅"),)
        return (Span("{"), *join(shown, ", "), Span(f", …}} (+{more:,})" if more else "}"))

    def prose(self, vertices: Iterable[str], limit: int = 6) -> Rich:
        """`a, b and c`, `a, b and 3 more` or `nothing`."""
        shown, more = self._first(vertices, limit)
        if more:
            shown.append((Span(f"{more:,} more"),))
        if len(shown) < 2:
            return shown[0] if shown else (Span("nothing"),)
        return (*join(shown[:-1], ", "), Span(" and "), *shown[-1])

    def path(self, vertices: Iterable[str]) -> Rich:
        return join(map(self.vertex, vertices), "–")

    def _first(self, vertices: Iterable[str], limit: int) -> tuple[list[Rich], int]:
        last = len(self._order)
        ordered = sorted(vertices, key=lambda v: (self._order.get(v, last), v))
        return [self.vertex(v) for v in ordered[:limit]], max(0, len(ordered) - limit)
