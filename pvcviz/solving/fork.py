"""A graph's optimum at every weight of one vertex, from one more solve.

A cover holds the vertex or spares it, and the lightest of either kind is the same at any weight.
"""

from collections.abc import Hashable
from dataclasses import dataclass
from fractions import Fraction

from pvccore import Cover, min_cover
from pvccore.explore import as_number, exact
from pvcviz.scenario import Problem


@dataclass(frozen=True)
class Prong:
    """The lightest known cover of one kind. `rest` and its `bound` leave the vertex out."""

    vertices: frozenset[Hashable]
    rest: Fraction
    bound: Fraction


@dataclass(frozen=True)
class Fork:
    """`held` says which kind the cover on screen is. That one stays on a tie."""

    holding: Prong
    sparing: Prong
    held: bool

    @property
    def proven(self) -> bool:
        return all(prong.rest <= prong.bound for prong in (self.holding, self.sparing))

    @property
    def turn(self) -> Fraction:
        """The weight at which the two kinds tie."""
        return self.sparing.rest - self.holding.rest

    def at(self, weight: Fraction) -> Cover:
        holds = weight < self.turn or (weight == self.turn and self.held)
        total = min(self.holding.rest + weight, self.sparing.rest)
        bound = max(Fraction(0), min(self.holding.bound + weight, self.sparing.bound))
        vertices = (self.holding if holds else self.sparing).vertices
        return Cover(vertices, as_number(total), as_number(bound), total <= bound)


def fork_at(problem: Problem, vertex: str, known: Cover, seconds: float) -> Fork:
    """`known` is a cover of the problem's graph, and stands for its own kind."""
    graph = problem.new_graph()
    weights = {v: exact(weight) for v, weight in problem.weights}
    own, held, around = weights[vertex], vertex in known.vertices, frozenset(graph[vertex])

    def prong(vertices: frozenset[Hashable], bound: Fraction) -> Prong:
        rest = sum((weights[str(v)] for v in vertices if v != vertex), Fraction(0))
        return Prong(vertices, rest, bound)

    # Its neighbours can stand in for a vertex, so no optimum holds one that outweighs them.
    graph.nodes[vertex]["weight"] = 1 + sum(weights[v] for v in around) if held else 0
    found = min_cover(graph, problem.k, time_limit=seconds)
    bound, floor = exact(found.lower_bound), exact(known.lower_bound)
    if not held:
        holding = prong(found.vertices | {vertex}, max(bound, floor - own))
        return Fork(holding, prong(known.vertices, floor), held)
    spared = found.vertices - {vertex} | around if vertex in found.vertices else found.vertices
    return Fork(prong(known.vertices, floor - own), prong(spared, max(bound, floor)), held)
