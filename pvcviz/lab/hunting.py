"""The hunt for a counterexample: seeded random instances, then the simplest one that fails."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from random import Random
from typing import Self

import networkx as nx

from pvccore.errors import InputError, LimitError
from pvccore.explore import MAX_MEMBERS
from pvcviz.lab.checking import Builder, Fault, build_family, first_fault
from pvcviz.lab.origin import MOST_MEMBERS, Origin
from pvcviz.lab.resumable import check_whole
from pvcviz.lab.shrinking import simpler
from pvcviz.lab.sketch import Sketch, for_explorer, random_sketch
from pvcviz.scenario import Scenario
from pvcviz.story.language import count, count_vertices, plain

TRIALS = 1_000
CHECKS = "Property 1, Property 2, feasibility and the guarantee"


@dataclass(frozen=True)
class Counterexample:
    """`fault` is "Property 1", "Property 2", "feasibility" or "guarantee"."""

    fault: str
    reason: str
    scenario: Scenario = field(repr=False)

    @property
    def graph(self) -> nx.Graph:
        """The new graph, with each vertex's `weight`."""
        return self.scenario.problem.new_graph()

    @property
    def inserted(self) -> frozenset[str]:
        return frozenset(self.scenario.inserted)


@dataclass(frozen=True)
class Hunt:
    """What a hunt came to. `str()` of it is a report."""

    tried: int
    counterexample: Counterexample | None

    def __str__(self) -> str:
        found = self.counterexample
        if found is None:
            return f"No counterexample in {count(self.tried, 'instance')}: {CHECKS} held in each."
        vertices, edges = found.scenario.vertices, found.scenario.edges
        return "\n".join(
            (
                f"Instance {self.tried:,} breaks {fault_name(found.fault)}. "
                f"Shrunk to {count_vertices(vertices)}:",
                f"  weights   {', '.join(f'{v.id} = {v.weight}' for v in vertices)}",
                f"  edges     {', '.join(f'{u}–{v}' for u, v in edges)}",
                f"  inserted  {', '.join(found.scenario.inserted)}",
                found.reason,
            )
        )


@dataclass(frozen=True)
class Failure:
    sketch: Sketch
    fault: Fault
    first_order: int  # before shrinking
    passed: int = 0  # how many of its simpler neighbours turned out not to fail


@dataclass(frozen=True)
class HuntState:
    """A hunt under way. Each step checks one instance.

    With an `origin`, the instances are that graph and its variations, and a failure shrinks back
    toward it. Those with too large a family are `skipped`.
    """

    k: int
    as_printed: bool = False
    seed: int = 0
    trials: int = TRIALS
    builder: Builder | None = None
    tried: int = 0
    failure: Failure | None = None
    origin: Origin | None = None
    skipped: int = 0

    def __post_init__(self) -> None:
        Scenario(k=self.k)
        check_whole("the seed", self.seed)
        check_whole("the number of trials", self.trials, least=1)
        if self.builder is not None and not callable(self.builder):
            raise InputError("family must be a function of (G, k, inserted) that returns members")
        if self.builder is not None and self.as_printed:
            raise InputError("as_printed chooses among the paper's families, so it takes no family")

    @property
    def subject(self) -> str:
        if self.builder is not None:
            return "a family of your own"
        algorithm = "Algorithm 3" if self.k == 3 else "Algorithm 4"
        return f"{algorithm} {'as printed' if self.as_printed and self.k > 2 else 'corrected'}"

    @property
    def orders(self) -> range:
        """The sizes of the instances that are drawn."""
        return range(max(4, self.k), max(9, self.k + 4) + 1)

    @property
    def done(self) -> bool:
        if self.failure is None:
            return self.tried >= self.trials
        return self.failure.passed >= len(self._simpler(self.failure.sketch))

    @property
    def progress(self) -> float:
        if self.failure is None:
            return self.tried / self.trials
        return (self.failure.passed + 1) / (len(self._simpler(self.failure.sketch)) + 1)

    def step(self) -> Self:
        if self.failure is not None:
            return replace(self, failure=self._shrunk(self.failure))
        sketch = self._drawn(Random(f"{self.seed} {self.tried}"))
        try:
            fault = self.fault_of(sketch)
        except LimitError:
            if self.origin is None:
                raise
            return replace(self, tried=self.tried + 1, skipped=self.skipped + 1)
        failure = Failure(sketch, fault, sketch.order) if fault else None
        return replace(self, tried=self.tried + 1, failure=failure)

    def counterexample(self) -> Counterexample | None:
        """The simplest failure so far."""
        if self.failure is None:
            return None
        fault = self.failure.fault
        scenario = self._scenario(self.failure.sketch)
        if self.builder is not None:
            members = build_family(scenario, self.builder)
            scenario = replace(scenario, family=tuple(tuple(sorted(map(str, m))) for m in members))
        title, reason = f"Counterexample to {self.subject}", plain(fault.reason)
        return Counterexample(fault.kind, reason, for_explorer(scenario, title, reason))

    def _drawn(self, random: Random) -> Sketch:
        if self.origin is None:
            return random_sketch(random, random.choice(self.orders))
        return self.origin.varied(random) if self.tried else self.origin.sketch

    def _simpler(self, sketch: Sketch) -> tuple[Sketch, ...]:
        return self.origin.nearer(sketch) if self.origin else simpler(sketch)

    def _scenario(self, sketch: Sketch) -> Scenario:
        if self.origin is None:
            return sketch.scenario(self.k, as_printed=self.as_printed)
        return self.origin.scenario(sketch, self.k, self.as_printed)

    def _shrunk(self, failure: Failure) -> Failure:
        sketch = self._simpler(failure.sketch)[failure.passed]
        with suppress(LimitError):
            fault = self.fault_of(sketch)
            if fault is not None and fault.kind == failure.fault.kind:
                return Failure(sketch, fault, failure.first_order)
        return replace(failure, passed=failure.passed + 1)

    def fault_of(self, sketch: Sketch) -> Fault | None:
        scenario, most = self._scenario(sketch), MOST_MEMBERS if self.origin else MAX_MEMBERS
        return first_fault(scenario, build_family(scenario, self.builder, most))


def fault_name(kind: str) -> str:
    return "the guarantee" if kind == "guarantee" else kind


def hunt(
    k: int,
    family: Builder | None = None,
    *,
    as_printed: bool = False,
    seed: int = 0,
    trials: int = TRIALS,
    progress: Callable[[int], object] | None = None,
) -> Hunt:
    """Search small random instances for one on which a family fails, and shrink it.

    Parameters
    ----------
    k : int
        The number of vertices on a path, from 2 to 12.
    family : function, optional
        `family(G, k, inserted)` returns the members. By default the paper's family is tried.
    as_printed : bool, default False
        Build the family as the paper prints it, faults included. No member need then lie inside an
        optimum.
    seed : int, default 0
        Decides the instances.
    trials : int, default 1000
        How many instances to try.
    progress : function, optional
        Is called with the number of instances tried so far.

    Returns
    -------
    Hunt
        Its `counterexample` is None if every instance passed.

    Raises
    ------
    ValueError
        If an argument is out of range, or `family` does not return sets of vertices.

    Notes
    -----
    Guarantee: A counterexample is real, but need not be the smallest. Finding none proves nothing.

    Running time: A few exact solves of a small graph for each trial.

    References
    ----------
    .. [1] Mehul Kumar, Amit Kumar and C. Pandu Rangan, *Reoptimization of Path Vertex Cover
       Problem*, COCOON 2019, which defines a good family.

    Examples
    --------
    >>> found = hunt(3, lambda G, k, inserted: [inserted]).counterexample
    >>> found.fault, len(found.graph)
    ('Property 1', 3)
    """
    hunting = HuntState(k, as_printed, seed, trials, family)
    while not hunting.done:
        hunting = hunting.step()
        if progress is not None:
            progress(hunting.tried)
    return Hunt(hunting.tried, hunting.counterexample())
