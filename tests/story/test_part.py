"""Past the limit on members: what is tried, what is claimed, and the local repair's story."""

from dataclasses import replace

import pytest

from pvccore import good_family
from pvcviz import samples
from pvcviz.scenario import edits
from pvcviz.scenario.file import open_scenario, save_scenario
from pvcviz.solving import analysis as module
from pvcviz.solving.analysis import analyse
from pvcviz.story.algorithms import local_story
from pvcviz.story.compare.chain import history, link_of
from pvcviz.story.compare.standings import guarantee_text, standings
from pvcviz.story.family.family_story import family_story
from pvcviz.story.family.fault import fault_cost
from pvcviz.story.family.partial import part_tried
from pvcviz.story.headline import headline
from pvcviz.story.language.text import plain
from tests import brute_force
from tests.story.repairs import captions, drawn, marked, random_cases, sample, solved


def test_a_part_holds_the_best_s1_and_a_member_inside_an_optimum():
    parts = 0
    for scenario, whole in random_cases():
        _, cut = solved(scenario, max_members=2)
        graph, k, part, result = scenario.problem.new_graph(), scenario.k, cut.part, cut.result
        if part is None:
            assert len(whole.result.family) <= 2
            continue
        parts += 1
        assert result.family[: part.first] == whole.result.family[: part.first]
        assert set(result.family) <= set(whole.result.family)
        if scenario.as_printed and k > 2:
            assert (part.patch, part.best, result.guarantee) == (None, None, None)
            continue
        assert result.weights[part.patch][0] == min(s1 for s1, _ in whole.result.weights)
        assert brute_force.property1(graph, k, [result.family[part.best]])
        assert result.guarantee == whole.result.guarantee
        assert result.weight <= result.guarantee * brute_force.optimum(graph, k)
        assert "found from that answer" in plain(part_tried(cut, part))
    assert parts > 40


def test_without_a_proven_optimum_a_part_claims_only_its_weight_over_the_bound(monkeypatch):
    def unproven(problem, run):
        return replace(module._optimum(problem), lower_bound=0, optimal=False)

    monkeypatch.setattr(module, "solve_new", unproven)
    monkeypatch.setattr("pvccore.local.stages.ALL_WINDOWS_UNITS", 0)
    _, analysis = sample("s2-wins", max_members=2)
    assert not analysis.optimum.optimal and analysis.result.guarantee is None
    assert "only its weight over the lower bound" in plain(guarantee_text(analysis))
    assert "guaranteed" not in plain(headline(analysis))
    assert "answer" not in plain(part_tried(analysis, analysis.part))


def test_the_karate_club_names_its_method_its_hubs_and_its_levels():
    scenario, analysis = sample("karate-club")
    assert plain(headline(analysis)).startswith("old optimum 8 → result 8 by the local repair")
    assert [plain(row.name) for row in standings(analysis)][1].endswith("(beyond the paper)")
    story = family_story(scenario, analysis)
    hubs, levels, _, _ = captions(story)[-4:]
    assert "more than 50,000 members" in hubs and "33 with 18 neighbours, 0 with 16" in hubs
    assert marked(story.frames[-4], "hub") == {"33", "0", "32"}
    assert "s = 2 + 4 + 22 + 7 = 35" in levels


def test_the_local_repairs_story_shows_its_cover_at_every_step():
    for scenario, analysis in [sample("karate-club"), sample("les-miserables"), *random_cases()]:
        story, graph = local_story.tell(scenario, analysis.local), scenario.problem.new_graph()
        for frame, step in zip(story.frames, analysis.local.record.steps, strict=True):
            cover = marked(frame, "old", "member", "frontier")
            assert brute_force.weight_of(graph, cover) == step.data["weight"]
        assert cover == analysis.local.result.cover


def test_a_link_remembers_that_the_local_repair_made_it():
    scenario, analysis = sample("not-optimal")
    link = link_of(analysis, local=True)
    assert link.weight == analysis.optimum.weight < analysis.result.weight
    accepted = edits.accept(scenario, analysis.local.result.cover, link)
    assert open_scenario(save_scenario(accepted), "saved.json").chain == (link,)


def test_a_link_from_a_part_says_so_and_the_local_one_uses_the_best_bound():
    scenario, analysis = sample("karate-club")
    first, second = history(scenario, analysis)
    assert "on a part" in first[3] and second[3] == "local repair"
    weak = replace(analysis.local.result, lower_bound=4, guarantee=2)
    doubted = replace(analysis, local=replace(analysis.local, result=weak))
    assert link_of(doubted, local=True).guarantee == 1


def test_a_printed_family_that_reaches_the_optimum_costs_nothing_however_large_the_other():
    _, printed = sample("les-miserables", k=4, old_cover=None, as_printed=True, max_members=100)
    corrected = analyse(replace(printed.problem, as_printed=False))
    assert printed.whole and not corrected.whole
    assert "costs nothing" in plain(fault_cost(printed, corrected))
    assert "not known" in plain(fault_cost(corrected, corrected))


def test_a_message_names_a_vertex_by_its_label():
    scenario = drawn("pq qr ra", "a", old_cover=())
    labels = {"p": "Paris", "q": "Twin", "r": "Twin"}
    labelled = tuple(replace(v, label=labels.get(v.id)) for v in scenario.vertices)
    with pytest.raises(ValueError, match=r"Paris–Twin \(q\)–Twin \(r\)"):
        analyse(replace(scenario, vertices=labelled).problem)


def test_the_forecast_never_refuses_a_family_that_fits():
    problem = samples.load("bounded-degree-k5").problem
    size = len(good_family(problem.new_graph(), problem.k, problem.inserted))
    assert analyse(replace(problem, max_members=size)).whole
    assert analyse(replace(problem, max_members=size - 1)).part.obstacle == "members"
