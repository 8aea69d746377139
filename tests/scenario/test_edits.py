from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pvccore.errors import InputError
from pvcviz.scenario import (
    ChainLink,
    Scenario,
    Vertex,
    edits,
    gestures,
    insertions,
    notation,
    tables,
)
from pvcviz.scenario.generators import generate
from pvcviz.scenario.layouts import placed

LINK = ChainLink(("x",), 0, 1, 1, True, 1.5)
SAMPLE = Scenario(
    (*(Vertex(v, 2, 120 * i, 0) for i, v in enumerate("xyz")), Vertex("a", 1, 0, 120, True)),
    (("x", "y"), ("y", "z"), ("a", "x")),
    title="Sample",
    note="Look at y.",
    old_cover=("y",),
    family=(("a",), ("a", "x"), ("x",)),
    chain=(LINK,),
)


def pairs(scenario):
    return {"".join(sorted(edge)) for edge in scenario.edges}


@pytest.mark.parametrize(
    "change",
    [
        lambda s: edits.add(s, [Vertex("w")]),
        lambda s: edits.add(s, edges=[("x", "z")]),
        lambda s: edits.remove(s, ["y"]),
        lambda s: edits.remove(s, edges=[("y", "x")]),
        lambda s: edits.set_weights(s, {"z": 5}),
        lambda s: edits.mark_inserted(s, ["y"]),
        lambda s: edits.with_inserted(s, []),
        lambda s: edits.with_k(s, 4),
    ],
)
def test_a_change_to_the_old_problem_drops_its_cover_its_chain_and_the_note(change):
    new = change(SAMPLE)
    assert (new.old_cover, new.chain, new.note, new.title) == (None, (), "", "Sample (edited)")


@pytest.mark.parametrize(
    "change",
    [
        lambda s: edits.add(s, edges=[("a", "z")]),
        lambda s: edits.set_weights(s, {"a": 5}),
        lambda s: edits.remove(s, ["a"]),
        lambda s: insertions.insert_preset(s, "star", ["z"]),
    ],
)
def test_a_change_to_the_insertion_keeps_the_old_cover_but_not_the_note(change):
    new = change(SAMPLE)
    assert (new.old_cover, new.chain, new.note) == (("y",), (LINK,), "")


def test_an_edit_that_changes_no_result_keeps_everything():
    assert edits.add(SAMPLE, edges=[("y", "x")]) == SAMPLE
    assert edits.with_k(SAMPLE, 3) == edits.with_old_cover(SAMPLE, {"y"}) == SAMPLE
    assert replace(edits.move(SAMPLE, {"y": (5, 6)}), vertices=SAMPLE.vertices) == SAMPLE


def test_a_rename_reaches_every_mention():
    new = edits.rename(edits.rename(SAMPLE, "y", " hub "), "x", "w")
    assert new.edges == (("w", "hub"), ("hub", "z"), ("a", "w"))
    assert (new.old_cover, new.family[2], new.chain[0].inserted) == (("hub",), ("w",), ("w",))


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda s: edits.rename(s, "x", "y"), "already called 'y'"),
        (lambda s: edits.rename(s, "x", " "), "needs a name"),
        (lambda s: edits.set_weights(s, {"x": -1}), "negative"),
        (lambda s: edits.remove(s, ["q"]), "no vertex 'q'"),
        (lambda s: edits.add(s, edges=[("x", "x")]), "itself"),
        (lambda s: edits.with_old_cover(s, ["a"]), "not in the old graph"),
        (lambda s: insertions.keeping_old(s, edits.remove(s, edges=[("x", "y")])), "x–y"),
        (lambda s: insertions.keeping_old(s, edits.add(s, edges=[("z", "x")])), "x–z"),
        (lambda s: insertions.keeping_old(s, edits.set_weights(s, {"x": 9})), "weight of x"),
        (lambda s: notation.from_text(s, "a b\na b 5"), "line 2: expected an edge"),
        (lambda s: notation.from_text(s, "a = -1"), "line 1: a weight"),
        (lambda s: notation.from_text(s, "a = nan"), "line 1: a weight"),
        (lambda s: notation.from_text(s, "\na - a"), "line 2: an edge cannot join"),
        (lambda s: notation.from_text(s, '"a - b'), "line 1: expected"),
    ],
)
def test_a_bad_edit_names_its_cause(change, cause):
    with pytest.raises(InputError, match=cause):
        change(SAMPLE)


def test_the_family_loses_deleted_vertices_and_goes_with_the_insertion():
    assert edits.remove(SAMPLE, ["x"]).family == (("a",), ())
    assert edits.remove(SAMPLE, ["a"]).family is None


def test_local_ratio_gives_way_only_where_it_does_not_apply():
    scenario = replace(SAMPLE, approx="local-ratio")
    assert [edits.with_k(scenario, k).approx for k in (2, 4, 5)] == ["auto", "local-ratio", "auto"]


def test_accepting_makes_the_result_the_old_cover():
    link = replace(LINK, inserted=("a",))
    new = edits.accept(SAMPLE, frozenset("ay"), link)
    assert (new.inserted, new.old_cover, new.chain) == ((), ("y", "a"), (LINK, link))
    assert new.family is None


def test_picking_a_cover_starts_from_the_one_on_screen():
    pick = {"type": "cover", "ids": ["x"]}
    assert gestures.applied(SAMPLE, pick, solved=["z"]).old_cover == ("x", "y")
    assert gestures.applied(replace(SAMPLE, old_cover=None), pick, ["x"]).old_cover == ()


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        ("vertex", nx.empty_graph(1)),
        ("edge", nx.path_graph(2)),
        ("path", nx.path_graph(3)),
        ("triangle", nx.cycle_graph(3)),
        ("star", nx.star_graph(3)),
    ],
)
def test_a_preset_is_its_shape_joined_to_the_chosen_vertices(shape, expected):
    new = insertions.insert_preset(generate("path", 3), shape, ["1", "3"], weight=4)
    graph = new.problem.new_graph()
    assert nx.is_isomorphic(graph.subgraph(new.inserted), expected)
    assert set(nx.edge_boundary(graph, new.inserted)) == {("a", "1"), ("a", "3")}
    assert {new.by_id[v].weight for v in new.inserted} == {4}


def test_names_that_clash_are_primed_or_merged_or_lettered():
    graph = notation.from_text(Scenario(), "z - n - z'\nn = 7")
    assert insertions.clashes(SAMPLE, graph) == ["z"]
    primed = insertions.insert_graph(SAMPLE, graph)
    assert (primed.inserted, primed.by_id["n"].weight) == (("a", "z''", "n", "z'"), 7)
    merged = insertions.insert_graph(SAMPLE, graph, clash="merge")
    assert pairs(merged) - pairs(SAMPLE) == {"nz", "nz'"}
    lettered = insertions.insert_graph(SAMPLE, graph, ["y"], clash="letters")
    assert pairs(lettered) - pairs(SAMPLE) == {"bc", "cd", "by"}
    assert merged.vertices[:4] == lettered.vertices[:4] == SAMPLE.vertices


def test_a_merged_graph_cannot_add_an_old_edge():
    with pytest.raises(InputError, match="x–z would change the old graph"):
        insertions.insert_graph(SAMPLE, notation.from_text(Scenario(), "x-z-n"), clash="merge")


def test_a_part_attached_by_name_comes_to_a_far_vertex_but_stays_by_a_near_one():
    loose = placed(insertions.insert_preset(generate("grid", 400), "edge"))
    near = edits.add(loose, edges=[("200", "a")])
    assert insertions.brought_near(loose, near) == near
    far = insertions.brought_near(loose, edits.add(loose, edges=[("1", "a")]))
    assert far.vertices[:400] == loose.vertices[:400]
    assert all(abs(far.by_id[v].x) + abs(far.by_id[v].y) < 400 for v in "ab")


@given(st.lists(st.text(min_size=1), min_size=2, max_size=5, unique=True), st.data())
def test_any_graph_survives_the_text_box(ids, data):
    weights = st.integers(0, 10**20) | st.floats(0, 1e30)
    labels = st.sampled_from([None, "twin", "a - b", *ids])
    vertices = tuple(
        Vertex(v, data.draw(weights), 1, 2, data.draw(st.booleans()), data.draw(labels))
        for v in ids
    )
    scenario = Scenario(vertices, tuple((ids[0], v) for v in ids[1:]), note="kept")
    assert notation.from_text(scenario, notation.as_text(scenario)) == scenario


def test_the_text_box_reads_what_people_type():
    text = "x-y -- z # a path\r\nz,p\np -> q\nq: r s\n\n+ a = 2,5\na  x\nlone"
    new = notation.from_text(SAMPLE, text)
    assert pairs(new) == {"xy", "yz", "pz", "pq", "qr", "qs", "ax"}
    assert new.by_id["a"] == Vertex("a", 2.5, 0, 120, inserted=True)
    assert new.by_id["lone"] == Vertex("lone")


def test_a_change_to_a_table_is_that_edit():
    vertices, edges = tables.listed(SAMPLE, inserted_only=True)
    assert (vertices, edges) == ([SAMPLE.by_id["a"]], [("a", "x")])
    changes = tables.Changes({0: {"name": "p", "weight": 4.0}}, [{"weight": 2}, {"name": "q"}])
    new = tables.change_vertices(SAMPLE, vertices, changes, inserted=True)
    assert [(v, new.by_id[v].weight) for v in new.inserted] == [("p", 4), ("a", 2), ("q", 1)]

    changes = tables.Changes({0: {"to": "z"}}, [{"from": "a", "to": " y"}, {"from": "a"}], [1])
    assert pairs(tables.change_edges(SAMPLE, SAMPLE.edges, changes)) == {"xz", "ax", "ay"}
    with pytest.raises(InputError, match="no vertex 'q'"):
        tables.change_edges(SAMPLE, edges, tables.Changes({0: {"to": "q"}}))
