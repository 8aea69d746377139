"""The stub that stands for a vertex's neighbours out of sight. `player/folds.js` is its twin."""

import cmath
import math
from collections.abc import Iterator, Mapping

from pvcviz.export.drawing import Box, Item, Outline, Style, Text
from pvcviz.export.pen import COLOURS, rounded
from pvcviz.export.placing import Labels, text_width
from pvcviz.story.language import Span
from pvcviz.story.look.marks import RULES
from pvcviz.story.look.roles import ROLES

_TURNS, _REACHES = 16, (1.9, 1.4)
_SIZE = RULES["smallest_type"]


def is_hub(neighbours: int) -> bool:
    return neighbours >= RULES["least_folded"]


def fold_spots(labels: Labels, v: str, neighbours: int) -> list[Box]:
    """The boxes that the number may take, the best first: outward, and where no edge runs."""
    pad = 0.7 * _SIZE if is_hub(neighbours) else 2
    width, height = text_width(f"+{neighbours:,}", _SIZE) + pad, _SIZE + pad
    centre, radius = labels.points[v], labels.radius
    outward, spots = cmath.phase(centre - labels.middle), []
    for rank, reach in enumerate(_REACHES):
        for angle in (math.tau * turn / _TURNS for turn in range(_TURNS)):
            x = math.cos(angle) * (reach * radius + width / 2)
            y = math.sin(angle) * (reach * radius + height / 2)
            box = Box.around(centre + complex(x, y), width, height)
            if box.distance_to(centre) >= 1.2 * radius and not labels.is_near(
                box, centre, 1.3 * radius
            ):
                crossings = sum(box.crossed_by(*ends) for ends in labels.edges_around[v])
                spots.append((crossings + 1.5 * rank - math.cos(angle - outward) / 2, box))
    return [box for _, box in sorted(spots, key=lambda spot: spot[0])]


def fold(box: Box, neighbours: int, shares: Mapping[str, int]) -> Iterator[Item]:
    """The number, on a ground if it is a hub's, above a bar of the roles that those have."""
    if is_hub(neighbours):
        yield rounded(box, 0.4 * _SIZE, COLOURS["fold"])
    x = box.left + 2
    for role, share in shares.items():
        bar = Box(x, box.bottom - 2, x + (box.width - 4) * share / neighbours, box.bottom + 1)
        yield Outline(bar.corners, Style(ROLES[role].light))
        x = bar.right
    ink = COLOURS["ink" if is_hub(neighbours) else "soft"]
    yield Text(box.centre, (Span(f"+{neighbours:,}"),), _SIZE, ink, bold=True)
