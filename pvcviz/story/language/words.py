"""English that is right for none, one and many."""

from collections.abc import Sized

from pvcviz.counting import count

# The two candidates of a member, by a result's `winner`.
SIDES = {1: "S¹", 2: "S²"}


def agree(items: Sized | int, one: str, many: str) -> str:
    """The form that goes with `items`. An empty list reads as "nothing", which is singular."""
    return one if (items if isinstance(items, int) else len(items)) <= 1 else many


def count_vertices(items: Sized | int) -> str:
    return count(items, "vertex")


def the(items: Sized | int, one: str, many: str = "") -> str:
    """`the one member`, `the 4 members`."""
    counted = count(items, one, many)
    return f"the one {one}" if counted == f"1 {one}" else f"the {counted}"


def subscript(n: int) -> str:
    """For places that take no rich text, such as a widget's label."""
    return str(n).translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
