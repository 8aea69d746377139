"""The verdicts on Properties 1 and 2, each with its witness."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property

from pvccore import Audit
from pvcviz.solving.analysis import Analysis, Part
from pvcviz.story.context import StoryContext, ids
from pvcviz.story.family.partial import member_name
from pvcviz.story.frames import Frame, Pane
from pvcviz.story.language import Rich, agree, count, rich

_FROM_THE_ANSWER = ", from which it was found"


@dataclass(frozen=True)
class Audited:
    """A family with its audit. It is not `whole` if it is a `part`, or if time ran out."""

    members: Sequence[frozenset[Hashable]]
    audit: Audit
    whole: bool = True
    part: Part | None = None

    @classmethod
    def of(cls, analysis: Analysis) -> "Audited":
        return cls(analysis.result.family, analysis.audit, analysis.whole, analysis.part)

    @cached_property
    def witness(self) -> int | None:
        """The index of the member that lies inside an optimum."""
        member = self.audit.member_in_optimum
        return None if member is None else self.members.index(member)

    @property
    def property1(self) -> bool | None:
        """A part of a family can prove Property 1, but cannot refute it."""
        return self.audit.property1 if self.whole else self.audit.property1 or None


@dataclass(frozen=True)
class Verdict:
    """`holds` is None where it is not known."""

    name: str
    holds: bool | None
    witness: Rich
    scope: str = ""

    @property
    def title(self) -> str:
        outcome = {True: "holds", False: "fails", None: "not decided"}[self.holds]
        return f"{self.name} {outcome}{self.scope}"


def property_1(ctx: StoryContext, family: Audited) -> Verdict:
    optimum, holding, witness = family.audit.optimum, family.audit.best_with_member, family.witness
    if witness is not None and holding:
        text = rich(
            "{F} = {member} lies inside the optimum {cover}, of weight {w}{found}",
            F=member_name(witness, family.part),
            found=_FROM_THE_ANSWER if family.part and witness >= family.part.first else "",
            member=ctx.names.set(ids(family.members[witness])),
            cover=ctx.names.set(ids(holding.vertices)),
            w=holding.weight,
        )
    elif family.property1 is False and holding:
        text = rich(
            "no member lies inside an optimum: a cover that holds one weighs at least {least}, "
            "while {cover} weighs {w}",
            least=holding.lower_bound,
            cover=ctx.names.set(ids(optimum.vertices)),
            w=optimum.weight,
        )
    elif family.part and optimum.optimal:
        text = rich("no member of the part that was tried is known to lie inside an optimum")
    else:
        text = rich("time ran out before a member was shown to lie inside an optimum")
    return Verdict("Property 1", family.property1, text)


def property_2(ctx: StoryContext, family: Audited) -> Verdict:
    if family.audit.uncovered:
        member, path = family.audit.uncovered
        text = ctx.say(
            "{F} = {member} misses the {k}-path {path}",
            F=member_name(family.members.index(member), family.part),
            member=ctx.names.set(ids(member)),
            path=ctx.names.path(map(str, path)),
        )
    else:
        total = len(family.members)
        text = ctx.say(
            "a search finds no {k}-path through V_A = {new} once {any} is deleted from the graph",
            any=agree(family.members, "the only member", f"any one of the {total:,} members"),
            new=ctx.names.set(ctx.scenario.inserted),
        )
    return Verdict("Property 2", family.audit.property2, text, "" if family.whole else " so far")


def closing_frame(ctx: StoryContext, family: Audited) -> Frame:
    """The family's size, and Property 1's witness on the graph."""
    verdict, audit = property_1(ctx, family), family.audit
    holding = audit.best_with_member if verdict.holds else None
    cover = ids((holding or audit.optimum).vertices)
    member = ids(audit.member_in_optimum or ())
    template = (
        "The family has **{n}**" if family.whole else "Compare tries only **{n}** of the family"
    )
    size = rich(template, n=count(family.members, "member"))
    caption = rich(
        "{size}, {joint} {witness}.",
        size=size,
        joint="and" if verdict.holds else "but",
        witness=verdict.witness,
    )
    why = ctx.because(cover, "{v} is in the best cover found.")
    why |= ctx.because(member, "{v} is in the member that lies inside an optimum.")
    return Frame(
        caption,
        (Pane({"cover": ctx.shown(cover - member), "member": ctx.shown(member)}),),
        variables=((rich("ψ" if family.whole else "tried"), rich(f"{len(family.members):,}")),),
        progress=count(family.members, "member"),
        touched=ctx.shown(member),
        reasons=ctx.reasons(why, "{v} is not in the best cover found."),
        discreet=Frame(rich("{size}. What each is worth comes out in Compare.", size=size)),
    )


def family_legend(ctx: StoryContext, family: Audited) -> dict[str, Rich]:
    return {
        "cover": rich("optimum" if family.audit.optimum.optimal else "best found"),
        "path": ctx.say("uncovered {k}-path"),
        "differs": rich("hit by the faulty line"),
        "badge": rich("BFS level"),
        "reached": rich("first k − 1 levels"),
        "faded": rich("never kept"),
    }
