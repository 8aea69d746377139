"""Numbers with their words and signs. Rounding never makes a claim stronger than it is."""

import math
from collections.abc import Sequence
from fractions import Fraction

from pvccore import Cover
from pvccore.explore import exact
from pvcviz.story.language.digits import Number, factor, number
from pvcviz.story.language.text import Rich, rich

_SHORT = len("97/60")


def over(weight: Number, bound: Number) -> Fraction:
    """The exact quotient. Floats would make 10⁶ + 10⁻¹² over 10⁶ into 1, which says "optimal"."""
    return exact(weight) / exact(bound)


def ratio(weight: float, bound: float, proven: bool) -> str:
    """`weight` over the optimum, which is at least `bound`, and is `bound` if `proven`."""
    if weight == bound:
        return "1"
    if not bound:
        return "∞" if proven else "unknown"
    return factor(over(weight, bound)) if proven else f"≤ {factor(over(weight, bound), up=True)}"


def equals(bound: Number) -> str:
    """What follows a factor's name: `= 5/3`, or `≤ 1.24` where the exact value is hard to read."""
    shown, rounded = number(bound), factor(bound, up=True)
    return f"= {shown}" if len(shown) <= max(_SHORT, len(rounded)) else f"≤ {rounded}"


def times_the_optimum(bound: Number) -> str:
    """What follows "at most"."""
    return "the optimum" if bound == 1 else f"{factor(bound, up=True)} times the optimum"


def optimum(cover: Cover) -> str:
    """What an exact solve showed: the optimum, or the best found and how far that may be off."""
    if cover.optimal:
        return number(cover.weight)
    return f"{number(cover.weight)} (best found; lower bound {number(cover.lower_bound)})"


def chance(value: float) -> str:
    """A chance of failure, never rounded down to look better than it is."""
    if value >= 0.01:
        return f"{math.ceil(round(value * 100, 9))}%"
    return f"1 in {math.floor(1 / value):,}" if value else "0"


def power_of_two(exponent: int) -> Rich:
    """`2⁵ = 32`, or the power alone once its value is too long to read."""
    template = "2^{e} = {value}" if exponent <= 30 else "2^{e}"
    return rich(template, e=exponent, value=f"{1 << min(exponent, 30):,}")


def spelled_sum(terms: Sequence[int]) -> str:
    """`2 + 4 + 23 = 29`, or the total alone if the terms are many."""
    total = f"{sum(terms):,}"
    return f"{' + '.join(f'{n:,}' for n in terms)} = {total}" if 1 < len(terms) <= 6 else total
