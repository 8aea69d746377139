"""Simpler instances to try in place of one that fails."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from random import Random

from pvcviz.lab.sketch import Sketch, random_sketch

_FRESH_DRAWS = 300


@lru_cache(maxsize=16)
def simpler(sketch: Sketch) -> tuple[Sketch, ...]:
    """Instances of lower complexity, the nearest first.

    All keep Δ ≥ 2. Below that the printed cap b can be 0, and every failure of Algorithm 4 would
    shrink to a lone vertex, which says nothing about its line 2.
    """
    tries = (*_smaller(sketch), *_lighter(sketch), *_fresh(sketch))
    return tuple(
        other
        for other in dict.fromkeys(tries)
        if other.inserted and other.max_degree >= 2 and other.complexity < sketch.complexity
    )


def _smaller(sketch: Sketch) -> Iterator[Sketch]:
    edges = sorted(sketch.edges)
    for v in range(sketch.order):
        yield sketch.without(v)
    for u, v in edges:
        yield sketch.without(u, heir=v)
        yield sketch.without(v, heir=u)
    for v in sorted(sketch.inserted):
        yield replace(sketch, inserted=sketch.inserted - {v})
    for u, v in edges:
        yield sketch.toggled(u, v)


def _lighter(sketch: Sketch) -> Iterator[Sketch]:
    weights = sketch.weights
    ranks = sorted(set(weights))
    yield replace(sketch, weights=(1,) * sketch.order)
    yield replace(sketch, weights=tuple(ranks.index(w) + 1 for w in weights))
    yield replace(sketch, weights=tuple((w + 1) // 2 for w in weights))
    yield replace(sketch, weights=tuple(max(1, w - 1) for w in weights))
    for v, weight in enumerate(weights):
        for lighter in (1, (weight + 1) // 2, max(1, weight - 1)):
            yield sketch.reweighted(v, lighter)


def _fresh(sketch: Sketch) -> Iterator[Sketch]:
    """Unrelated instances: small changes alone can get stuck above the simplest failure."""
    random = Random(sketch.order)
    for _ in range(_FRESH_DRAWS):
        yield random_sketch(random, random.randint(max(3, sketch.order - 2), sketch.order))
