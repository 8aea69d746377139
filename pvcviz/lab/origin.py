"""The visitor's graph as the start of a hunt: its variations, and the way back from one."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import islice
from random import Random

from pvccore.errors import InputError
from pvccore.explore import exact
from pvcviz.lab.sketch import Sketch, pair
from pvcviz.scenario import Scenario, Vertex
from pvcviz.scenario.nearness import nearest_first
from pvcviz.solving.what_if import plain_weight
from pvcviz.story.language import Rich, join, rich
from pvcviz.story.look.scene import Names

# Each variation takes several exact solves, and a run of A_ρ for every member.
MOST_VERTICES = 40
MOST_MEMBERS = 500
_MOST_LISTED = 6


@dataclass(frozen=True)
class Origin:
    """`edges` join places in `vertices`. `left_out` counts the graph's other vertices."""

    vertices: tuple[Vertex, ...]
    edges: frozenset[tuple[int, int]]
    left_out: int = 0

    def __post_init__(self) -> None:
        if not any(vertex.inserted for vertex in self.vertices):
            raise InputError("your graph has no insertion to vary: insert a vertex first")
        if all(vertex.inserted for vertex in self.vertices) or len(self.vertices) > MOST_VERTICES:
            raise InputError(
                "to be varied, your graph needs an old vertex, "
                f"and fewer than {MOST_VERTICES} inserted ones"
            )
        self.scenario(self.sketch, 2, False)  # refuses a stored run's damaged graph

    @staticmethod
    def of(scenario: Scenario) -> "Origin":
        """The whole graph, or its part nearest the insertion."""
        near = sorted(
            islice(nearest_first(scenario), MOST_VERTICES), key=scenario.place.__getitem__
        )
        vertices = tuple(scenario.by_id[v] for v in near)
        place = {v: n for n, v in enumerate(near)}
        edges = (
            pair(place[u], place[v]) for u in near for v in scenario.neighbours[u] if v in place
        )
        return Origin(vertices, frozenset(edges), len(scenario.vertices) - len(near))

    @property
    def called(self) -> str:
        if self.left_out:
            return f"the {len(self.vertices)} vertices nearest your insertion"
        return "your graph"

    @cached_property
    def scale(self) -> int:
        """A sketch's weights are whole: so many times the graph's."""
        return math.lcm(*(exact(vertex.weight).denominator for vertex in self.vertices))

    @cached_property
    def sketch(self) -> Sketch:
        weights = tuple(int(exact(vertex.weight) * self.scale) for vertex in self.vertices)
        inserted = frozenset(n for n, vertex in enumerate(self.vertices) if vertex.inserted)
        return Sketch(weights, self.edges, inserted)

    def varied(self, random: Random) -> Sketch:
        """With some weights drawn anew, and up to three attachments added, cut or moved."""
        sketch = self.sketch
        for v in random.sample(range(sketch.order), random.randint(1, sketch.order)):
            sketch = sketch.reweighted(v, random.randint(1, self._heaviest))
        for _ in range(random.randint(0, 3)):
            sketch = _reattached(sketch, random)
        return sketch

    def nudged(self, sketch: Sketch, random: Random) -> Sketch:
        """With one weight or attachment changed, or one change taken back."""
        move = random.random()
        if move < 0.2:
            return _reattached(sketch, random)
        if move < 0.4:
            return random.choice(self.nearer(sketch) or (sketch,))
        v = random.randrange(sketch.order)
        # A few vertices must be able to outweigh all the rest, or the rest dilutes the ratio.
        own, most = sketch.weights[v], 10 * self._heaviest
        drawn = (random.randint(1, top) for top in (self._heaviest, self._heaviest, most))
        weight = random.choice((1, own - 1, own + 1, 2 * own, *drawn))
        return sketch.reweighted(v, min(max(1, weight), most))

    def distance(self, sketch: Sketch) -> int:
        """How many weights and attachments differ from the graph's."""
        return len(self._reweighted(sketch)) + len(sketch.edges ^ self.edges)

    def nearer(self, sketch: Sketch) -> tuple[Sketch, ...]:
        """`sketch` with one of its changes taken back, in every way."""
        edges = (sketch.toggled(u, v) for u, v in sorted(sketch.edges ^ self.edges))
        weights = (sketch.reweighted(v, self.sketch.weights[v]) for v in self._reweighted(sketch))
        return (*edges, *weights)

    def scenario(self, sketch: Sketch, k: int, as_printed: bool) -> Scenario:
        """A variation, with the graph's own names and places."""
        vertices = list(self.vertices)
        for v in self._reweighted(sketch):
            vertices[v] = replace(vertices[v], weight=self._weight(sketch, v))
        edges = tuple((vertices[u].id, vertices[v].id) for u, v in sorted(sketch.edges))
        return Scenario(tuple(vertices), edges, k, as_printed=as_printed)

    def changes(self, sketch: Sketch) -> Rich:
        """What follows "your graph": `, unchanged`, or ` with w(x) = 3, a–y cut`."""
        names, ids = Names(self.vertices), [vertex.id for vertex in self.vertices]
        changes = [
            rich("w({v}) = {w}", v=names.vertex(ids[v]), w=self._weight(sketch, v))
            for v in self._reweighted(sketch)
        ]
        for u, v in sorted(sketch.edges ^ self.edges):
            done = "added" if (u, v) in sketch.edges else "cut"
            changes.append(rich("{edge} {done}", edge=names.path((ids[u], ids[v])), done=done))
        if len(changes) > _MOST_LISTED + 1:
            changes[_MOST_LISTED:] = [rich("and {n} more changes", n=len(changes) - _MOST_LISTED)]
        return rich(" with {changes}" if changes else ", unchanged", changes=join(changes, ", "))

    @property
    def _heaviest(self) -> int:
        return max(10, 2 * max(self.sketch.weights))

    def _reweighted(self, sketch: Sketch) -> list[int]:
        return [v for v, weight in enumerate(sketch.weights) if weight != self.sketch.weights[v]]

    def _weight(self, sketch: Sketch, vertex: int) -> float:
        return plain_weight(Fraction(sketch.weights[vertex], self.scale))


def _reattached(sketch: Sketch, random: Random) -> Sketch:
    """With one attachment added, cut or moved."""
    old = [v for v in range(sketch.order) if v not in sketch.inserted]
    new = random.choice(sorted(sketch.inserted))
    attached = [v for v in old if pair(new, v) in sketch.edges]
    free = [v for v in old if v not in attached]
    for ends in random.choice(([attached], [free], [attached, free])):
        if ends:
            sketch = sketch.toggled(new, random.choice(ends))
    return sketch
