"""The depth-first search for a k-path."""

from pvccore.recording import Event, Path, Vertices

ALGORITHM = "dfs"


class DeadEnds(Event, of=ALGORITHM, name="dead-ends"):
    """No k-path begins at any of `starts`."""

    starts: Vertices


class Found(Event, of=ALGORITHM, name="found"):
    """The first k-path in the graph's order."""

    path: Path


class NoneFound(Event, of=ALGORITHM, name="none"):
    """There is no k-path, so `path` is empty."""

    path: Path
