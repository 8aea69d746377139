"""The names of one step: first those that it is about, then its sets, then the rest as room allows.

`player/callouts.js` is its twin.
"""

import math
from collections.abc import Callable, Iterable, Sequence

from pvcviz.export.drawing import Box
from pvcviz.export.placing import BoxGrid, Label, Labels, beside
from pvcviz.story.look.marks import RULES

_TURNS, _RINGS, _RING_GAP = 16, 12, 11
_COVERING = 7  # what covering a vertex costs, in rings further out


def names_of_step(
    labels: Labels, named: Sequence[str], marked: Sequence[str], taken: BoxGrid
) -> dict[str, Label]:
    """`taken` gets every label's box."""
    side, shown = 2 * labels.radius + 4, dict[str, Label]()
    discs = [Box.around(labels.points[v], side, side) for v in named]

    def show(v: str, label: Label | None) -> None:
        if label:
            shown[v] = label
            taken.add(label.box)

    def lacking(vertices: Iterable[str]) -> list[str]:
        """Show the usual labels that give a whole name, and return the other vertices."""
        unnamed = [v for v in vertices if v not in labels.inside and v not in shown]
        for v in unnamed:
            label = labels.beside.get(v)
            if label and label.name == labels.name(v) and not taken.meets(label.box):
                show(v, label)
        return [v for v in unnamed if v not in shown]

    def nearby(v: str) -> Label | None:
        place = labels.labelled and labels.place(v, labels.width(v), labels.size, taken)
        return Label(labels.name(v), "", *place) if place else None

    def is_taken(box: Box) -> bool:
        return taken.meets(box) or any(map(box.overlaps, discs))

    for v in lacking(named):
        show(v, nearby(v) or _called_out(labels, v, is_taken))
    for v in lacking(marked if labels.labelled else ())[: int(RULES["most_stressed"])]:
        show(v, nearby(v))
    for v, label in labels.beside.items():
        if v not in shown and not taken.meets(label.box):
            show(v, label)
    return shown


def _called_out(labels: Labels, v: str, is_taken: Callable[[Box], bool]) -> Label | None:
    """A name at the end of a line from its vertex, as near as there is room."""
    centre, width, size = labels.points[v], labels.width(v), labels.size
    best, least = None, math.inf
    for ring in range(_RINGS):
        reach = max(1.6 * labels.radius, 9) + 5 + ring * _RING_GAP
        for angle in (math.tau * turn / _TURNS for turn in range(_TURNS) if ring < least):
            box = beside(centre, complex(math.sin(angle), -math.cos(angle)), reach, width, size)
            padded = Box.around(box.centre, width + 6, size + 4)
            covers = labels.labelled and labels.is_near(padded, centre, labels.radius)
            if ring + _COVERING * covers < least and not is_taken(padded):
                best, least = box, ring + _COVERING * covers
    return Label(labels.name(v), "", best, leader=True) if best else None
