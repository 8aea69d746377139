"""Algorithm 6, B: solve a graph by inserting one vertex at a time.

With an exact reoptimizer it solves the whole problem, which is why that is NP-hard (Lemma 4).
"""

from collections.abc import Callable

import networkx as nx

from pvccore.cover import Cover

NOTHING = Cover(frozenset(), 0, 0, True)


def solve_by_insertions(G: nx.Graph, A: Callable[[nx.Graph, nx.Graph, Cover], Cover]) -> Cover:
    """`A(old, new, cover)` reoptimizes. The loop makes G₁ too, whose cover is empty."""
    G_i, ALG = nx.Graph(), NOTHING  # lines 2 and 3
    for v_i, attributes in G.nodes(data=True):  # lines 1 and 4
        G_before, G_i = G_i, G_i.copy()  # line 5
        E_a = [(u, v_i) for u in G[v_i] if u in G_before]  # line 6
        G_i.update(E_a, [(v_i, attributes)])  # line 7
        ALG = A(G_before, G_i, ALG)  # line 8
    return ALG
