"""Numbers as these stories show them."""

import math

from pvccore import Cover
from pvcviz.story.text import Rich, number, rich


def amount(value: float) -> str:
    """A residual or a payment, which can be any fraction, to about three significant digits."""
    return number(round(value, 2) if value >= 1 else float(f"{value:.3g}"))


def optimum(cover: Cover) -> str:
    """What an exact solve showed: the optimum, or the range that holds it."""
    if cover.optimal:
        return number(cover.weight)
    return f"{number(cover.lower_bound)} to {number(cover.weight)} (not proven)"


def chance(value: float) -> str:
    """A chance of failure, never rounded down to look better than it is."""
    if value >= 0.01:
        return f"{math.ceil(round(value * 100, 9))}%"
    return f"1 in {math.floor(1 / value):,}" if value else "0"


def power_of_two(exponent: int) -> Rich:
    """`2⁵ = 32`, or the power alone once its value is too long to read."""
    template = "2^{e} = {value}" if exponent <= 30 else "2^{e}"
    return rich(template, e=exponent, value=f"{1 << min(exponent, 30):,}")
