"""Algorithm 6: the graph grows a vertex at a time, solved exactly and by Construct-Sol."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from pvccore import Cover
from pvccore.errors import LimitError
from pvccore.explore import NOTHING, Growth, Stage, grow
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Runner
from pvcviz.solving.runs import run_solver
from pvcviz.story.frames import Code, Frame, Line, Pane, Reason, Scene, Story
from pvcviz.story.language import Rich, count_vertices, factor, number, optimum, rich
from pvcviz.story.look.scene import Names, small_scene

# Each stage solves three times, so a larger graph is grown only this far.
MOST_VERTICES = 120

CODE = Code(
    rich("Algorithm 6: solve by insertions"),
    (
        Line(1, rich("list the vertices v_1, …, v_n")),
        Line(2, rich("G_1 ← v_1 alone")),
        Line(3, rich("its cover ← ∅")),
        Line(4, rich("for i ← 2 to n")),
        Line(5, rich("begin G_i"), 1),
        Line(6, rich("find v_i’s edges into G_[i−1]"), 1),
        Line(7, rich("G_i ← G_[i−1] with v_i and these"), 1),
        Line(8, rich("reoptimize the cover for G_i"), 1),
        Line(9, rich("return the cover of G_n")),
    ),
)


def growth_order(scenario: Scenario) -> tuple[str, ...]:
    """The inserted vertices come last, so that the last stages are the scenario's insertion."""
    vertices = small_scene(scenario, MOST_VERTICES).vertices
    return tuple(v.id for v in sorted(vertices, key=lambda v: v.inserted))


def stage_step(i: int) -> int:
    """The frame that shows the covers of G_`i`."""
    return 2 * i - 1


def solve(scenario: Scenario, run: Runner) -> tuple[Growth]:
    order, by_id = growth_order(scenario), scenario.by_id
    part = scenario.problem.bare(by_id.keys() - order)
    part = replace(part, weights=tuple((v, by_id[v].weight) for v in order))
    settings = {name: getattr(scenario, name) for name in ("approx", "as_printed", "max_members")}
    growth, _ = run_solver(run, "Growing the graph", grow, part, **settings)
    if not growth.stages:
        raise LimitError("time ran out before the first vertex. Raise the time limit")
    return (growth,)


def tell(scenario: Scenario, growth: Growth) -> Story:
    """Needs at least one stage."""
    builder = _GrowthFrames(scenario, growth)
    frames = [builder.start(), builder.first()]
    for i, (before, stage) in enumerate(pairwise(growth.stages), start=2):
        frames += builder.attach(i, before, stage), builder.solve(i, before, stage)
    frames.append(builder.end(frames[-1]))
    proven = all(stage.exact.optimal for stage in growth.stages)
    legend = {
        "cover": rich("exact cover" if proven else "best found"),
        "frontier": rich("Construct-Sol’s cover"),
        "differs": rich("newest vertex"),
    }
    return Story("Algorithm 6", _scene(scenario), frames, {"six": CODE}, legend)


def _scene(scenario: Scenario) -> Scene:
    scene = small_scene(scenario, MOST_VERTICES)
    note = scene.note and (
        f"Only {len(scene.vertices):,} of the {len(scenario.vertices):,} vertices are grown, and "
        "the figures are for that part."
    )
    vertices = tuple(replace(v, inserted=False) for v in scene.vertices)
    return replace(scene, vertices=vertices, note=note)


class _GrowthFrames:
    def __init__(self, scenario: Scenario, growth: Growth) -> None:
        self.names, self.k = Names(scenario), scenario.k
        self.order, self.growth = growth_order(scenario), growth

    def start(self) -> Frame:
        caption = rich(
            "If one insertion could be solved exactly and quickly, so could a whole graph: "
            "insert {first} and the rest one at a time.",
            first=self.names.path(self.order[:1]),
        )
        variables = ((rich("n"), rich("{n}", n=len(self.order))),)
        return Frame(caption, code="six", line=1, variables=variables)

    def first(self) -> Frame:
        stage = self.growth.stages[0]
        template = "G_1 is {v} alone, which holds no {k}-path, so its cover is empty."
        return self._frame(rich(template, v=self._name(stage), k=self.k), 3, 1, stage)

    def attach(self, i: int, before: Stage, stage: Stage) -> Frame:
        template = "{v} joins {around}" if stage.neighbours else "{v} arrives with no edge yet"
        if stage.missed:
            template += ", and the {cover} so far misses {path}."
        else:
            template += ", and the {cover} so far still meets every {k}-path."
        missed = _ids(stage.missed)
        caption = rich(
            template,
            v=self._name(stage),
            around=self.names.prose(_ids(stage.neighbours), 4),
            cover="exact cover" if before.exact.optimal else "best cover found",
            path=self.names.path(missed),
            k=self.k,
        )
        frame = self._frame(caption, 7, i, before)
        pane = replace(frame.panes[0], edges={"path": tuple(pairwise(missed))})
        return replace(frame, panes=(pane,), minor=not missed)

    def solve(self, i: int, before: Stage, stage: Stage) -> Frame:
        exact = stage.exact
        moves = "stays at" if exact.weight == before.exact.weight else "rises to"
        template = "The optimum {moves} {w}" if exact.optimal else "The exact step stops at {w}"
        if stage.repaired is None:
            template += ", and Construct-Sol has stopped, because {end}."
        elif stage.repaired.weight == exact.weight:
            template += ", and Construct-Sol, repairing its own last cover, matches it."
        else:
            template += ", while Construct-Sol, repairing its own last cover, gets {repaired}."
        caption = rich(
            template,
            moves=moves if before.exact.optimal else "is",
            w=optimum(exact),
            repaired=(stage.repaired or NOTHING).weight,
            end=self.growth.chain_end,
        )
        reasons = [
            Reason(v, rich(why, v=self.names.vertex(v), cause=self._name(stage)))
            for why, vertices in (
                (
                    "{v} enters the cover when {cause} arrives.",
                    _gain(before.exact, exact),
                ),
                (
                    "{v} leaves the cover when {cause} arrives.",
                    _gain(exact, before.exact),
                ),
            )
            for v in vertices
        ]
        unchanged = (exact, stage.repaired) == (before.exact, before.repaired)
        frame = self._frame(caption, 8, i, stage)
        touched = (*frame.touched, *(reason.vertex for reason in reasons))
        return replace(frame, minor=unchanged, reasons=reasons, touched=touched)

    def end(self, last: Frame) -> Frame:
        stages = self.growth.stages
        if len(stages) < len(self.order):
            template = "Time ran out after {done} of {n}; raise the time limit to go on."
        elif stages[-1].exact.optimal:
            template = (
                "Exact steps alone have found the optimum, {w}, of an NP-hard problem, so one "
                "exact step must be NP-hard too: that is Lemma 4."
            )
        else:
            template = "The last exact step ran out of time at {w}: such steps are NP-hard."
        n, w = count_vertices(self.order), optimum(stages[-1].exact)
        caption = rich(template, done=len(stages), n=n, w=w)
        return replace(last, caption=caption, line=9, minor=False, reasons=(), touched=())

    def _name(self, stage: Stage) -> Rich:
        return self.names.vertex(str(stage.vertex))

    def _frame(self, caption: Rich, line: int, i: int, covers: Stage) -> Frame:
        """G_`i`, with the covers of the stage `covers`."""
        new, later = self.order[i - 1 : i], self.order[i:]
        repaired = number(covers.repaired.weight) if covers.repaired else "stopped"
        earned = "none" if covers.guarantee is None else f"≤ {factor(covers.guarantee, up=True)}"

        marks = {
            "cover": _gain(NOTHING, covers.exact),
            "frontier": _gain(NOTHING, covers.repaired or NOTHING),
            "differs": new,
        }
        variables = (
            (rich("v_{i}", i=i), self.names.path(new)),
            (rich("exact step"), rich("{w}", w=optimum(covers.exact))),
            (rich("Construct-Sol"), rich("{w}", w=repaired)),
            (rich("its guarantee"), rich("{ratio}", ratio=earned)),
            (rich("A_ρ from scratch"), rich("{w}", w=covers.scratch.weight)),
        )
        panes = (Pane(marks, hidden=later),)
        progress = f"vertex {i} of {len(self.order)}"
        return Frame(caption, panes, "six", line, variables, progress, touched=new, tag=i)


def _ids(vertices: Iterable[Hashable]) -> tuple[str, ...]:
    return tuple(map(str, vertices))


def _gain(before: Cover, after: Cover) -> Sequence[str]:
    return sorted(_ids(after.vertices - before.vertices))
