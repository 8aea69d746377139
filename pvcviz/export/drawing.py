"""A figure as plain shapes and text, which every format writes out in its own way.

A point is a complex number of pixels, y downward. Later items cover earlier ones.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from pvcviz.story.language import Rich


@dataclass(frozen=True)
class Style:
    """Colours are `#rrggbb`. `dashes` are lengths on and off."""

    fill: str | None = None
    stroke: str | None = None
    width: float = 1
    dashes: tuple[float, ...] = ()
    opacity: float = 1


@dataclass(frozen=True)
class Disc:
    centre: complex
    radius: float
    style: Style


@dataclass(frozen=True)
class Outline:
    """A segment, or with more than two points a polygon. A segment may bow towards `via`."""

    points: tuple[complex, ...]
    style: Style
    via: complex | None = None


@dataclass(frozen=True)
class Text:
    """One line. `at` is level with the middle of its lower-case letters and digits."""

    at: complex
    text: Rich
    size: float
    colour: str
    anchor: Literal["start", "middle"] = "middle"
    bold: bool = False

    @property
    def baseline(self) -> complex:
        return self.at + 0.33j * self.size


@dataclass(frozen=True)
class Group:
    """Items, enlarged by `zoom` and then moved by `shift`."""

    shift: complex
    items: tuple["Item", ...]
    zoom: float = 1


Shape = Disc | Outline | Text
Item = Shape | Group


@dataclass(frozen=True)
class Figure:
    width: int
    height: int
    shapes: tuple[Shape, ...]
    title: str
    description: str


@dataclass(frozen=True)
class Box:
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, centre: complex, width: float, height: float) -> "Box":
        x, y = centre.real, centre.imag
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @classmethod
    def holding(cls, boxes: Iterable["Box"]) -> "Box":
        sides = [(box.left, box.top, box.right, box.bottom) for box in boxes] or [(0, 0, 0, 0)]
        left, top, right, bottom = zip(*sides, strict=True)
        return cls(min(left), min(top), max(right), max(bottom))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.top + self.bottom) / 2

    @property
    def corners(self) -> tuple[complex, ...]:
        left, top, right, bottom = self.left, self.top, self.right, self.bottom
        return (
            complex(left, top),
            complex(right, top),
            complex(right, bottom),
            complex(left, bottom),
        )

    def overlaps(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def nearest_to(self, point: complex) -> complex:
        x, y = point.real, point.imag
        return complex(min(max(x, self.left), self.right), min(max(y, self.top), self.bottom))

    def distance_to(self, point: complex) -> float:
        return abs(point - self.nearest_to(point))

    def crossed_by(self, a: complex, b: complex) -> bool:
        if not self.overlaps(Box.around((a + b) / 2, abs((b - a).real), abs((b - a).imag))):
            return False
        return len({((corner - a) * (b - a).conjugate()).imag > 0 for corner in self.corners}) > 1


def flattened(items: Iterable[Item], shift: complex = 0, zoom: float = 1) -> Iterator[Shape]:
    """The shapes in `items`, each in the figure's own coordinates."""
    for item in items:
        if isinstance(item, Group):
            yield from flattened(item.items, shift + zoom * item.shift, zoom * item.zoom)
        elif isinstance(item, Text):
            yield replace(item, at=shift + zoom * item.at, size=zoom * item.size)
        else:
            dashes = tuple(zoom * dash for dash in item.style.dashes)
            style = replace(item.style, width=zoom * item.style.width, dashes=dashes)
            if isinstance(item, Disc):
                yield Disc(shift + zoom * item.centre, zoom * item.radius, style)
            else:
                via = None if item.via is None else shift + zoom * item.via
                yield Outline(tuple(shift + zoom * point for point in item.points), style, via)


def decimal(value: float) -> str:
    """A length, as short as it can be written to a hundredth of a pixel."""
    return f"{round(value, 2) + 0.0:g}"
