"""Algorithm 4, Construct-F."""

from pvccore.recording import Event, ForcedBy, Path, Vertices

ALGORITHM = "algorithm-4"


class InCall(Event):
    """A step of the `call` with this number, from 0."""

    call: int
    level: int


class Called(InCall, of=ALGORITHM, name="call"):
    """The call's V, X and L. The first call has no `parent`."""

    parent: int | None
    kept: Vertices
    removed: Vertices
    frontier: Vertices


class Added(InCall, of=ALGORITHM, name="member"):
    """X ∪ L joins the family at `index`, unless it is a `repeat`."""

    member: Vertices
    index: int
    repeat: bool


class Stopped(InCall, of=ALGORITHM, name="stop"):
    """Nothing of this frontier can be kept."""

    frontier: Vertices


class StoppedEarly(InCall, of=ALGORITHM, name="printed-stop"):
    """As printed, the call stops although some of its frontier could be kept."""

    frontier: Vertices


class Capped(InCall, of=ALGORITHM, name="printed-cap"):
    """As printed, this V′ and its supersets are skipped for their size."""

    subset: Vertices
    b: int


class Rejected(InCall, of=ALGORITHM, name="reject"):
    """This V′ closes a k-path, and so does every superset."""

    subset: Vertices
    path: Path


class Chosen(InCall, of=ALGORITHM, name="choose"):
    """V′."""

    subset: Vertices


class Removed(InCall, of=ALGORITHM, name="remove"):
    """L − V′ joins X."""

    added: Vertices


class Forced(InCall, of=ALGORITHM, name="force"):
    """L″, the next frontier."""

    forced_by: ForcedBy
    frontier: Vertices


class Returned(InCall, of=ALGORITHM, name="return"):
    """The call ends."""

    parent: int | None
