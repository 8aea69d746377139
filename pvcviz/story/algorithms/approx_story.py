"""One run of A_ρ: residual weights falling, vertices taken, the last pass, the bound rising."""

from collections.abc import Sequence
from dataclasses import replace
from functools import singledispatchmethod

from pvccore.events import approx_events as events
from pvccore.events import colouring_events
from pvccore.explore import Event
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import weight_of
from pvcviz.solving.runs import ApproxRun
from pvcviz.story.algorithms.approx_board import Board
from pvcviz.story.algorithms.approx_code import CODES
from pvcviz.story.algorithms.approx_trace import shown_events
from pvcviz.story.algorithms.colouring_story import colour_marks
from pvcviz.story.frames import Frame, Pane, Reason, Story
from pvcviz.story.language import Rich, agree, amount, chance, count, factor, over, rich
from pvcviz.story.language.lists import named
from pvcviz.story.look.scene import Names, scene_around, scene_of


def tell(
    scenario: Scenario, run: ApproxRun, member: Sequence[str] | None = None, name: Rich = ()
) -> Story:
    """With `member`, which is called `name`, this is the run that makes that member's S²."""
    builder = _ApproxFrames(scenario, run)
    frames = [builder.start(member, name), *map(builder.frame, shown_events(run))]
    end_note = ""
    if run.method in run.record.truncated:
        end_note = f"The record ends after step {len(frames):,}. The result that follows is whole."
    frames.append(builder.end())
    if member is not None:
        frames.append(builder.second_candidate(member, name))
    legend = {
        "badge": rich(
            "residual weight, or δ" if run.method == "local-ratio" else "residual weight"
        ),
        "faded": rich("out of play"),
        "member": rich("member {F}", F=name),
    }
    scene = scene_around(scenario, named(tuple(s for frame in frames for s in frame.caption)))
    codes = {"approx": CODES[run.method]}
    return Story(run.method, scene, frames, codes, legend, end_note=end_note)


class _ApproxFrames:
    def __init__(self, scenario: Scenario, run: ApproxRun) -> None:
        self.scenario, self.run, self.k = scenario, run, scenario.k
        self.names = Names(scenario)
        self.board = Board(scenario, run, self.names)
        self.rate = 1  # what every cover pays under the δ in hand
        self.suspected = False  # colour coding has said that no path is left

    def start(self, member: Sequence[str] | None, name: Rich) -> Frame:
        where = rich("the whole graph")
        if member is not None:
            where = rich(
                "G′ = G_N − V_A − {F}, which leaves out {gone}",
                F=name,
                gone=self.names.prose(self.run.without),
            )
        how = {
            "exact": "with the exact solver, which has no small steps to show",
            "greedy": "with an empty cover, and will add the lightest vertex of any {k}-path left",
        }.get(
            self.run.method, "with an empty cover, and each residual equal to the vertex’s weight"
        )
        caption = rich("A_ρ starts on {where}, " + how + ".", where=where, k=self.k)
        return self.board.frame(caption, CODES[self.run.method].lines[0].number)

    @singledispatchmethod
    def frame(self, event: Event) -> Frame:
        raise NotImplementedError(event)

    @frame.register
    def _path(self, event: events.Uncovered | events.UncoveredAround) -> Frame:
        self.rate = 1
        template = "Nothing taken so far meets {path}, so every cover pays for a vertex of it."
        low = [event.vertex] if isinstance(event, events.UncoveredAround) else []
        if low:
            template = (
                "{v} has few neighbours and {path} holds them all, so a cover without waste "
                "takes at most {fewer} of this path’s {k} vertices."
            )
        elif self.suspected:
            template = "The depth-first check finds {path}, which colour coding did not."
        elif self.run.method == "greedy":
            template = "Nothing taken so far meets {path}, so the loop goes on."
        values = {"path": self.names.path(event.path), "k": self.k, "fewer": self.k - 1}
        caption = rich(template, v=self.names.prose(low), **values)
        return self.board.frame(caption, event.line, event.path, low, minor=True)

    @frame.register
    def _degrees(self, event: events.Degrees) -> Frame:
        self.rate, delta = event.r, dict(event.delta)
        busiest = max(delta, key=delta.__getitem__)
        caption = rich(
            "Every vertex in this part has at least {least}, so all pay by degree, {v} the most, "
            "and any cover pays at least r = {r} under this δ.",
            least=count(self.k - 1, "neighbour"),
            v=self.names.vertex(busiest),
            r=self.rate,
        )
        frame = self.board.frame(caption, event.line, current=[busiest], minor=True)
        badges = {v: f"δ {rate}" for v, rate in delta.items()}
        return replace(frame, panes=(replace(frame.panes[0], badges=badges),))

    @frame.register
    def _pay(self, event: events.Paid) -> Frame:
        self.board.lower(event.residuals)
        zeros = [v for v, left in event.residuals if left == 0]
        if event.amount == 0:
            template = "{zeros} {is_} at 0 already, so nothing is paid and the bound stays {bound}."
        elif event.path:
            template = (
                "Lowering {path} by {t} brings {zeros} to 0; every cover pays that much here, "
                "so the lower bound rises to {bound}."
            )
        else:
            template = (
                "Subtracting {t} × δ brings {zeros} to 0; every cover pays {t} × {r} of that, "
                "so the lower bound rises to {bound}."
            )
        caption = rich(
            template,
            zeros=self.names.prose(zeros),
            is_=agree(zeros, "is", "are"),
            path=self.names.path(event.path),
            t=amount(event.amount),
            r=self.rate,
            bound=amount(event.lower_bound),
        )
        return self.board.frame(caption, event.line, event.path, zeros)

    @frame.register
    def _lightest(self, event: events.Lightest) -> Frame:
        v = event.vertex
        caption = rich(
            "No vertex of {path} is lighter than {v}, at {w}, so no cover weighs less than that.",
            path=self.names.path(event.path),
            v=self.names.vertex(v),
            w=self.scenario.by_id[v].weight,
        )
        why = rich("{v} is taken: it is the lightest on {path}.", **self._named(v, event.path))
        return self.board.frame(caption, event.line, event.path, [v], [Reason(v, why)], minor=True)

    @frame.register
    def _take(self, event: events.Taken | events.TakenAndPaid) -> Frame:
        new = event.vertices
        self.board.taken += new
        self.board.forget(new)
        template = "{new} {is_} paid for in full, so {it} the cover and {leave} the graph."
        paid = "{v} is taken: its residual weight fell to 0."
        reasons = [Reason(v, rich(paid, v=self.names.vertex(v))) for v in new]
        if self.run.method == "greedy":
            template, reasons = (
                "{new} joins the cover, which settles every {k}-path through it.",
                [],
            )
        caption = rich(
            template,
            new=self.names.prose(new),
            is_=agree(new, "is", "are"),
            it=agree(new, "it joins", "they join"),
            leave=agree(new, "leaves", "leave"),
            k=self.k,
        )
        return self.board.frame(caption, event.line, current=new, reasons=reasons)

    @frame.register
    def _drop(self, event: events.Dropped) -> Frame:
        gone = event.vertices
        self.board.faded += gone
        self.board.forget(gone)
        caption = rich(
            "What is left around {gone} holds no {k}-path, so {it} out of play at no cost.",
            gone=self.names.prose(gone),
            k=self.k,
            it=agree(gone, "it drops", "they drop"),
        )
        template = "{v} is not taken: no {k}-path was left in its component."
        reasons = [Reason(v, rich(template, v=self.names.vertex(v), k=self.k)) for v in gone]
        return self.board.frame(caption, event.line, current=gone, reasons=reasons, minor=True)

    @frame.register
    def _needed(self, event: events.Needed) -> Frame:
        v, path = event.vertex, event.path
        self.board.clear_working()
        why = rich("The last pass keeps {v}, as nothing else meets {path}.", **self._named(v, path))
        return self.board.frame(why, event.line, path, [v], [Reason(v, why)], minor=True)

    @frame.register
    def _not_needed(self, event: events.NotNeeded) -> Frame:
        v = event.vertex
        self.board.clear_working()
        self.board.taken = tuple(u for u in self.board.taken if u != v)
        why = rich(
            "The last pass drops {v} and saves {w}, as the others meet every {k}-path through it.",
            v=self.names.vertex(v),
            w=self.scenario.by_id[v].weight,
            k=self.k,
        )
        return self.board.frame(why, event.line, current=[v], reasons=[Reason(v, why)])

    @frame.register
    def _colour_search(self, event: colouring_events.Answer) -> Frame:
        found = isinstance(event, colouring_events.PathGiven)
        self.suspected = not found
        template = "Colour coding’s trial {trial} finds a {k}-path that repeats no colour."
        if not found:
            template = (
                "Colour coding finds no {k}-path in {trials}, with a chance of a miss of "
                "{chance}, so a depth-first search checks that the result is a cover."
            )
        trial, missed = event.trial, chance(event.chance)
        caption = rich(template, trial=trial, trials=count(trial, "trial"), k=self.k, chance=missed)
        frame = self.board.frame(caption, 8 if self.board.taken else 3, minor=found)
        marks = {**frame.panes[0].marks, **colour_marks(event.colours)}
        return replace(frame, panes=(replace(frame.panes[0], marks=marks),))

    def end(self) -> Frame:
        cover, without = self.run.cover, set(self.run.without)
        self.board.clear_working()
        self.board.taken = tuple(v for v in self.scenario.by_id if v in cover.vertices)
        # A whole run's bound rises at the end only by rounding up to a weight that can occur.
        whole = self.run.record.steps and not self.run.record.truncated
        rounded = whole and self.board.bound < cover.lower_bound
        if not self.board.taken:
            template = "There is no {k}-path, so the empty cover is optimal."
        elif cover.optimal:
            template = "The cover {cover} weighs {w}, which is its lower bound, so it is optimal."
        else:
            template = (
                "Time ran out: the best cover found" if self.run.method == "exact" else "The cover"
            )
            template += " {cover} weighs {w}, and no cover weighs less than {bound}"
            template += ", so it is within a factor {ratio}." if cover.lower_bound else "."
        caption = rich(
            template,
            k=self.k,
            cover=self.names.set(self.board.taken),
            w=cover.weight,
            bound=rich("{b} (rounded up)" if rounded else "{b}", b=cover.lower_bound),
            ratio=factor(over(cover.weight, cover.lower_bound or 1), up=True),
        )
        spared = "{v} is not in the cover: the cover meets every {k}-path without it."
        reasons = [
            Reason(v.id, rich(spared, v=self.names.vertex(v.id), k=self.k))
            for v in scene_of(self.scenario).vertices
            if v.id not in cover.vertices and v.id not in without
        ]
        return self.board.frame(caption, CODES[self.run.method].lines[-1].number, reasons=reasons)

    def second_candidate(self, member: Sequence[str], name: Rich) -> Frame:
        problem = self.scenario.problem
        caption = rich(
            "Together with {F} = {member}, this cover makes S², of weight {rest} + {own} = {w}.",
            F=name,
            member=self.names.set(member),
            rest=self.run.cover.weight,
            own=weight_of(problem, member),
            w=weight_of(problem, (*member, *self.board.taken)),
        )
        pane = Pane({"approx": self.board.taken, "member": member})
        return Frame(caption, (pane,), "approx", variables=self.board.variables)

    def _named(self, v: str, path: Sequence[str]) -> dict[str, Rich]:
        return {"v": self.names.vertex(v), "path": self.names.path(path)}
