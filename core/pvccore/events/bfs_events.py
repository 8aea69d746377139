"""The breadth-first levels."""

from pvccore.recording import Event, Paths, Vertices

ALGORITHM = "bfs"


class Level(Event, of=ALGORITHM, name="level"):
    """A level, counted from 1, with the forest's edges that reach it."""

    level: int
    vertices: Vertices
    edges: Paths


class Roots(Level, of=ALGORITHM, name="roots"):
    """The first level, which no edge reaches."""


class Done(Event, of=ALGORITHM, name="done"):
    """The number of levels, and of the vertices in none."""

    levels: int
    unreached: int
