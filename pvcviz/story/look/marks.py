"""How each mark is drawn, and where a label may go. The player and the figures both follow this.

A length (share, least, beyond) is max(share·r, least + beyond·r) pixels, where r is a vertex's
radius. A colour is a key of the palette, or "role" for the colour of the role in hand.
"""

import math
from typing import Literal, NamedTuple

Length = tuple[float, float, float]


class Element(NamedTuple):
    """One shape of a mark, centred `at` so many radii from the vertex.

    A "body" has the role's outline. A "line" and an "arrow" come from the edge's other end.
    """

    form: Literal["body", "disc", "cross", "text", "line", "arrow"]
    size: Length = (1, 0, 0)
    fill: str = ""
    stroke: str = ""
    width: Length = (0, 1, 0)
    dashes: tuple[float, ...] = ()
    opacity: float = 1
    at: tuple[float, float] = (0, 0)


_DASHED, _DOTTED = (0.45, 0.3), (0.12, 0.28)
_RING = Element("disc", (1.42, 3, 1), stroke="role", width=(0.15, 1.6, 0))
_THIN_RING = _RING._replace(width=(0.1, 1, 0))
_RIM = Element("disc", (0.42, 4, 0), stroke="paper")
_MARKED_EDGE = Element("line", stroke="role", width=(0.2, 2, 0))

# A role that is no fill has the mark "layer cue".
MARKS: dict[str, tuple[Element, ...]] = {
    "vertex": (Element("body", fill="plain", stroke="outline", width=(0.09, 1, 0)),),
    "filled": (Element("body", fill="role"),),
    "inserted": (Element("body", fill="role", stroke="inserted", width=(0.17, 1.5, 0)),),
    "under faded": (Element("body", fill="paper"),),
    "halo glow": (Element("disc", (1.58, 4, 1), "role", opacity=0.5),),
    "ring solid": (_RING,),
    "ring dashed": (_RING._replace(dashes=_DASHED),),
    "ring dotted": (_RING._replace(dashes=_DOTTED),),
    "ring double": (_THIN_RING._replace(size=(1.33, 2, 1)), _THIN_RING._replace(size=(1.52, 4, 1))),
    "plus": (
        _RIM._replace(fill="inserted", at=(-0.85, -0.85)),
        Element("cross", (0.24, 2.3, 0), stroke="paper", width=(0.1, 1.2, 0), at=(-0.85, -0.85)),
    ),
    "tag": (
        _RIM._replace(fill="ink", at=(-0.85, 0.85)),
        Element("text", (0.56, 5.4, 0), "paper", at=(-0.85, 0.85)),
    ),
    "breakpoint": (_RIM._replace(fill="alert", at=(0.85, 0.85)),),
    "plain": (Element("line", stroke="edge", width=(0.1, 1, 0)),),
    "faded": (Element("line", stroke="edge", opacity=0.35),),
    "stub": (Element("line", stroke="edge", width=(0.07, 1, 0)),),
    "leader": (Element("line", stroke="ink"),),
    "attachment": (Element("line", stroke="inserted", width=(0.13, 1.3, 0), dashes=_DASHED),),
    "edge thin": (Element("line", stroke="role", opacity=0.4),),
    "edge solid": (_MARKED_EDGE,),
    "edge thick": (_MARKED_EDGE._replace(width=(0.32, 2, 0)),),
    "edge arrow": (_MARKED_EDGE, Element("arrow", (0.7, 5, 0), "role")),
}

# A "size" is in radii, and the smallest type and radii are in pixels.
RULES = {
    "faded_opacity": 0.25,
    "name_size": 0.95,
    "label_size": 0.8,
    "smallest_type": 11,
    "smallest_labelled_radius": 4.5,
    "smallest_tagged_radius": 8,
    "smallest_stressed_radius": 5,  # what a step is about stays visible however far out the view is
    "most_stressed": 60,
    "most_called_out": 12,
    "most_edges_to_avoid": 400,  # among more, a label minds only those of its own vertex
    "cut_name": 8,
    "most_read_whole": 40,  # a larger graph opens on the part that a step is about
    "most_bold_edges": 1_200,  # with more in view, the edges are thin and straight
    "most_unstressed": 60,  # among more vertices, the names that a step is about are highlighted
    "least_folded": 5,  # with this many neighbours out of sight, a vertex counts as a hub
    # An edge that comes within so many radii of a vertex's centre bends, to clear it if it can.
    "bend_within": 1.2,
    "bend_clear": 1.7,
    "bend_step": 0.5,
    "bend_tries": 14,
}

# Where a label may go, as (x, y, reach, cost), with y downward and the cost in crossed edges. The
# upper corners are wanted for badges and for the "+" of an inserted vertex, and a ring needs room.
LABEL_SPOTS = [
    (math.cos(math.radians(angle)), math.sin(math.radians(angle)), reach, cost)
    for reach, cost, angles in (
        (1.6, 0, (90, 45, 135, 270, 0, 180, 68, 112, 22, 158)),
        (1.6, 0.5, (248, 202, 225, 292, 338, 315)),
        (1.15, 0.8, (45, 135, 90, 270, 0, 180, 68, 112, 22, 158, 225, 315)),
    )
    for angle in angles
]
# Where a badge's nearest corner or side may be, in radii from the vertex's centre.
BADGE_CORNERS = [
    *((0.9 * x, 0.9 * y) for x, y in ((1, -1), (1, 1), (-1, 1), (-1, -1))),
    *((1.27 * x, 1.27 * y) for x, y in ((0, -1), (1, 0), (-1, 0), (0, 1))),
]
