"""The corrected run beside the printed one: where they part, and what each then finds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from pvccore.events.algorithm_3_events import Frontier
from pvccore.events.algorithm_4_events import Capped, StoppedEarly
from pvccore.explore import Event, event_of
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis
from pvcviz.story.context import StoryContext, ids
from pvcviz.story.family.family_code import family_code
from pvcviz.story.family.family_story import family_steps, family_story
from pvcviz.story.family.members_story import member_pane
from pvcviz.story.frames import Frame, Pane, Story
from pvcviz.story.language import Rich, agree, count, rich

MEMBERS_TOLD = 50
_TITLES = (rich("corrected"), rich("as printed"))


@dataclass(frozen=True)
class Versus:
    """`step` is where the two line-by-line stories part, if they do so within the record.

    `only` holds the indices of the members that the other family lacks: corrected, then printed.
    """

    story: Story
    step: int | None
    only: tuple[Sequence[int], Sequence[int]]


def versus(scenario: Scenario, corrected: Analysis, printed: Analysis) -> Versus:
    ctx, both = StoryContext(scenario), (corrected, printed)
    whole = corrected.whole and printed.whole
    only = (_lacking(corrected, printed), _lacking(printed, corrected)) if whole else ([], [])
    step, first = _parting(ctx, both, differ=any(only) or not whole)
    frames = [first, *_lone_members(ctx, both, only), _results(ctx, both)]
    end_note = ""
    if not whole:
        end_note = "Not every member was tried, so the two families cannot be compared in full."
    elif max(map(len, only)) > MEMBERS_TOLD:
        end_note = f"Of the members that only one family has, the first {MEMBERS_TOLD} are shown."
    legend = {
        "differs": rich("hit by the faulty line"),
        "cover": rich("result"),
        "badge": rich("BFS level"),
        "faded": rich("no such member"),
    }
    codes = {"family": family_code(scenario.k, as_printed=True)}
    story = Story("Corrected and as printed", ctx.scene, frames, codes, legend, end_note=end_note)
    return Versus(story, step, only)


def _lacking(these: Analysis, those: Analysis) -> list[int]:
    others = set(those.result.family)
    return [i for i, member in enumerate(these.result.family) if member not in others]


def _harm(ctx: StoryContext, event: Event) -> Rich:
    """What a printed line does wrong in this step, if anything.

    A cap above 0 is no fault: by Lemma 2, it skips only what line 6 would reject.
    """
    prose = ctx.names.prose
    if isinstance(event, StoppedEarly):
        return rich(
            "the printed line 2 stops at level {n}, where the corrected run goes on to try "
            "keeping {these}",
            n=event.level,
            these=prose(event.frontier),
        )
    if isinstance(event, Capped) and event.b == 0:
        return rich(
            "the printed line 4 gives b = 0 and so keeps nothing, where the corrected run tries "
            "keeping {these}",
            these=prose(event.subset),
        )
    if isinstance(event, Frontier) and event.needless:
        return rich(
            "the printed line 7 puts {these} in Y, where the corrected one leaves {them} alone, as "
            "no kept inserted vertex is next to {them}",
            these=prose(event.needless),
            them=agree(event.needless, "it", "them"),
        )
    return ()


def _parting(ctx: StoryContext, both: Sequence[Analysis], differ: bool) -> tuple[int | None, Frame]:
    steps = list(map(event_of, family_steps(both[1].record)))
    place = next((n for n, step in enumerate(steps) if _harm(ctx, step)), None)
    if place is None:
        return None, _no_parting(ctx, differ)
    # The corrected run takes no more steps than the printed one to get this far, and one more
    # shows what it does instead.
    corrected, printed = (
        family_story(
            replace(ctx.scenario, as_printed=as_printed), replace(analysis, part=None), place + 1
        ).frames
        for as_printed, analysis in zip((False, True), both, strict=True)
    )
    step = len(printed) - 2  # the last frame sums the family up
    pair = (corrected[min(step, len(corrected) - 1)], printed[step])
    panes = tuple(replace(f.panes[0], title=t) for f, t in zip(pair, _TITLES, strict=True))
    caption = rich(
        "The two runs agree until their **step {n}**: {how}.",
        n=step + 1,
        how=_harm(ctx, steps[place]),
    )
    line = 4 if isinstance(steps[place], Capped) else pair[1].line
    return step, Frame(caption, panes, "family", line, pair[1].variables, "first difference")


def _no_parting(ctx: StoryContext, differ: bool) -> Frame:
    if ctx.k == 2:
        template = "The paper prints no algorithm for k = 2, so both runs from {new} are the same."
    elif differ:
        template = "The two runs from {new} make the same choices as far as their record goes."
    else:
        template = "The faulty line never bites here: both runs from {new} make the same choices."
    caption = rich(template, new=ctx.names.prose(ctx.scenario.inserted))
    return Frame(caption, tuple(Pane(title=title) for title in _TITLES), "family")


def _lone_members(
    ctx: StoryContext, both: Sequence[Analysis], only: Sequence[Sequence[int]]
) -> Iterator[Frame]:
    everything = tuple(ctx.drawn)
    for side, (analysis, indices) in enumerate(zip(both, only, strict=True)):
        for place, index in enumerate(indices[:MEMBERS_TOLD], start=1):
            member = ids(analysis.result.family[index])
            in_optimum = member == analysis.audit.member_in_optimum
            caption = rich(
                "Only the {which} family has F_{i} = {set}, whose lighter cover weighs {w}"
                + (", and it **lies inside an optimum**." if in_optimum else "."),
                which=("corrected", "printed")[side],
                i=index + 1,
                set=ctx.names.set(member),
                w=min(analysis.result.weights[index]),
            )
            panes = [Pane(faded=everything, title=title) for title in _TITLES]
            panes[side] = member_pane(ctx, member, _TITLES[side])
            progress = f"only {('corrected', 'as printed')[side]}: {place} of {len(indices):,}"
            yield Frame(
                caption, tuple(panes), "family", progress=progress, touched=ctx.shown(member)
            )


def _results(ctx: StoryContext, both: Sequence[Analysis]) -> Frame:
    parts = [
        rich(
            "{members}{tried} {give} {cover}, of weight **{w}**",
            members=count(analysis.result.family, "member"),
            tried="" if analysis.whole else " tried",
            give=agree(analysis.result.family, "gives", "give"),
            cover=ctx.names.set(ids(analysis.result.cover), 6),
            w=analysis.result.weight,
        )
        for analysis in both
    ]
    panes = tuple(
        Pane({"cover": ctx.shown(ids(analysis.result.cover))}, title=title)
        for analysis, title in zip(both, _TITLES, strict=True)
    )
    caption = rich("Corrected, {a}; as printed, {b}.", a=parts[0], b=parts[1])
    return Frame(caption, panes, "family", progress="results")
