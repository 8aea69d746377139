"""The picture that the cards share, once, with the names and weights that they have no room for."""

from collections.abc import Iterator
from itertools import product

from pvcviz.export.drawing import Box, Item, Outline, Style, Text
from pvcviz.export.gallery.member_picture import FAINT
from pvcviz.export.gallery.miniature import Miniature
from pvcviz.export.lettering import width_of
from pvcviz.export.pen import COLOURS, Pen
from pvcviz.story.family.gallery import Gallery
from pvcviz.story.language import Span, number
from pvcviz.story.look.roles import ROLES, ink_on
from pvcviz.story.look.scene import shortened

_SIZE = 11.5
_SIDES = (1j, -1j, 1, -1)


def key_picture(gallery: Gallery, box: Box) -> Iterator[Item]:
    """Every label lies within `box`. One that finds no room is cut short, and then left out."""
    scene = gallery.scene
    small = Miniature(scene, Box.around(box.centre, box.width - 64, box.height - 54), 12)
    pen, inserted = Pen(small.radius), {v.id for v in scene.vertices if v.inserted}
    for edge, pieces in small.ways.items():
        for start, end in pieces:
            if len(inserted.intersection(edge)) == 1:
                yield from pen.mark("attachment", end, start=start)
            else:
                yield Outline((start, end), Style(stroke=FAINT, width=1.3))

    texts = {v: Span(name, "name") for v, name in gallery.names.items()}
    inside = all(width_of((text,), _SIZE) <= 1.9 * small.radius for text in texts.values())
    if not inside:
        pen = Pen(min(small.radius, 6))
    taken = [Box.around(at, 2 * pen.radius, 2 * pen.radius) for at in small.at.values()]
    for vertex in scene.vertices:
        v, at = vertex.id, small.at[vertex.id]
        role = ROLES["old"] if v in gallery.old_cover else None
        yield from pen.vertex(at, role, inserted=vertex.inserted)
        yield from pen.mark("plus", at) if vertex.inserted else ()
        if inside:
            yield Text(at, (texts[v],), _SIZE, ink_on(role.light) if role else COLOURS["ink"])
        weight = [number(vertex.weight)] * scene.weighted
        name = texts[v].text
        wordings = weight if inside else [" · ".join((name, *weight)), name, shortened(name, 7)]
        for wording, side in product(wordings, _SIDES):
            text = (Span(wording, "name"),)
            spot = _beside(at, side, pen.radius + 2, width_of(text, _SIZE), box)
            if not any(map(spot.overlaps, taken)):
                taken.append(spot)
                yield Outline(spot.corners, Style(COLOURS["paper"], opacity=0.7))
                yield Text(spot.centre, text, _SIZE, COLOURS["soft" if inside else "ink"])
                break


def _beside(at: complex, side: complex, reach: float, width: float, within: Box) -> Box:
    x = at.real + side.real * (reach + width / 2)
    x = min(max(x, within.left + width / 2), within.right - width / 2)
    return Box.around(complex(x, at.imag + side.imag * (reach + _SIZE / 2)), width, _SIZE)
