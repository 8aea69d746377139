"""Algorithm 1, Unwtd-kpath, with the branching search that stands for its lines 5 to 7."""

from pvccore.recording import Event, Path, Paths, Vertices

ALGORITHM = "algorithm-1"


class Inserted(Event, of=ALGORITHM, name="inserted"):
    """V_A."""

    inserted: Vertices


class Counted(Event, of=ALGORITHM, name="count"):
    """c, the number of inserted vertices. An unproven old cover may be `excess` too large."""

    c: int
    excess: int | None = None


class Limited(Event, of=ALGORITHM, name="limit"):
    """m, the most vertices that the search may take."""

    c: int
    epsilon: float
    m: int


class Started(Event, of=ALGORITHM, name="start"):
    """S₁ starts as all `size` vertices."""

    size: int


class SearchStep(Event):
    """The search has `taken` some vertices, and tried the `barred` ones before.

    The uncovered `paths` share only barred vertices, so a cover that takes none of those needs
    `bound` vertices. It may have `limit`.
    """

    taken: Path
    barred: Vertices
    path: Path
    paths: Paths
    bound: int
    limit: int


class Branched(SearchStep, of=ALGORITHM, name="branch"):
    """It tries each vertex of `path` in turn."""


class Pruned(SearchStep, of=ALGORITHM, name="prune"):
    """The bound is over the limit."""


class DeadEnd(SearchStep, of=ALGORITHM, name="dead-end"):
    """Every vertex of `path` is barred."""


class Covered(SearchStep, of=ALGORITHM, name="cover"):
    """What it has taken is a cover, and becomes S₁."""


class HandedOver(Event, of=ALGORITHM, name="hand-over"):
    """The exact solver finished the search."""

    s1: Vertices
    bound: int


class TimedOut(Event, of=ALGORITHM, name="out-of-time"):
    """S₁ stays as it is."""


class Extended(Event, of=ALGORITHM, name="s2"):
    """S₂ is the old cover with the inserted vertices."""

    old_cover: Vertices
    inserted: Vertices
    s2: Vertices


class Chosen(Event, of=ALGORITHM, name="choose"):
    """`winner` is "s1" or "s2". S₁ was `found` unless it is still every vertex."""

    s1: Vertices
    s2: Vertices
    found: bool
    winner: str


class Returned(Event, of=ALGORITHM, name="return"):
    """The result."""

    cover: Vertices
    size: int
    lower_bound: int
    guarantee: float | None = None
