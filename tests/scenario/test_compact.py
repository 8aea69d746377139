"""The arrays behind a scenario must behave as plain pairs and as networkx would."""

import json
import pickle
import random
from dataclasses import fields, replace

import networkx as nx
import pytest

from pvccore import repair
from pvcviz.formats import read_graph
from pvcviz.scenario import Scenario, Vertex, edits
from pvcviz.scenario.file import scenario_from

seeded = pytest.mark.parametrize("seed", range(25))


def some_graph(seed):
    chance = random.Random(seed)
    ids = [f"v{n}" for n in chance.sample(range(99), 12)]
    vertices = [Vertex(v, chance.choice([1, 2.5]), inserted=chance.random() < 0.2) for v in ids]
    pairs = (tuple(chance.sample(ids, 2)) for _ in range(seed))
    return chance, tuple(vertices), tuple({frozenset(pair): pair for pair in pairs}.values())


def in_order(graph):
    return list(graph.nodes(data=True)), [(v, list(around)) for v, around in graph.adjacency()]


@seeded
def test_the_graphs_are_those_that_networkx_builds_edge_by_edge(seed):
    _, vertices, edges = some_graph(seed)
    scenario, new = Scenario(vertices, edges), nx.Graph()
    new.add_nodes_from((v.id, {"weight": v.weight}) for v in vertices)
    new.add_edges_from(edges)
    problem, whole = scenario.problem, in_order(new)
    assert list(scenario.neighbours.items()) == whole[1]
    assert in_order(problem.new_graph()) == in_order(problem.graphs()[1]) == whole
    new.remove_nodes_from(scenario.inserted)
    assert in_order(problem.old_graph()) == in_order(problem.graphs()[0]) == in_order(new)
    assert in_order(problem.bare(scenario.inserted).new_graph()) == in_order(new)


@seeded
def test_graphs_that_share_their_rows_are_repaired_as_separate_copies_are(seed):
    _, vertices, edges = some_graph(seed)
    old, new, k = Scenario(vertices, edges).problem.graphs()
    assert repair(old, new, k) == repair(old.copy(), new.copy(), k)


@seeded
def test_edits_keep_the_order_and_direction_of_the_edges(seed):
    chance, vertices, edges = some_graph(seed)
    scenario, ids = Scenario(vertices, edges), [v.id for v in vertices]
    more = [tuple(chance.sample([*ids, "new"], 2)) for _ in range(20)]
    firsts = {}
    for edge in (*edges, *more):
        firsts.setdefault(frozenset(edge), edge)
    assert list(edits.add(scenario, [Vertex("new")], more).edges) == list(firsts.values())
    left = [e for e in edges if ids[3] not in e and e not in more and e[::-1] not in more]
    assert list(edits.remove(scenario, [ids[3]], more).edges) == left
    assert scenario.edge_array.touching(ids[:2]) == [e for e in edges if {*e} & {*ids[:2]}]


@seeded
def test_a_files_edges_are_listed_as_networkx_lists_them(seed):
    _, vertices, edges = some_graph(seed)
    links = [{"source": u, "target": v} for u, v in edges]
    data = json.dumps({"nodes": [{"id": v.id} for v in vertices], "edges": links}).encode()
    reading = read_graph(data, "graph.json")
    assert list(scenario_from(reading, "graph.json").edges) == list(reading.graph.edges)


def test_any_difference_shows_in_equality_and_in_the_digest():
    _, vertices, edges = some_graph(20)
    scenario = Scenario(vertices, edges)
    others = [
        replace(scenario, edges=edges[1:]),
        replace(scenario, edges=edges[::-1]),
        edits.set_weights(scenario, {vertices[0].id: 7}),
        edits.rename(scenario, vertices[0].id, "other"),
        replace(scenario, k=4),
    ]
    for other in others:
        assert other != scenario and other.problem != scenario.problem
    assert len({s.digest for s in (scenario, *others)}) == len(others) + 1
    copy = pickle.loads(pickle.dumps(scenario))
    assert (copy, copy.digest, hash(copy.problem)) == (
        scenario,
        scenario.digest,
        hash(scenario.problem),
    )


def test_a_scenario_that_was_pickled_with_plain_tuples_still_loads():
    _, vertices, edges = some_graph(20)
    scenario, loaded = Scenario(vertices, edges), Scenario.__new__(Scenario)
    state = {f.name: getattr(scenario, f.name) for f in fields(Scenario)}
    loaded.__setstate__(state | {"edges": edges})
    assert loaded.problem == scenario.problem
