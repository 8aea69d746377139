"""How one vertex, ring or edge is drawn: as the player draws it in the light theme."""

import cmath
from collections.abc import Iterator
from dataclasses import dataclass, replace

from pvcviz.export.drawing import Box, Disc, Item, Outline, Style, Text
from pvcviz.story.language.text import Span
from pvcviz.story.look.roles import DASHES, GEOMETRY, PALETTE, Role, corners

COLOURS = {name: light for name, (light, _) in PALETTE.items()}


@dataclass(frozen=True)
class Pen:
    radius: float

    def length(self, name: str) -> float:
        return GEOMETRY[name] * self.radius

    def vertex(
        self, at: complex, role: Role | None = None, *, inserted: bool = False, faded: bool = False
    ) -> Iterator[Item]:
        style = Style(role.light if role else COLOURS["plain"])
        if inserted:
            style = replace(self._line(COLOURS["inserted"], "inserted_outline"), fill=style.fill)
        elif role is None:
            style = replace(self._line(COLOURS["outline"], "outline"), fill=style.fill)
        if faded:
            yield self._shape(at, role, Style(COLOURS["paper"]))
            style = replace(style, opacity=GEOMETRY["faded_opacity"])
        yield self._shape(at, role, style)

    def ring(self, at: complex, role: Role) -> Iterator[Item]:
        radius, style = self.length("ring"), self._line(role.light, "ring_width", role.cue)
        if role.cue != "double":
            yield Disc(at, radius, style)
            return
        for offset in (-0.6, 0.7):
            yield Disc(at, radius + offset * style.width, replace(style, width=0.65 * style.width))

    def halo(self, at: complex, role: Role) -> Iterator[Item]:
        yield Disc(at, self.length("halo"), Style(role.light, opacity=GEOMETRY["halo_opacity"]))

    def plus(self, at: complex) -> Iterator[Item]:
        disc = self._rim(at, -1 - 1j, COLOURS["inserted"])
        yield disc
        for arm in (0.58 * disc.radius, 0.58j * disc.radius):
            style = Style(stroke=COLOURS["paper"], width=0.42 * abs(arm))
            yield Outline((disc.centre - arm, disc.centre + arm), style)

    def tag(self, at: complex, tag: str) -> Iterator[Item]:
        disc = self._rim(at, 1 - 1j, COLOURS["ink"])
        yield disc
        size = disc.radius * (1.1 if len(tag) > 1 else 1.4)
        yield Text(disc.centre, (Span(tag),), size, COLOURS["paper"], bold=True)

    def edge(
        self, a: complex, b: complex, *, attachment: bool = False, faded: bool = False
    ) -> Iterator[Item]:
        style = self._line(COLOURS["edge"], "edge")
        if faded:
            style = replace(style, width=style.width / 2, opacity=2 * GEOMETRY["faded_opacity"])
        elif attachment:
            style = replace(
                self._line(COLOURS["inserted"], "edge", "dashed"), width=1.3 * style.width
            )
        yield Outline((a, b), style)

    def marked_edge(self, a: complex, b: complex, role: Role) -> Iterator[Item]:
        width = "thick_edge" if role.cue == "thick" else "marked_edge"
        style = self._line(role.light, width, role.cue)
        if role.cue != "arrow":
            yield Outline((a, b), style)
            return
        back = cmath.phase(a - b)
        tip, size = b + cmath.rect(1.02 * self.radius, back), self.length("arrow")
        yield Outline((a, tip + cmath.rect(size / 2, back)), style)
        barbs = (tip + cmath.rect(size, back + turn) for turn in (0.48, -0.48))
        yield Outline((tip, *barbs), Style(role.light))

    def badge(self, box: Box, text: str, size: float) -> Iterator[Item]:
        yield Outline(box.corners, Style(COLOURS["ink"], COLOURS["ink"], width=size / 4))
        yield Text(box.centre, (Span(text),), size, COLOURS["paper"])

    def _shape(self, at: complex, role: Role | None, style: Style) -> Item:
        points = tuple(at + self.radius * complex(*c) for c in corners(role.cue if role else ""))
        return Outline(points, style) if points else Disc(at, self.radius, style)

    def _rim(self, at: complex, corner: complex, colour: str) -> Disc:
        style = Style(colour, COLOURS["paper"])
        return Disc(at + 0.85 * self.radius * corner, self.length("rim_mark"), style)

    def _line(self, colour: str, width: str, cue: str = "") -> Style:
        dashes = tuple(dash * self.radius for dash in DASHES.get(cue, ()))
        return Style(stroke=colour, width=self.length(width), dashes=dashes)
