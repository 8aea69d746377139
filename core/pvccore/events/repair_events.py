"""The local repair."""

from pvccore.recording import Event, Paths, Vertices, Weight

ALGORITHM = "repair"


class WithTotals(Event):
    """The weight of the vertices in hand, and the lower bound, after the step."""

    weight: Weight
    lower_bound: Weight


class Started(WithTotals, of=ALGORITHM, name="start"):
    """What is left of the old cover, and the vertices that the change `touched`."""

    touched: Vertices
    cover: Vertices


class Missed(WithTotals, of=ALGORITHM, name="missed"):
    """Some of the missed k-paths, and the `part` in which all of them lie."""

    part: Vertices
    paths: Paths


class Patched(WithTotals, of=ALGORITHM, name="patch"):
    """The patch, which is `exact` unless time ran out."""

    added: Vertices
    exact: bool


class Opened(WithTotals, of=ALGORITHM, name="window"):
    """A window frees vertices, and so uncovers `part`. A `far` one follows the easy swaps."""

    freed: Vertices
    far: bool
    part: Vertices


class Closed(WithTotals):
    """The freed vertices are replaced by `taken`, which is their optimum if `exact`."""

    taken: Vertices
    exact: bool


class Lighter(Closed, of=ALGORITHM, name="lighter"):
    """The window saved weight."""


class NoLighter(Closed, of=ALGORITHM, name="no-lighter"):
    """The freed vertices were an optimum already."""


class PassedOver(Closed, of=ALGORITHM, name="passed-over"):
    """The window was too hard."""


class Done(WithTotals, of=ALGORITHM, name="done"):
    """The result."""

    cover: Vertices
