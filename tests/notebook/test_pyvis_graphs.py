import networkx as nx
import pytest
from pyvis.network import Network

import pvccore
from pvcviz import to_pyvis
from pvcviz.story.look.roles import PALETTE, ROLES


def test_the_network_has_every_vertex_in_the_apps_colours_and_the_graph_is_unchanged():
    G = nx.path_graph([1, "1", (2, 3), 4, "new"])
    nx.set_edge_attributes(G, 7, "weight")
    before = G.copy()
    network = to_pyvis(G, pvccore.min_cover(G, 3), ["new"])
    assert type(network) is Network
    assert network.get_nodes() == [1, "'1'", "(2, 3)", 4, "new"]
    assert network.neighbors(4) == {"(2, 3)", "new"}
    assert network.get_node("(2, 3)")["color"]["background"] == ROLES["cover"].light
    assert network.get_node("new")["color"]["border"] == PALETTE["inserted"][0]
    assert [edge.get("dashes", False) for edge in network.edges] == [False, False, False, True]
    assert nx.utils.graphs_equal(G, before)
    with pytest.raises(ValueError, match="the cover: vertex 9 is not in the graph"):
        to_pyvis(G, [9])


def test_every_way_of_writing_gives_one_page_that_any_locale_can_write(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    network = to_pyvis(nx.path_graph(["Łódź", "東京"]))
    network.heading = "Ω"
    network.show_buttons()
    network.write_html("written.html")
    network.show("shown.html")
    pages = {path.name: path.read_text("ascii") for path in tmp_path.iterdir()}
    assert pages == dict.fromkeys(["written.html", "shown.html"], network.generate_html())
