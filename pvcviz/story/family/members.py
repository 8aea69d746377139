"""A family, member by member: the built one, or the user's own."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from pvcviz.scenario import Scenario
from pvcviz.story.cast import Cast, Why, ids
from pvcviz.story.family.properties import Audited, closing_frame, family_legend
from pvcviz.story.model import Code, Frame, Line, Pane, Story
from pvcviz.story.part import member_name
from pvcviz.story.text import Rich, rich
from pvcviz.story.words import agree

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
    cast, total, witness = Cast(scenario), len(family.members), family.witness
    missed = missed or {}
    wanted = {*range(min(total, MEMBERS_TOLD)), *also, *([] if witness is None else [witness])}
    frames = [_member_frame(cast, family, i, missed.get(i, ())) for i in sorted(wanted)]
    frames.append(closing_frame(cast, family))
    end_note = ""
    if len(wanted) < total:
        end_note = (
            f"The steps run through the first {MEMBERS_TOLD} of {total:,} members. "
            "Ask for any other by its number."
        )
    listing = Code(
        rich("The family ℱ" if family.whole else "A part of the family ℱ"),
        tuple(Line(i + 1, cast.names.set(ids(family.members[i]))) for i in sorted(wanted)),
    )
    frames = [replace(frame, code="members") for frame in frames]
    legend = family_legend(cast, family)
    return Story("Members", cast.scene, frames, {"members": listing}, legend, end_note=end_note)


def draft_story(scenario: Scenario, picked: Sequence[str], missed: Sequence[str]) -> Story:
    """A member that is being picked on the canvas, with a k-path that it still misses."""
    cast = Cast(scenario)
    if not picked:
        template = "Click the vertices of a member, which must meet every {k}-path through {new}."
    elif missed:
        template = "{set} still misses the {k}-path {path}, so it would break Property 2."
    else:
        template = "{set} meets every {k}-path through {new}, so it is fit to be a member."
    caption = cast.say(
        template,
        new=cast.names.prose(scenario.inserted),
        set=cast.names.set(picked),
        path=cast.names.path(missed),
    )
    frame = Frame(
        caption, (Pane({"member": cast.shown(picked)}, {"path": list(pairwise(missed))}),)
    )
    legend = {"path": cast.say("uncovered {k}-path"), "member": rich("new member")}
    return Story("Your member", cast.scene, [frame], legend=legend)


def member_pane(cast: Cast, member: frozenset[str], title: Rich = ()) -> Pane:
    return Pane(
        {"kept": cast.shown(cast.kept_by(member)), "member": cast.shown(member)}, title=title
    )


def _member_frame(cast: Cast, family: Audited, index: int, missed: Sequence[str]) -> Frame:
    member, total = ids(family.members[index]), len(family.members)
    kept = frozenset() if missed else cast.kept_by(member)
    if missed:
        effect = "**breaks Property 2**, because it misses the {k}-path {path}"
    elif not kept:
        effect = "removes the whole insertion, so it meets every new {k}-path"
    elif member:
        effect = "seals off {kept}, which {hold} no {k}-path, so it meets every new one"
    else:
        effect = "is enough, because the insertion reaches only {kept}, which {hold} no {k}-path"
    name = member_name(index, family.part)
    caption = cast.say(
        "{name} = {set}, of weight {w}, " + effect + ".",
        name=name,
        set=cast.names.set(member),
        w=cast.weight(member),
        kept=cast.names.prose(kept),
        hold=agree(kept, "holds", "hold"),
        path=cast.names.path(missed),
    )
    # Reasons that name their member are all told anew at each step, too many for a hub's.
    whose = name if len(member) <= _MOST_RETOLD else rich("this member")
    why: dict[str, Why] = {}
    for vertices, template in (
        (member, "{v} is in {other}, though no kept vertex is next to it."),
        (member & cast.beside(kept), "{v} is in {other}, to seal off its kept neighbour."),
        (member & {*cast.scenario.inserted}, "{v} is inserted, and {other} removes it."),
        (kept, "{v} is kept by {other}: it stays joined to the insertion, on no {k}-path."),
    ):
        why |= cast.because(vertices, template, whose)
    why |= cast.because(missed, "{v} lies on {other}, which is missed.", cast.names.path(missed))
    marks = {"kept": cast.shown(kept), "member": cast.shown(member)}
    return Frame(
        caption,
        (Pane(marks, {"path": list(pairwise(missed))}),),
        line=index + 1,
        variables=(
            (name, cast.names.set(member)),
            (rich("w({name})", name=name), rich("{w}", w=cast.weight(member))),
            *([] if missed else [(rich("kept"), cast.names.set(kept))]),
        ),
        progress=f"member {index + 1:,} of {total:,}" + ("" if family.whole else " tried"),
        touched=marks["member"],
        reasons=cast.reasons(why, "{v} is neither in this member nor kept by it."),
        tag=index,
    )
