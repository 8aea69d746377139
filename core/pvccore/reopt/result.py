"""What `reoptimize` returns. Large sets are built only when they are asked for."""

from array import array
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar, overload

from pvccore.cover import Cover
from pvccore.family.members import Member
from pvccore.printing import brief_repr

T = TypeVar("T")


@dataclass(frozen=True)
class Candidate:
    """A member Fᵢ and its two covers: S¹ = old cover ∪ Fᵢ, and S² = A_ρ(G_N − V_A − Fᵢ) ∪ Fᵢ."""

    member: frozenset[Hashable]
    s1: frozenset[Hashable]
    s2: frozenset[Hashable]
    s1_weight: float
    s2_weight: float

    __repr__ = brief_repr


@dataclass(frozen=True)
class Reoptimization:
    """Construct-Sol's answer, with all that it compared.

    `cover` is S¹ or S² (`winner` is 1 or 2) of the member with the index `best`. It weighs at most
    `guarantee` times the optimum, unless that is None. `weights` holds each member's w(S¹) and
    w(S²). `method` names A_ρ. `rho` and `alpha` are the proven ratios of A_ρ and of the old cover,
    or None. If time ran out, `complete` is false and only the members that were reached are here.
    """

    cover: frozenset[Hashable]
    weight: float
    lower_bound: float
    guarantee: float | None
    old_cover: Cover
    best: int
    winner: int
    method: str
    rho: float | None
    alpha: float | None
    complete: bool
    family: Sequence[frozenset[Hashable]] = field(repr=False)
    weights: Sequence[tuple[float, float]] = field(repr=False)
    candidates: Sequence[Candidate] = field(repr=False)

    __repr__ = brief_repr


class OnDemand(Sequence[T]):
    """A sequence that builds each item when it is read, and compares like a list."""

    def _build(self, index: int) -> T:
        raise NotImplementedError

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> list[T]: ...
    def __getitem__(self, index: int | slice) -> T | list[T]:
        chosen = range(len(self))[index]
        return self._build(chosen) if isinstance(chosen, int) else list(map(self._build, chosen))

    def __eq__(self, other: Any) -> bool:
        if not isinstance(other, Sequence):
            return NotImplemented
        return len(self) == len(other) and all(a == b for a, b in zip(self, other, strict=True))

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {len(self):,}>"


@dataclass(eq=False, repr=False)
class Family(OnDemand[frozenset[Hashable]]):
    names: list[Hashable]
    members: list[Member]

    def __len__(self) -> int:
        return len(self.members)

    def _build(self, index: int) -> frozenset[Hashable]:
        return frozenset(self.names[v] for v in self.members[index])


@dataclass(eq=False, repr=False)
class Candidates(OnDemand[Candidate]):
    """Each S² is stored as its difference from the first, which is small."""

    family: Family
    old_cover: frozenset[Hashable]
    first_s2: set[int]
    differences: list["array[int]"]
    weights: list[tuple[float, float]]

    def __len__(self) -> int:
        return len(self.family)

    def _build(self, index: int) -> Candidate:
        member, names = self.family[index], self.family.names
        s2 = frozenset(
            names[v] for v in self.first_s2.symmetric_difference(self.differences[index])
        )
        return Candidate(member, self.old_cover | member, s2, *self.weights[index])
