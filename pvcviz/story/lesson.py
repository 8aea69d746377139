"""The whole walkthrough, in chapters, short enough to travel in one file."""

from dataclasses import replace

from pvcviz.analysis import Analysis
from pvcviz.scenario import Scenario
from pvcviz.story.algorithms.local import local_story
from pvcviz.story.bfs import bfs_story, search_levels
from pvcviz.story.cast import Cast
from pvcviz.story.compare import compare_story
from pvcviz.story.compare.standings import result_frame
from pvcviz.story.family import family_story
from pvcviz.story.graph import graph_story
from pvcviz.story.insert import insert_story
from pvcviz.story.model import Story

LEVELS, FAMILY_STEPS, MEMBERS = 40, 300, 20


def lesson(scenario: Scenario, analysis: Analysis) -> list[Story]:
    """Graph, insertion, BFS levels, family, and S¹ against S², which ends on the result.

    It stops after the graph if nothing is inserted. Where only a part of the family was tried, it
    goes on to the local repair.
    """
    chapters = [graph_story(scenario, analysis.old)]
    if not scenario.inserted:
        return chapters
    chapters.append(insert_story(scenario, analysis.old))
    chapters.append(bfs_story(scenario, search_levels(scenario.problem, LEVELS)))
    chapters.append(family_story(scenario, analysis, FAMILY_STEPS))
    duels = compare_story(scenario, analysis, most_members=MEMBERS)
    last = result_frame(Cast(scenario), analysis, duels.frames[-1])
    legend = {**duels.legend, "optimum": last.panes[1].title}
    chapters.append(replace(duels, frames=[*duels.frames, last], legend=legend))
    if analysis.part:
        chapters.append(local_story(scenario, analysis.local))
    return chapters
