"""Algorithm 5, Wtd-kpath."""

from pvccore.recording import Event, Vertices

ALGORITHM = "algorithm-5"


class Started(Event, of=ALGORITHM, name="start"):
    """The family is empty."""

    inserted: Vertices


class Built(Event, of=ALGORITHM, name="family"):
    """The size of the family."""

    members: int


class Done(Event, of=ALGORITHM, name="done"):
    """The result's weight."""

    weight: float
