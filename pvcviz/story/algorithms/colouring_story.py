"""Colour coding: the colourings, the colourful paths growing, and the chance of a miss."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import singledispatchmethod
from itertools import pairwise

from pvccore import Recorder
from pvccore.events import colouring_events as events
from pvccore.explore import AIM, Event, colourful_chance, event_of, miss_chance, trials_needed
from pvcviz.scenario import Scenario
from pvcviz.story.frames import Code, Frame, Line, Pane, Reason, Story
from pvcviz.story.language import Rich, chance, count, count_vertices, rich
from pvcviz.story.look.roles import colour_role
from pvcviz.story.look.scene import Names, scene_of

CODE = Code(
    rich("Colour coding: find a k-path"),
    (
        Line(1, rich("until a miss is one in a million")),
        Line(2, rich("give each vertex one of k colours"), 1),
        Line(3, rich("for length ← 2 to k"), 1),
        Line(4, rich("extend each path by a new colour"), 2),
        Line(5, rich("if one has k vertices, return it"), 1),
        Line(6, rich("count a failed trial"), 1),
        Line(7, rich("return “none”, and the chance")),
    ),
)


def colour_marks(colours: Iterable[tuple[str, int]]) -> dict[str, Sequence[str]]:
    by_colour = defaultdict(list)
    for v, colour in colours:
        by_colour[colour].append(v)
    return {colour_role(colour): tuple(by_colour[colour]) for colour in sorted(by_colour)}


def tell(scenario: Scenario, record: Recorder, without: Sequence[str] = ()) -> Story:
    builder = _ColouringFrames(scenario, without)
    frames = [builder.start(), *map(builder.frame, map(event_of, record.steps))]
    legend = {
        "forest": rich("colourful paths"),
        "path": rich("one of them"),
        "current": rich("end of a path"),
        "faded": rich("removed"),
    }
    scene = replace(scene_of(scenario), weighted=False, near=None)
    return Story("Colour coding", scene, frames, {"colour": CODE}, legend)


class _ColouringFrames:
    def __init__(self, scenario: Scenario, without: Sequence[str]) -> None:
        self.names, self.k, self.without = Names(scenario), scenario.k, without
        self.in_play = len(scenario.vertices) - len(without)
        self.drawn = {v.id for v in scene_of(scenario).vertices}
        self.marks: dict[str, Sequence[str]] = {}
        self.trial = self.failed = self.length = 0

    def start(self) -> Frame:
        caption = rich(
            "Under a random colouring, a given {k}-path repeats no colour with chance {p}, so "
            "{needed} make a miss one in a million.",
            k=self.k,
            p=f"{Decimal(f'{colourful_chance(self.k):.2g}'):f}",
            needed=count(trials_needed(self.k), "trial"),
        )
        return self._frame(caption, 1)

    def frame(self, event: Event) -> Frame:
        assert isinstance(event, events.InTrial)
        self.trial = event.trial
        return self._tell(event)

    @singledispatchmethod
    def _tell(self, event: Event) -> Frame:
        raise NotImplementedError(event)

    @_tell.register
    def _colour(self, event: events.Coloured) -> Frame:
        skipped = self.trial - 1 > self.failed
        self.marks, self.length, self.failed = colour_marks(event.colours), 1, self.trial - 1
        caption = rich(
            ("After {failed}, trial" if skipped else "Trial")
            + " {trial} colours the graph at random; a walk that repeats no colour repeats no "
            "vertex, so only colours need remembering.",
            trial=f"{self.trial:,}",
            failed=count(self.failed, "failure"),
        )
        template = "{v} has colour {colour}, drawn at random in trial {trial}."
        reasons = [
            Reason(v, rich(template, v=self.names.vertex(v), colour=colour + 1, trial=self.trial))
            for v, colour in event.colours
            if v in self.drawn
        ]
        return self._frame(caption, event.line, reasons=reasons)

    @_tell.register
    def _grow(self, event: events.Grown) -> Frame:
        self.length, paths = event.length, event.paths
        example = next((path for path in paths if self.drawn.issuperset(path)), paths[0])
        caption = rich(
            "Colourful paths of {length} vertices end at {ends}; for example, {start} lacks the "
            "colour of {end}, so it extends there.",
            length=self.length,
            ends=self.names.prose((path[-1] for path in paths), 4),
            start=self.names.path(example[:-1]),
            end=self.names.vertex(example[-1]),
        )
        return self._frame(caption, event.line, paths, example, minor=self.length < self.k)

    @_tell.register
    def _miss(self, event: events.Missed) -> Frame:
        template = "No colourful path gets past {length}, so trial {trial} fails"
        if not self.length:
            template = "Trials up to {trial} all fail, the last with this colouring"
        self.marks, self.failed = colour_marks(event.colours), self.trial
        caption = rich(
            template + "; a {k}-path would stay hidden so long with chance {chance}.",
            length=count_vertices(self.length),
            trial=f"{self.trial:,}",
            k=self.k,
            chance=chance(event.chance),
        )
        self.length = 0
        return self._frame(caption, event.line)

    @_tell.register
    def _found(self, event: events.Found) -> Frame:
        caption = rich(
            "{path} has all {k} colours, so it is certainly a {k}-path, found in trial {trial}.",
            path=self.names.path(event.path),
            k=self.k,
            trial=f"{self.trial:,}",
        )
        return self._frame(caption, event.line, example=event.path, missed=0)

    @_tell.register
    def _none(self, event: events.NoneFound) -> Frame:
        self.marks, self.failed = {}, self.trial
        if self.in_play < self.k:
            template = "With only {n} there is certainly no {k}-path, and no trial is needed."
        elif event.chance <= AIM:
            template = (
                "All {trials} fail, so there is no {k}-path, or a {chance} miss has happened."
            )
        else:
            template = (
                "The search stops at {trials} of the {needed} needed, as more would take too "
                "long, so the chance of a miss is still {chance}."
            )
        caption = rich(
            template,
            n=count_vertices(self.in_play),
            k=self.k,
            trials=count(self.trial, "trial"),
            needed=f"{trials_needed(self.k):,}",
            chance=chance(event.chance),
        )
        return self._frame(caption, event.line, missed=event.chance)

    def _frame(
        self,
        caption: Rich,
        line: int,
        paths: Sequence[Sequence[str]] = (),
        example: Sequence[str] = (),
        *,
        missed: float | None = None,
        reasons: Sequence[Reason] = (),
        minor: bool = False,
    ) -> Frame:
        missed = miss_chance(self.k, self.failed) if missed is None else missed
        grown = tuple(dict.fromkeys(edge for path in paths for edge in pairwise(path)))
        pane = Pane(
            {**self.marks, "current": tuple(path[-1] for path in paths)},
            {"forest": grown, "path": tuple(pairwise(example))},
            faded=self.without,
        )
        variables = (
            (rich("trial"), rich("{t}", t=f"{self.trial:,} of {trials_needed(self.k):,}")),
            (rich("chance of a miss"), rich("{chance}", chance=chance(missed))),
        )
        progress = f"trial {self.trial:,}" if self.trial else ""
        return Frame(
            caption, (pane,), "colour", line, variables, progress, minor, (), example, reasons
        )
