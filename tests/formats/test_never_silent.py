"""A random weighted graph, written in any form, comes back as itself, or doubted, or refused."""

import json
import os
import random
from collections import Counter

import networkx as nx
import pytest

from pvcviz.formats import FormatError
from tests.formats.reading import read

ROUNDS = int(os.environ.get("PVCVIZ_FUZZ", "1000")) // 16
NAMES = {
    "from 0": list(range(12)),
    "from 1": list(range(1, 13)),
    "letters": list("ABCDEFGHIJKL"),
    "words": "gate hall yard shed mill pond barn well lane farm dock fort".split(),  # noqa: SIM905
}


class Drawn:
    def __init__(self, chance, names):
        self.n = chance.randint(3, 12)
        self.names = names[: self.n]
        pairs = [(u, v) for n, u in enumerate(self.names) for v in self.names[:n]]
        pairs = chance.sample(pairs, chance.randint(1, min(len(pairs), 2 * self.n)))
        self.edges = [pair[:: chance.choice([1, -1])] for pair in pairs]
        self.m = len(pairs)
        heaviest = chance.choice([3, self.n, 99])
        self.weights = [chance.randint(1, heaviest) for _ in self.names]
        self.by_name = dict(zip(self.names, self.weights, strict=True))
        self.graph = nx.Graph()
        self.graph.add_nodes_from((v, {"weight": w}) for v, w in self.by_name.items())
        self.graph.add_edges_from(self.edges)
        self.near = {v: list(self.graph[v]) for v in self.names}
        self.matrix = [[int(v in self.near[u]) for v in self.names] for u in self.names]
        self.sources, self.targets = map(list, zip(*self.edges, strict=True))
        self.listed, self.weighed = rows(self.edges), rows(self.by_name.items())


def rows(table, between=" ", end="\n"):
    return end.join(between.join(map(str, row)) for row in table)


def each(template, table, between):
    return between.join(template.format(*row) for row in table)


def distances(g, gap):
    return [
        [(i + j + 2) * x or (0 if i == j else gap) for j, x in enumerate(row)]
        for i, row in enumerate(g.matrix)
    ]


# These name only the vertices that have edges, and no weights.
EDGES = {
    "lines": lambda g: g.listed,
    "commas": lambda g: rows(g.edges, ","),
    "a list": lambda g: f"edges = {g.edges}",
    "a bare list": lambda g: str(g.edges),
    "a view": lambda g: repr(g.graph.edges),
    "JSON pairs": lambda g: json.dumps(g.edges),
    "dashes": lambda g: each("{}-{}", g.edges, ", "),
    "arrows": lambda g: each("{} -> {}", g.edges, "; "),
    "pairs on a line": lambda g: rows(g.edges, " ", ", "),
    "MATLAB's pairs": lambda g: f"E = [{rows(g.edges, ' ', '; ')}];",
    "Mermaid": lambda g: "graph TD\n" + each("  {} --- {}", g.edges, "\n"),
    "edge_index": lambda g: json.dumps({"edge_index": [g.sources, g.targets]}),
    "lists of ends": lambda g: json.dumps({"from": g.sources, "to": g.targets}),
    "pandas' columns": lambda g: json.dumps(
        {"source": dict(enumerate(g.sources)), "target": dict(enumerate(g.targets))}
    ),
    "pandas' index": lambda g: json.dumps(
        {n: {"u": u, "v": v} for n, (u, v) in enumerate(g.edges)}
    ),
    "pandas' split": lambda g: json.dumps(
        {"columns": [0, 1], "index": list(range(g.m)), "data": g.edges}
    ),
    "pandas' CSV": lambda g: ",0,1\n" + rows(((n, *e) for n, e in enumerate(g.edges)), ","),
    "R's CSV": lambda g: (
        '"","V1","V2"\n'
        + rows(((f'"{n}"', *map(json.dumps, e)) for n, e in enumerate(g.edges, 1)), ",")
    ),
}
UNWEIGHTED = {
    "counts": lambda g: f"{g.n} {g.m}\n{g.listed}",
    "counts on two lines": lambda g: f"{g.n}\n{g.m}\n{g.listed}",
    "a count": lambda g: f"{g.n}\n{g.listed}",
    "sets": lambda g: (
        f"V = {{{rows([g.names], ', ')}}}\nE = {{{each('{{{}, {}}}', g.edges, ', ')}}}"
    ),
    "a dict": lambda g: f"graph = {g.near}",
    "colons": lambda g: each("{}: {}", ((v, rows([near])) for v, near in g.near.items()), "\n"),
    "neighbours": lambda g: rows((v, *near) for v, near in g.near.items()),
    "TGF": lambda g: each("{0} v{0}", zip(g.names), "\n") + f"\n#\n{g.listed}",
    "a matrix": lambda g: rows(g.matrix),
    "MATLAB": lambda g: f"A = [{rows(g.matrix, ' ', '; ')}]",
    "NumPy": lambda g: "[[" + rows(g.matrix, " ", "]\n [") + "]]",
    "∞": lambda g: rows(distances(g, "∞"), "\t"),
    "dashes in a matrix": lambda g: rows(distances(g, "-")),
    "n in JSON": lambda g: json.dumps({"n": g.n, "edges": g.edges}),
}
WEIGHTED = {
    "a line of weights": lambda g: f"{g.n} {g.m}\n{rows([g.weights])}\n{g.listed}",
    "a weight a line": lambda g: f"{g.n}\n{g.m}\n{rows(zip(g.weights))}\n{g.listed}",
    "weights by vertex": lambda g: f"{g.n}\n{g.m}\n{g.weighed}\n{g.listed}",
    "the same, one line": lambda g: f"{g.n} {g.m}\n{g.weighed}\n{g.listed}",
    "weights below": lambda g: f"{g.n} {g.m}\n{g.listed}\n{rows([g.weights])}",
    "weights and a matrix": lambda g: f"{g.n}\n{rows([g.weights])}\n{rows(g.matrix)}",
    "headings": lambda g: f"# vertices\n{g.weighed}\n# edges\n{g.listed}",
    "two blocks": lambda g: f"{g.weighed}\n\n{g.listed}",
    "weights in JSON": lambda g: json.dumps({"n": g.n, "edges": g.edges, "weights": g.weights}),
    "nodes and weights": lambda g: json.dumps({"V": g.names, "E": g.edges, "w": g.weights}),
    "weights in code": lambda g: f"graph = {g.near}\nweights = {g.by_name}",
    "a column of weights": lambda g: (
        "id,weight,neighbours\n"
        + rows(((v, g.by_name[v], rows([near])) for v, near in g.near.items()), ",")
    ),
}
FORMS = EDGES | UNWEIGHTED | WEIGHTED


@pytest.mark.parametrize("form", FORMS)
def test_no_form_gives_another_graph_in_silence(form):
    chance, outcomes = random.Random(form), Counter()
    for _ in range(ROUNDS):
        drawn = Drawn(chance, NAMES[chance.choice(list(NAMES))])
        text, meant = FORMS[form](drawn), drawn.graph
        meant = meant.edge_subgraph(drawn.edges) if form in EDGES else meant
        try:
            reading = read(text)
        except FormatError:
            outcomes["refused"] += 1
            continue
        outcomes["doubted" if reading.doubts else "read"] += 1
        assert reading.doubts or nx.is_isomorphic(
            reading.graph,
            meant,
            lambda a, b: a["weight"] == (b["weight"] if form in WEIGHTED else 1),
        ), text
    assert outcomes["read"] > ROUNDS / 5, outcomes
