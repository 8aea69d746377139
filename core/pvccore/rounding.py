"""How the solver's exact numbers leave it: as plain numbers, or as floats that stay exact.

A caller gets ints and floats. The explorer draws verdicts from what it gets, so it solves inside
`exact_numbers()`, where each float also keeps the fraction that it was rounded from.
"""

import math
import operator
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from fractions import Fraction
from numbers import Rational
from typing import Any, cast

_KEEPING: ContextVar[bool] = ContextVar("exact numbers", default=False)


@contextmanager
def exact_numbers() -> Iterator[None]:
    """Make each float in a result an `ExactFloat`. This can decorate a function too."""
    token = _KEEPING.set(True)
    try:
        yield
    finally:
        _KEEPING.reset(token)


def _exactly(compare: Callable[[Any, Any], bool]) -> Callable[[Any, Any], bool]:
    def method(self: "ExactFloat", other: Any) -> bool:
        if isinstance(other, float) and not math.isfinite(other):
            return compare(float(self), other)
        if isinstance(other, float | Rational):
            return compare(self.fraction, exact(other))
        return cast(bool, NotImplemented)

    return method


class ExactFloat(float):
    """A float to charts and files, which compares as its `fraction` does.

    Arithmetic on it gives a plain float, so do arithmetic on `exact(value)`.
    """

    __slots__ = ("fraction",)
    fraction: Fraction

    __eq__, __ne__ = _exactly(operator.eq), _exactly(operator.ne)
    __lt__, __le__ = _exactly(operator.lt), _exactly(operator.le)
    __gt__, __ge__ = _exactly(operator.gt), _exactly(operator.ge)

    def __hash__(self) -> int:
        return hash(float(self.fraction))


def exact(value: Any) -> Fraction:
    """What a number stands for. A plain float counts as written: 0.1 is one tenth.

    >>> with exact_numbers():
    ...     third = as_number(Fraction(1, 3))
    >>> third, exact(third), exact(0.1)
    (0.3333333333333333, Fraction(1, 3), Fraction(1, 10))
    """
    if isinstance(value, ExactFloat):
        return value.fraction
    if isinstance(value, Rational):  # a Fraction would keep NumPy's integers, which overflow
        return Fraction(int(value.numerator), int(value.denominator))
    return Fraction(str(value))


def as_number(value: int | Fraction) -> float:
    """An int where it is whole, and else a float. Out of a float's range it stays a fraction."""
    return _kept(nearest(value), value)


def as_bound(bound: int | Fraction, weight: int | Fraction) -> float:
    """A lower bound, which must not be rounded up to a `weight` that it falls short of."""
    rounded, limit = nearest(bound), nearest(weight)
    if bound < weight and (rounded >= limit or exact(rounded) >= exact(limit)):
        rounded = math.nextafter(limit, 0)
    return _kept(rounded, bound)


def as_ratio(ratio: Fraction) -> float:
    """A guarantee, which must not be rounded down to 1, as that says "optimal"."""
    if ratio > sys.float_info.max:
        return math.ceil(ratio)
    rounded = nearest(ratio)
    return _kept(math.nextafter(1, 2) if rounded == 1 < ratio else rounded, ratio)


def nearest(value: int | Fraction) -> float:
    """`as_number` as a caller gets it, even inside `exact_numbers()`."""
    if value.denominator == 1:
        return value.numerator
    with suppress(OverflowError):
        if rounded := float(value):
            return rounded
    return cast(float, value)


def _kept(rounded: float, value: int | Fraction) -> float:
    if type(rounded) is not float or not _KEEPING.get():
        return rounded
    kept = ExactFloat(rounded)
    kept.fraction = Fraction(value)
    return kept
