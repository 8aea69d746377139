"""The visual language: what a mark means, and how it looks on every canvas, chart and figure."""

from dataclasses import dataclass
from typing import Literal

from pvcviz.story.text import Rich, rich


@dataclass(frozen=True)
class Role:
    """A vertex shows one fill, one ring and one halo at a time; `cue` backs up the colour."""

    label: Rich
    layer: Literal["fill", "ring", "halo", "edge"]
    cue: str
    light: str
    dark: str


ROLES: dict[str, Role] = {
    # Where a vertex of a cover came from.
    "old": Role(rich("old optimum"), "fill", "square", "#0072b2", "#56b4e9"),
    "member": Role(rich("member F_i"), "fill", "hexagon", "#b85c00", "#f0a830"),
    "approx": Role(rich("taken by A_ρ"), "fill", "pentagon", "#9c3f7c", "#e59bc8"),
    "cover": Role(rich("cover"), "fill", "square", "#0072b2", "#56b4e9"),
    # Building a family, and BFS.
    "kept": Role(rich("kept"), "fill", "circle", "#007a58", "#3ccfa0"),
    "removed": Role(rich("removed"), "fill", "hexagon", "#b85c00", "#f0a830"),
    "reached": Role(rich("reached"), "fill", "circle", "#5b6b7c", "#9fb0c2"),
    "frontier": Role(rich("frontier"), "ring", "dashed", "#0072b2", "#56b4e9"),
    "current": Role(rich("this step"), "ring", "solid", "#1a1d23", "#ffffff"),
    "differs": Role(rich("differs"), "halo", "glow", "#e0b400", "#f0e442"),
    # Edges.
    "path": Role(rich("k-path"), "edge", "thick", "#c42b1c", "#ff7a66"),
    "forest": Role(rich("BFS forest"), "edge", "arrow", "#007a58", "#3ccfa0"),
}
