"""A graph's edges and weights, held so that millions of them are quick to edit, hash and send.

Both read as sequences of pairs. Two of a kind are compared by their digests, and each remembers
its last `without`, so asking a cache the same question again costs nothing.
"""

import hashlib
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain, compress, count, pairwise
from typing import Any, Self, TypeVar

import numpy as np

from pvccore.errors import InputError
from pvcviz.formats.edge_records import named_pairs

Edge = tuple[str, str]
T = TypeVar("T")


class _OverVertices(Sequence[T]):
    """`ids` are all the vertices, in order."""

    def __init__(self, ids: tuple[str, ...], data: Any) -> None:
        self.ids, self._data = ids, data
        self._last_without: tuple[frozenset[str], Self] | None = None

    def without(self, vertices: Iterable[str]) -> Self:
        gone, last = frozenset(vertices), self._last_without
        if not gone:
            return self
        if last is None or last[0] != gone:
            kept = ~self._among(gone)
            rest = type(self)(tuple(compress(self.ids, kept.tolist())), self._keeping(kept))
            last = self._last_without = gone, rest
        return last[1]

    @cached_property
    def digest(self) -> bytes:
        digest = hashlib.sha256(repr(self.ids).encode())
        digest.update(self._bytes())
        return digest.digest()

    def _among(self, vertices: Collection[str]) -> np.ndarray:
        return np.fromiter(map(vertices.__contains__, self.ids), bool, len(self.ids))

    def _keeping(self, kept: np.ndarray) -> Any:
        raise NotImplementedError

    def _bytes(self) -> bytes:
        raise NotImplementedError

    def __len__(self) -> int:
        return len(self._data)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, type(self)):
            return self.digest == other.digest
        return tuple(self) == other if isinstance(other, tuple) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.digest)

    def __repr__(self) -> str:
        return repr(tuple(self))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.ids, self._data)


class WeightList(_OverVertices[tuple[str, float]]):
    """Each vertex with its weight."""

    _data: tuple[float, ...]

    @classmethod
    def of(cls, pairs: Sequence[tuple[str, float]]) -> "WeightList":
        if isinstance(pairs, WeightList):
            return pairs
        return cls(tuple(v for v, _ in pairs), tuple(weight for _, weight in pairs))

    @property
    def values(self) -> tuple[float, ...]:
        return self._data

    def _keeping(self, kept: np.ndarray) -> tuple[float, ...]:
        return tuple(compress(self._data, kept.tolist()))

    def _bytes(self) -> bytes:
        return repr(self._data).encode()

    def __iter__(self) -> Iterator[tuple[str, float]]:
        return zip(self.ids, self._data, strict=True)

    def __getitem__(self, at: Any) -> Any:
        return tuple(self)[at] if isinstance(at, slice) else (self.ids[at], self._data[at])


class EdgeArray(_OverVertices[Edge]):
    """Edges in order. `ends` has a row for each, with two indices into `ids`."""

    def __init__(self, ids: tuple[str, ...], ends: np.ndarray) -> None:
        super().__init__(ids, np.ascontiguousarray(ends, np.int32).reshape(-1, 2))

    @classmethod
    def of(cls, edges: Iterable[Edge], ids: tuple[str, ...]) -> "EdgeArray":
        """`edges` among the vertices `ids`, which must differ and include every end."""
        if isinstance(edges, EdgeArray) and edges.ids == ids:
            return edges
        place = _places(ids)
        if isinstance(edges, EdgeArray):
            ends = _found(edges.ids, place)[edges.ends]
        else:
            edges = list(edges)
            ends = _found(chain.from_iterable(edges), place)
        if ends.min(initial=0) < 0:
            row, side = divmod(int(ends.argmin()), 2)
            edge = edges[row]
            raise InputError(
                f"the edge {edge[0]!r}–{edge[1]!r} names {edge[side]!r}, which is not a vertex"
            )
        numbered = cls(ids, ends)
        numbered.place = place
        return numbered

    @property
    def ends(self) -> np.ndarray:
        return self._data

    @cached_property
    def place(self) -> Mapping[str, int]:
        return _places(self.ids)

    @cached_property
    def neighbours(self) -> "NeighbourLists":
        return NeighbourLists(self)

    @cached_property
    def first_loop(self) -> str | None:
        loops = np.flatnonzero(self.ends[:, 0] == self.ends[:, 1])
        return self[loops[0]][0] if len(loops) else None

    def plus(self, edges: Iterable[Edge]) -> "EdgeArray":
        return self._with(np.concatenate([self.ends, self._numbered(edges).ends]))

    def minus(self, edges: Iterable[Edge]) -> "EdgeArray":
        """Without these edges, in either direction. They need not be there."""
        cut = self._numbered(edge for edge in edges if all(v in self.place for v in edge))
        return self._with(self.ends[~np.isin(self._codes(), cut._codes())]) if cut else self

    def distinct(self) -> "EdgeArray":
        """The first of each pair of vertices."""
        codes = self._codes()
        if np.diff(np.sort(codes)).all():
            return self
        return self._with(self.ends[np.sort(np.unique(codes, return_index=True)[1])])

    def touching(self, vertices: Iterable[str]) -> list[Edge]:
        inside = self._among(frozenset(vertices))[self.ends]
        return list(self._with(self.ends[inside[:, 0] | inside[:, 1]]))

    def differing(self, other: "EdgeArray") -> list[Edge]:
        """The pairs that only one of the two joins. Both must have the same vertices."""
        ours, theirs = (edges.distinct()._codes() for edges in (self, self.of(other, self.ids)))
        codes = np.setxor1d(ours, theirs, assume_unique=True)
        return list(self._with(np.column_stack([codes >> 32, codes & 0xFFFFFFFF])))

    def _numbered(self, edges: Iterable[Edge]) -> "EdgeArray":
        edges = list(edges)
        ends = _found(chain.from_iterable(edges), self.place)
        return self._with(ends) if ends.min(initial=0) >= 0 else self.of(edges, self.ids)

    def _with(self, ends: np.ndarray) -> "EdgeArray":
        edges = EdgeArray(self.ids, ends)
        edges.place = self.place
        return edges

    def _codes(self) -> np.ndarray:
        """A number for each edge, the same in both directions."""
        u, v = self.ends.T
        return np.minimum(u, v).astype(np.int64) << 32 | np.maximum(u, v)

    def _keeping(self, kept: np.ndarray) -> np.ndarray:
        return edges_among(np.flatnonzero(kept), self.ends, len(self.ids))

    def _bytes(self) -> bytes:
        return self.ends.tobytes()

    def __iter__(self) -> Iterator[Edge]:
        return named_pairs(self.ends, self.ids)

    def __getitem__(self, at: Any) -> Any:
        if isinstance(at, slice):
            return tuple(self._with(self.ends[at]))
        u, v = self.ends[at]
        return self.ids[u], self.ids[v]


class NeighbourLists(Mapping[str, Sequence[str]]):
    """Each vertex's neighbours, in the order of the edges. A list is made when it is first read."""

    def __init__(self, edges: EdgeArray) -> None:
        self._ids, self._place, ends = edges.ids, edges.place, edges.ends.ravel()
        # An end's position in the low bits makes the sort stable, and the other end is beside it.
        order = np.sort(ends.astype(np.int64) << 32 | np.arange(len(ends))) & 0xFFFFFFFF
        self._others = ends[order ^ 1]
        self._starts = np.append(0, np.bincount(ends, minlength=len(self._ids)).cumsum())
        self._read: dict[str, list[str]] = {}

    def in_turn(self) -> Iterator[list[str]]:
        """Every vertex's list, without keeping any."""
        names = np.array(self._ids, object)
        for start, stop in pairwise(self._starts.tolist()):
            yield names[self._others[start:stop]].tolist()

    def __getitem__(self, vertex: str) -> Sequence[str]:
        if vertex not in self._read:
            at = self._place[vertex]
            others = self._others[self._starts[at] : self._starts[at + 1]].tolist()
            self._read[vertex] = [self._ids[other] for other in others]
        return self._read[vertex]

    def __iter__(self) -> Iterator[str]:
        return iter(self._ids)

    def __len__(self) -> int:
        return len(self._ids)


def ranks(chosen: np.ndarray, n: int) -> np.ndarray:
    """For each of the vertices 0…n−1, its index in `chosen`, or −1."""
    found = np.full(n, -1, np.int32)
    found[chosen] = np.arange(len(chosen))
    return found


def edges_among(chosen: np.ndarray, ends: np.ndarray, n: int) -> np.ndarray:
    """The edges between `chosen` vertices, as indices into `chosen`."""
    renumbered = ranks(chosen, n)[ends]
    return renumbered.compress((renumbered[:, 0] >= 0) & (renumbered[:, 1] >= 0), axis=0)


def _places(ids: tuple[str, ...]) -> dict[str, int]:
    place = dict(zip(ids, count()))
    if len(place) < len(ids):
        raise InputError(f"two vertices are called {Counter(ids).most_common(1)[0][0]!r}")
    return place


def _found(names: Iterable[str], place: Mapping[str, int]) -> np.ndarray:
    return np.array([place.get(name, -1) for name in names], np.int32)
