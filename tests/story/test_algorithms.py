"""The stories of the Algorithms view show what the solver did, on any graph."""

from dataclasses import replace
from itertools import pairwise

import networkx as nx
import pytest

from pvccore import Cover, reoptimize
from pvccore.explore import search_by_colour
from pvccore.hardness.gadget import Reduction
from pvccore.paths import color_coding
from pvcviz.scenario import Scenario, Vertex
from pvcviz.solving import runs
from pvcviz.solving.analysis import directly
from pvcviz.story.algorithms import (
    approx_story,
    colouring_story,
    gadget_story,
    growth_story,
    sizes_story,
    unweighted_story,
)
from pvcviz.story.algorithms.approx_trace import approx_trace
from pvcviz.story.algorithms.growth_story import stage_step
from pvcviz.story.algorithms.sizes_story import warning
from pvcviz.story.language.text import plain
from pvcviz.story.look.roles import ROLES
from tests import brute_force


def scenario_of(graph, k, inserted=(), **settings):
    vertices = tuple(
        Vertex(str(v), w, 90 * (i % 4), 90 * (i // 4), v in inserted)
        for i, (v, w) in enumerate(graph.nodes(data="weight", default=1))
    )
    return Scenario(vertices, tuple((str(u), str(v)) for u, v in graph.edges), k, **settings)


def random_scenario(seed, k, **settings):
    _, new, inserted = brute_force.random_insertion(seed, sizes=(5, 8))
    return scenario_of(new, k, inserted, **settings)


def approx(scenario, seed=None):
    return approx_story.tell(scenario, runs.run_approx(scenario.problem, (), seed))


def unweighted(scenario, old=None):
    problem = scenario.problem
    old = old or runs.unweighted_optimum(problem, True)
    found = runs.run_unweighted(problem, old, scenario.epsilon)
    return unweighted_story.tell(scenario, *found, runs.unweighted_optimum(problem, False))


def colouring(scenario, seed=0):
    return colouring_story.tell(
        scenario,
        runs.run_solver(directly, "", search_by_colour, scenario.problem, without=(), seed=seed)[1],
    )


def growth(scenario):
    return growth_story.tell(scenario, *growth_story.solve(scenario, directly))


def gadget(scenario):
    return gadget_story.tell(scenario, *gadget_story.solve(scenario, directly))


def sizes(scenario):
    return sizes_story.tell(scenario, sizes_story.solve(scenario, directly)[0])


def last_caption(story):
    return plain(story.frames[-1].caption)


AWKWARD = {
    "ordinary": random_scenario(3, 4),
    "one vertex": scenario_of(nx.empty_graph(1), 3, [0]),
    "no edge": scenario_of(nx.empty_graph(4), 4, [0]),
    "k = 2": random_scenario(4, 2),
    "k = 12": scenario_of(nx.path_graph(14), 12, [0]),
    "all inserted": scenario_of(nx.petersen_graph(), 3, range(10)),
    "zero weights": scenario_of(brute_force.random_graph(1, weights=[0]), 3, [0]),
    "markup": scenario_of(nx.cycle_graph(["{k}", "V_A", "**b**", "<i>", "+0"]), 3, ["{k}"]),
    "as printed": random_scenario(5, 4, as_printed=True),
    "greedy": random_scenario(6, 3, approx="greedy"),
    "exact": random_scenario(7, 3, approx="exact"),
    "past the limit": scenario_of(nx.star_graph(12), 4, [0], max_members=50),
}


@pytest.mark.parametrize("tell", [approx, unweighted, colouring, growth, gadget, sizes])
@pytest.mark.parametrize("name", AWKWARD)
def test_every_frame_is_a_sentence_on_a_line_of_code_and_marks_only_what_is_drawn(
    tell, name, monkeypatch
):
    monkeypatch.setattr(color_coding, "WORK_LIMIT", 200_000)
    story = tell(AWKWARD[name])
    drawn = nx.Graph(story.scene.edges)
    drawn.add_nodes_from(v.id for v in story.scene.vertices)
    assert len(drawn) == len(story.scene.vertices) and len(story.frames) > 1
    for frame in story.frames:
        ours = "".join(span.text for span in frame.caption if span.style != "name")
        assert ours.endswith(".") and ". " not in ours and "_" not in ours
        assert frame.line in [line.number for line in story.codes[frame.code].lines]
        for pane in frame.panes:
            assert {*pane.marks, *pane.edges} <= set(ROLES)
            assert all(v in drawn for vertices in pane.marks.values() for v in vertices)
            assert all(drawn.has_edge(*edge) for edges in pane.edges.values() for edge in edges)


@pytest.mark.parametrize(
    ("method", "k"), [("local-ratio", 3), ("local-ratio", 4), ("primal-dual", 5), ("greedy", 3)]
)
def test_the_steps_of_an_approximation_add_up_to_its_cover_as_the_bound_rises(method, k):
    for seed in range(12):
        scenario = random_scenario(seed, k, approx=method)
        graph, run = scenario.problem.new_graph(), runs.run_approx(scenario.problem)
        frames, trace = approx_story.tell(scenario, run).frames, list(approx_trace(scenario, run))
        for frame, (weight, _) in zip(frames, trace, strict=True):
            assert weight == brute_force.weight_of(graph, frame.panes[0].marks["approx"])
        stepped = frames[-2].panes[0].marks["approx"]
        assert set(stepped) == run.cover.vertices and brute_force.is_cover(graph, k, stepped)
        bounds = [bound for _, bound in trace]
        assert bounds == sorted(bounds) and bounds[-1] <= brute_force.optimum(graph, k)


def test_stepping_into_a_member_ends_on_its_second_candidate():
    for seed in range(6):
        scenario = random_scenario(seed, 3 + seed % 3)
        problem = scenario.problem
        for candidate in reoptimize(problem.old_graph(), problem.new_graph(), problem.k).candidates:
            member = tuple(sorted(candidate.member))
            story = approx_story.tell(
                scenario, runs.run_approx(problem, (*problem.inserted, *member)), member
            )
            assert set().union(*story.frames[-1].panes[0].marks.values()) == candidate.s2
            assert last_caption(story).endswith(f"= {candidate.s2_weight}.")


def test_a_cut_record_says_so_and_still_ends_on_the_whole_cover(monkeypatch):
    monkeypatch.setattr(runs, "APPROX_STEPS", 4)
    scenario = scenario_of(nx.path_graph(12), 3)
    story = approx(scenario)
    assert "ends after step 5" in story.end_note
    cover = story.frames[-1].panes[0].marks["approx"]
    assert brute_force.is_cover(scenario.problem.new_graph(), 3, cover)


@pytest.mark.parametrize("work_limit", [1, 100, 10**6])
def test_algorithm_7_on_colour_coding_gives_a_cover_even_when_paths_are_missed(
    work_limit, monkeypatch
):
    monkeypatch.setattr(color_coding, "WORK_LIMIT", work_limit)
    captions = []
    for seed in range(10):
        scenario = random_scenario(seed, 4, approx="greedy")
        story = approx(scenario, seed)
        cover = story.frames[-1].panes[0].marks["approx"]
        assert brute_force.is_cover(scenario.problem.new_graph(), 4, cover)
        captions += [plain(frame.caption) for frame in story.frames]
    assert any("which colour coding did not" in text for text in captions) == (work_limit <= 100)


def test_algorithm_1_shows_m_both_candidates_and_the_true_ratio():
    scenario = scenario_of(nx.path_graph(10), 3, [9], epsilon=0.5)
    story = unweighted(scenario)
    captions = [plain(frame.caption) for frame in story.frames]
    assert "ignores weights" in captions[0] and "⌈1/0.5⌉ = 2" in captions[2]
    titles = [plain(pane.title) for pane in story.frames[-2].panes]
    assert titles == ["S1: 10 vertices", "S2: 4 vertices"]
    assert captions[-1].endswith("ratio 1.33, guaranteed ≤ 1 + ε = 1.5.")
    assert "ratio 1," in last_caption(unweighted(replace(scenario, epsilon=0.3)))


def test_algorithm_1_does_not_promise_one_plus_epsilon_from_a_loose_old_cover():
    scenario = scenario_of(nx.path_graph(10), 3, [9], epsilon=0.5)
    loose = Cover(frozenset("012345678") - {"0", "4", "8"}, 6, 3, False)
    assert "guaranteed ≤ α + ε = 2.5" in last_caption(unweighted(scenario, loose))


def test_colour_coding_ends_on_a_path_of_all_colours_or_on_the_chance_reached(monkeypatch):
    last = colouring(scenario_of(nx.petersen_graph(), 5)).frames[-1].panes[0]
    path = {v for edge in last.edges["path"] for v in edge}
    assert [len(path.intersection(last.marks[f"colour-{i}"])) for i in range(1, 6)] == [1] * 5
    assert "All 141 trials fail" in last_caption(colouring(scenario_of(nx.star_graph(5), 4)))
    monkeypatch.setattr(color_coding, "WORK_LIMIT", 640)
    stopped = last_caption(colouring(scenario_of(nx.star_graph(5), 4)))
    assert "stops at 10 trials of the 141" in stopped and stopped.endswith("still 38%.")


def test_algorithm_6_reveals_one_vertex_a_stage_with_an_optimum_of_what_is_there():
    scenario = random_scenario(2, 3)
    graph, frames = scenario.problem.new_graph(), growth(scenario).frames
    for i in range(1, len(graph) + 1):
        pane = frames[stage_step(i)].panes[0]
        part = brute_force.without(graph, pane.hidden)
        assert len(part) == i and set(pane.marks["cover"]) in brute_force.optima(part, 3)


def test_the_gadget_on_screen_is_the_one_that_was_solved():
    scenario = scenario_of(nx.cycle_graph(5), 5)
    story = gadget(scenario)
    hidden = [len(frame.panes[0].hidden) for frame in story.frames[:6]]
    assert [before - after for before, after in pairwise(hidden)] == [2] * 5
    left, right = story.frames[-1].panes
    assert brute_force.is_cover(scenario.problem.new_graph(), 2, left.marks["old"])
    assert brute_force.is_cover(nx.Graph(story.scene.edges), 5, right.marks["approx"])
    assert last_caption(story).startswith("Both optima are 3")
    assert len({(v.x, v.y) for v in story.scene.vertices}) == 15


def test_unproven_optima_are_not_said_to_agree():
    unproven = Cover(frozenset({"0", "1", "3"}), 3, 2, False)
    story = gadget_story.tell(scenario_of(nx.cycle_graph(5), 3), Reduction(unproven, unproven))
    assert "3 (best found; lower bound 2)" in last_caption(story)
    assert "not confirm" in last_caption(story)


def test_the_warning_names_the_first_k_whose_family_is_past_the_limit():
    scenario = scenario_of(nx.star_graph(12), 3, [0], max_members=100)
    measured = sizes_story.solve(scenario, directly)[0]
    assert [measured.by_k[k].members for k in (2, 3, 4)] == [2, 14, None]
    assert plain(warning(scenario, measured)).startswith("From k = 4 the family is past")
    assert plain(warning(replace(scenario, k=5), measured)).startswith("The family is past")
    roomy = replace(scenario, max_members=5000)
    assert warning(roomy, sizes_story.solve(roomy, directly)[0]) is None
