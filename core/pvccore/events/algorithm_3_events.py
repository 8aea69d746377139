"""Algorithm 3, Wtd-3path."""

from pvccore.recording import Event, ForcedBy, Path, Paths, Vertices

ALGORITHM = "algorithm-3"


class Started(Event, of=ALGORITHM, name="start"):
    """The family is empty."""

    inserted: Vertices


class RejectedX(Event, of=ALGORITHM, name="reject-x"):
    """No X may spare this `subset` of V_A, which holds a 3-path."""

    subset: Vertices
    path: Path


class ChosenX(Event, of=ALGORITHM, name="choose-x"):
    """X, and the rest of V_A."""

    removed: Vertices
    kept: Vertices


class LoneVertices(Event, of=ALGORITHM, name="isolated-vertices"):
    """V_I."""

    vertices: Vertices


class LoneEdges(Event, of=ALGORITHM, name="isolated-edges"):
    """E_I."""

    edges: Paths


class ForcedByEdge(Event, of=ALGORITHM, name="force-edge"):
    """The old neighbours of a kept `edge` join X, which is now `removed`."""

    edge: Vertices
    forced_by: ForcedBy
    removed: Vertices


class Frontier(Event, of=ALGORITHM, name="frontier"):
    """Y, and those of it that only the printed line 7 takes."""

    frontier: Vertices
    needless: Vertices


class Rejected(Event, of=ALGORITHM, name="reject"):
    """This Y′ closes a 3-path, and so does every superset."""

    subset: Vertices
    path: Path


class Chosen(Event, of=ALGORITHM, name="choose"):
    """Y′."""

    subset: Vertices


class Removed(Event, of=ALGORITHM, name="remove"):
    """X′, to which Y − Y′ was `added`."""

    removed: Vertices
    added: Vertices


class Forced(Event, of=ALGORITHM, name="force"):
    """The old neighbours of Y′ join X′."""

    forced_by: ForcedBy
    added: Vertices


class Added(Event, of=ALGORITHM, name="member"):
    """X′ joins the family at `index`, unless it is a `repeat`."""

    member: Vertices
    index: int
    repeat: bool
    kept: Vertices


class Done(Event, of=ALGORITHM, name="done"):
    """The size of the family."""

    members: int
