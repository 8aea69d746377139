"""Finding a k-path by colour coding (Alon, Yuster and Zwick).

Colour the vertices at random with k colours. A walk that repeats no colour repeats no vertex, so
the search need only remember sets of colours. A given k-path gets k different colours with chance
k!/k^k; repeated trials make a miss unlikely. A path that is found is always a real one.
"""

import math
import random
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache

from pvccore.deadline import NEVER, Deadline
from pvccore.events import colouring_events as step
from pvccore.graphs import IndexedGraph
from pvccore.recording import Log
from pvccore.steps import Recorder

AIM = 1e-6
# Counted in visits to an edge, not in seconds, so that a seed gives the same run on any machine.
WORK_LIMIT = 30_000_000
# Trials that are recorded layer by layer, besides the one that succeeds.
DETAILED_TRIALS = 3

# For each end vertex, the colour sets of the colourful paths that end there. Bit S of the number
# is set for the colour set S, so one shift extends all of a vertex's paths at once.
Layer = dict[int, int]
Neighbours = dict[int, list[int]]


@dataclass(frozen=True)
class ColourSearch:
    """`miss_chance` bounds the chance of getting no path from a graph that has one.

    `colour` is the colouring under which the path was found.
    """

    path: list[int] | None
    trials: int
    miss_chance: float
    colour: dict[int, int] = field(default_factory=dict)

    @property
    def settled(self) -> bool:
        """Whether a path was found, or the aim of one miss in a million was met."""
        return self.miss_chance <= AIM


def colourful_chance(k: int) -> float:
    """The chance that one colouring gives a given k-path k different colours."""
    return math.factorial(k) / k**k


def miss_chance(k: int, trials: int) -> float:
    """The chance that a given k-path is colourful in none of the trials."""
    return math.exp(trials * math.log1p(-colourful_chance(k)))


def trials_needed(k: int) -> int:
    """The fewest trials that meet the aim.

    >>> trials_needed(3), trials_needed(5)
    (55, 353)
    """
    return math.ceil(math.log(AIM) / math.log1p(-colourful_chance(k)))


def colour_search(
    graph: IndexedGraph,
    k: int,
    rng: random.Random,
    *,
    removed: Container[int] = (),
    deadline: Deadline = NEVER,
    record: Recorder | None = None,
) -> ColourSearch:
    """Look for a k-path that avoids `removed`, in O(2^k · k · edges) time for each trial.

    It stops at the first path, at the aim, at `WORK_LIMIT` or at the deadline.
    """
    neighbours = {
        v: [u for u in around if u not in removed]
        for v, around in enumerate(graph.adjacency)
        if v not in removed
    }
    log, trials = Log(graph, step.ALGORITHM, record), 0
    for trials in _trials(neighbours, k, deadline) if len(neighbours) >= k else ():
        colour = dict(zip(neighbours, rng.choices(range(k), k=len(neighbours)), strict=True))
        layers = _colourful_layers(neighbours, colour, k)
        if len(layers) == k or trials <= DETAILED_TRIALS:
            log(step.Coloured(2, trials, colour.items()))
            for length, layer in enumerate(layers[1:], start=2):
                paths = (_trace(neighbours, colour, layers[:length], end) for end in sorted(layer))
                log(step.Grown(4, trials, length, paths))
        if len(layers) == k:
            path = _trace(neighbours, colour, layers, min(layers[-1]))
            log(step.Found(5, trials, path))
            return ColourSearch(path, trials, 0.0, colour)
        if trials <= DETAILED_TRIALS or trials.bit_count() == 1:
            log(step.Missed(6, trials, colour.items(), miss_chance(k, trials)))
    chance = miss_chance(k, trials) if len(neighbours) >= k else 0.0
    log(step.NoneFound(7, trials, chance))
    return ColourSearch(None, trials, chance)


def path_finder(
    graph: IndexedGraph, k: int, seed: int, deadline: Deadline, record: Recorder | None = None
) -> Callable[[Sequence[int]], list[int] | None]:
    """Algorithm 7's getKPath. Its "none" may be wrong, so the caller must check what is left."""
    rng, log = random.Random(seed), Log(graph, step.ALGORITHM, record)

    def next_path(removed: Sequence[int]) -> list[int] | None:
        search = colour_search(graph, k, rng, removed=set(removed), deadline=deadline)
        kind = step.PathGiven if search.path else step.NoPathGiven
        log(kind(0, search.trials, search.colour.items(), search.miss_chance))
        return search.path

    return next_path


def _trials(neighbours: Neighbours, k: int, deadline: Deadline) -> Iterator[int]:
    """The trials' numbers, from 1, for as long as they are needed and affordable."""
    visits = k * sum(1 + len(around) for around in neighbours.values())
    # A visit costs more once a vertex's 2^k bits outgrow a few words.
    affordable = WORK_LIMIT // (visits * (1 + 2**k // 4096))
    for trial in range(1, affordable and min(affordable, trials_needed(k)) + 1):
        if deadline.passed:
            return
        yield trial


def _colourful_layers(neighbours: Neighbours, colour: dict[int, int], k: int) -> list[Layer]:
    """The colourful paths of 1, 2, … vertices, for as long as there are any."""
    lacking = _sets_lacking(k)
    layers = [{v: 1 << (1 << c) for v, c in colour.items()}]
    while len(layers) < k:
        longer: Layer = {}
        for u, sets in layers[-1].items():
            for v in neighbours[u]:
                if usable := sets & lacking[colour[v]]:
                    longer[v] = longer.get(v, 0) | usable << (1 << colour[v])
        if not longer:
            break
        layers.append(longer)
    return layers


@cache
def _sets_lacking(k: int) -> tuple[int, ...]:
    """For each colour, the colour sets without it: runs of 2^colour ones and zeros in turn."""
    return tuple(int(("0" * 2**c + "1" * 2**c) * 2 ** (k - c - 1), 2) for c in range(k))


def _trace(
    neighbours: Neighbours, colour: dict[int, int], layers: list[Layer], end: int
) -> list[int]:
    """A colourful path with one vertex for each layer, found by walking back from its end."""
    path = [end]
    used = layers[-1][end].bit_length() - 1
    for layer in reversed(layers[:-1]):
        used ^= 1 << colour[path[-1]]
        path.append(next(u for u in neighbours[path[-1]] if layer.get(u, 0) >> used & 1))
    return path[::-1]
