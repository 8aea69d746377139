"""What the stories of Algorithms 3 and 4 share: the picture, and the steps that both take."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import pairwise
from typing import Any

from pvccore import Step
from pvccore.explore import Event, event_of
from pvcviz.story.context import StoryContext, Why
from pvcviz.story.frames import Frame, Pane, Question, TreeNode
from pvcviz.story.language import Rich, agree, join, rich
from pvcviz.story.questions import ask_for

ForcedBy = Sequence[tuple[str, Sequence[str]]]
Variables = Sequence[tuple[Rich, Rich]]

OUT_OF_PLAY = "{v} is in no set now: no choice in hand has reached it."


@dataclass(frozen=True)
class FamilyState:
    """The three sets on the canvas, and why each vertex is where it is."""

    kept: tuple[str, ...] = ()
    removed: tuple[str, ...] = ()
    frontier: tuple[str, ...] = ()
    why: Mapping[str, Why] = field(default_factory=dict)

    def but(self, why: Mapping[str, Why], **sets: Any) -> "FamilyState":
        return replace(self, why={**self.why, **why}, **sets)


class FamilyFrames:
    """Turns steps into frames. A frame's `tag` is the place of its step in the record."""

    def __init__(self, ctx: StoryContext, members: int | None) -> None:
        self.ctx, self.names, self.say = ctx, ctx.names, ctx.say
        self.frames: list[Frame] = []
        self.tree: list[TreeNode] = []
        self.badges: Mapping[str, str] = {}
        self.picture = FamilyState()
        self.found = 0
        self.building = 1
        self._out_of = "" if members is None else f" of {members:,}"
        self._place, self._line = 0, 0
        self._shown = cache(ctx.shown)  # most sets last for many frames

    def tell(self, steps: Iterable[Step]) -> None:
        for place, step in enumerate(steps):
            self._place, self._line = place, step.line
            self.tell_one(event_of(step))

    def tell_one(self, event: Event) -> None:
        raise NotImplementedError

    def variables(self) -> Variables:
        raise NotImplementedError

    def stack(self) -> Sequence[Rich]:
        return ()

    def add(
        self,
        caption: Rich,
        touched: Iterable[str] = (),
        *,
        line: int | None = None,
        marks: Mapping[str, Iterable[str]] | None = None,
        path: Sequence[str] = (),
        why: Mapping[str, Why] | None = None,
        minor: bool = False,
        question: Question | None = None,
    ) -> None:
        """A frame of the picture. `marks` and `why` hold for this frame alone."""
        picture, shown = self.picture, self._shown
        sets = {"kept": picture.kept, "removed": picture.removed, "frontier": picture.frontier}
        drawn = {role: shown(tuple(group)) for role, group in {**sets, **(marks or {})}.items()}
        self.frames.append(
            Frame(
                caption,
                (Pane(drawn, {"path": tuple(pairwise(path))}, self.badges),),
                code="family",
                line=line or self._line or None,
                variables=self.variables(),
                progress=f"member {self.building:,}{self._out_of}",
                minor=minor,
                stack=self.stack(),
                touched=shown(tuple(touched)),
                reasons=self.ctx.reasons(
                    {**picture.why, **why} if why else picture.why, OUT_OF_PLAY
                ),
                question=question,
                tag=self._place,
            )
        )

    def reject(self, subset: Sequence[str], missed: Sequence[str], symbol: str) -> None:
        path = self.names.path(missed)
        larger = len(subset) < len(self.picture.frontier)
        caption = self.say(
            "Keeping {subset} would leave the {k}-path {path} uncovered, so {symbol} = {set} is "
            "rejected{also}.",
            subset=self.names.prose(subset),
            path=path,
            symbol=symbol,
            set=self.names.set(subset),
            also=", and every larger set with it" if larger else "",
        )
        why = self.ctx.because(
            subset, "{v} is not kept: this choice leaves {other} uncovered.", path
        )
        self.add(caption, subset, marks={"current": subset}, path=missed, why=why)

    def accept(self, subset: Sequence[str], symbol: str) -> None:
        kept = self.picture.kept
        caption = self.say(
            "Keeping {subset}" + (" as well as {kept}" if kept else "") + " closes no {k}-path, "
            "so {symbol} = {set} is accepted.",
            subset=self.names.prose(subset),
            kept=self.names.prose(kept, 4),
            symbol=symbol,
            set=self.names.set(subset),
        )
        self.add(caption, subset, marks={"current": subset})

    def drop_rest(self, added: Sequence[str], subset: Sequence[str], symbol: str) -> None:
        """The frontier's vertices that were not chosen are removed."""
        why = self.ctx.because(added, "{v} is removed: it was on the frontier and not chosen.")
        self.picture = self.picture.but(
            why, removed=(*self.picture.removed, *added), frontier=tuple(subset)
        )
        if added:
            template = "{added} {was} on the frontier and not chosen, so {they} removed, into {x}."
        elif subset:
            template = "The choice keeps {subset}, the whole frontier, so nothing is added to {x}."
        else:
            template = "The frontier is empty, so {x} is just X = {removed}."
        caption = rich(
            template,
            added=self.names.prose(added),
            was=agree(added, "was", "were"),
            they=agree(added, "it is", "they are"),
            subset=self.names.prose(subset),
            removed=self.names.set(self.picture.removed),
            x=symbol,
        )
        self.add(caption, added, marks={"current": subset}, minor=not added)

    def blame(self, forced_by: ForcedBy, among: Iterable[str], template: str) -> dict[str, Why]:
        """For each vertex of `among`, a kept neighbour that forces it."""
        wanted = set(among)
        why: dict[str, Why] = {}
        for kept, forced in reversed(forced_by):
            why |= self.ctx.because(wanted.intersection(forced), template, self.names.vertex(kept))
        return why

    def ask_forced(
        self, chosen: Sequence[str], forced_by: ForcedBy, added: Sequence[str]
    ) -> Question | None:
        prompt = rich(
            "If nothing more is kept, what else does keeping {chosen} force into F_{i}?",
            chosen=self.names.prose(chosen),
            i=self.building,
        )
        links = [
            rich("{v} has {theirs}", v=self.names.vertex(v), theirs=self.names.prose(theirs, 12))
            for v, forced in forced_by
            if (theirs := [u for u in forced if u in added[:13]])
        ]
        why = rich(
            "Every neighbour that is not yet kept or removed must go, to seal off what is kept: "
            "{links}.",
            links=join(links[:6], "; "),
        )
        forcing = [(v, u) for v, forced in forced_by for u in forced if u in added[:13]]
        earlier, around = set(self.picture.kept).difference(chosen), self.ctx.scenario.neighbours
        forcing += [(u, v) for v in chosen for u in around[v] if u in earlier]
        return ask_for(added, self.ctx.drawn, prompt, why, forcing, weighed=True)

    def member(self, member: Sequence[str], index: int, cause: Rich) -> None:
        self.found = self.building = i = index + 1
        caption = rich(
            "{cause}, so **F_{i}** = {set} joins the family.",
            cause=cause,
            i=i,
            set=self.names.set(member),
        )
        self.add(caption, member, marks={"removed": (), "member": member})
