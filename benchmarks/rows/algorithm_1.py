"""`reoptimize_unweighted` beside `reoptimization-algorithms`, which lists every subset."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import networkx as nx

from benchmarks.harness import Result, Skipped, agree, speedup, timed
from pvccore import is_cover, min_cover, reoptimize_unweighted

K = 3
EPSILON = 0.2


def run() -> Iterator[Result]:
    for size in (22, 26):
        new = nx.relabel_nodes(nx.random_regular_graph(3, size, seed=size), str)
        inserted = str(size - 1)
        old = new.copy()
        old.remove_node(inserted)
        cover = min_cover(old, K)
        theirs = timed(_peer(old, new, inserted, set(cover.vertices)))
        ours = timed(partial(reoptimize_unweighted, old, new, K, cover, epsilon=EPSILON))
        on = f"cubic, {size} vertices, k = {K}, c = 1, ε = {EPSILON}"
        agree(ours.value.weight, len(theirs.value), f"the sizes on {on}")
        agree(is_cover(new, K, ours.value.cover), True, f"the cover on {on}")
        peer = "reoptimization-algorithms"
        yield speedup("Algorithm 1", on, ours.seconds, peer, theirs.seconds, target=5000)


def _peer(old: nx.Graph, new: nx.Graph, inserted: str, cover: set[Any]) -> partial[set[str]]:
    """The peer's call, with its graphs already built."""
    try:
        import reoptimization_algorithms as peer
    except ImportError:
        raise Skipped("its baseline comes with `pip install -e '.[bench]'`") from None
    before = peer.UndirectedGraph()
    for u, v in old.edges:
        before.add_edge(u, v)
    added = peer.UndirectedGraph().add_vertex(inserted)
    attachments = [peer.Edge(v, inserted) for v in new[inserted]]
    solve = peer.UnweightedPVCP.reoptimize_ptas
    return partial(solve, before, added, attachments, cover, K, EPSILON)
