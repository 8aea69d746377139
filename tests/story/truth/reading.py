"""A caption as a line of text in which each set, path and number can be told apart."""

import re
from fractions import Fraction
from functools import cache
from itertools import groupby

_DECIMAL = r"\d+(?:,\d{3})*(?:\.\d+)?…?(?:e[+-]\d+)?"
_SUM = rf"\({_DECIMAL}(?: [+−] \(*{_DECIMAL})+\)+"
NUMBER = rf"(?:{_SUM}|{_DECIMAL})(?:/\d+)?"


def spelled(text):
    """Lists are whole, as `{v1 v2}` and `<v1 v2>`. Scripts follow `_` and `^`."""
    parts = []
    for within, spans in groupby(text, lambda span: span.within):
        if within is None:
            parts += map(_span, spans)
        elif within.form == "path":
            parts.append(f"<{' '.join(name.vertex for name in within.names)}>")
        else:
            parts.append(f"{{{' '.join(sorted(within.members))}}}")
    return re.sub(r"(⌈\d+)/", r"\1 ÷ ", "".join(parts))  # ⌈c/ε⌉ holds two numbers, not a fraction


def _span(span):
    if span.style == "name":
        return f"{{{span.vertex}}}"
    return {"sub": "_", "sup": "^"}.get(span.style, "") + span.text


class Cut(Fraction):
    """The first digits of a number, which equal any number that starts with them."""

    def __eq__(self, other):
        return other is not None and self <= other <= self * Fraction(1001, 1000)

    __hash__ = Fraction.__hash__


def value(digits):
    top, _, under = digits.replace("…", "").partition("/")
    total = Fraction()
    for sign, term in reversed(re.findall(rf"([+−]?) ?\(*({_DECIMAL})", top)):
        total = (Fraction(term.replace(",", "")) + total) * (-1 if sign == "−" else 1)
    return (Cut if "…" in digits else Fraction)(total / int(under or 1))


_HOLES = {
    "#": (NUMBER, value),
    "$": (r"\{[^{}]*\}", lambda text: frozenset(text[1:-1].split())),
    "~": ("<[^<>]*>", lambda text: tuple(text[1:-1].split())),
    "@": (r"F_\d+|F\([a-z ]+\)|S[¹²]|∞|unknown", str),
}
_SIGNS = {"[": "(?:", "]": ")", "|": "|", "*": r"\D*?"}


@cache
def _compiled(pattern):
    regex = "".join(
        f"({_HOLES[c][0]})" if c in _HOLES else _SIGNS.get(c) or re.escape(c) for c in pattern
    )
    return re.compile(regex), [_HOLES[c][1] for c in pattern if c in _HOLES]


def matches(pattern, line):
    """Each place where `line` has `pattern`, with what fills its holes there.

    `#` is a number, `$` a set, `~` a path and `@` a name such as F_2. `[a|b]` is either, and `*`
    any words. A hole in a branch that was not taken is None.
    """
    regex, readers = _compiled(pattern)
    for found in regex.finditer(line):
        holes = zip(readers, found.groups(), strict=True)
        yield range(*found.span()), [text and read(text) for read, text in holes]
