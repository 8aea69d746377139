"""A number with its noun, for the reader's messages and the stories alike."""

from collections.abc import Sized


def count(items: Sized | int, one: str, many: str = "") -> str:
    """`0 members`, `1 member`, `1,200 vertices`."""
    n = items if isinstance(items, int) else len(items)
    many = many or (one[:-2] + "ices" if one.endswith("vertex") else one + "s")
    return f"{n:,} {one if n == 1 else many}"
