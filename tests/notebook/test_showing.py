import base64
import csv
import gzip
import html
import json
import re
import subprocess
import sys
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest

import pvccore
from pvcviz import read_graph, samples, show
from pvcviz.export import export
from pvcviz.notebook import sparing, why_figure
from pvcviz.notebook.given_graph import GivenGraph
from pvcviz.story.language import plain


def weighted_path():
    G = nx.path_graph("uvwxa")
    nx.set_node_attributes(G, {"u": 4, "v": 2, "w": 3, "x": 4}, "weight")
    return G


def captions(lesson):
    return [plain(story.frames[step].caption) for story, step in lesson._steps]


def figure_text(lesson, tmp_path, **which):
    lesson.save(tmp_path / "figure.svg", **which)
    return ElementTree.parse(tmp_path / "figure.svg").find("{*}desc").text


class Twin:
    def __repr__(self):
        return "twin"


def test_any_vertices_and_weights_give_the_solvers_result_and_stay_unchanged(tmp_path):
    names = [1, "1", "'1'", (1, 2), "(1, 2)", frozenset("ba"), Twin(), Twin(), "", np.int64(7)]
    weights = [np.int64(2), np.float32(0.1), Fraction(1, 3), Decimal("1.5"), 0, 1, 2.5, 3, 1, 1]
    G = nx.MultiGraph(nx.cycle_graph(names))
    G.add_edges_from([(1, 1), ("1", 1)])
    nx.set_node_attributes(G, dict(zip(names, weights, strict=True)), "weight")
    before = repr((G.nodes(data=True), G.edges(data=True), G.graph))
    lesson = show(G, np.int64(3), iter(names[-2:]))
    expected = pvccore.reoptimize(G.subgraph(names[:-2]), G, 3)
    result = lesson._solved.analysis.result
    assert result.cover == {lesson._ids[v] for v in expected.cover}
    assert float(result.weight) == expected.weight
    lesson.save(tmp_path / "graph.graphml")
    assert nx.read_graphml(tmp_path / "graph.graphml").nodes["(1, 2)"]["weight"] == 1.5
    assert len(set(lesson._ids.values())) == len(names)
    assert [lesson._ids[v] for v in (1, (1, 2), frozenset("ab"))] == ["1", "(1, 2)", "{a, b}"]
    assert repr((G.nodes(data=True), G.edges(data=True), G.graph)) == before


def test_thirds_add_up_exactly_in_the_captions():
    G = nx.star_graph(4)
    nx.set_node_attributes(G, {0: 9, **dict.fromkeys((1, 2, 3, 4), Fraction(1, 3))}, "weight")
    told = captions(show(G, 2, [0], family=[[1, 2, 3, 4]]))
    assert any("{1, 2, 3, 4}, of weight 4/3, seals off" in caption for caption in told), told


@pytest.mark.parametrize("written", [tuple, np.array, lambda p: f"{p[0]},{p[1]}!"])
def test_a_tiny_layout_keeps_its_shape_with_y_upwards(written):
    G = nx.cycle_graph(5)
    for v, pos in enumerate([(-0.01, -0.01), (0.01, -0.01), (0.01, 0.01), (-0.01, 0.01)]):
        G.nodes[v]["pos"] = written(pos)
    *placed, loose = GivenGraph.of(G).scenario([4]).vertices
    assert [(v.x, v.y) for v in placed] == [(-60, 60), (60, 60), (60, -60), (-60, -60)]
    assert loose.x is not None


def test_an_own_approximation_gets_what_reoptimize_gives_it(tmp_path):
    G = nx.grid_2d_graph(2, 4)
    nx.set_node_attributes(G, "red", "colour")
    seen = []

    def everything(H, k):
        seen.append((list(H.nodes(data=True)), list(H.edges), k))
        return H

    old = G.copy()
    old.remove_node((1, 3))
    expected = pvccore.reoptimize(old, G, 3, approx=(everything, 4))
    by_the_solver, seen = seen, []
    lesson = show(G, 3, [(1, 3)], approx=(lambda H, k: everything(H, k), 4))
    assert seen[:-1] == by_the_solver
    assert lesson._solved.analysis.scratch.weight == len(G)
    assert repr(lesson).endswith("guaranteed <= 1.75>")
    lesson.save(tmp_path / "candidates.csv")
    rows = csv.DictReader((tmp_path / "candidates.csv").read_text("utf-8-sig").splitlines())
    assert [int(row["s2_weight"]) for row in rows] == [s2 for _, s2 in expected.weights]


def test_only_a_cover_that_is_proven_for_the_old_graph_saves_its_solve(monkeypatch):
    G = weighted_path()
    assert "old cover 3 (optimum 2)" in repr(show(G, 3, ["a"], old_cover={"w"}))
    heavier = G.subgraph("uvwx").copy()
    heavier.nodes["v"]["weight"] = 9
    assert "old cover 3 (optimum 2)" in repr(
        show(G, 3, ["a"], old_cover=pvccore.min_cover(heavier, 3))
    )
    monkeypatch.delattr("pvcviz.notebook.showing.old_cover_of")
    earlier = pvccore.repair(G.subgraph("uvw"), G.subgraph("uvwx"), 3)
    for proven in (pvccore.min_cover(G.subgraph("uvwx"), 3), earlier):
        assert "old optimum 2 -> result 3" in repr(show(G, 3, ["a"], old_cover=proven))


@pytest.mark.parametrize(("old_gap", "gap", "solves"), [(0, 0, 0), (0, 1, 1), (1, 2, 1), (2, 2, 0)])
def test_a_large_graph_is_solved_again_only_where_that_can_tell_more(
    monkeypatch, old_gap, gap, solves
):
    """The gaps are what the old graph's solve and the repair leave unproven."""
    G, sizes, solve, repair = nx.path_graph(12), [], pvccore.min_cover, pvccore.repair

    def short_of_proof(result, by):
        return replace(result, lower_bound=result.weight - by, optimal=not by)

    def counted(graph, k, **options):
        sizes.append(len(graph))
        return short_of_proof(solve(graph, k, **options), old_gap * (len(graph) < len(G)))

    sparing._remembered.cache_clear()
    monkeypatch.setattr(sparing, "MOST_SOLVED_TWICE", 5)
    monkeypatch.setattr(pvccore, "min_cover", counted)
    monkeypatch.setattr(pvccore, "repair", lambda *a, **o: short_of_proof(repair(*a, **o), gap))
    assert "result 4 | true optimum 4" in repr(show(G, 3, [11]))
    assert (sizes.count(11), sizes.count(12)) == (1, solves)
    G.add_edge(11, 5)
    show(G, 3, [11])
    assert sizes.count(11) == 1
    G.nodes[0]["weight"] = 2
    show(G, 3, [11])
    assert sizes.count(11) == 2


def test_a_family_without_property_1_is_stepped_to_its_result():
    lesson = show(weighted_path(), 3, ["a"], family=(member for member in [{"x"}]))
    assert repr(lesson).endswith("true optimum 3 | ratio 2, no guarantee | Property 1 fails>")
    assert any("no member lies inside an optimum" in caption for caption in captions(lesson))


def test_a_family_without_property_2_ends_on_the_missed_path(tmp_path):
    lesson = show(weighted_path(), 3, ["a"], family=[{"a"}, {"v"}, {"x"}])
    assert captions(lesson)[-1].startswith("Property 2 fails: F2 misses the 3-path a–x–w")
    assert figure_text(lesson, tmp_path) == captions(lesson)[-1]
    with pytest.raises(ValueError, match=r"no result to save\. Property 2 fails"):
        lesson.save(tmp_path / "candidates.csv")


def test_a_sample_and_its_file_give_the_exported_lesson(tmp_path):
    exported = export(samples.load("s2-wins"), ".html")
    for source in ("s2-wins", samples.FOLDER / "s2-wins.json"):
        show(source).save(tmp_path / "lesson.html")
        assert (tmp_path / "lesson.html").read_bytes() == exported
    assert "no guarantee" in repr(show("s2-wins", as_printed=True))


def test_a_cell_holds_one_frame_with_names_as_text():
    name = '"></iframe></script><b>'
    G = nx.path_graph([name, "b", "c"], nx.Graph(name=name))
    cell = show(G, 3, ["c"])._repr_html_()
    assert cell.count("<iframe") == cell.count("</iframe>") == 1
    assert "<b>" not in cell
    assert cell.isascii()
    page = html.unescape(re.search(r'srcdoc="([^"]*)"', cell)[1])
    assert "<dialog" not in page
    stories = json.loads(re.search(r'type="application/json">(.*?)</script>', page)[1])["stories"]
    assert json.dumps(name) in gzip.decompress(base64.b64decode(stories[0])).decode()


def test_a_figure_is_of_the_step_that_the_player_numbers_or_says_why(tmp_path):
    lesson = show(weighted_path(), 3, ["a"], old_cover=["v"], family=[["w"]])
    assert figure_text(lesson, tmp_path, step=2) == captions(lesson)[1]
    assert re.fullmatch(
        r"Of S¹ and S², S² is the result\. w is in both: it belongs to the member in hand\. "
        r"No other vertex of S² meets the 3-path .–.–.\.",
        figure_text(lesson, tmp_path, why="w"),
    )
    assert "v is not in S²." in figure_text(lesson, tmp_path, why="v")


def test_past_the_familys_limit_a_figure_says_why_a_far_vertex_is_in_the_cover(
    tmp_path, monkeypatch
):
    monkeypatch.setattr("pvcviz.story.lesson.FAMILY_STEPS", 10)  # to be quick
    G = nx.path_graph(120)
    G.add_edges_from((0, ("spoke", i)) for i in range(60))
    G.add_edges_from((("spoke", i), ("tip", i)) for i in range(60))
    G.add_edge("new", 0)
    lesson = show(G, 5, ["new"])
    assert "by the local repair" in repr(lesson)
    far = max(int(v) for v in lesson._solved.analysis.answer.cover if v.isdigit())
    text = figure_text(lesson, tmp_path, why=far)
    assert text.startswith(f"{far} is in the cover: the old cover holds it. No other vertex")
    path = re.search(r"5-path (\S+)\.", text)[1].split("–")
    assert nx.is_simple_path(G, list(map(int, path)))
    assert set(path) & lesson._solved.analysis.answer.cover == {str(far)}
    assert set(path) <= set(ElementTree.parse(tmp_path / "figure.svg").getroot().itertext())


def test_a_figure_among_hubs_is_no_tangle_and_shows_the_insertion_beside_it():
    G = nx.complete_graph(14)
    G.add_edges_from((hub, f"{hub}-{leaf}") for hub in range(14) for leaf in range(3))
    G.add_edge(0, "new")
    scenario = GivenGraph.of(G).scenario(["new"], k=3)
    shown = why_figure._around(scenario, ("0-0", "0", "1"))
    part = scenario.problem.new_graph().subgraph(shown)
    assert {"0-0", "0", "1", "new"} < set(part)
    assert nx.is_connected(part)
    assert part.size() <= 2 * len(part)
    assert len(set(shown.values())) == len(part)


def with_attribute(**data):
    G = weighted_path()
    G.nodes["u"].update(data)
    return G


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"G": [(1, 2)]}, "expected a networkx graph, not list"),
        ({"G": nx.DiGraph(weighted_path())}, r"directed; pass graph\.to_undirected"),
        ({"G": with_attribute(weight=-1)}, "vertex 'u' has a negative weight"),
        ({"G": with_attribute(pos=(0, np.nan))}, "vertex 'u' has a pos that is not"),
        ({"G": with_attribute(pos=3)}, "vertex 'u' has a pos that is not"),
        ({"G": nx.grid_2d_graph(2, 2), "inserted": (0, 1)}, r"write \[\(0, 1\)\]"),
        ({"G": "s2-wins"}, "a scenario has its own k"),
        ({"G": "s3-wins", "k": None, "inserted": None}, "no file or sample called s3-wins"),
        ({"G": samples.FOLDER / "petersen.txt", "k": None, "inserted": None}, "not a scenario"),
        ({"k": 13}, "k must be a whole number from 2 to 12"),
        ({"k": 3.0}, "k must be a whole number"),
        ({"inserted": None}, "needs k and the inserted vertices"),
        ({"inserted": ["z"]}, "the inserted vertices: vertex 'z' is not in the graph"),
        ({"inserted": [["a"]]}, "must be a collection of vertices"),
        ({"old_cover": ["u"]}, "not a cover: it misses the 3-path"),
        ({"old_cover": pvccore.Cover(frozenset("u"), 4, 4, True)}, "not a cover"),
        ({"old_cover": ["v", "a"]}, "'a', which is not in the old graph"),
        ({"approx": "best"}, "approx must be one of"),
        ({"approx": len}, r"a pair \(function, rho\)"),
        ({"approx": (lambda G, k: G, 0.5)}, "rho must be"),
        ({"approx": (lambda G, k: [], 2)}, "approx returned no cover"),
        ({"approx": (lambda G, k: None, 2)}, "the answer of approx must be a collection"),
        ({"family": []}, "the family is empty"),
        ({"family": len}, "the family must be a collection"),
        ({"family": [["z"]]}, "a member of the family: vertex 'z'"),
        ({"family": [["a"]], "as_printed": True}, "takes no family"),
    ],
)
def test_bad_input_names_its_cause(change, message):
    with pytest.raises(ValueError, match=message):
        show(**{"G": weighted_path(), "k": 3, "inserted": ["a"], **change})


def test_a_number_or_a_label_in_place_of_a_vertex_is_pointed_out(tmp_path):
    (tmp_path / "edges.txt").write_text("1 2\n2 3\n3 4\n4 1\n1 3")
    G = read_graph(tmp_path / "edges.txt")
    G.nodes["2"]["label"] = "Paris"
    lesson = show(G, 3, ["4"])
    for typed in (2, "Paris"):
        with pytest.raises(ValueError, match="not in the graph; did you mean '2'"):
            lesson.save(tmp_path / "why.svg", why=typed)
        with pytest.raises(ValueError, match="not in the graph; did you mean '2'"):
            show(G, 3, [typed])
    G.add_edge(2, "new")
    with pytest.warns(UserWarning, match="both 2 and '2'") as caught:
        show(G, 3, ["new"])
    assert caught[0].filename == __file__


def test_a_refused_save_writes_nothing(tmp_path):
    lesson = show(weighted_path(), 3, ["a"])
    for name, which, message in [
        ("a.pdf", {}, "must end in"),
        ("a.html", {"step": 1}, "are for a figure"),
        ("a.svg", {"step": 0}, "step must be a whole number from 1"),
        ("a.svg", {"why": "z"}, "'z' is not in the graph"),
        ("a.svg", {"why": "a", "step": 1}, "not both"),
    ]:
        with pytest.raises(ValueError, match=message):
            lesson.save(tmp_path / name, **which)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("G", [nx.Graph(), nx.empty_graph(1)])
def test_a_graph_with_no_path_has_a_lesson(G):
    assert "old optimum 0" in repr(show(G, 3, list(G)))


@pytest.mark.slow
def test_a_script_does_not_load_streamlit():
    script = (
        "import sys, pvcviz; from pvcviz import *; show('s2-wins')._repr_html_(); "
        "sys.exit('streamlit' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
