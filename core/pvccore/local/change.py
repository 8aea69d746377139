"""How two graphs differ, and what that leaves of the old graph's lower bound."""

from collections import Counter
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from itertools import compress, filterfalse
from operator import ne

from pvccore.local.network import Network


@dataclass(frozen=True)
class Change:
    """`touched` holds each vertex of the new graph whose neighbours or weight differ.

    `joined` are those of them that are new or gained an edge: every new k-path holds one.
    The old optimum is at most `relief` heavier than the new one.
    """

    touched: list[Hashable]
    joined: list[Hashable]
    deleted: list[Hashable]
    relief: int


def change_between(old: Network, new: Network) -> Change:
    """One pass over both graphs, whose weights must have the same scale."""
    before, after = old.around, new.around
    deleted = list(filterfalse(after.__contains__, before))
    touched, joined = [], []
    cut: list[tuple[Hashable, Hashable]] = []
    # Most vertices list the same neighbours in the same order, which is the quickest to see.
    for v in compress(after, map(ne, after.values(), map(before.get, after))):
        if v not in before:
            touched.append(v)
            joined.append(v)
        elif (had := {*before[v]}) != (now := {*after[v]}):
            touched.append(v)
            if any(u in before for u in now - had):
                joined.append(v)
            cut += [
                (v, u) for u in before[v] if u not in now and new.place.get(u, -1) > new.place[v]
            ]
    relief = sum(old.weight[v] for v in deleted)
    weights = new.weight.values()
    if reweighed := list(
        compress(new.weight, map(ne, weights, map(old.weight.get, new.weight, weights)))
    ):
        touched = new.ordered({*touched, *reweighed})
        relief += sum(max(0, old.weight[v] - new.weight[v]) for v in reweighed)
    lesser = {v: min(old.weight[v], new.weight[v]) for edge in cut for v in edge}
    return Change(touched, joined, deleted, relief + _cover_of_edges(cut, lesser))


def _cover_of_edges(edges: list[tuple[Hashable, Hashable]], weight: Mapping[Hashable, int]) -> int:
    """The weight of a vertex cover of `edges`. Each edge takes the end that costs it less."""
    degree = Counter(v for edge in edges for v in edge)
    taken: set[Hashable] = set()
    for u, v in edges:
        if u not in taken and v not in taken:
            taken.add(u if weight[u] * degree[v] <= weight[v] * degree[u] else v)
    return sum(map(weight.__getitem__, taken))
