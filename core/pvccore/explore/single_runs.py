"""Single runs of the solver's parts, on a networkx graph and within a time limit."""

import random
from collections.abc import Hashable, Iterable
from contextlib import suppress

import networkx as nx

from pvccore.approx import approximate
from pvccore.cover import Cover
from pvccore.deadline import Deadline, OutOfTime
from pvccore.errors import LimitError
from pvccore.exact import solve
from pvccore.family import build_family
from pvccore.family.members import Members
from pvccore.graphs import IndexedGraph, inserted_vertices
from pvccore.paths import first_path
from pvccore.paths.color_coding import colour_search, path_finder
from pvccore.rounding import exact_numbers
from pvccore.steps import Recorder


@exact_numbers()
def cover_in_time(
    G: nx.Graph,
    k: int,
    method: str,
    time_limit: float | None,
    without: Iterable[Hashable] = (),
    colour_seed: int | None = None,
    record: Recorder | None = None,
) -> Cover:
    """A_ρ, or "exact", on G minus `without`. With a seed, Algorithm 7 uses colour coding."""
    deadline, graph = Deadline(time_limit), IndexedGraph.of(G)
    gone, finder = graph.numbers(without, "the vertices out of play"), None
    if method == "exact":
        return solve(graph, k, deadline, gone).as_cover(graph)
    if method == "greedy" and colour_seed is not None:
        finder = path_finder(graph, k, colour_seed, deadline.share(1 / 2), record)
    try:
        found = approximate(graph, k, method, gone, deadline, record=record, next_path=finder)
    except OutOfTime:
        raise LimitError(
            f"{method} did not finish within the time limit of {time_limit:g} s. "
            "Lower k, or raise the limit"
        ) from None
    return found.as_cover(graph)


def missed_in_time(
    G: nx.Graph, k: int, cover: Iterable[Hashable], deadline: Deadline
) -> tuple[Hashable, ...]:
    """A k-path that `cover` misses, if one is found in time. None found proves nothing."""
    graph = IndexedGraph.of(G, weight=None)
    with suppress(OutOfTime):
        return graph.in_order(first_path(graph, k, graph.numbers(cover, "a cover"), deadline) or ())
    return ()


def search_by_colour(
    G: nx.Graph, k: int, without: Iterable[Hashable], seed: int, time_limit: float, record: Recorder
) -> None:
    """Record colour coding's search for a k-path that avoids `without`."""
    deadline, graph = Deadline(time_limit), IndexedGraph.of(G, weight=None)
    removed = set(graph.numbers(without, "the vertices out of play"))
    colour_search(graph, k, random.Random(seed), removed=removed, deadline=deadline, record=record)


def check_family_size(
    old: nx.Graph, new: nx.Graph, k: int, as_printed: bool, max_members: int, deadline: Deadline
) -> None:
    """Raise now the error that `reoptimize` would raise for a family past the limit."""
    graph, inserted = inserted_vertices(old, new, "weight")
    build_family(Members(graph, k, inserted, max_members, deadline), as_printed, None)
