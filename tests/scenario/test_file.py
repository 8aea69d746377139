import json
from dataclasses import replace
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pvcviz.scenario import ChainLink, Scenario, Vertex
from pvcviz.scenario.file import open_scenario, save_scenario
from pvcviz.scenario.share_link import pack, share_link, unpack

HERE = Path(__file__).parent

# Released files and links: never change these two fixtures, only add to them.
VERSION_1 = Scenario(
    vertices=(
        Vertex("01", 0.1, 0, 0),
        Vertex("1", 10, 120.5, -40, label="Málaga"),
        Vertex("2", 0, -120, 0, label="Málaga"),
        Vertex("北京", 3, 240, 0),
        Vertex("a", 2, 180, 110, inserted=True),
    ),
    edges=(("01", "1"), ("01", "2"), ("1", "北京"), ("1", "a"), ("北京", "a")),
    k=4,
    title="Every field of version 1",
    note="Málaga <b>&</b> 北京",
    approx="primal-dual",
    as_printed=True,
    old_cover=("01",),
    epsilon=0.25,
    max_members=900,
    time_limit=2.5,
    family=(("a",), ("1", "北京")),
    chain=(ChainLink(("北京",), 0, 0.1, 0.1, True, 1.75),),
    extra={"course": {"week": 7}},
)


def test_a_version_1_file_opens_whole():
    assert open_scenario((HERE / "version-1.json").read_bytes(), "old.json") == VERSION_1


def test_a_version_1_link_opens_whole():
    assert unpack((HERE / "version-1.link").read_text().strip(), "the link") == VERSION_1


names = st.text(min_size=1, max_size=6) | st.sampled_from(["1", "01", "1.0", " a", "null", "=2+3"])
weights = st.integers(0, 10**20) | st.floats(0, 1e15)
coordinates = st.floats(-1e6, 1e6)


@st.composite
def scenarios(draw):
    ids = draw(st.lists(names, max_size=7, unique=True))
    vertex = {"weight": weights, "x": coordinates, "y": coordinates, "inserted": st.booleans()}
    vertices = [draw(st.builds(Vertex, st.just(v), label=st.none() | names, **vertex)) for v in ids]
    pairs = [(u, v) for i, u in enumerate(ids) for v in ids[:i]]

    def some(items):
        return st.lists(st.sampled_from(items), unique=True).map(tuple) if items else st.just(())

    return Scenario(
        vertices=tuple(vertices),
        edges=draw(some(pairs)),
        k=draw(st.integers(2, 12)),
        title=draw(st.text()),
        note=draw(st.text()),
        approx=draw(st.sampled_from(["auto", "greedy", "exact"])),
        as_printed=draw(st.booleans()),
        old_cover=draw(st.none() | some([v.id for v in vertices if not v.inserted])),
        epsilon=draw(st.floats(0.01, 5)),
        time_limit=draw(st.floats(0.1, 500)),
        family=draw(st.none() | st.lists(some(ids), max_size=3).map(tuple)),
    )


def unordered(scenario):
    return replace(scenario, edges=()), {frozenset(edge) for edge in scenario.edges}


@given(scenarios())
def test_a_saved_scenario_opens_as_it_was(scenario):
    assert unordered(open_scenario(save_scenario(scenario), "saved.json")) == unordered(scenario)
    assert unordered(unpack(pack(scenario), "the link")) == unordered(scenario)


def test_networkx_opens_a_saved_scenario():
    graph = nx.node_link_graph(json.loads(save_scenario(VERSION_1)), edges="edges")
    assert (len(graph), graph.number_of_edges(), graph.graph["k"]) == (5, 5, 4)


def file_with(**graph):
    nodes = [{"id": 1}, {"id": "a", "inserted": True}]
    return json.dumps({"graph": {"pvcviz": 1, "k": 3, **graph}, "nodes": nodes}).encode()


def test_only_the_version_k_and_the_ids_are_required():
    assert open_scenario(file_with(), "s.json") == Scenario(
        (Vertex("1"), Vertex("a", inserted=True))
    )


def test_numeric_ids_in_the_old_cover_are_read_as_text():
    assert open_scenario(file_with(old_cover=[1]), "s.json").old_cover == ("1",)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"pvcviz": 2}, "version 2, which is newer"),
        ({"pvcviz": "one"}, "version"),
        ({"k": None}, 'needs "k"'),
        ({"k": 13}, "from 2 to 12, not 13"),
        ({"k": "3"}, '"k" must be a whole number'),
        ({"approx": "best"}, "approx must be one of"),
        ({"approx": "local-ratio", "k": 5}, "only for k = 3 and k = 4"),
        ({"time_limit": -1}, "time_limit must be a positive number"),
        ({"old_cover": "1"}, '"old_cover" must be a list'),
        ({"old_cover": ["a"]}, "'a', which is not in the old graph"),
        ({"family": [["z"]]}, "'z', which is not a vertex"),
        ({"chain": [{"inserted": []}]}, '"old_weight"'),
        ({"chain": [{"inserted": [], "old_weight": float("nan")}]}, "finite number"),
    ],
)
def test_a_bad_setting_is_named_with_its_file(settings, cause):
    with pytest.raises(ValueError, match=f"s.json.*{cause}"):
        open_scenario(file_with(**settings), "s.json")


def test_a_link_that_is_cut_or_changed_never_opens_as_another_graph():
    packed = pack(VERSION_1)
    for position in range(len(packed) - 1):
        other = "A" if packed[position] != "A" else "B"
        for damaged in (packed[:position], packed[:position] + other + packed[position + 1 :]):
            try:
                assert unpack(damaged, "the link") == VERSION_1
            except ValueError as error:
                assert "the link is damaged" in str(error)


def test_a_scenario_too_big_for_a_link_is_refused():
    big = Scenario(tuple(Vertex(str(v), v * 7919 % 1009, v * v % 997, v) for v in range(3000)))
    with pytest.raises(ValueError, match="a link holds 8,000"):
        share_link("http://localhost/", big, 0, {})
