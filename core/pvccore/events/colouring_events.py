"""Colour coding."""

from pvccore.recording import Event, NumberEach, Path, Paths

ALGORITHM = "color-coding"


class InTrial(Event):
    """Trials count from 1."""

    trial: int


class Coloured(InTrial, of=ALGORITHM, name="colour"):
    """Each vertex got a random colour, counted from 0."""

    colours: NumberEach


class Grown(InTrial, of=ALGORITHM, name="grow"):
    """A colourful path of `length` vertices for each vertex at which one ends."""

    length: int
    paths: Paths


class Missed(InTrial, of=ALGORITHM, name="miss"):
    """The trial failed. A k-path would stay hidden so long with this `chance`."""

    colours: NumberEach
    chance: float


class Found(InTrial, of=ALGORITHM, name="found"):
    """A k-path that repeats no colour."""

    path: Path


class NoneFound(InTrial, of=ALGORITHM, name="none"):
    """The search ends without a path, and is wrong with this `chance`."""

    chance: float


class Answer(InTrial):
    """One whole search, on behalf of Algorithm 7."""

    colours: NumberEach
    chance: float


class PathGiven(Answer, of=ALGORITHM, name="found"):
    """It found a path under these colours."""


class NoPathGiven(Answer, of=ALGORITHM, name="none"):
    """It found none."""
