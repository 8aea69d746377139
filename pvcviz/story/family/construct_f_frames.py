"""Algorithm 4, Construct-F, line by line, with its call stack and its recursion tree."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import singledispatchmethod

from pvccore.events import algorithm_4_events as events
from pvccore.explore import Event, level_bound
from pvcviz.story.bfs.levels_story import Levels
from pvcviz.story.context import StoryContext
from pvcviz.story.family.family_frames import FamilyFrames, FamilyState, Variables
from pvcviz.story.frames import TreeNode
from pvcviz.story.language import Rich, agree, count, count_vertices, rich


@dataclass
class _Call:
    picture: FamilyState
    label: Rich
    node: int
    arguments: Variables
    looping: bool = False


class ConstructFFrames(FamilyFrames):
    """The badges are G_N's BFS levels, which the frontiers need not follow."""

    def __init__(self, ctx: StoryContext, members: int | None, levels: Levels) -> None:
        super().__init__(ctx, members)
        self.level_of = {v: i for v, i in levels.level_of.items() if i <= ctx.k}
        self.badges = {v: str(self.level_of[v]) for v in ctx.shown(self.level_of)}
        by_level = defaultdict(list)
        for v, i in self.level_of.items():
            by_level[i].append(v)
        self.bfs_sets = {i: self.names.set(by_level[i]) for i in range(1, ctx.k + 1)}
        self.calls: list[_Call] = []
        self.values: dict[str, Rich] = {}
        self.chosen: tuple[str, ...] = ()
        self.cap: Variables = ()
        if ctx.scenario.as_printed and ctx.k > 3:
            b = level_bound(len(ctx.scenario.inserted), levels.max_degree, ctx.k)
            self.cap = ((rich("b"), rich(f"{b:,}")),)

    @singledispatchmethod
    def tell_one(self, event: Event) -> None:
        raise NotImplementedError(event)

    def _arguments(self, level: int) -> Variables:
        return (
            (rich("level"), rich("{n}", n=level)),
            *self.cap,
            (rich("V"), self.names.set(self.picture.kept)),
            (rich("X"), self.names.set(self.picture.removed)),
            (rich("frontier\u00a0L"), self.names.set(self.picture.frontier)),
            (rich("BFS\u00a0level\u00a0L_{i}", i=level), self.bfs_sets[level]),
        )

    def variables(self) -> Variables:
        return (
            *self.calls[-1].arguments,
            *((rich(name), value) for name, value in self.values.items()),
            (rich("ℱ"), rich(count(self.found, "member"))),
        )

    def stack(self) -> Sequence[Rich]:
        return tuple(call.label for call in self.calls)

    def _branch(self, label: Rich, *, rejected: bool = False) -> int:
        """A node of the tree, for the frame that comes next."""
        parent = self.calls[-1].node if self.calls else None
        self.tree.append(TreeNode(label, parent, len(self.frames), rejected))
        return len(self.tree) - 1

    @tell_one.register
    def _call(self, event: events.Called) -> None:
        level, frontier = event.level, event.frontier
        why = self.picture.why or self.ctx.because(
            frontier, "{v} is on the frontier: it is inserted."
        )
        self.picture = FamilyState(event.kept, event.removed, frontier, why)
        keep = self.names.prose(self.chosen, 3)
        node = self._branch(rich("F_{i}: keep {keep}", i=self.building, keep=keep))
        label = rich("level {n}: keep {keep}", n=level, keep=keep)
        self.calls.append(_Call(self.picture, label, node, self._arguments(level)))
        self.values = {}
        if level == 1:
            caption = self.say(
                "Construct-F starts with nothing kept and the inserted {new} as its frontier, "
                "because every new {k}-path passes through {them}.",
                new=self.names.prose(frontier),
                them=agree(frontier, "it", "one of them"),
            )
            self.add(caption, frontier)
            return
        strays = [v for v in frontier if self.level_of[v] != level]
        if strays:
            template = (
                "Construct-F goes on at level {n} with the frontier {set}, which is **not** a BFS "
                "level: {v} lies in L_{i}, but the kept vertices reach it only now."
            )
        elif frontier:
            template = "To decide on {these}, Construct-F calls itself at level {n}."
        else:
            template = "Construct-F calls itself at level {n}, to note the choice of {keep}."
        caption = rich(
            template,
            n=level,
            set=self.names.set(frontier),
            these=self.names.prose(frontier),
            keep=keep,
            v=self.names.prose(strays[:1]),
            i=self.level_of[strays[0]] if strays else level,
        )
        self.add(caption, frontier, line=10, minor=not strays)

    @tell_one.register
    def _member(self, event: events.Added) -> None:
        kept, frontier = self.picture.kept, self.picture.frontier
        if not kept:
            template = "Removing the whole insertion meets every new {k}-path"
        elif frontier:
            template = "Removing the frontier too seals off {kept}, with no {k}-path inside"
        else:
            template = "No frontier is left around {kept}, and no {k}-path lies inside"
        self.member(event.member, event.index, self.say(template, kept=self.names.prose(kept)))

    @tell_one.register
    def _stop(self, event: events.Stopped) -> None:
        if frontier := event.frontier:
            caption = self.say(
                "The call stops at level {k}, because keeping {these} would end a {k}-path that "
                "starts in the insertion.",
                these=rich(agree(frontier, "{v}", "any of {v}"), v=self.names.prose(frontier)),
            )
            self.add(caption, frontier)

    @tell_one.register
    def _printed_stop(self, event: events.StoppedEarly) -> None:
        frontier = event.frontier
        these = self.names.prose(frontier, 3)
        self._branch(rich("{these}: never tried", these=these), rejected=True)
        caption = rich(
            "**As printed**, line 2 stops at level {n}, one level early, so keeping {these} is "
            "never tried.",
            n=event.level,
            these=rich(agree(frontier, "{v}", "any of {v}"), v=self.names.prose(frontier)),
        )
        why = self.ctx.because(frontier, "{v} is never kept here: the printed line 2 stops early.")
        self.add(caption, frontier, marks={"differs": frontier}, why=why)

    def _try(self, subset: tuple[str, ...], level: int) -> None:
        call = self.calls[-1]
        self.picture, self.values = call.picture, {}
        if not call.looping:
            call.looping = True
            frontier = call.picture.frontier
            caption = self.say(
                "At level {n} a kept path can still stay short of {k} vertices, so each way of "
                "keeping something of {set} is tried.",
                n=level,
                set=self.names.set(frontier),
            )
            self.add(caption, frontier, line=5, minor=True)
        self.chosen = subset
        self.values["V′"] = self.names.set(self.chosen)

    @tell_one.register
    def _printed_cap(self, event: events.Capped) -> None:
        self._try(subset := event.subset, event.level)
        self._branch(rich("{v}: more than b", v=self.names.prose(subset, 3)), rejected=True)
        caption = rich(
            "**As printed**, line 4 allows at most b = {most} in V′, so keeping {these} is never "
            "tried.",
            most=count_vertices(event.b),
            these=self.names.prose(subset),
        )
        why = self.ctx.because(subset, "{v} is not kept: the printed cap b rules this choice out.")
        self.add(caption, subset, marks={"differs": subset}, why=why)

    @tell_one.register
    def _reject(self, event: events.Rejected) -> None:
        self._try(event.subset, event.level)
        label = self.say("{v}: a {k}-path", v=self.names.prose(event.subset, 3))
        self._branch(label, rejected=True)
        self.reject(event.subset, event.path, "V′")

    @tell_one.register
    def _choose(self, event: events.Chosen) -> None:
        self._try(event.subset, event.level)
        self.building = self.found + 1
        self.accept(event.subset, "V′")

    @tell_one.register
    def _remove(self, event: events.Removed) -> None:
        chosen = self.chosen
        self.values["X″"] = self.names.set((*self.picture.removed, *event.added))
        self.drop_rest(event.added, chosen, "X″")
        why = self.ctx.because(chosen, "{v} is kept: it was chosen for V′, and closes no {k}-path.")
        self.picture = self.picture.but(why, kept=(*self.picture.kept, *chosen), frontier=())
        self.values["V″"] = self.names.set(self.picture.kept)
        caption = rich(
            "{these} {were} chosen, so the kept set grows to V″ = {set}.",
            these=self.names.prose(chosen),
            were=agree(chosen, "was", "were"),
            set=self.values["V″"],
        )
        self.add(caption, chosen, line=8, marks={"current": chosen}, minor=True)

    @tell_one.register
    def _force(self, event: events.Forced) -> None:
        frontier, chosen = event.frontier, self.chosen
        template = "{v} is on the frontier, and so in the member: it is next to the kept {other}."
        self.picture = self.picture.but(
            self.blame(event.forced_by, frontier, template), frontier=frontier
        )
        self.values["L″"] = self.names.set(frontier)
        caption = rich(
            "A path could run on from {chosen} to {these}, so the next frontier is L″ = {set}."
            if frontier
            else "{chosen} {has} no neighbour left to decide on, so the next frontier is empty.",
            chosen=self.names.prose(chosen),
            these=self.names.prose(frontier),
            set=self.values["L″"],
            has=agree(chosen, "has", "have"),
        )
        question = self.ask_forced(chosen, event.forced_by, frontier)
        self.add(caption, frontier, minor=not frontier, question=question)

    @tell_one.register
    def _return(self, event: events.Returned) -> None:
        call = self.calls[-1]
        self.picture, self.values = call.picture, {}
        if call.looping:
            cause = "Every subset of {frontier} has been dealt with"
        elif call.picture.frontier:
            cause = "Nothing of {frontier} is kept"
        else:
            cause = "No frontier is left around {kept}"
        caption = rich(
            cause
            + (
                ", so the call returns to level {n}."
                if event.level > 1
                else ", so the search ends."
            ),
            frontier=self.names.set(call.picture.frontier),
            kept=self.names.prose(call.picture.kept),
            n=event.level - 1,
        )
        self.add(caption, minor=True)
        self.calls.pop()
