"""The whole walkthrough, in chapters, short enough to travel in one file."""

from dataclasses import replace

from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis
from pvcviz.story.algorithms import local_story
from pvcviz.story.bfs.levels_story import bfs_story, search_levels
from pvcviz.story.compare.compare_story import compare_story
from pvcviz.story.compare.standings import result_frame
from pvcviz.story.context import StoryContext
from pvcviz.story.family.family_story import family_story
from pvcviz.story.frames import Story
from pvcviz.story.graph.insertion_story import insert_story
from pvcviz.story.graph.old_graph_story import graph_story
from pvcviz.story.onward import ONWARD

LEVELS, FAMILY_STEPS, MEMBERS = 40, 300, 20


def lesson(scenario: Scenario, analysis: Analysis) -> list[Story]:
    """Graph, insertion, BFS levels, family, and S¹ against S², which ends on the result.

    It stops after the graph if nothing is inserted. Where only a part of the family was tried, it
    goes on to the local repair.
    """
    chapters = _chapters(scenario, analysis)
    views = (*ONWARD, "")
    return [replace(story, view=view) for story, view in zip(chapters, views, strict=False)]


def _chapters(scenario: Scenario, analysis: Analysis) -> list[Story]:
    chapters = [graph_story(scenario, analysis.old)]
    if not scenario.inserted:
        return chapters
    chapters.append(insert_story(scenario, analysis.old))
    chapters.append(bfs_story(scenario, search_levels(scenario.problem, LEVELS)))
    chapters.append(family_story(scenario, analysis, FAMILY_STEPS))
    compared = compare_story(scenario, analysis, most_members=MEMBERS)
    last = result_frame(StoryContext(scenario), analysis, compared.frames[-1])
    legend = {**compared.legend, "optimum": last.panes[1].title}
    chapters.append(replace(compared, frames=[*compared.frames, last], legend=legend))
    if analysis.part:
        chapters.append(local_story.tell(scenario, analysis.local))
    return chapters
