"""The three approximations. Algorithm 7 is `greedy`, and Theorem B.2 is `primal-dual`."""

from pvccore.recording import Event, NumberEach, Path, Vertex, Vertices, Weight, WeightEach

METHODS = ("local-ratio", "primal-dual", "greedy")


class Uncovered(Event, of=METHODS, name="path"):
    """A k-path that nothing taken meets."""

    path: Path


class UncoveredAround(Event, of=METHODS, name="path"):
    """An uncovered k-path that holds `vertex` and all its neighbours."""

    vertex: Vertex
    path: Path


class Degrees(Event, of=METHODS, name="degrees"):
    """Every vertex pays at the rate `delta`, and so every cover pays at least `r`."""

    delta: NumberEach
    r: int


class Payment(Event):
    """The residuals fell by `amount` times their rate, which raised the lower bound."""

    amount: Weight
    residuals: WeightEach
    lower_bound: Weight


class Paid(Payment, of=METHODS, name="pay"):
    """The payment was made along `path` or, where that is empty, by degree."""

    path: Path


class Lightest(Event, of=METHODS, name="lightest"):
    """The lightest vertex of a path."""

    vertex: Vertex
    path: Path


class Taken(Event, of=METHODS, name="take"):
    """These join the cover."""

    vertices: Vertices


class TakenAndPaid(Payment, of=METHODS, name="take"):
    """Algorithm 7 takes a vertex. Its payment only proves the lower bound."""

    vertices: Vertices


class Dropped(Event, of=METHODS, name="drop"):
    """A component without a k-path goes out of play."""

    vertices: Vertices


class Needed(Event, of=METHODS, name="needed"):
    """The last pass keeps `vertex`, as nothing else meets `path`."""

    vertex: Vertex
    path: Path


class NotNeeded(Event, of=METHODS, name="not-needed"):
    """The last pass drops `vertex`, so `path` is empty."""

    vertex: Vertex
    path: Path


class Done(Event, of=METHODS, name="done"):
    """The result."""

    cover: Vertices
    weight: Weight
    lower_bound: Weight
