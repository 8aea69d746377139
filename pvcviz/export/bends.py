"""An edge that would run through a vertex bows around it. `player/bends.js` is its twin."""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np

from pvcviz.story.look.marks import RULES


class Bends:
    def __init__(self, points: Iterable[complex], radius: float) -> None:
        self._points, self._radius = np.array(list(points), complex), radius
        self._known: dict[tuple[complex, complex], complex | None] = {}

    def via(self, u: complex, v: complex) -> complex | None:
        """The control point of the edge's quadratic curve, or None if it can run straight."""
        ends = (u, v) if (u.real, u.imag) < (v.real, v.imag) else (v, u)
        if ends not in self._known:
            self._known[ends] = self._best(*ends) if u != v else None
        return self._known[ends]

    def _best(self, a: complex, b: complex) -> complex | None:
        radius, length, tries = self._radius, abs(b - a), int(RULES["bend_tries"])
        seen = (self._points - a) * length / (b - a)  # as if the edge lay along the x axis
        seen = seen[(seen.real > radius) & (seen.real < length - radius)]
        if not (abs(seen.imag) < RULES["bend_within"] * radius).any():
            return None
        widest = min(RULES["bend_step"] * tries * radius, length / 2)
        seen = seen[abs(seen.imag) < widest + RULES["bend_clear"] * radius]
        steps = [0, *(side * n for n in range(1, tries + 1) for side in (-1, 1))]
        bows, along = widest * np.array(steps)[:, None] / tries, seen.real / length
        slopes = 4 * bows * (1 - 2 * along) / length
        gaps = abs(seen.imag - 4 * bows * along * (1 - along)) / np.hypot(1, slopes)
        harms = (np.maximum(0, RULES["bend_clear"] - gaps / radius) ** 3).sum(axis=1)
        bow = float(bows[np.argmax(harms <= harms.min() + 1e-9), 0])
        return (a + b) / 2 + 2j * bow * (b - a) / length if bow else None


def pieces(
    a: complex, via: complex | None, b: complex, n: int = 4
) -> list[tuple[complex, complex]]:
    """An edge as straight pieces: one, or `n` if it bends."""
    if via is None:
        return [(a, b)]
    shares = (i / n for i in range(n + 1))
    return list(pairwise((1 - t) ** 2 * a + 2 * t * (1 - t) * via + t**2 * b for t in shares))
