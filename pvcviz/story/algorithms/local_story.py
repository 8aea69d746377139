"""The local repair: the missed paths, the patch, each window, and the lower bound closing in."""

from collections.abc import Iterable, Sequence
from functools import singledispatchmethod
from itertools import pairwise

from pvccore.events import repair_events as events
from pvccore.explore import Event
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Local, Runner, repair_locally
from pvcviz.story.context import StoryContext, Why
from pvcviz.story.frames import Code, Frame, Line, Pane, Story
from pvcviz.story.language import Rich, agree, factor, over, rich, the

# A step's caption, its picture, and the vertices that it is about.
Told = tuple[Rich, Pane, Iterable[str]]

CODE = Code(
    rich("The local repair (beyond the paper)"),
    (
        Line(1, rich("S ← the old cover")),
        Line(2, rich("find the k-paths that S misses")),
        Line(3, rich("patch: add their lightest cover")),
        Line(4, rich("while w(S) > the lower bound")),
        Line(5, rich("window: free 8, 16, 32, 96 of S"), 1),
        Line(6, rich("solve what they leave uncovered"), 1),
        Line(7, rich("if that is lighter, take it"), 1),
        Line(8, rich("return S")),
    ),
)


def solve(scenario: Scenario, run: Runner) -> tuple[Local]:
    return repair_locally(scenario.problem, run)[1:]


def tell(scenario: Scenario, local: Local) -> Story:
    """A frame for each recorded step. Needs an inserted vertex."""
    builder = _LocalFrames(StoryContext(scenario))
    legend = {
        "old": rich("from the old cover"),
        "member": rich("added"),
        "frontier": rich("freed"),
        "differs": rich("changed by this step"),
        "path": rich("missed {k}-path", k=scenario.k),
        "faded": rich("not looked at"),
    }
    frames = list(map(builder.frame, local.events))
    end_note = "The record ends before the last window." if local.record.truncated else ""
    return Story(
        "Local repair", builder.ctx.scene, frames, {"local": CODE}, legend, end_note=end_note
    )


class _LocalFrames:
    def __init__(self, ctx: StoryContext) -> None:
        self.ctx, self.names = ctx, ctx.names
        self.old: frozenset[str] = frozenset()
        self.cover: frozenset[str] = frozenset()
        self.why: dict[str, Why] = {}
        self.faded: Sequence[str] = ()
        self.freed: Sequence[str] = ()
        self.windows, self.bound = 0, 0.0

    def frame(self, event: events.WithTotals) -> Frame:
        caption, pane, touched = self._tell(event)
        self.bound = event.lower_bound
        variables = (
            (rich("w(S)"), rich("{w}", w=event.weight)),
            (rich("lower bound"), rich("{b}", b=self.bound)),
            (rich("added"), self.names.set(self.cover - self.old)),
            (rich("dropped"), self.names.set(self.old - self.cover)),
        )
        return Frame(
            caption,
            (pane,),
            "local",
            event.line,
            variables,
            progress=f"window {self.windows}" if 4 < event.line < 8 else "",
            touched=self.ctx.shown(touched),
            reasons=self.ctx.reasons(self.why, "{v} is not in the cover: no step has needed it."),
        )

    @singledispatchmethod
    def _tell(self, event: Event) -> Told:
        raise NotImplementedError(event)

    @_tell.register
    def _start(self, event: events.Started) -> Told:
        self.old = self.cover = frozenset(event.cover)
        self.why = self.ctx.because(self.old, "{v} is in the cover: the old cover holds it.")
        caption = rich(
            "The local repair, which is **not in the paper**, starts from the old cover of weight "
            "{w}; inserting {new} cannot lower the optimum, so that is at least {low}.",
            w=event.weight,
            new=self.names.prose(self.ctx.scenario.inserted, 4),
            low=event.lower_bound,
        )
        return caption, self._pane(), self.ctx.scenario.inserted

    @_tell.register
    def _missed(self, event: events.Missed) -> Told:
        paths, part = event.paths, event.part
        self._look_at(part)
        caption = self.ctx.say(
            "The old cover misses {path}, and every {k}-path that it misses lies among {n} "
            "left uncovered around the insertion."
            if paths
            else "No missed {k}-path is found among {n} left uncovered around the insertion.",
            path=self.names.path(paths[0] if paths else ()),
            n=the(part, "vertex", "vertices"),
        )
        lit = [edge for path in paths for edge in pairwise(path)]
        return caption, self._pane(paths=lit), [v for path in paths for v in path]

    @_tell.register
    def _patch(self, event: events.Patched) -> Told:
        added = event.added
        self.cover = self.cover.union(added)
        self.why = self.why | self.ctx.because(added, "{v} is in the cover: the patch added it.")
        if not added:
            template = "The patch is empty, so the old cover still serves, at weight {w}{bound}."
        elif event.exact:
            template = (
                "The patch adds {added}, the lightest way to meet those paths, which gives "
                "**weight {w}**, as the whole {corrected}family’s best S¹ would{bound}."
            )
        else:
            template = "Time is short, so the patch settles for {added}: **weight {w}**{bound}."
        corrected = "corrected " if self.ctx.scenario.as_printed else ""
        caption = rich(
            template, added=self.names.prose(added), corrected=corrected, **self._totals(event)
        )
        return caption, self._pane(differs=added), added

    @_tell.register
    def _window(self, event: events.Opened) -> Told:
        self.freed, self.windows = event.freed, self.windows + 1
        self._look_at(event.part)
        caption = rich(
            "The weight {w} is above the bound {low}, so a window frees {n} of the cover "
            "{which}, and solves {size} that {they} uncovered.",
            w=event.weight,
            low=event.lower_bound,
            n=the(self.freed, "vertex", "vertices"),
            which="most easily swapped" if event.far else "nearest to the change",
            size=the(event.part, "vertex", "vertices"),
            they=agree(self.freed, "it leaves", "they leave"),
        )
        return caption, self._pane(freed=self.freed), self.freed

    @_tell.register
    def _solved(self, event: events.Closed) -> Told:
        entered, left = set(event.taken) - {*self.freed}, set(self.freed) - {*event.taken}
        self.cover = self.cover - left | entered
        window = rich("window {n}", n=self.windows)
        self.why = self.why | self.ctx.because(
            entered, "{v} is in the cover: {other} took it.", window
        )
        self.why |= self.ctx.because(left, "{v} left the cover: {other} did without it.", window)
        if entered:
            template = "With {entered} in place of {left}, the **weight falls to {w}**{bound}."
        elif left:
            template = "The window does without {left}, so the **weight falls to {w}**{bound}."
        elif event.exact:
            template = "Nothing in this window is lighter, so the weight stays {w}{bound}."
        else:
            template = "This window is too hard to solve quickly, so it is passed over{bound}."
        names = {"entered": self.names.prose(entered, 4), "left": self.names.prose(left, 4)}
        caption = rich(template, **names, **self._totals(event))
        return caption, self._pane(differs=entered | left), entered | left

    @_tell.register
    def _done(self, event: events.Done) -> Told:
        self.faded, weight, low = (), event.weight, event.lower_bound
        if weight == low:
            verdict = "which meets the lower bound, so it is **proven optimal**"
        elif low:
            verdict = "and its own lower bound of {low} puts it within a factor {ratio}"
        else:
            verdict = "and nothing is proven about its distance from the optimum"
        caption = rich(
            "The local repair ends at **weight {w}**, " + verdict + ".",
            w=weight,
            low=low,
            ratio=factor(over(weight, low or 1), up=True),
        )
        return caption, self._pane(), self.cover ^ self.old

    def _totals(self, event: events.WithTotals) -> dict[str, object]:
        rises = event.lower_bound > self.bound
        bound = rich(
            "; no cover of this part is below {b}, the new lower bound", b=event.lower_bound
        )
        return {"w": event.weight, "bound": bound if rises else ""}

    def _look_at(self, part: Iterable[str]) -> None:
        self.faded = self.ctx.shown(self.ctx.drawn.keys() - part)

    def _pane(
        self,
        paths: Sequence[tuple[str, str]] = (),
        freed: Sequence[str] = (),
        differs: Iterable[str] = (),
    ) -> Pane:
        shown, cover = self.ctx.shown, self.cover.difference(freed)
        marks = {
            "old": shown(cover & self.old),
            "member": shown(cover - self.old),
            "frontier": shown(freed),
            "differs": shown(differs),
        }
        return Pane(marks, {"path": paths}, faded=self.faded)
