"""Look for a vertex whose weight changes Construct-Sol's winner."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from pvccore.explore import Deadline, exact
from pvcviz.solving.fork import Fork
from pvcviz.solving.what_if import Baseline, Lead, Sample, old_fork, sample_at, weights_to_try

# The search gives each vertex this many weights, spread widely, before any vertex gets more.
FIRST_LOOK = 5


@dataclass(frozen=True)
class Search:
    """`vertices` were tried at `weights` in all. A `complete` search left none out."""

    lead: Lead | None
    vertices: int
    weights: int
    complete: bool


def search(baseline: Baseline, vertices: Sequence[str]) -> Search:
    """Try `vertices` in turn, for half the time limit, until the rival wins.

    The lead is the least change that wins, and a whole number where all weights are and one wins.
    Failing that, it is the first weight that made or broke a tie.
    """
    deadline, graph = Deadline(baseline.problem.time_limit / 2), baseline.problem.new_graph()
    forks: dict[str, Fork | None] = {}
    tried: list[str] = []
    lead = None
    whole = all(weight == int(weight) for _, weight in baseline.problem.weights)

    def outcome(complete: bool = False) -> Search:
        return Search(lead, len(set(tried)), len(tried), complete)

    def samples(vertex: str, weights: Sequence[Fraction]) -> Iterator[Sample | None]:
        if vertex not in forks:
            forks[vertex] = old_fork(baseline, vertex, deadline.remaining)
        return (sample_at(baseline, graph, vertex, w, forks[vertex], (), deadline) for w in weights)

    def least_change(vertex: str, win: Sample) -> Sample:
        own = exact(graph.nodes[vertex]["weight"])
        weights = sorted(
            weights_to_try(graph, vertex),
            key=lambda w: (whole and w.denominator > 1, abs(w - own)),
        )
        nearer = samples(vertex, weights[: weights.index(win.weight)])
        return next((s for s in nearer if s and s.winner == win.winner), win)

    for look in (slice(FIRST_LOOK), slice(FIRST_LOOK, None)):
        for vertex in vertices:
            for sample in samples(vertex, weights_to_try(graph, vertex)[look]):
                if sample is None:
                    return outcome()
                tried.append(vertex)
                if sample.winner == baseline.rival:
                    lead = Lead(vertex, least_change(vertex, sample), forks[vertex])
                    return outcome()
                if lead is None and sample.winner != baseline.winner:
                    lead = Lead(vertex, sample, forks[vertex])
    return outcome(complete=True)
