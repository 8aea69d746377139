"""Construct-Sol, member by member: S¹ on the left, S² on the right."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import cast

from pvccore import Step
from pvccore.events.algorithm_2_events import ALGORITHM
from pvccore.explore import event_of
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis
from pvcviz.story.compare.construct_sol_code import construct_sol_code
from pvcviz.story.compare.member_frames import MemberEvents, MemberFrames
from pvcviz.story.context import StoryContext
from pvcviz.story.frames import Frame, Pane, Story
from pvcviz.story.graph.old_graph_story import cover_name
from pvcviz.story.language import Rich, count, rich

MEMBERS_TOLD = 60
_LINES_PER_MEMBER = 6


def compare_story(
    scenario: Scenario,
    analysis: Analysis,
    *,
    also: Iterable[int] = (),
    preview: bool = False,
    most_members: int = MEMBERS_TOLD,
) -> Story:
    """The first members line by line; the winner and those in `also` in any case.

    A frame's tag is its member's index. With `preview`, the story opens on the result.
    """
    ctx, result = StoryContext(scenario), analysis.result
    old_name, total = cover_name(analysis.old), len(result.weights)

    def frames_of(index: int) -> MemberFrames:
        return MemberFrames(ctx, analysis, index)

    winner, among = frames_of(result.best), "of this part" if analysis.part else "of all"
    frames = []
    if preview:
        outcome = winner.outcome(rich(f"The lightest cover {among}"), None)
        frames.append(replace(outcome, discreet=_undecided(old_name)))
    told = _by_member(analysis.record.steps, most_members)
    lightest: list[tuple[Rich, Rich]] = []
    for index, steps in enumerate(told):
        frames.extend(_with(frame, lightest) for frame in frames_of(index).lines(steps))
        so_far = min(map(min, result.weights[: index + 1]))
        lightest = [(rich("lightest before"), rich("{w}", w=so_far))]
    beyond = sorted(i for i in {result.best, *also, *_named(analysis)} if i >= len(told))
    frames.extend(frames_of(index).verdict() for index in beyond)
    frames.append(winner.best(result.complete))
    frames.append(
        winner.outcome(rich("So this part’s result" if analysis.part else "So the result"), 8)
    )

    end_note = _end_note(len(told), total, result.complete)
    if analysis.part:
        end_note = f"Only a part of the family was tried. {end_note}".strip()
    legend = {
        "old": rich(old_name),
        "differs": rich("in this cover only"),
        "faded": rich("not in G′"),
    }
    codes = {"compare": construct_sol_code(analysis)}
    return Story("S¹ against S²", ctx.scene, frames, codes, legend, end_note=end_note)


def _undecided(old_name: str) -> Frame:
    caption = rich(
        "Each member becomes two covers: S¹ adds it to the {old}, and S² covers the rest afresh. "
        "Step on, and predict which is lighter.",
        old=old_name,
    )
    return Frame(caption, (Pane(title=rich("S¹")), Pane(title=rich("S²"))), "compare")


def frame_of_member(story: Story, index: int) -> int:
    """The step at which that member's two covers are compared."""
    return next(n for n, f in enumerate(story.frames) if (f.tag, f.line) == (index, 6))


def members_told(analysis: Analysis) -> int:
    """How many members the story goes through without being asked."""
    return len(_by_member(analysis.record.steps, MEMBERS_TOLD))


def _named(analysis: Analysis) -> Iterable[int]:
    return range(analysis.part.first, len(analysis.result.family)) if analysis.part else ()


def _end_note(told: int, total: int, complete: bool) -> str:
    notes = []
    if not complete:
        notes.append(f"Time ran out after {count(total, 'member')}, so the family is not whole.")
    if (told, total, complete) == (0, 1, False):
        notes.append("No approximation finished, so the old cover stands in for it.")
    elif told < total:
        notes.append(
            f"The line-by-line record ends after member {told:,} of {total:,}. "
            "The result counts the others too."
        )
    return " ".join(notes)


def _by_member(steps: Sequence[Step], most: int) -> list[MemberEvents]:
    """Lines 1 to 5 of each member that was recorded whole."""
    loop = [s for s in steps if s.algorithm == ALGORITHM and s.line <= _LINES_PER_MEMBER]
    ends = range(_LINES_PER_MEMBER - 1, len(loop), _LINES_PER_MEMBER)[:most]
    return [cast(MemberEvents, tuple(map(event_of, loop[end - 5 : end]))) for end in ends]


def _with(frame: Frame, more: Sequence[tuple[Rich, Rich]]) -> Frame:
    return replace(frame, variables=(*frame.variables, *more))
