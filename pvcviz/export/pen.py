"""The marks of `story/look/marks.py` as a figure's shapes. `player/shapes.js` is its twin."""

import cmath
from collections.abc import Iterator
from dataclasses import dataclass

from pvcviz.export.drawing import Box, Disc, Item, Outline, Style, Text
from pvcviz.story.language import Span
from pvcviz.story.look.marks import MARKS, RULES, Length
from pvcviz.story.look.roles import PALETTE, Role, corners

COLOURS = {name: light for name, (light, _) in PALETTE.items()}


@dataclass(frozen=True)
class Pen:
    radius: float

    def mark(
        self,
        name: str | Role,
        at: complex,
        role: Role | None = None,
        start: complex = 0,
        opacity: float = 1,
        via: complex | None = None,
    ) -> Iterator[Item]:
        """A named mark, or a role's own. An edge runs from `start` to `at`, bowing to `via`."""
        if isinstance(name, Role):
            role = name
            name = f"{role.layer} {role.cue}"
        colours = {**COLOURS, "role": role.light if role else COLOURS["plain"]}
        for each in MARKS[name]:
            centre, size = at + self.radius * complex(*each.at), self._pixels(each.size)
            dashes = tuple(dash * max(self.radius, 10) for dash in each.dashes)
            fill, stroke = colours.get(each.fill), colours.get(each.stroke)
            style = Style(fill, stroke, self._pixels(each.width), dashes, opacity * each.opacity)
            if each.form == "text":
                yield Text(centre, (Span(role.tag if role else ""),), size, fill or "", bold=True)
            elif each.form == "line":
                yield Outline((start, at), style, via)
            elif each.form == "cross":
                yield from (Outline((centre - a, centre + a), style) for a in (size, 1j * size))
            elif each.form == "arrow":
                back = cmath.phase((start if via is None else via) - at)
                tip = at + cmath.rect(1.02 * self.radius, back)
                barbs = (tip + cmath.rect(size, back + turn) for turn in (0.48, -0.48))
                yield Outline((tip, *barbs), style)
            elif each.form == "body" and role and (points := corners(role.cue)):
                yield Outline(tuple(at + size * complex(*point) for point in points), style)
            else:
                yield Disc(centre, size, style)

    def vertex(
        self, at: complex, role: Role | None = None, *, inserted: bool = False, faded: bool = False
    ) -> Iterator[Item]:
        yield from self.mark("under faded", at, role) if faded else ()
        name = "inserted" if inserted else "filled" if role else "vertex"
        yield from self.mark(name, at, role, opacity=RULES["faded_opacity"] if faded else 1)

    def leader(self, name: str, at: complex, box: Box) -> Iterator[Item]:
        """A line from the rim of the vertex `at` to `box`."""
        end = box.nearest_to(at)
        return self.mark(name, end, start=at + (end - at) * min(1, self.radius / abs(end - at)))

    def _pixels(self, length: Length) -> float:
        return max(length[0] * self.radius, length[1] + length[2] * self.radius)


def rounded(box: Box, radius: float, colour: str) -> Outline:
    """A thick outline with round joins makes the round corners."""
    inner = Box.around(box.centre, box.width - 2 * radius, box.height - 2 * radius)
    return Outline(inner.corners, Style(colour, colour, width=2 * radius))


def badge(box: Box, text: str, size: float) -> Iterator[Item]:
    yield rounded(box, 0.4 * size, COLOURS["ink"])
    yield Text(box.centre, (Span(text),), size, COLOURS["paper"], bold=True)
