"""After an exact solve that ran out of time, no story speaks of an optimum that it lacks."""

import re
from dataclasses import replace

import pytest

from pvccore import Cover, min_cover, reoptimize
from pvccore.explore import Growth, Reduction, grow
from pvcviz.solving import analysis as solving
from pvcviz.solving.runs import run_approx, run_unweighted
from pvcviz.story.algorithms import approx_story, gadget_story, growth_story, unweighted_story
from pvcviz.story.compare.lab_find_story import find_story
from pvcviz.story.compare.proof import proof
from pvcviz.story.compare.standings import standings
from pvcviz.story.headline import headline
from pvcviz.story.language import plain
from pvcviz.story.lesson import lesson
from tests.story.repairs import drawn, sample

AN_OPTIMUM = re.compile(r"(old|true|An) optimum|OPT\(|[Tt]he optimum (\{|stays|rises)|exact cover")


def doubted(cover):
    return replace(cover, lower_bound=0, optimal=False)


def words(*stories):
    """Captions, titles, variables, legends and pseudocode."""
    texts = []
    for story in stories:
        texts += *story.legend.values(), *(x.text for c in story.codes.values() for x in c.lines)
        for frame in story.frames:
            texts += frame.caption, *(pane.title for pane in frame.panes)
            texts += (text for variable in frame.variables for text in variable)
    return "\n".join(map(plain, texts))


def test_the_walkthrough_has_only_the_best_found(monkeypatch):
    solve = solving._optimum
    monkeypatch.setattr(solving, "_optimum", lambda problem: doubted(solve(problem)))
    monkeypatch.setattr(solving, "_best_known", lambda solved, *_: solved)
    scenario, analysis = sample("not-optimal", time_limit=1e-9, max_members=1)
    analysis = replace(analysis, optimum=doubted(analysis.optimum))
    said = words(*lesson(scenario, analysis), find_story(scenario, analysis))
    said += plain(headline(analysis)) + " ".join(plain(s.name) for s in standings(analysis))
    assert "best found" in said and not AN_OPTIMUM.findall(said)


def _exact_approximation(scenario):
    run = run_approx(replace(scenario.problem, approx="exact"))
    return approx_story.tell(scenario, replace(run, cover=doubted(run.cover)))


def _growth(scenario):
    stages = grow(scenario.problem.new_graph(), 3).stages
    return growth_story.tell(
        scenario, Growth([replace(s, exact=doubted(s.exact)) for s in stages], "")
    )


def _gadget(scenario):
    (both,) = gadget_story.solve(scenario, solving.directly)
    return gadget_story.tell(
        scenario, Reduction(doubted(both.vertex_cover), doubted(both.path_cover))
    )


@pytest.mark.parametrize("tell", [_exact_approximation, _growth, _gadget])
def test_an_algorithm_has_only_the_best_found(tell):
    said = words(tell(drawn("pq qr rs sa", "a")))
    assert re.search("best (cover )?found", said) and not AN_OPTIMUM.findall(said)


def test_algorithm_1_does_not_call_an_unproven_old_cover_the_optimum():
    scenario = drawn("pq qr rs sa", "a")
    old, best = Cover(frozenset("pqr"), 3, 1, False), min_cover(scenario.problem.new_graph(), 3)
    said = words(unweighted_story.tell(scenario, *run_unweighted(scenario.problem, old, 1), best))
    assert "may waste 2 vertices" in said and not AN_OPTIMUM.findall(said)


def test_the_proof_claims_no_rho_where_no_approximation_ran():
    scenario, analysis = sample("not-optimal")
    result = reoptimize(*scenario.problem.graphs(), analysis.old.cover, time_limit=0)
    rows = proof(replace(analysis, result=result), 0, analysis.optimum).inequalities
    assert result.rho is None and [row.holds for row in rows[1:]] == [None, None]
