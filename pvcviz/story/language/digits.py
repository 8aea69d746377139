"""One number in digits. A weight is never rounded, so what is shown adds up and compares."""

import math
from decimal import ROUND_DOWN, Context, Decimal
from fractions import Fraction
from itertools import count

from pvccore.explore import exact

Number = float | Fraction

_LANDMARKS = (Fraction(1), Fraction(3, 2), Fraction(5, 3))
_LONGEST_WHOLE = 21
_MOST_DIGITS = 40
_LONG_DENOMINATOR = 1_000


def number(value: Number) -> str:
    """The exact value: `0.3`, `5/3`, `1.006/3`, or `(1e+300 + 1e-300)` for too many digits."""
    if isinstance(value, int) and value < 10**_LONGEST_WHOLE:
        return str(value)
    value = exact(value)
    if (endless := _endless_part(value)) > 1:
        under = value.denominator if value.denominator < _LONG_DENOMINATOR else endless
        return f"{number(value * under)}/{under}"
    roomy = Context(prec=value.numerator.bit_length() + value.denominator.bit_length())
    decimal = roomy.divide(Decimal(value.numerator), Decimal(value.denominator)).normalize(roomy)
    if len(decimal.as_tuple().digits) <= _MOST_DIGITS:
        return format(decimal, "f" if -7 < decimal.adjusted() < _LONGEST_WHOLE else "e")
    head = Fraction(Context(prec=17).plus(decimal))
    return f"({number(head)} {'+' if value > head else '−'} {number(abs(value - head))})"


def amount(value: Number) -> str:
    """A residual, a payment or their total: exact, unless it is a long fraction."""
    if isinstance(value, int) or _endless_part(exact(value)) < _LONG_DENOMINATOR:
        return number(value)
    return first_digits(exact(value))


def first_digits(value: Fraction) -> str:
    """`6.666…`, for a fraction whose decimals never end."""
    whole = len(str(int(value)))
    cut = Context(prec=max(4, whole + 2) if whole <= _LONGEST_WHOLE else 4, rounding=ROUND_DOWN)
    digits, e, exponent = f"{cut.divide(value.numerator, value.denominator):g}".partition("e")
    return f"{digits}…{e}{exponent}"


def factor(value: Number, *, up: bool = False) -> str:
    """A ratio to two decimals, or more where it would pass for 1, 3/2 or 5/3 and is not.

    A bound is rounded `up`.
    """
    # A saved file holds 5/3 as the nearest plain float.
    ratio = _LANDMARKS[2] if type(value) is float and value == 5 / 3 else exact(value)
    others = [mark for mark in _LANDMARKS if mark != ratio]
    places = next(d for d in count(2) if all(round(ratio, d) != round(mark, d) for mark in others))
    return number(Fraction((math.ceil if up else round)(ratio * 10**places), 10**places))


def _endless_part(value: Fraction) -> int:
    """What is left of the denominator without its twos and fives: 1 if the decimals end."""
    under = value.denominator
    return under // math.gcd(under, 10 ** under.bit_length())
