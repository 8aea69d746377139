"""Lemma 3: tails grow on the graph, and its vertex cover number becomes a k-path optimum."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from pvccore.explore import Reduction, TailVertex, reduce_vertex_cover, tail, tail_length
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Runner
from pvcviz.solving.runs import run_solver
from pvcviz.story.algorithms.tail_layout import gadget_scene
from pvcviz.story.frames import Code, Frame, Line, Pane, Reason, Story
from pvcviz.story.language import Rich, count_vertices, optimum, rich
from pvcviz.story.look.scene import Names

# After these, the other tails arrive together.
ONE_BY_ONE = 16

CODE = Code(
    rich("Lemma 3: from vertex cover"),
    (
        Line(1, rich("G′ ← G, with every weight 1")),
        Line(2, rich("for each vertex v of G")),
        Line(3, rich("hang a path of ⌊(k − 1)/2⌋ on v"), 1),
        Line(4, rich("solve vertex cover on G")),
        Line(5, rich("solve k-path cover on G′")),
        Line(6, rich("compare the two sizes")),
    ),
)


def solve(scenario: Scenario, run: Runner) -> tuple[Reduction]:
    return run_solver(run, "Solving both problems", reduce_vertex_cover, scenario.problem)[:1]


def tell(scenario: Scenario, reduction: Reduction) -> Story:
    """Needs at least one vertex."""
    builder = _GadgetFrames(scenario, reduction)
    frames = [builder.start(), *builder.tails(), *builder.why(), *builder.optima()]
    legend = {
        "reached": rich("tail"),
        "old": rich("vertex cover of G"),
        "approx": rich("cover of G′"),
    }
    return Story("Lemma 3", builder.scene, frames, {"gadget": CODE}, legend)


def verdict(reduction: Reduction, k: int) -> Rich:
    template = {
        True: "Both optima are {first}: to solve {k}-path cover on G′ is to solve vertex cover "
        "on G, which is NP-hard.",
        None: "Time ran out with vertex cover at {first} and {k}-path cover at {second}, which "
        "fits Lemma 3 but does not confirm it.",
        False: "The optima differ, {first} against {second}, which Lemma 3 rules out: "
        "one of the two solves is at fault.",
    }[reduction.agree]
    first, second = optimum(reduction.vertex_cover), optimum(reduction.path_cover)
    return rich(template, first=first, second=second, k=k)


class _GadgetFrames:
    def __init__(self, scenario: Scenario, reduction: Reduction) -> None:
        self.k, self.reduction, self.length = scenario.k, reduction, tail_length(scenario.k)
        self.scene, self.ids = gadget_scene(scenario)
        self.names = Names(self.scene.vertices)
        self.owners = [v.id for v in self.scene.vertices if v.id in scenario.by_id]
        self.all_tails = tuple(self.ids.values())
        self.variables = [(rich("tail"), rich("{n}", n=count_vertices(self.length)))]

    def start(self) -> Frame:
        template = "Vertex cover, which is NP-hard, asks for the fewest vertices to meet every edge"
        if self.length:
            template += "; tails will turn that into a question about {k}-paths."
        else:
            template += "; an edge is a 2-path, so at k = 2 there is no tail to add."
        return self._frame(rich(template, k=self.k), 1, Pane(hidden=self.all_tails))

    def tails(self) -> Iterator[Frame]:
        singles = [[v] for v in self.owners[:ONE_BY_ONE]]
        groups = filter(None, [*singles, self.owners[ONE_BY_ONE:]]) if self.length else ()
        shown = 0
        for group in groups:
            new = self.all_tails[shown : shown + len(group) * self.length]
            template = "{v} gets the tail {tail}; the two make a path of only {n}, so no {k}-path."
            if len(group) > 1:
                template = "Every other vertex gets its tail in the same way."
            caption = rich(
                template,
                v=self.names.vertex(group[0]),
                tail=self.names.path(new[: self.length]),
                n=count_vertices(self.length + 1),
                k=self.k,
            )
            first, shown = not shown, shown + len(new)
            marks = {"reached": self.all_tails[:shown], "current": new if len(group) == 1 else ()}
            frame = self._frame(caption, 3, Pane(marks, hidden=self.all_tails[shown:]))
            why = "{t} is on the tail of {v}, which meets every {k}-path that it does."
            reasons = [
                Reason(t, rich(why, t=self.names.vertex(t), v=self.names.vertex(v), k=self.k))
                for v in group
                for t in self._tail(v)
            ]
            minor = not first and len(group) == 1
            yield replace(frame, minor=minor, touched=(*group, *new), reasons=reasons)

    def why(self) -> Iterator[Frame]:
        edge = next((e for e in self.scene.edges if e[1] not in self.all_tails), None)
        if edge is None or not self.length:
            return
        u, v = edge
        path = [*reversed(self._tail(u)), u, v, *self._tail(v)][: self.k]
        caption = rich(
            "Each edge now lies on a {k}-path, as {edge} does on {path}, so a cover must take one "
            "of its ends, or a tail vertex that does no more.",
            k=self.k,
            edge=self.names.path(edge),
            path=self.names.path(path),
        )
        pane = Pane({"reached": self.all_tails, "current": edge}, {"path": tuple(pairwise(path))})
        yield replace(self._frame(caption, 3, pane), touched=edge)

    def optima(self) -> Iterator[Frame]:
        panes = []
        covers = (self.reduction.vertex_cover, self.reduction.path_cover)
        for line, cover in zip((4, 5), covers, strict=True):
            # The tails of vertices that are not drawn have no id.
            ids = (self.ids.get(v) if isinstance(v, TailVertex) else v for v in cover.vertices)
            chosen = sorted(str(v) for v in ids if v is not None)
            size = optimum(cover)
            if line == 4:
                title = rich("vertex cover of G")
                template = (
                    "One solve meets every edge of G, without the tails, with {size}: {cover}."
                )
                pane = Pane({"old": chosen}, hidden=self.all_tails)
            else:
                title = rich("{k}-path cover of G′", k=self.k)
                template = "Another solve meets every {k}-path of G′ with {size}: {cover}."
                pane = Pane({"reached": self.all_tails, "approx": chosen})
            self.variables.append((title, rich("{size}", size=size)))
            panes.append(replace(pane, title=rich("{title}: {size}", title=title, size=size)))
            if self.scene.note:
                template = template.replace(": {cover}", "")
            size = count_vertices(cover.vertices) + ("" if cover.optimal else ", the best found")
            caption = rich(template, k=self.k, size=size, cover=self.names.set(chosen))
            yield self._frame(caption, line, pane)
        yield self._frame(verdict(self.reduction, self.k), 6, *panes)

    def _tail(self, owner: str) -> Sequence[str]:
        return [self.ids[new] for new in tail(owner, self.k)]

    def _frame(self, caption: Rich, line: int, *panes: Pane) -> Frame:
        return Frame(caption, panes, "gadget", line, tuple(self.variables))
