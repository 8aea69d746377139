"""A local search for the instance on which Construct-Sol does worst.

The proof bounds w(S¹) by W + w(F) and w(S²) by ρ(W − w(F)) + w(F). Both are tight only if the
old optimum is of no use near the insertion while A_ρ is at its worst far from it. So the search
changes the edges and weights of the far part, and `with_insertion` builds the near part to match.
"""

from dataclasses import dataclass, replace
from fractions import Fraction
from random import Random
from typing import Self

from pvccore import Cover, approximate_cover, min_cover
from pvccore.errors import InputError
from pvcviz.lab.resumable import check_whole
from pvcviz.lab.sketch import Sketch, for_explorer, random_sketch
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import analyse

STEPS = 10_000
_PATIENCE = 250  # steps without a rise, after which the search starts from a new graph
_POLISH_FROM = 0.9  # the last steps only improve and simplify the best graph
_HEAVIEST = 99


@dataclass(frozen=True)
class Find:
    """`weight` and `optimum` are the solver's own, for the whole of `scenario`."""

    scenario: Scenario
    weight: float
    optimum: float
    guarantee: float | None
    method: str
    step: int

    @property
    def ratio(self) -> float:
        return self.weight / self.optimum

    @property
    def rank(self) -> tuple[float, int, int, float]:
        """A worse ratio ranks higher, and then a simpler graph."""
        vertices, edges = self.scenario.vertices, self.scenario.edges
        return self.ratio, -len(vertices), -len(edges), -sum(v.weight for v in vertices)

    def for_explorer(self) -> Scenario:
        note = f"The result weighs {self.weight} and the optimum {self.optimum}."
        return for_explorer(self.scenario, f"Ratio {self.ratio:.3f} at k = {self.scenario.k}", note)


@dataclass(frozen=True)
class Spot:
    """A far part, with its optimum and A_ρ's cover of it."""

    far: Sketch
    optimum: Cover
    approximate: Cover

    @property
    def height(self) -> Fraction:
        return Fraction(self.approximate.weight) / Fraction(self.optimum.weight)

    def beats(self, other: "Spot") -> bool:
        """Higher, or as high and simpler."""
        return (self.height, other.far.complexity) > (other.height, self.far.complexity)


@dataclass(frozen=True)
class RatioSearch:
    """The search under way. `finds` are its records, the best one last."""

    k: int
    approx: str = "auto"
    seed: int = 0
    steps: int = STEPS
    taken: int = 0
    here: Spot | None = None
    rose_at: int = 0
    summit: Spot | None = None
    finds: tuple[Find, ...] = ()

    def __post_init__(self) -> None:
        Scenario(k=self.k, approx=self.approx)
        check_whole("the seed", self.seed)
        check_whole("the number of steps", self.steps, least=1)
        if self.approx == "exact":
            raise InputError("an exact approximation always gives the ratio 1. Choose another")

    @property
    def done(self) -> bool:
        return self.taken >= self.steps

    @property
    def progress(self) -> float:
        return self.taken / self.steps

    def step(self) -> Self:
        random = Random(f"{self.seed} {self.taken}")
        origin = self._origin()
        spot = self.spot_at(self._near(origin.far, random) if origin else self._start(random))
        after = replace(self, taken=self.taken + 1)
        if spot is None or (origin and spot.height < origin.height):
            return after
        rose = origin is None or spot.height > origin.height
        after = replace(after, here=spot, rose_at=self.taken if rose else self.rose_at)
        if self.summit and not spot.beats(self.summit):
            return after
        find = self.measured(with_insertion(spot, self.k), after.taken)
        is_record = not self.finds or find.rank > self.finds[-1].rank
        return replace(after, summit=spot, finds=(*self.finds, find) if is_record else self.finds)

    def _origin(self) -> Spot | None:
        """Where the next step starts from; None for a new graph."""
        if self.progress >= _POLISH_FROM:
            return self.summit
        return self.here if self.taken - self.rose_at <= _PATIENCE else None

    def spot_at(self, far: Sketch) -> Spot | None:
        graph = far.scenario(self.k).problem.new_graph()
        optimum = min_cover(graph, self.k)
        if not optimum.weight:
            return None
        return Spot(far, optimum, approximate_cover(graph, self.k, method=self.approx))

    def _start(self, random: Random) -> Sketch:
        return replace(random_sketch(random, self.k + random.randint(0, 3)), inserted=frozenset())

    def _near(self, far: Sketch, random: Random) -> Sketch:
        """One to three small changes away."""
        for _ in range(random.choice((1, 1, 2, 3))):
            far = _changed(far, random, range(max(3, self.k), self.k + 7))
        return far

    def measured(self, scenario: Scenario, step: int) -> Find:
        scenario = replace(scenario, approx=self.approx)
        analysis = analyse(scenario.problem)
        result = analysis.result
        optimum = analysis.optimum.weight
        return Find(scenario, result.weight, optimum, result.guarantee, result.method, step)


def _changed(far: Sketch, random: Random, orders: range) -> Sketch:
    u, v = random.sample(range(far.order), 2)
    weight = far.weights[u]
    move = random.random()
    if move < 0.15 and far.order + 1 in orders:
        return far.grown(far.weights[v], neighbour=u)
    if move < 0.3 and far.order - 1 in orders:
        return far.without(u, heir=random.choice((None, v)))
    if move < 0.45 and len(far.edges) < 2 * far.order:
        return far.toggled(u, v)
    if move < 0.6 and far.edges:
        return far.toggled(*random.choice(sorted(far.edges)))
    weight = random.choice((1, weight - 1, weight + 1, weight // 2, 2 * weight, far.weights[v]))
    return far.reweighted(u, min(max(1, weight), _HEAVIEST))


def with_insertion(spot: Spot, k: int) -> Scenario:
    """The far part, and beside it a path a–x–…–z of k + 1 vertices in which a is inserted.

    x and z are light, and weigh the same. The old optimum takes z and the new one x, so S¹ pays
    for both, while S² pays for A_ρ's excess on the far part. With that excess as their weight,
    the two candidates tie, and A_ρ's ratio r there becomes a ratio of 2 − 1/r.
    """
    far, optimum = spot.far, spot.optimum
    light = max(1, int(spot.approximate.weight - optimum.weight))
    shift = k + 1
    far_optimum = [v + shift for v, name in enumerate(far.names) if name in optimum.vertices]
    whole = Sketch(
        weights=(2 * light, light, *(2 * light,) * (k - 2), light, *far.weights),
        edges=frozenset(
            {(v, v + 1) for v in range(k)}
            | {(1, far_optimum[0])}  # joins the two parts, and changes neither optimum
            | {(u + shift, v + shift) for u, v in far.edges}
        ),
        inserted=frozenset({0}),
    )
    return whole.scenario(k, old_cover=tuple(whole.names[v] for v in (k, *far_optimum)))
