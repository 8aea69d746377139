"""The good family: how it is built, its members, and whether it is good."""

from dataclasses import replace

from pvccore import Recorder, Step
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis
from pvcviz.story.bfs.levels_story import Levels, search_levels
from pvcviz.story.context import StoryContext
from pvcviz.story.family.construct_f_frames import ConstructFFrames
from pvcviz.story.family.explosion import explosion_frames, near_hubs
from pvcviz.story.family.family_code import family_code
from pvcviz.story.family.family_frames import FamilyFrames
from pvcviz.story.family.properties import Audited, closing_frame, family_legend
from pvcviz.story.family.three_path_frames import ThreePathFrames
from pvcviz.story.frames import Story

_ALGORITHMS = ("algorithm-3", "algorithm-4")


def family_steps(record: Recorder) -> list[Step]:
    return [step for step in record.steps if step.algorithm in _ALGORITHMS]


def family_story(
    scenario: Scenario,
    analysis: Analysis,
    most_steps: int | None = None,
    levels: Levels | None = None,
) -> Story:
    """Algorithm 3 or 4, line by line, to the end of the record or to `most_steps` of its steps."""
    ctx, family = StoryContext(scenario), Audited.of(analysis)
    members = len(family.members) if family.whole else None
    levels = levels or search_levels(scenario.problem, limit=0)
    builder: FamilyFrames
    if scenario.k == 3:
        builder = ThreePathFrames(ctx, members)
    else:
        builder = ConstructFFrames(ctx, members, levels)
    recorded = family_steps(analysis.record)
    steps = recorded[:most_steps]
    builder.tell(steps)

    end_note, why = "", []
    if analysis.part:
        why = list(explosion_frames(ctx, near_hubs(ctx, levels), analysis.part))
        end_note = (
            f"The record ends at step {len(builder.frames):,}, in member {builder.building:,}, "
            "but the family goes on."
        )
    elif len(steps) < len(recorded) or analysis.record.truncated.intersection(_ALGORITHMS):
        end_note = (
            f"The record ends at step {len(builder.frames):,}, in member {builder.building:,}. "
            "The last step and all results count the members beyond it too."
        )
    code = family_code(scenario.k, scenario.as_printed)
    last = replace(closing_frame(ctx, family), code="family", line=code.lines[-1].number)
    return Story(
        "Good family",
        ctx.scene,
        [*builder.frames, *why, last],
        {"family": code},
        family_legend(ctx, family),
        builder.tree,
        end_note=end_note,
    )
