"""Algorithm 3, line by line."""

from functools import singledispatchmethod

from pvccore.events import algorithm_3_events as events
from pvccore.explore import Event
from pvcviz.story.context import StoryContext
from pvcviz.story.family.family_frames import FamilyFrames, FamilyState, Variables
from pvcviz.story.language import Rich, agree, count, join, rich

_VARIABLES = ("X", "V_I", "E_I", "Y", "Y′", "X′")
_EDGES_NAMED = 4


class ThreePathFrames(FamilyFrames):
    def __init__(self, ctx: StoryContext, members: int | None) -> None:
        super().__init__(ctx, members)
        self.values: dict[str, Rich] = {}
        self.before_choice = self.picture
        self.chosen: tuple[str, ...] = ()

    @singledispatchmethod
    def tell_one(self, event: Event) -> None:
        assert isinstance(event, events.Done)  # the story's last frame stands for that one

    def variables(self) -> Variables:
        known = [(rich(name), self.values[name]) for name in _VARIABLES if name in self.values]
        return [*known, (rich("ℱ"), rich(count(self.found, "member")))]

    @tell_one.register
    def _start(self, event: events.Started) -> None:
        caption = rich(
            "Every new 3-path passes through {new}, so the family, empty at first, is built by "
            "trying each way to keep or remove {them}.",
            new=rich(
                agree(event.inserted, "the inserted {v}", "one of the inserted {v}"),
                v=self.names.prose(event.inserted),
            ),
            them=agree(event.inserted, "it", "them"),
        )
        self.add(caption, event.inserted, marks={"current": event.inserted})

    @tell_one.register
    def _reject_x(self, event: events.RejectedX) -> None:
        self.picture, self.values = FamilyState(), {}
        subset, path = event.subset, self.names.path(event.path)
        caption = rich(
            "Keeping {subset} would leave the 3-path {path} inside the insertion, so every X that "
            "spares them all is rejected.",
            subset=self.names.prose(subset),
            path=path,
        )
        why = self.ctx.because(subset, "{v} is not kept: this X leaves {other} uncovered.", path)
        self.add(caption, subset, marks={"current": subset}, path=event.path, why=why)

    @tell_one.register
    def _choose_x(self, event: events.ChosenX) -> None:
        removed, kept = event.removed, event.kept
        why = self.ctx.because(removed, "{v} is removed: line 2 chose it for X.")
        why |= self.ctx.because(kept, "{v} is kept: line 2 left it out of X.")
        self.picture, self.building = FamilyState(kept, removed, (), why), self.found + 1
        self.values = {"X": self.names.set(removed)}
        template = "X = {x} keeps {kept}, which is allowed: no 3-path stays inside the insertion."
        if not kept:
            template = "X = {x} removes the whole insertion, so no 3-path stays inside it."
        caption = rich(template, x=self.values["X"], kept=self.names.prose(kept))
        self.add(caption, (*removed, *kept))

    @tell_one.register
    def _lone_vertices(self, event: events.LoneVertices) -> None:
        lone = event.vertices
        self.values["V_I"] = self.names.set(lone)
        template = "With X = {x}, no kept vertex stands alone next to the old graph, so V_I = ∅."
        if lone:
            template = "{lone} {has} an old neighbour but no kept inserted one, so V_I = {set}."
        caption = rich(
            template,
            x=self.values["X"],
            lone=self.names.prose(lone),
            has=agree(lone, "has", "each have"),
            set=self.values["V_I"],
        )
        self.add(caption, lone, marks={"current": lone}, minor=not lone)

    @tell_one.register
    def _lone_edges(self, event: events.LoneEdges) -> None:
        edges = event.edges
        ends = [v for edge in edges for v in edge]
        listed = join(map(self.names.path, edges[:_EDGES_NAMED]), ", ")
        listed += rich(", …") if len(edges) > _EDGES_NAMED else ()
        self.values["E_I"] = listed or rich("∅")
        template = "With X = {x}, no kept inserted edge is next to the old graph, so E_I = ∅."
        if edges:
            template = "The kept {edge} {listed} {touch} the old graph, so {they} into E_I."
        caption = rich(
            template,
            x=self.values["X"],
            edge=agree(edges, "edge", "edges"),
            listed=listed,
            touch=agree(edges, "is next to", "are next to"),
            they=agree(edges, "it goes", "they go"),
        )
        self.add(caption, ends, marks={"current": ends}, minor=not edges)

    @tell_one.register
    def _force_edge(self, event: events.ForcedByEdge) -> None:
        edge, earlier = event.edge, set(self.picture.removed)
        added = [v for v in event.removed if v not in earlier]
        template = "{v} is removed: beside {other}, it would make a kept edge into a 3-path."
        why = self.blame(event.forced_by, added, template)
        self.picture = self.picture.but(why, removed=event.removed)
        self.values["X"] = self.names.set(event.removed)
        caption = rich(
            "One more neighbour would make the kept edge {edge} a 3-path, "
            + ("so {added} {are} forced into X." if added else "but X holds them all already."),
            edge=self.names.path(edge),
            added=self.names.prose(added),
            are=agree(added, "is", "are"),
        )
        # Other kept vertices, or the printed line 7, would put more into the member than this.
        alone = len(self.picture.kept) == len(edge) and not self.ctx.scenario.as_printed
        question = self.ask_forced(edge, event.forced_by, added) if alone else None
        self.add(caption, added, marks={"current": edge}, question=question)

    @tell_one.register
    def _frontier(self, event: events.Frontier) -> None:
        frontier, needless = event.frontier, event.needless
        why = self.ctx.because(frontier, "{v} is in Y: it is next to a kept vertex of V_I.")
        why |= self.ctx.because(
            needless, "{v} is in Y only as printed: its inserted neighbours are all removed."
        )
        self.picture = self.before_choice = self.picture.but(why, frontier=frontier)
        self.values["Y"] = self.names.set(frontier)
        if needless:
            template = (
                "**As printed**, line 7 puts {these} in Y, although every inserted vertex next to "
                "{them} is already removed."
            )
        elif frontier:
            template = "{these} {are} next to V_I = {lone} and not yet removed, so {form} Y."
        else:
            template = "V_I = {lone} has no old neighbour left to decide on, so Y = ∅."
        these = needless or frontier
        caption = rich(
            template,
            these=self.names.prose(these),
            them=agree(these, "it", "them"),
            are=agree(these, "is", "are"),
            form=agree(these, "it forms the frontier", "they form the frontier"),
            lone=self.values["V_I"],
        )
        self.add(caption, frontier, marks={"differs": needless}, minor=not frontier)

    def _try(self, subset: tuple[str, ...]) -> None:
        self.picture, self.chosen = self.before_choice, subset
        self.values["Y′"] = self.names.set(subset)
        self.values.pop("X′", None)

    @tell_one.register
    def _reject(self, event: events.Rejected) -> None:
        self._try(event.subset)
        self.reject(event.subset, event.path, "Y′")

    @tell_one.register
    def _choose(self, event: events.Chosen) -> None:
        subset, frontier = event.subset, self.before_choice.frontier
        self._try(subset)
        self.building = self.found + 1
        if subset:
            self.accept(subset, "Y′")
        elif frontier:
            template = "The first choice, Y′ = ∅, keeps nothing of Y = {y}, so it closes no 3-path."
            self.add(rich(template, y=self.values["Y"]), frontier)
        else:
            template = "With X = {x} the frontier is empty, so the only choice is Y′ = ∅."
            self.add(rich(template, x=self.values["X"]), minor=True)
        why = self.ctx.because(subset, "{v} is kept: it was chosen for Y′, and closes no 3-path.")
        self.picture = self.picture.but(why, kept=(*self.picture.kept, *subset))

    @tell_one.register
    def _remove(self, event: events.Removed) -> None:
        self.values["X′"] = self.names.set(event.removed)
        self.drop_rest(event.added, self.chosen, "X′")

    @tell_one.register
    def _force(self, event: events.Forced) -> None:
        added, chosen = event.added, self.chosen
        why = self.blame(event.forced_by, added, "{v} is removed: it is next to the kept {other}.")
        self.picture = self.picture.but(why, removed=(*self.picture.removed, *added), frontier=())
        self.values["X′"] = self.names.set(self.picture.removed)
        if added:
            template = (
                "Keeping {chosen} forces {added} into X′, so that no 3-path can run on from {it}."
            )
        elif chosen:
            template = "{chosen} {has} no old neighbour left, so nothing more is forced into X′."
        else:
            template = "No old vertex is kept, so nothing more is forced into X′ = {x}."
        caption = rich(
            template,
            chosen=self.names.prose(chosen),
            added=self.names.prose(added),
            it=agree(chosen, "it", "them"),
            has=agree(chosen, "has", "have"),
            x=self.values["X′"],
        )
        question = self.ask_forced(chosen, event.forced_by, added)
        self.add(caption, added, marks={"current": chosen}, minor=not added, question=question)

    @tell_one.register
    def _member(self, event: events.Added) -> None:
        kept = event.kept
        cause = rich(
            "The kept {kept} {are} sealed off and {hold} no 3-path"
            if kept
            else "No inserted vertex is kept for a new 3-path to use",
            kept=self.names.prose(kept),
            are=agree(kept, "is", "are"),
            hold=agree(kept, "holds", "hold"),
        )
        self.member(event.member, event.index, cause)
