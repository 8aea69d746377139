"""Construct-Sol at other weights of one vertex.

The optima come from a `Fork`, for every weight at once. A_ρ follows no such rule, so Construct-Sol
is run again at each of a few weights. The family does not depend on weights.
"""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import count

import networkx as nx

from pvccore import Cover
from pvccore.explore import Deadline, exact, try_members
from pvcviz.scenario import Problem, Scenario, edits
from pvcviz.solving.analysis import Analysis, Runner, directly
from pvcviz.solving.fork import Fork, fork_at

MOST_STEPS = 40


@dataclass(frozen=True)
class Sample:
    """The lightest S¹ and S² of all members when the vertex has `weight`, from the cover `old`."""

    weight: Fraction
    s1: float
    s2: float
    old: Cover

    @property
    def winner(self) -> int:
        return _winner(self.s1, self.s2)


@dataclass(frozen=True)
class Baseline:
    """What a worker needs of an `Analysis`. `old` is in use, and `old_best` may be lighter.

    A `growing` family is a part, which takes in the member inside each weight's best cover.
    """

    problem: Problem
    family: tuple[frozenset[Hashable], ...]
    growing: bool
    s1: float
    s2: float
    old: Cover
    old_best: Cover
    optimum: Cover

    @staticmethod
    def of(analysis: Analysis) -> "Baseline":
        old, part, result = analysis.old, analysis.part, analysis.result
        s1, s2 = map(min, zip(*result.weights, strict=True))
        best = old.best if old.best.weight < old.cover.weight else old.cover
        growing = part is not None and part.best is not None
        family = tuple(result.family)
        return Baseline(
            analysis.problem, family, growing, s1, s2, old.cover, best, analysis.optimum
        )

    @property
    def winner(self) -> int:
        return _winner(self.s1, self.s2)

    @property
    def rival(self) -> int:
        """The side to look for a win of."""
        return 1 if self.winner == 2 else 2


@dataclass(frozen=True)
class Lead:
    """A weight of `vertex` with another outcome, and the old optima that it rests on."""

    vertex: str
    sample: Sample
    old: Fork | None


@dataclass(frozen=True)
class Curve:
    """`samples` are in order of weight, and include `now`. Time ran out for `missing` more.

    `old` is None for an inserted vertex, which leaves the old cover alone.
    """

    vertex: str
    now: Sample
    samples: tuple[Sample, ...]
    missing: int
    old: Fork | None
    new: Fork

    def optimum(self, sample: Sample) -> tuple[float, float]:
        """The lightest weight known there, and a lower bound. They meet where it is proven."""
        best = self.new.at(sample.weight)
        return min(best.weight, sample.s1, sample.s2), best.lower_bound


def curve_of(
    baseline: Baseline, vertex: str, lead: Lead | None = None, run: Runner = directly
) -> Curve:
    """Two exact solves and the samples, each within the problem's time limit."""
    problem, limit = baseline.problem, baseline.problem.time_limit
    if lead is not None and lead.vertex == vertex:
        old, known = lead.old, [lead.sample]
    else:
        old, known = run("Solving the old graph again", old_fork, baseline, vertex, limit), []
    label = "Solving the new graph again"
    new = run(label, fork_at, problem.bare(), vertex, baseline.optimum, limit)
    return run("Trying other weights", _sampled, baseline, vertex, old, new, tuple(known))


def kept(scenario: Scenario, vertex: str, sample: Sample) -> Scenario:
    """With the sample's weight and its old cover: another optimum might give another S¹."""
    changed = edits.set_weights(scenario, {vertex: plain_weight(sample.weight)})
    if scenario.by_id[vertex].inserted:
        return changed
    return edits.with_solved_cover(changed, sample.old.vertices)


def _winner(s1: float, s2: float) -> int:
    """1 or 2, and 0 for a tie."""
    return 0 if s1 == s2 else 1 if s1 < s2 else 2


def old_fork(baseline: Baseline, vertex: str, seconds: float) -> Fork | None:
    problem = baseline.problem
    if vertex in problem.inserted:
        return None
    return fork_at(problem.bare(without=problem.inserted), vertex, baseline.old_best, seconds)


def _sampled(
    baseline: Baseline, vertex: str, old: Fork | None, new: Fork, known: tuple[Sample, ...]
) -> Curve:
    deadline, graph = Deadline(baseline.problem.time_limit), baseline.problem.new_graph()
    now = Sample(exact(graph.nodes[vertex]["weight"]), baseline.s1, baseline.s2, baseline.old)
    samples = {sample.weight: sample for sample in (now, *known)}
    wanted = [weight for weight in weights_to_try(graph, vertex) if weight not in samples]
    for weight in wanted:
        covers = (new.at(weight).vertices,) if baseline.growing else ()
        if (sample := sample_at(baseline, graph, vertex, weight, old, covers, deadline)) is None:
            break
        samples[weight] = sample
    missing = sum(weight not in samples for weight in wanted)
    return Curve(vertex, now, tuple(samples[w] for w in sorted(samples)), missing, old, new)


def sample_at(
    baseline: Baseline,
    graph: nx.Graph,
    vertex: str,
    weight: Fraction,
    fork: Fork | None,
    covers: Sequence[frozenset[Hashable]],
    deadline: Deadline,
) -> Sample | None:
    """None if time ran out."""
    if deadline.passed:
        return None
    problem, data = baseline.problem, graph.nodes[vertex]
    old = fork.at(weight) if fork else baseline.old
    own, data["weight"] = data["weight"], weight
    result = try_members(
        graph,
        problem.k,
        problem.inserted,
        old.vertices,
        baseline.family,
        covers,
        problem.approx,
        deadline,
    )
    data["weight"] = own
    s1, s2 = map(min, zip(*result.weights, strict=True))
    return Sample(weight, s1, s2, old) if result.complete else None


def weights_to_try(graph: nx.Graph, vertex: str) -> list[Fraction]:
    """Round weights but its own, from 0 to past its own and its neighbours' total.

    No optimum holds it beyond that total. Each beginning of the list is spread over the range.
    """
    own = exact(graph.nodes[vertex]["weight"])
    reach = max(own, sum(exact(graph.nodes[v]["weight"]) for v in graph[vertex])) or Fraction(1)
    lowest = math.floor(math.log10(reach.numerator) - math.log10(reach.denominator)) - 2
    steps = (digit * Fraction(10) ** power for power in count(lowest) for digit in (1, 2, 5))
    step = next(step for step in steps if reach / step < MOST_STEPS)
    last = reach // step + 1
    order = [last, 0, *sorted(range(1, last), key=lambda n: -(n & -n))]
    # As a scenario would hold them: a float has only so many digits.
    weights = dict.fromkeys(exact(plain_weight(n * step)) for n in order)
    return [weight for weight in weights if weight != own]


def plain_weight(weight: Fraction) -> float:
    return weight.numerator if weight.denominator == 1 else float(weight)
