"""Numbers as the stories show them. Rounding never makes a claim stronger than it is."""

import math
from collections.abc import Sequence
from decimal import ROUND_FLOOR, Decimal

from pvccore import Cover
from pvcviz.story.language.text import Rich, factor, number, rich


def amount(value: float) -> str:
    """A residual or a payment, which can be any fraction, to about three significant digits."""
    return number(round(value, 2) if value >= 1 else float(f"{value:.3g}"))


def lower_bound(value: float) -> str:
    """Whole if it is as short as a weight. Else rounded down, so that it stays a lower bound."""
    exact = Decimal(number(value))
    if len(exact.normalize().as_tuple().digits) <= 6:
        return number(value)
    last_place = Decimal(1).scaleb(min(exact.adjusted(), 0) - 2)
    return number(float((exact / last_place).to_integral_value(ROUND_FLOOR) * last_place))


def ratio(weight: float, bound: float, proven: bool) -> str:
    """`weight` over the optimum, which is at least `bound`, and is `bound` if `proven`."""
    if weight == bound:
        return "1"
    if not bound:
        return "∞" if proven else "unknown"
    return factor(weight / bound) if proven else f"≤ {factor(weight / bound, up=True)}"


def sign_for(*factors: float) -> str:
    """The sign of an equation that shows these as `factor` does: ≈ if one of them is rounded."""
    return "=" if all(factor(value, up=True) == number(value) for value in factors) else "≈"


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


def spelled_sum(terms: Sequence[int]) -> str:
    """`2 + 4 + 23 = 29`, or the total alone if the terms are many."""
    total = f"{sum(terms):,}"
    return f"{' + '.join(f'{n:,}' for n in terms)} = {total}" if 1 < len(terms) <= 6 else total
