"""A member as a small picture: what it keeps is an island, and the member walls it in."""

import cmath
from collections.abc import Iterable, Iterator

from pvcviz.export.drawing import Box, Disc, Item, Outline, Style
from pvcviz.export.gallery.miniature import Miniature
from pvcviz.export.pen import COLOURS, Pen
from pvcviz.scenario import Edge
from pvcviz.story.frames import Scene
from pvcviz.story.look.roles import ROLES

# Opaque, so that the shapes of one island do not darken where they overlap. As (light, dark).
TINTS = {"island": ("#cdeee1", "#17463a"), "faint": ("#d3d8df", "#4a4a48")}
ISLAND, FAINT = (light for light, _ in TINTS.values())
_STUB_TURNS = ((), (0,), (-0.3, 0.3), (-0.5, 0, 0.5))


class MemberPictures:
    """All the pictures of one scene in one box."""

    def __init__(self, scene: Scene, box: Box) -> None:
        self._scene, self._small = scene, Miniature(scene, box, 7)
        length = 1.7 * self._small.radius
        self._stubs = [
            Outline(
                (at, at + cmath.rect(length, cmath.phase(at - box.centre) + turn)),
                Style(None, FAINT),
            )
            for v, at in self._small.at.items()
            for turn in _STUB_TURNS[min(3, scene.beyond.get(v, 0))]
        ]

    def of(self, member: frozenset[str], kept: frozenset[str]) -> Iterator[Item]:
        at, radius, edges = self._small.at, self._small.radius, self._scene.edges
        inner = list(filter(kept.issuperset, edges))
        shore = 1.7 * radius
        corners = (end for edge in inner for _, end in self._small.ways[edge][:-1])
        for centre in (*(at[v] for v in at if v in kept), *corners):
            yield Disc(centre, shore, Style(ISLAND))
        yield from self._lines(inner, ISLAND, 2 * shore)
        yield from self._stubs
        yield from self._lines(filter(kept.isdisjoint, edges), FAINT, 1)
        sealed = (edge for edge in edges if len(kept.intersection(edge)) == 1)
        yield from self._lines(sealed, ROLES["member"].light, 0.9)
        yield from self._lines(inner, ROLES["kept"].light, 1.4)
        for vertex in self._scene.vertices:
            v = vertex.id
            if v in member or v in kept:
                yield from Pen(radius).vertex(at[v], ROLES["member" if v in member else "kept"])
            else:
                yield Disc(at[v], 0.5 * radius, Style(COLOURS["paper"], COLOURS["edge"]))
            if vertex.inserted:
                yield from Pen(radius).mark("plus", at[v] - 1 - 1j)

    def _lines(self, edges: Iterable[Edge], colour: str, width: float) -> Iterator[Item]:
        style = Style(stroke=colour, width=width)
        return (Outline(piece, style) for edge in edges for piece in self._small.ways[edge])
