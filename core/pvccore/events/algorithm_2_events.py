"""Algorithm 2, Construct-Sol."""

from pvccore.recording import Event, Vertices, Weight

ALGORITHM = "algorithm-2"


class OfMember(Event):
    """A step about the member with this `index`, from 0."""

    index: int


class Picked(OfMember, of=ALGORITHM, name="member"):
    """Fᵢ is next."""

    member: Vertices
    weight: Weight


class Patched(OfMember, of=ALGORITHM, name="s1"):
    """S¹ is the old cover with `added`."""

    added: Vertices
    weight: Weight


class Reduced(OfMember, of=ALGORITHM, name="subgraph"):
    """G′ is G_N `without` V_A and Fᵢ."""

    without: Vertices


class Approximated(OfMember, of=ALGORITHM, name="approximate"):
    """The weight of A_ρ's cover of G′."""

    weight: Weight


class Rebuilt(OfMember, of=ALGORITHM, name="s2"):
    """S², as the vertices that `entered` and `left` since the last member's."""

    weight: Weight
    entered: Vertices
    left: Vertices


class Compared(OfMember, of=ALGORITHM, name="compare"):
    """The lighter of S¹ and S²; `winner` is 1 or 2."""

    winner: int
    weight: Weight


class Best(OfMember, of=ALGORITHM, name="best"):
    """The lightest cover of all."""

    winner: int
    weight: Weight


class Done(Event, of=ALGORITHM, name="done"):
    """The result."""

    cover: Vertices
    weight: Weight
