"""A remembered story never outlives the solve that it tells of."""

from contextlib import nullcontext
from dataclasses import replace

from pvcviz import samples
from pvcviz.solving.analysis import analyse, directly
from pvcviz.story.algorithms import growth_story
from pvcviz.views.algorithms import walk
from pvcviz.views.family.member_tools import outcome


def test_a_run_that_gets_further_the_second_time_gets_a_new_story(monkeypatch):
    played = []
    monkeypatch.setattr(walk, "player", lambda story, **_: played.append(story))
    scenario = samples.load("erratum-algorithm-3")
    (whole,) = growth_story.solve(scenario, directly)
    for growth in (replace(whole, stages=whole.stages[:1]), whole, whole):
        monkeypatch.setattr(growth_story, "solve", lambda *_, growth=growth: (growth,))
        walk.Walk("Algorithm 6", "growth").draw(scenario, nullcontext())
    assert len(played[0].frames) < len(played[1].frames)
    assert played[1] is played[2]


def test_the_same_cover_with_another_guarantee_is_another_outcome():
    problem = samples.load("s2-wins").problem
    first = analyse(problem)
    assert outcome(first) == outcome(analyse(problem))
    assert outcome(first) != outcome(replace(first, result=replace(first.result, guarantee=None)))
