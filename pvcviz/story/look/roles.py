"""The visual language: what a mark means, and how it looks on every canvas, chart and figure."""

import math
from dataclasses import dataclass
from typing import Literal

from pvcviz.story.language import Rich, rich


@dataclass(frozen=True)
class Role:
    """A vertex shows one fill, one ring and one halo at a time; `cue` backs up the colour.

    Where fills share a shape, `tag` tells them apart: it is written on the vertex's rim.
    """

    label: Rich
    layer: Literal["fill", "ring", "halo", "edge"]
    cue: str
    light: str
    dark: str
    tag: str = ""


ROLES: dict[str, Role] = {
    # Where a vertex of a cover came from.
    "old": Role(rich("old optimum"), "fill", "square", "#0072b2", "#56b4e9"),
    "member": Role(rich("member F_i"), "fill", "hexagon", "#b85c00", "#f0a830"),
    "approx": Role(rich("taken by A_ρ"), "fill", "pentagon", "#9c3f7c", "#e59bc8"),
    "cover": Role(rich("cover"), "fill", "square", "#0072b2", "#56b4e9"),
    "optimum": Role(rich("true optimum"), "fill", "diamond", "#007a58", "#3ccfa0"),
    # Building a family, and BFS.
    "kept": Role(rich("kept"), "fill", "diamond", "#007a58", "#3ccfa0"),
    "removed": Role(rich("removed"), "fill", "hexagon", "#b85c00", "#f0a830"),
    "reached": Role(rich("reached"), "fill", "circle", "#5b6b7c", "#9fb0c2"),
    "hub": Role(rich("busiest"), "fill", "pentagon", "#9c3f7c", "#e59bc8"),
    "frontier": Role(rich("frontier"), "ring", "dashed", "#0072b2", "#56b4e9"),
    "current": Role(rich("this step"), "ring", "solid", "#1a1d23", "#ffffff"),
    "differs": Role(rich("differs"), "halo", "glow", "#e0b400", "#f0e442"),
    "picked": Role(rich("picked"), "ring", "double", "#0b66b2", "#7cc0ff"),
    "mistaken": Role(rich("picked by mistake"), "ring", "dotted", "#c42b1c", "#ff7a66"),
    "answer": Role(rich("the answer"), "halo", "glow", "#1fb583", "#3ccfa0"),
    # Edges.
    "path": Role(rich("k-path"), "edge", "thick", "#c42b1c", "#ff7a66"),
    "spoke": Role(rich("their edges"), "edge", "solid", "#9c3f7c", "#e59bc8"),
    "proof": Role(rich("why that is wrong"), "edge", "thick", "#c42b1c", "#ff7a66"),
    "forest": Role(rich("BFS forest"), "edge", "arrow", "#007a58", "#3ccfa0"),
}

_COLOUR_CODES = (
    *("#e69f00", "#56b4e9", "#009e73", "#f0e442", "#0072b2", "#d55e00"),
    *("#cc79a7", "#999999", "#882255", "#44aa99", "#6f5fc6", "#999933"),
)


def colour_role(colour: int) -> str:
    """The role of one of colour coding's colours, counted from 0."""
    return f"colour-{colour + 1}"


ROLES |= {
    colour_role(i): Role(rich("colour {n}", n=i + 1), "fill", "circle", code, code, str(i + 1))
    for i, code in enumerate(_COLOUR_CODES)
}

# What has no role, as (light, dark). An inserted vertex has an outline in `inserted` and a "+"
# on its rim; an attachment edge is dashed in the same colour.
PALETTE: dict[str, tuple[str, str]] = {
    "paper": ("#ffffff", "#121211"),
    "ink": ("#1a1d23", "#f6f5f2"),
    "soft": ("#4d5866", "#bfbeb9"),
    "edge": ("#858f9c", "#7f7f7b"),
    "plain": ("#f4f6f9", "#2b2b29"),
    "highlight": ("#ffe98a", "#5c4a00"),
    "fold": ("#dde2e9", "#3d3d3a"),
    "outline": ("#5b6675", "#a8a7a2"),
    "inserted": ("#6a35d0", "#c0a6ff"),
    "accent": ("#0b66b2", "#7cc0ff"),
    "good": ("#00694b", "#3ccfa0"),
    "alert": ("#b52516", "#ff8f7e"),
}

# What the legend lists after the roles, in order. A badge is listed only if a story names it.
UNMARKED: dict[str, Rich] = {
    "inserted": rich("inserted"),
    "attachment": rich("attachment edge"),
    "faded": rich("out of play"),
    "fold": rich("more neighbours"),
    "badge": (),
    "weight": rich("weight"),
}

# A fill's cue, as (corners, their distance in radii, the first one's angle in degrees).
SHAPES = {
    "square": (4, 1.27, 45),
    "diamond": (4, 1.27, 0),
    "pentagon": (5, 1.17, -90),
    "hexagon": (6, 1.13, 0),
}


def corners(cue: str) -> list[tuple[float, float]]:
    """The outline of a fill's shape, in radii, with y downward. A circle has no corners."""
    count, reach, first = SHAPES.get(cue, (0, 1, 0))
    angles = (math.radians(first + 360 * i / count) for i in range(count))
    return [(round(reach * math.cos(a), 3), round(reach * math.sin(a), 3)) for a in angles]


def luminance(colour: str) -> float:
    """WCAG's relative luminance of `#rrggbb`."""
    channels = (int(colour[i : i + 2], 16) / 255 for i in (1, 3, 5))
    r, g, b = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
    return 0.2126 * r + 0.7152 * g + 0.0722 * b


def ink_on(colour: str) -> str:
    """Black or white, whichever reads better on `colour`."""
    return "#000000" if luminance(colour) > 0.179 else "#ffffff"
