"""The small part of a graph in which a cover's witnesses lie."""

from collections.abc import Container, Iterable

import networkx as nx

from pvcviz.scenario import Scenario


def uncovered_near(scenario: Scenario, roots: Iterable[str], cover: Container[object]) -> nx.Graph:
    """`roots`, and all that a k-path through one of them can reach without meeting `cover`."""
    around, level = scenario.neighbours, set(roots)
    reached = set(level)
    for _ in range(scenario.k - 1):
        level = {u for v in level for u in around[v] if u not in cover} - reached
        reached |= level
    graph = nx.empty_graph(sorted(reached, key=scenario.place.__getitem__))
    graph.add_edges_from((v, u) for v in reached for u in around[v] if u in reached)
    return graph
