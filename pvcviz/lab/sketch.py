"""Small numbered instances, and the changes that the searches make to them."""

from collections import Counter
from dataclasses import dataclass, replace
from itertools import combinations, count
from random import Random
from typing import Any

from pvcviz.scenario import Scenario, Vertex
from pvcviz.scenario.edits import with_solved_cover
from pvcviz.scenario.layouts import placed
from pvcviz.solving.analysis import analyse_old

Pair = tuple[int, int]

_INSERTED_NAMES = "abc"
_OLD_NAMES = "defghijlmnopqrstuvwxyz"
_DENSE_UP_TO = 9  # past this many vertices, a dense graph's family takes too long


@dataclass(frozen=True)
class Sketch:
    """Vertices 0…n−1 with whole positive weights. An edge lists its lower end first."""

    weights: tuple[int, ...]
    edges: frozenset[Pair]
    inserted: frozenset[int] = frozenset()

    @property
    def order(self) -> int:
        return len(self.weights)

    @property
    def max_degree(self) -> int:
        return max(Counter(v for edge in self.edges for v in edge).values(), default=0)

    @property
    def complexity(self) -> tuple[int, ...]:
        """Of two sketches, the one that is lower here is the easier to read."""
        return self.order, len(self.inserted), len(self.edges), sum(self.weights)

    @property
    def names(self) -> list[str]:
        """a, b, c for the inserted vertices, and the alphabet's last letters for the old."""
        new = iter(_INSERTED_NAMES)
        size = self.order - len(self.inserted)
        old = iter(_OLD_NAMES[-size:] if size <= len(_OLD_NAMES) else map("v{}".format, count(1)))
        return [next(new if v in self.inserted else old) for v in range(self.order)]

    def scenario(self, k: int, **settings: Any) -> Scenario:
        names = self.names
        vertices = tuple(
            Vertex(names[v], weight, inserted=v in self.inserted)
            for v, weight in enumerate(self.weights)
        )
        edges = tuple((names[u], names[v]) for u, v in sorted(self.edges))
        return Scenario(vertices, edges, k, **settings)

    def reweighted(self, vertex: int, weight: int) -> "Sketch":
        return replace(self, weights=(*self.weights[:vertex], weight, *self.weights[vertex + 1 :]))

    def toggled(self, u: int, v: int) -> "Sketch":
        """With the edge u–v added, or taken away if it was there."""
        return replace(self, edges=self.edges ^ {pair(u, v)})

    def grown(self, weight: int, neighbour: int) -> "Sketch":
        edges = self.edges | {(neighbour, self.order)}
        return Sketch((*self.weights, weight), edges, self.inserted)

    def without(self, vertex: int, heir: int | None = None) -> "Sketch":
        """`vertex` is gone. Its edges pass to `heir`, if there is one."""
        number = {v: v - (v > vertex) for v in range(self.order) if v != vertex}
        inserted = frozenset(number[v] for v in self.inserted - {vertex})
        if heir is not None:
            number[vertex] = number[heir]
        edges = frozenset(
            pair(number[u], number[v])
            for u, v in self.edges
            if u in number and v in number and number[u] != number[v]
        )
        return Sketch(self.weights[:vertex] + self.weights[vertex + 1 :], edges, inserted)


def for_explorer(scenario: Scenario, title: str, note: str) -> Scenario:
    """A find, laid out and with its old cover stored, so that it replays as it was found."""
    cover = analyse_old(scenario.problem).cover.vertices
    return placed(replace(with_solved_cover(scenario, cover), title=title, note=note))


def pair(u: int, v: int) -> Pair:
    return min(u, v), max(u, v)


def random_sketch(random: Random, order: int) -> Sketch:
    """A graph with Δ ≥ 2 on `order` ≥ 3 vertices, of which one to three are inserted."""
    heaviest = random.choice((1, 3, 10, 100))
    weights = tuple(random.randint(1, heaviest) for _ in range(order))
    inserted = frozenset(random.sample(range(order), random.randint(1, min(3, order - 1))))
    while True:
        sketch = Sketch(weights, _random_edges(random, order), inserted)
        if sketch.max_degree >= 2:
            return sketch


def _random_edges(random: Random, order: int) -> frozenset[Pair]:
    pairs = list(combinations(range(order), 2))
    if order <= _DENSE_UP_TO and random.random() < 0.5:
        density = random.uniform(0.15, 0.7)
        return frozenset(edge for edge in pairs if random.random() < density)
    # A fault in the last of k levels shows only on a long, thin graph.
    straight = random.random() ** 0.25
    tree = {
        (v - 1 if random.random() < straight else random.randrange(v), v) for v in range(1, order)
    }
    return frozenset(tree.union(random.sample(pairs, random.randint(0, 2))))
