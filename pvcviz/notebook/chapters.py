"""The lesson's chapters for a script, which may bring its own family and its own A_ρ."""

from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from pvcviz.notebook.sparing import analyse_sparingly
from pvcviz.notebook.why_figure import reasons_at
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis, Family, OldCover, directly
from pvcviz.story.bfs.levels_story import bfs_story, search_levels
from pvcviz.story.exercises import exercises
from pvcviz.story.family.members_story import MEMBERS_TOLD, members_story
from pvcviz.story.family.own_family import check_family, missed_by
from pvcviz.story.family.partial import member_name
from pvcviz.story.family.properties import Audited
from pvcviz.story.frames import Story
from pvcviz.story.graph.insertion_story import insert_story
from pvcviz.story.graph.old_graph_story import graph_story
from pvcviz.story.headline import headline, old_part
from pvcviz.story.language import plain, rich
from pvcviz.story.lesson import LEVELS, lesson
from pvcviz.story.look.scene import Names


@dataclass(frozen=True)
class SolvedChapters:
    """`analysis` is None if a family broke Property 2. `practice` is off the timeline."""

    scenario: Scenario
    analysis: Analysis | None
    stories: list[Story]
    summary: str
    practice: tuple[Story, ...] = ()


def solved_chapters(scenario: Scenario, old: OldCover, own_approx: Any) -> SolvedChapters:
    """`own_approx` is None, or the pair (function, rho), on the scenario's ids."""
    problem, family = scenario.problem, scenario.family
    if family and missed_by(problem, family):
        return _up_to_the_breach(scenario, old, family)
    if own_approx:
        problem = replace(problem, approx=own_approx)
    analysis = analyse_sparingly(problem, family, old)
    stories = lesson(scenario, analysis)
    summary = plain(headline(analysis) if scenario.inserted else old_part(old))
    if family:
        audited = Audited.of(analysis)
        own = replace(_as_chapter(members_story(scenario, audited)), view="family")
        stories = [own if story.view == "family" else story for story in stories]
        summary += " · Property 1 fails" * (audited.property1 is False)
    # The exercises speak of the paper's own family and A_ρ.
    posed = scenario.vertices and not (family or own_approx)
    practice = (exercises(scenario, directly, analysis),) if posed else ()
    return SolvedChapters(scenario, analysis, stories, summary, practice)


def _as_chapter(members: Story) -> Story:
    """Only the app can be asked for a member that the steps leave out."""
    note = f"The steps run through the first {MEMBERS_TOLD} members. The verdict counts them all."
    return replace(members, title="Your family", end_note=members.end_note and note)


def _up_to_the_breach(scenario: Scenario, old: OldCover, family: Family) -> SolvedChapters:
    """Construct-Sol cannot run, so the lesson ends on the first member that misses a path."""
    checked = directly("Auditing your family", check_family, scenario.problem, family)
    first, also = min(checked.missed), islice(checked.missed, MEMBERS_TOLD)
    members = members_story(scenario, checked.family, also, checked.missed)
    path = Names(scenario).path(checked.missed[first])
    caption = rich(
        "**Property 2 fails**: {F} misses the {k}-path {path}, so its S¹ and S² need not be "
        "covers, and Construct-Sol is not run.",
        F=member_name(first),
        k=scenario.k,
        path=path,
    )
    step = next(step for step, frame in enumerate(members.frames) if frame.tag == first)
    reasons = tuple(reasons_at(members, step).values())
    last = replace(members.frames[step], caption=caption, reasons=reasons)
    stories = [
        graph_story(scenario, old),
        insert_story(scenario, old),
        bfs_story(scenario, search_levels(scenario.problem, LEVELS)),
        replace(_as_chapter(members), frames=[*members.frames, last]),
    ]
    summary = f"Property 2 fails: member {first + 1} misses the {scenario.k}-path {plain(path)}"
    return SolvedChapters(scenario, None, stories, summary)
