import pytest

import pvccore
from pvcviz import read_graph, samples
from pvcviz.notebook.given_graph import GivenGraph


def test_weights_labels_and_places_reach_the_solver_and_the_player(tmp_path):
    (tmp_path / "edges.csv").write_text("source,target\na,b\nb,c\nc,c\n")
    (tmp_path / "nodes.csv").write_text(
        "id,label,weight,lon,lat\na,North,2,0,1\nb,Hub,5,0,0\nc,East,3,1,0\n"
    )
    G = read_graph(tmp_path / "edges.csv", nodes=tmp_path / "nodes.csv")
    assert G.nodes["a"] == {"weight": 2, "label": "North", "pos": (0, 1)}
    assert "Dropped 1 loop." in G.graph["notes"]
    assert G.graph["doubts"] == []
    assert pvccore.min_cover(G, 3).vertices == {"a"}
    drawn = [(v.name, v.x, v.y) for v in GivenGraph.of(G).scenario(()).vertices]
    assert drawn == [("North", 0, -120), ("Hub", 0, 0), ("East", 120, 0)]


def test_a_scenario_keeps_its_inserted_vertices():
    G = read_graph(samples.FOLDER / "s2-wins.json")
    assert (
        tuple(v for v, new in G.nodes(data="inserted") if new) == samples.load("s2-wins").inserted
    )


def test_each_doubt_is_a_warning_at_the_callers_line(tmp_path):
    (tmp_path / "towns.txt").write_bytes("Plzeň Brno\nBrno Třebíč\n".encode("cp1250"))
    with pytest.warns(UserWarning) as caught:
        G = read_graph(tmp_path / "towns.txt")
    assert [str(w.message) for w in caught] == [
        f"{tmp_path / 'towns.txt'}: {doubt}" for doubt in G.graph["doubts"]
    ]
    assert {w.filename for w in caught} == {__file__}
    G = read_graph(tmp_path / "towns.txt", encoding="cp1250")
    assert (list(G), G.graph["doubts"]) == (["Plzeň", "Brno", "Třebíč"], [])


def test_what_is_no_file_is_refused(tmp_path):
    with pytest.raises(ValueError, match=r"missing\.gml"):
        read_graph(tmp_path / "missing.gml")
    with pytest.raises(ValueError, match="expected the path of a file, not int"):
        read_graph(0)
