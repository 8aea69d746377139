"""The definitions, tried exhaustively on small graphs. Nothing here comes from the solver."""

import random
from fractions import Fraction
from itertools import combinations

import networkx as nx


def subsets(items):
    items = list(items)
    for size in range(len(items) + 1):
        yield from map(frozenset, combinations(items, size))


def k_paths(graph, k):
    """Every k-path, once in each direction."""
    paths = [(v,) for v in graph]
    for _ in range(k - 1):
        paths = [(*path, v) for path in paths for v in graph[path[-1]] if v not in path]
    return paths


def is_path(graph, k, path):
    return len(path) == len(set(path)) == k and nx.is_path(graph, list(path))


def is_cover(graph, k, vertices):
    return not k_paths(without(graph, vertices), k)


def weight_of(graph, vertices, weight="weight"):
    """The exact weight, with decimals taken as written."""
    if weight is None:
        return len(set(vertices))
    return sum(Fraction(str(graph.nodes[v].get(weight, 1))) for v in set(vertices))


def covers(graph, k):
    paths = set(map(frozenset, k_paths(graph, k)))
    return [s for s in subsets(graph) if not any(map(s.isdisjoint, paths))]


def optima(graph, k, weight="weight"):
    """Every lightest cover."""
    each = {v: weight_of(graph, [v], weight) for v in graph}
    each = {v: int(w) if w == int(w) else w for v, w in each.items()}
    weighed = {cover: sum(each[v] for v in cover) for cover in covers(graph, k)}
    least = min(weighed.values())
    return [cover for cover, total in weighed.items() if total == least]


def optimum(graph, k, weight="weight"):
    return weight_of(graph, optima(graph, k, weight)[0], weight)


def property1(graph, k, family, weight="weight"):
    return any(set(member) <= best for best in optima(graph, k, weight) for member in family)


def property2(graph, k, inserted, family):
    touching = {frozenset(path) for path in k_paths(graph, k) if set(path) & set(inserted)}
    return all(path & set(member) for member in family for path in touching)


def without(graph, vertices):
    """A copy that keeps the order of the vertices, as `Graph.subgraph` need not."""
    rest = graph.copy()
    rest.remove_nodes_from(list(vertices))
    return rest


def random_graph(seed, sizes=(4, 9), weights=(0, 1, 1, 2, 3, 5, 10)):
    rng = random.Random(seed)
    graph = nx.gnp_random_graph(rng.randint(*sizes), rng.uniform(0.15, 0.6), seed=rng)
    nx.set_node_attributes(graph, {v: rng.choice(weights) for v in graph}, "weight")
    return graph


def random_insertion(seed, **options):
    """(old, new, inserted), with one to three inserted vertices."""
    new = random_graph(seed, **options)
    rng = random.Random(f"inserted {seed}")
    inserted = rng.sample(list(new), rng.randint(1, min(3, len(new))))
    return without(new, inserted), new, inserted
