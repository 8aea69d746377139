"""A family, member by member: the built one, or the user's own."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from pvcviz.scenario import Scenario
from pvcviz.story.context import StoryContext, Why, ids
from pvcviz.story.family.partial import member_name
from pvcviz.story.family.properties import Audited, closing_frame, family_legend
from pvcviz.story.frames import Code, Frame, Line, Pane, Story
from pvcviz.story.language import Rich, agree, rich

MEMBERS_TOLD = 200
_MOST_RETOLD = 50


def members_story(
    scenario: Scenario,
    family: Audited,
    also: Iterable[int] = (),
    missed: Mapping[int, Sequence[str]] | None = None,
) -> Story:
    """The first members, the witness of Property 1, and those in `also`; a tag is an index.

    `missed` gives a k-path for each member that breaks Property 2.
    """
    ctx, total, witness = StoryContext(scenario), len(family.members), family.witness
    missed = missed or {}
    wanted = {*range(min(total, MEMBERS_TOLD)), *also, *([] if witness is None else [witness])}
    frames = [_member_frame(ctx, family, i, missed.get(i, ())) for i in sorted(wanted)]
    frames.append(closing_frame(ctx, family))
    end_note = ""
    if len(wanted) < total:
        end_note = (
            f"The steps run through the first {MEMBERS_TOLD} of {total:,} members. "
            "Ask for any other by its number."
        )
    listing = Code(
        rich("The family ℱ" if family.whole else "A part of the family ℱ"),
        tuple(Line(i + 1, ctx.names.set(ids(family.members[i]))) for i in sorted(wanted)),
    )
    frames = [replace(frame, code="members") for frame in frames]
    legend = family_legend(ctx, family)
    return Story("Members", ctx.scene, frames, {"members": listing}, legend, end_note=end_note)


def draft_story(scenario: Scenario, picked: Sequence[str], missed: Sequence[str]) -> Story:
    """A member that is being picked on the canvas, with a k-path that it still misses."""
    ctx = StoryContext(scenario)
    if not picked:
        template = "Pick the vertices of a member, which must meet every {k}-path through {new}."
    elif missed:
        template = "{set} still misses the {k}-path {path}, so it would break Property 2."
    else:
        template = "{set} meets every {k}-path through {new}, so it is fit to be a member."
    caption = ctx.say(
        template,
        new=ctx.names.prose(scenario.inserted),
        set=ctx.names.set(picked),
        path=ctx.names.path(missed),
    )
    frame = Frame(caption, (Pane({"member": ctx.shown(picked)}, {"path": list(pairwise(missed))}),))
    legend = {"path": ctx.say("uncovered {k}-path"), "member": rich("new member")}
    return Story("Your member", ctx.scene, [frame], legend=legend)


def member_pane(ctx: StoryContext, member: frozenset[str], title: Rich = ()) -> Pane:
    return Pane({"kept": ctx.shown(ctx.kept_by(member)), "member": ctx.shown(member)}, title=title)


def _member_frame(ctx: StoryContext, family: Audited, index: int, missed: Sequence[str]) -> Frame:
    member, total = ids(family.members[index]), len(family.members)
    kept = frozenset() if missed else ctx.kept_by(member)
    if missed:
        effect = "**breaks Property 2**, because it misses the {k}-path {path}"
    elif not kept:
        effect = "removes the whole insertion, so it meets every new {k}-path"
    elif member:
        effect = "seals off {kept}, which {hold} no {k}-path, so it meets every new one"
    else:
        effect = "is enough, because the insertion reaches only {kept}, which {hold} no {k}-path"
    name = member_name(index, family.part)
    caption = ctx.say(
        "{name} = {set}, of weight {w}, " + effect + ".",
        name=name,
        set=ctx.names.set(member),
        w=ctx.weight(member),
        kept=ctx.names.prose(kept),
        hold=agree(kept, "holds", "hold"),
        path=ctx.names.path(missed),
    )
    # Reasons that name their member are all told anew at each step, too many for a hub's.
    whose = name if len(member) <= _MOST_RETOLD else rich("this member")
    why: dict[str, Why] = {}
    for vertices, template in (
        (member, "{v} is in {other}, though no kept vertex is next to it."),
        (member & ctx.beside(kept), "{v} is in {other}, to seal off its kept neighbour."),
        (member & {*ctx.scenario.inserted}, "{v} is inserted, and {other} removes it."),
        (kept, "{v} is kept by {other}: it stays joined to the insertion, on no {k}-path."),
    ):
        why |= ctx.because(vertices, template, whose)
    why |= ctx.because(missed, "{v} lies on {other}, which is missed.", ctx.names.path(missed))
    marks = {"kept": ctx.shown(kept), "member": ctx.shown(member)}
    return Frame(
        caption,
        (Pane(marks, {"path": list(pairwise(missed))}),),
        line=index + 1,
        variables=(
            (name, ctx.names.set(member)),
            (rich("w({name})", name=name), rich("{w}", w=ctx.weight(member))),
            *([] if missed else [(rich("kept"), ctx.names.set(kept))]),
        ),
        progress=f"member {index + 1:,} of {total:,}" + ("" if family.whole else " tried"),
        touched=marks["member"],
        reasons=ctx.reasons(why, "{v} is neither in this member nor kept by it."),
        tag=index,
    )
