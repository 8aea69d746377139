from dataclasses import replace

import networkx as nx
import pytest

from pvccore.explore.witnesses import MOST_PATHS, missed_paths
from pvcviz.scenario import Scenario, Vertex, edits, notation
from pvcviz.scenario.generators import generate
from pvcviz.solving.analysis import analyse, analyse_old
from pvcviz.story.graph.insertion_story import MOST_STEPPED, insert_story
from pvcviz.story.graph.old_graph_story import earned, graph_story
from pvcviz.story.graph.uncovered import uncovered_near
from pvcviz.story.language import number, plain
from tests import brute_force

PATH = notation.from_text(Scenario(), "p - q - r - s - t\nq = 2\ns = 3")


def told(story, scenario):
    return story(scenario, analyse_old(scenario.problem)).frames


def random_scenario(seed, k):
    return edits.mark_inserted(generate("random", 8, weights="random", seed=seed, k=k), ["1", "2"])


@pytest.mark.parametrize("k", [2, 3, 4, 5, 6])
def test_each_missed_path_is_listed_once(k):
    for seed in range(12):
        problem = random_scenario(seed, k).problem
        cover = analyse_old(problem).cover.vertices
        missed = missed_paths(problem.new_graph(), k, problem.inserted, cover)
        part = uncovered_near(random_scenario(seed, k), problem.inserted, cover)
        assert missed_paths(part, k, problem.inserted, ()) == missed
        expected = {
            min(tuple(path), tuple(path)[::-1])
            for path in brute_force.k_paths(problem.new_graph(), k)
            if cover.isdisjoint(path)
        }
        assert missed.complete
        assert sorted(min(path, path[::-1]) for path in missed.paths) == sorted(expected)


def test_a_hub_lights_a_bounded_number_of_paths_and_says_so():
    star = edits.mark_inserted(generate("star", 1500, layout=False), ["1"])
    frames = told(insert_story, star)
    assert f"at least {MOST_PATHS} paths" in plain(frames[0].caption)
    assert len(frames) == MOST_STEPPED + 2
    assert "still meets every 4-path" in plain(told(insert_story, replace(star, k=4))[0].caption)


def test_each_vertex_of_the_optimum_is_shown_with_a_path_that_only_it_meets():
    for seed in range(10):
        scenario = random_scenario(seed, 3)
        first, *steps = told(graph_story, scenario)
        cover = set(first.panes[0].marks["old"])
        assert len(steps[:-1]) == len(cover)
        for frame in steps[:-1]:
            path = nx.Graph(frame.panes[0].edges["path"])
            assert len(path) == 3
            assert all(scenario.problem.old_graph().has_edge(*edge) for edge in path.edges)
            assert cover & set(path) == set(frame.panes[0].marks["current"])


@pytest.mark.parametrize(
    ("cover", "said"),
    [
        (None, "{r} meets every 3-path and weighs 1: it is proven"),
        (("q", "s"), "not optimal: it weighs 5, and the optimum 1 (a factor of 5)"),
        (("q",), "not a cover: it misses the 3-path r–s–t"),
    ],
)
def test_the_first_caption_says_what_the_old_cover_is_worth(cover, said):
    assert said in plain(told(graph_story, replace(PATH, old_cover=cover))[0].caption)


def test_an_unproven_cover_is_never_called_the_optimum():
    old = analyse_old(PATH.problem)
    unproven = replace(old.best, lower_bound=0.5, optimal=False)
    story = graph_story(PATH, replace(old, cover=unproven, best=unproven))
    assert "not proven optimal" in plain(story.frames[0].caption)
    assert plain(story.legend["old"]) == "old cover"


@pytest.mark.parametrize("approx", ["auto", "primal-dual", "greedy", "exact"])
@pytest.mark.parametrize("cover", [None, ("q", "r"), ("r", "t"), tuple("pqrst")])
def test_the_guarantee_that_is_foretold_is_the_one_that_the_repair_earns(approx, cover):
    scenario = edits.add(
        edits.set_weights(PATH, {"r": 2}), [Vertex("a", inserted=True)], [("a", "p")]
    )
    scenario = replace(scenario, approx=approx, old_cover=cover)
    analysis = analyse(scenario.problem)
    guarantee = analysis.result.guarantee
    claim = "a repair is optimal" if guarantee == 1 else f"= {number(guarantee)} times"
    assert claim in plain(earned(scenario, analysis.old))


@pytest.mark.parametrize(
    ("text", "on_graph", "on_insert"),
    [
        ("", "is empty", "Nothing is inserted yet"),
        ("x", "no 3-path", "Nothing is inserted yet"),
        ("x - y\n+a", "no 3-path", "No edge joins"),
        ("+a\n+b\n+c\na - b - c", "Every vertex is inserted", "misses 1 path on 3 vertices"),
    ],
)
def test_an_awkward_scenario_gets_a_fitting_caption(text, on_graph, on_insert):
    scenario = notation.from_text(Scenario(), text)
    assert on_graph in plain(told(graph_story, scenario)[0].caption)
    assert on_insert in plain(told(insert_story, scenario)[0].caption)


@pytest.mark.parametrize("story", [graph_story, insert_story])
def test_nothing_is_marked_while_the_old_graph_is_being_solved(story):
    (frame,) = story(PATH, None).frames
    assert not frame.panes[0].marks
    assert "Solving" in plain(frame.caption)
