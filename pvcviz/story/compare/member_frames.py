"""One member's two covers: how each is made, and why the lighter one is lighter."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache

from pvccore.events.algorithm_2_events import Approximated, Patched, Picked, Rebuilt, Reduced
from pvcviz.solving.analysis import Analysis
from pvcviz.story.context import StoryContext, Why, ids
from pvcviz.story.family.partial import member_name
from pvcviz.story.frames import Frame, Pane, Question
from pvcviz.story.graph.old_graph_story import cover_name
from pvcviz.story.language import SIDES, Number, Rich, agree, count, count_vertices, rich

MemberEvents = tuple[Picked, Patched, Reduced, Approximated, Rebuilt]

_IN_NEITHER = "{v} is in neither cover so far."


class MemberFrames:
    def __init__(self, ctx: StoryContext, analysis: Analysis, index: int) -> None:
        candidate, self.total = analysis.result.candidates[index], len(analysis.result.weights)
        self.ctx, self.index, self.old_name = ctx, index, cover_name(analysis.old)
        self.tried = " tried" if analysis.part else ""
        self.member, self.s1, self.s2 = map(ids, (candidate.member, candidate.s1, candidate.s2))
        self.weights = {1: candidate.s1_weight, 2: candidate.s2_weight}
        self.side = 1 if candidate.s1_weight <= candidate.s2_weight else 2
        self.name, self.listed = member_name(index, analysis.part), ctx.names.set(self.member, 6)
        self._why, self._variables = cache(self._reasons_known), cache(self._variables_known)

        member = ctx.shown(self.member)
        self.bare = Pane({"member": member}, title=rich("S²"))
        self.left = Pane(
            {"old": ctx.shown(self.s1 - self.member), "member": member},
            title=self._say("S¹ = {old} ∪ {name} weighs {w1}"),
        )
        self.right = Pane(
            {"approx": ctx.shown(self.s2 - self.member), "member": member},
            title=self._say("S² = A_ρ(G′) ∪ {name} weighs {w2}"),
        )

    def lines(self, steps: MemberEvents) -> Iterator[Frame]:
        """Lines 1 to 6. The question comes when S¹ and G′ are known, but nothing of S²."""
        first, s1, subgraph, approximate, s2 = steps
        names, shown = self.ctx.names, self.ctx.shown
        caption = self._say(
            "{name} = {set}, of weight {w}, meets every {k}-path through the insertion, so only "
            "the old graph is left to cover.",
            w=first.weight,
        )
        panes = (replace(self.bare, title=rich("S¹")), self.bare)
        yield self._frame(caption, first.line, panes, self.member, known=0)

        added = s1.added
        caption = self._say(
            "The {old} covers the old graph, so "
            + ("adding {added} gives" if added else "with nothing of {name} to add it is")
            + " the cover S¹, of weight {w1}.",
            added=names.prose(added),
        )
        yield self._frame(caption, s1.line, (self.left, self.bare), self.s1, known=1)

        without = subgraph.without
        g_prime = replace(
            self.bare, faded=shown(without), title=self._say("G′ = G_N − V_A − {name}")
        )
        caption = self._say(
            "S² starts afresh on G′, which leaves out {without}, because {name} has dealt with "
            "every {k}-path through {them}.",
            without=names.prose(without),
            them=agree(without, "it", "them"),
        )
        yield self._frame(caption, subgraph.line, (self.left, g_prime), without, 1, minor=True)

        taken = self.s2 - self.member
        caption = self._say(
            "To meet every {k}-path of G′, A_ρ takes {taken}, of weight {w}."
            if taken
            else "Without {without}, no {k}-path is left in G′, so A_ρ takes nothing.",
            taken=names.prose(taken),
            without=names.prose(without),
            w=approximate.weight,
        )
        panes = (self.left, replace(g_prime, marks=self.right.marks))
        frame = self._frame(caption, approximate.line, panes, taken, known=2)
        so_far = (
            *self._variables(1),
            (rich("S²"), self._weighed(taken, approximate.weight)),
        )
        yield replace(frame, variables=so_far, question=self._question())

        caption = self._say(
            "{name} = {set} meets the {k}-paths that G′ left out, so adding it gives the cover S², "
            "of weight {w2}."
        )
        yield self._frame(caption, s2.line, (self.left, self.right), self.member, 2, minor=True)
        yield self.verdict()

    def verdict(self) -> Frame:
        return self._decided(self._say("For {name}, {how}.", how=self._how()), 6)

    def best(self, complete: bool) -> Frame:
        template = (
            "Of the {members}, {name} = {set} gives the lightest cover: {side}, weighing {w}."
        )
        if not complete:
            template = (
                "Time ran out after {members}, and {name} = {set} gives the best cover found: "
                "{side}, weighing {w}."
            )
        elif self.total == 1:
            template = "{name} = {set} is the only member" + self.tried
            template += ", so its {side}, of weight {w}, is taken."
        members, weight = count(self.total, "member") + self.tried, self.weights[self.side]
        return self._decided(
            self._say(template, members=members, side=SIDES[self.side], w=weight), 7
        )

    def outcome(self, opening: Rich, line: int | None) -> Frame:
        """A preview has no line, and names only the vertices in which the covers differ."""
        template = "{opening} comes from {name}" + " = {set}" * bool(line) + ", where {how}."
        frame = self._decided(self._say(template, opening=opening, how=self._how()), line)
        return replace(frame, progress=f"result: {frame.progress}")

    def _how(self) -> Rich:
        """Which cover is lighter, and the vertices that make it so."""
        light, heavy = (self.s1, self.s2) if self.side == 1 else (self.s2, self.s1)
        paid, spared = light - heavy, heavy - light
        if not paid and not spared:
            template = "S¹ and S² are the **same cover**, of weight {w1}"
        elif self.weights[1] == self.weights[2]:
            template = "S¹ and S² **tie at {w1}**, differing only in {both}, so S¹ is taken"
        elif paid:
            template = (
                "**{winner} wins, {light} against {heavy}**: it pays {w_paid} for {paid}, while "
                "{loser} pays {w_spared} for {spared}"
            )
        else:
            template = (
                "**{winner} wins, {light} against {heavy}**: it does without {spared}, for "
                "which {loser} pays {w_spared}"
            )
        if paid or spared:
            template += "; they share {shared}"
        prose, weight = self.ctx.names.prose, self.ctx.weight
        return self._say(
            template,
            winner=SIDES[self.side],
            loser=SIDES[3 - self.side],
            light=self.weights[self.side],
            heavy=self.weights[3 - self.side],
            shared=count_vertices(light & heavy) if light & heavy else "no vertex",
            both=prose(paid | spared, 4),
            paid=prose(paid, 4),
            spared=prose(spared, 4),
            w_paid=weight(paid),
            w_spared=weight(spared),
        )

    def _question(self) -> Question:
        tie = self.weights[1] == self.weights[2]
        return Question(
            self._say("A_ρ is about to cover G′, and {name} will be added. Which cover will win?"),
            self._say("Here {how}.", how=self._how()),
            choices=(rich("S¹"), rich("S²"), rich("A tie")),
            right_choices=[2 if tie else self.side - 1],
            later=2,
        )

    def _decided(self, caption: Rich, line: int | None) -> Frame:
        panes = []
        for side, pane, own in (
            (1, self.left, self.s1 - self.s2),
            (2, self.right, self.s2 - self.s1),
        ):
            wins = self.weights[side] < self.weights[3 - side]
            title = rich("**{title} ✓**", title=pane.title) if wins else pane.title
            panes.append(Pane({**pane.marks, "differs": self.ctx.shown(own)}, title=title))
        return self._frame(caption, line, tuple(panes), self.s1 ^ self.s2, known=2)

    def _frame(
        self,
        caption: Rich,
        line: int | None,
        panes: tuple[Pane, ...],
        touched: Iterable[str],
        known: int,
        minor: bool = False,
    ) -> Frame:
        """`known` counts the covers that are made by now. Nothing may speak of the others."""
        return Frame(
            caption,
            panes,
            "compare",
            line,
            self._variables(known),
            progress=f"member {self.index + 1:,} of {self.total:,}{self.tried}",
            minor=minor,
            touched=self.ctx.shown(touched),
            reasons=self.ctx.reasons(self._why(known), _IN_NEITHER),
            tag=self.index,
        )

    def _variables_known(self, known: int) -> Sequence[tuple[Rich, Rich]]:
        return (
            (self.name, self._weighed(self.member, self.ctx.weight(self.member))),
            (rich("S¹"), self._weighed(self.s1, self.weights[1])),
            (rich("S²"), self._weighed(self.s2, self.weights[2])),
        )[: known + 1]

    def _weighed(self, vertices: frozenset[str], weight: Number) -> Rich:
        return rich("{set}, weight {w}", set=self.ctx.names.set(vertices, 10), w=weight)

    def _reasons_known(self, known: int) -> Mapping[str, Why]:
        because, old = self.ctx.because, rich(self.old_name)
        s1, s2 = (self.s1 if known else frozenset()), (self.s2 if known > 1 else frozenset())
        why = because(s1, "{v} is in S¹: it belongs to the {other}.", old)
        why |= because(s2, "{v} is in S² only: A_ρ took it, and the {other} does not hold it.", old)
        why |= because(s1 & s2, "{v} is in both: the {other} holds it, and A_ρ took it.", old)
        return why | because(self.member, "{v} is in both: it belongs to the member in hand.")

    def _say(self, template: str, **values: object) -> Rich:
        return self.ctx.say(
            template,
            name=self.name,
            set=self.listed,
            old=self.old_name,
            w1=self.weights[1],
            w2=self.weights[2],
            **values,
        )
