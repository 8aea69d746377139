"""A cover, with what is known about its distance from the optimum."""

from collections.abc import Hashable
from dataclasses import dataclass


@dataclass(frozen=True)
class Cover:
    """Vertices that meet every k-path.

    No cover weighs less than `lower_bound`. `optimal` is true only when that is proven.
    """

    vertices: frozenset[Hashable]
    weight: float
    lower_bound: float
    optimal: bool
