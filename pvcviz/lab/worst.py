"""A local search for the instance on which Construct-Sol does worst.

The proof bounds w(S¹) by W + w(F) and w(S²) by ρ(W − w(F)) + w(F). Both are tight only if the
old optimum is of no use near the insertion while A_ρ is at its worst far from it. So the search
changes the edges and weights of the far part, and `with_insertion` builds the near part to match.

From the visitor's own graph, the same search changes only weights and attachments.
"""

from dataclasses import dataclass, replace
from fractions import Fraction
from random import Random
from typing import Self

from pvccore import Cover, approximate_cover, good_family, min_cover, reoptimize
from pvccore.errors import InputError, LimitError
from pvccore.explore import exact
from pvcviz.lab.origin import MOST_MEMBERS, Origin
from pvcviz.lab.resumable import check_whole
from pvcviz.lab.sketch import Sketch, for_explorer, random_sketch
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import analyse

STEPS = 10_000
STEPS_FROM_ORIGIN = 1_000  # each of these solves a whole instance
_PATIENCE = 250  # steps without a rise, after which the search starts from a new graph
_PATIENCE_FROM_ORIGIN = 100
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
    """A far part with A_ρ's cover of it, or a variation of an origin with Construct-Sol's.

    `weight` is that cover's. Of two spots, the one of lower `complexity` is the easier to read.
    """

    sketch: Sketch
    optimum: Cover
    weight: float
    complexity: tuple[int, ...]

    @property
    def height(self) -> Fraction:
        return Fraction(exact(self.weight), exact(self.optimum.weight))

    def beats(self, other: "Spot") -> bool:
        """Higher, or as high and simpler."""
        return (self.height, other.complexity) > (other.height, self.complexity)


@dataclass(frozen=True)
class RatioSearch:
    """The search under way. `finds` are its records, the best one last.

    With an `origin`, it starts on that graph, and the last find is the `summit`.
    """

    k: int
    approx: str = "auto"
    seed: int = 0
    steps: int = STEPS
    taken: int = 0
    here: Spot | None = None
    rose_at: int = 0
    summit: Spot | None = None
    finds: tuple[Find, ...] = ()
    origin: Origin | None = None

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
        foot = self._foothold()
        spot = self.spot_at(self._near(foot.sketch, random) if foot else self._start(random))
        after = replace(self, taken=self.taken + 1)
        if spot is None or (foot and spot.height < foot.height):
            return after
        rose = foot is None or spot.height > foot.height
        after = replace(after, here=spot, rose_at=self.taken if rose else self.rose_at)
        if self.summit and not spot.beats(self.summit):
            return after
        if self.origin is not None:
            find = self.measured(self.origin.scenario(spot.sketch, self.k, False), after.taken)
            lower = (other for other in self.finds if other.ratio < find.ratio)
            return replace(after, summit=spot, finds=(*lower, find))
        find = self.measured(with_insertion(spot, self.k), after.taken)
        is_record = not self.finds or find.rank > self.finds[-1].rank
        return replace(after, summit=spot, finds=(*self.finds, find) if is_record else self.finds)

    def _foothold(self) -> Spot | None:
        """Where the next step starts from; None for a new graph."""
        if self.progress >= _POLISH_FROM:
            return self.summit
        patience = _PATIENCE
        if self.origin is not None and self.here is not None:
            # Most variations are solved optimally, and then no small change shows the way up.
            patience = _PATIENCE_FROM_ORIGIN if self.here.height > 1 else 0
        return self.here if self.taken - self.rose_at <= patience else None

    def spot_at(self, sketch: Sketch) -> Spot | None:
        """None where there is no ratio."""
        if self.origin is not None:
            return self._variation(self.origin, sketch)
        graph = sketch.scenario(self.k).problem.new_graph()
        optimum = min_cover(graph, self.k)
        if not optimum.weight:
            return None
        cover = approximate_cover(graph, self.k, method=self.approx)
        return Spot(sketch, optimum, cover.weight, sketch.complexity)

    def _variation(self, origin: Origin, sketch: Sketch) -> Spot | None:
        problem = origin.scenario(sketch, self.k, False).problem
        old, new, k = problem.graphs()
        try:
            good_family(new, k, problem.inserted, max_members=MOST_MEMBERS)
        except LimitError:
            return None
        before, optimum = (min_cover(G, k, time_limit=problem.time_limit) for G in (old, new))
        if not (optimum.weight and optimum.optimal and before.optimal):
            return None
        result = reoptimize(old, new, k, before, approx=self.approx)
        return Spot(sketch, optimum, result.weight, (origin.distance(sketch),))

    def _start(self, random: Random) -> Sketch:
        if self.origin is not None:
            return self.origin.varied(random) if self.taken else self.origin.sketch
        return replace(random_sketch(random, self.k + random.randint(0, 3)), inserted=frozenset())

    def _near(self, sketch: Sketch, random: Random) -> Sketch:
        """One to three small changes away. A variation is polished by taking changes back."""
        if self.origin is not None and self.progress >= _POLISH_FROM:
            return random.choice(self.origin.nearer(sketch) or (sketch,))
        for _ in range(random.choice((1, 1, 2, 3))):
            if self.origin is not None:
                sketch = self.origin.nudged(sketch, random)
            else:
                sketch = _changed(sketch, random, range(max(3, self.k), self.k + 7))
        return sketch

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
    far, optimum = spot.sketch, spot.optimum
    light = max(1, int(spot.weight - optimum.weight))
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
