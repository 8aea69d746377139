"""How a result prints: as its fields, with each long set cut short and counted."""

import reprlib
from collections.abc import Hashable
from dataclasses import fields
from typing import Any

MOST_SHOWN = 8
MOST_CHARACTERS = 1_000


class _Shortener(reprlib.Repr):
    def __init__(self) -> None:
        super().__init__()
        self.maxfrozenset = self.maxset = self.maxtuple = self.maxlist = self.maxdict = MOST_SHOWN
        self.maxstring = self.maxother = 40
        self.maxlevel = 3

    def repr1(self, x: Any, level: int) -> str:
        if type(x).__repr__ is brief_repr:
            return brief_repr(x)
        text = super().repr1(x, level)
        if type(x) in (frozenset, set, tuple, list, dict) and len(x) > MOST_SHOWN:
            start, dots, end = text.rpartition("...")
            return f"{start}{dots} {len(x):,} in all{end}"
        return text


def brief_repr(result: Any) -> str:
    """A dataclass's `__repr__` that stays short on any graph.

    >>> from pvccore import Cover
    >>> Cover(frozenset(range(5000)), 5000, 4000, False)  # doctest: +NORMALIZE_WHITESPACE
    Cover(vertices=frozenset({0, 1, 2, 3, 4, 5, 6, 7, ... 5,000 in all}), weight=5000,
          lower_bound=4000, optimal=False)
    """
    short = _Shortener().repr
    shown = (f"{f.name}={short(getattr(result, f.name))}" for f in fields(result) if f.repr)
    return f"{type(result).__name__}({', '.join(shown)})"


class BriefList(list[frozenset[Hashable]]):
    """A list of sets that is cut short when it prints, if it would fill the screen."""

    def __repr__(self) -> str:
        whole = ""
        for part in self:
            whole += repr(part)
            if len(whole) > MOST_CHARACTERS:
                return _Shortener().repr(list(self))
        return super().__repr__()

    def __reduce__(self) -> tuple[Any, ...]:
        # As a plain list, so that a caller's pickle does not depend on this class.
        return list, (list(self),)
