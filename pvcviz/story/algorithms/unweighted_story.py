"""Algorithm 1: the search for a small cover, and the old cover with the insertion."""

from collections.abc import Sequence
from dataclasses import replace
from functools import singledispatchmethod
from itertools import pairwise

from pvccore import Cover, Recorder, UnweightedReoptimization
from pvccore.events import algorithm_1_events as events
from pvccore.explore import Event, event_of, exact
from pvcviz.scenario import Scenario
from pvcviz.story.frames import Code, Frame, Line, Pane, Reason, Story
from pvcviz.story.language import Rich, agree, count, count_vertices, equals, ratio, rich
from pvcviz.story.look.scene import Names, scene_of


def _code(old: str) -> Code:
    return Code(
        rich("Algorithm 1: Unwtd-kpath"),
        (
            Line(1, rich("V_A ← the inserted vertices")),
            Line(2, rich("c ← |V_A|")),
            Line(3, rich("m ← ⌈c/ε⌉")),
            Line(4, rich("S_1 ← all vertices")),
            Line(5, rich("for each X with |X| ≤ m, by branching")),
            Line(6, rich("if X is a cover, smaller than S_1"), 1),
            Line(7, rich("S_1 ← X"), 2),
            Line(8, rich("S_2 ← " + old + " ∪ V_A")),
            Line(9, rich("choose the smaller of S_1 and S_2")),
            Line(10, rich("return it")),
        ),
    )


def tell(
    scenario: Scenario, result: UnweightedReoptimization, record: Recorder, optimum: Cover
) -> Story:
    """`optimum` is the smallest cover of G_N, for the ratio. Needs an inserted vertex."""
    builder = _UnweightedFrames(scenario, result, optimum)
    legend = {
        "removed": rich("X"),
        "frontier": rich("tried already"),
        "old": rich("old cover"),
        "member": rich("V_A"),
        "path": rich("uncovered k-path"),
    }
    scene = replace(scene_of(scenario), weighted=False)
    end_note = (
        "Part of the search is not recorded. The result is whole." if record.truncated else ""
    )
    frames = [builder.frame(event_of(step)) for step in record.steps]
    code = _code("the old cover" if builder.excess else "OPT(G_O)")
    return Story("Algorithm 1", scene, frames, {"one": code}, legend, end_note=end_note)


def ratio_beside_bound(result: UnweightedReoptimization, optimum: Cover, epsilon: float) -> Rich:
    """Like `ratio 1.25, guaranteed ≤ 1 + ε = 1.5`, claiming no more than is proven."""
    bound = max(optimum.lower_bound, result.lower_bound)
    reached = ratio(result.weight, bound, proven=bound == optimum.weight)
    aim = 1 + exact(epsilon)
    if result.guarantee is None:
        promise = "but 1 + ε = {aim} is not guaranteed, as "
        promise += "the old cover has no proven bound" if result.finished else "time ran out"
    elif exact(result.guarantee) > aim:
        promise = "guaranteed ≤ α + ε {earned}, as the old cover is not proven smallest"
    else:
        promise = "guaranteed ≤ 1 + ε = {aim}"
    earned = equals(result.guarantee or 1)
    return rich("ratio **{ratio}**, " + promise, ratio=reached, aim=aim, earned=earned)


def _other_paths(paths: Sequence[Sequence[str]]) -> str:
    """What follows the first of `paths`, each of which costs the branch one more vertex."""
    if len(paths) < 2:
        return ""
    disjoint = len({v for path in paths for v in path}) == sum(map(len, paths))
    shared = "no vertex" if disjoint else "only vertices that were tried already"
    return f" and {count(len(paths) - 1, 'more path')}, which share {shared}"


class _UnweightedFrames:
    def __init__(self, scenario: Scenario, result: UnweightedReoptimization, optimum: Cover):
        self.scenario, self.result, self.optimum = scenario, result, optimum
        self.names, self.k = Names(scenario), scenario.k
        self.values: dict[str, Rich] = {}
        self.excess = 0  # how many vertices the old cover may have above the old optimum

    def frame(self, event: Event) -> Frame:
        frame = self._tell(event)
        variables = [(rich(name), value) for name, value in self.values.items()]
        return replace(frame, code="one", line=event.line, variables=(*variables, *frame.variables))

    @singledispatchmethod
    def _tell(self, event: Event) -> Frame:
        raise NotImplementedError(event)

    @_tell.register
    def _inserted(self, event: events.Inserted) -> Frame:
        caption = rich(
            "Algorithm 1 **ignores weights**: it looks for a cover of few vertices after the "
            "insertion of {new}.",
            new=self.names.prose(event.inserted),
        )
        return Frame(caption, (Pane({"current": event.inserted}),), touched=event.inserted)

    @_tell.register
    def _count(self, event: events.Counted) -> Frame:
        self.values["c"] = rich("{c}", c=event.c)
        self.excess = event.excess or 0
        caption = rich(
            "Adding {new} to the old cover gives a cover, but the old one is **not proven "
            "smallest**: it may waste {excess}, on top of the c = {c} now added."
            if self.excess
            else "Adding {new} to the old optimum gives a cover, and wastes at most c = {c}.",
            new=self.names.prose(self.scenario.inserted),
            c=count_vertices(event.c),
            excess=count_vertices(self.excess),
        )
        return Frame(caption, (Pane({"current": self.scenario.inserted}),))

    @_tell.register
    def _limit(self, event: events.Limited) -> Frame:
        self.values |= {"ε": rich("{e}", e=event.epsilon), "m": rich("{m}", m=event.m)}
        template = (
            "A waste of c is at most ε times any optimum above m = ⌈{c}/{epsilon}⌉ = {m}, "
            "so only a cover of at most {m} needs a search."
        )
        return Frame(rich(template, c=event.c, epsilon=event.epsilon, m=event.m))

    @_tell.register
    def _start(self, event: events.Started) -> Frame:
        self.values["S_1"] = rich("all {n}", n=count_vertices(event.size))
        caption = rich("S_1 starts as the whole graph, a cover that any other will beat.")
        return Frame(caption, (Pane({"cover": tuple(self.scenario.by_id)}),), minor=True)

    @_tell.register
    def _search(self, event: events.SearchStep) -> Frame:
        taken, path, paths = event.taken, event.path, event.paths
        free = [v for v in path if v not in event.barred]
        template = {
            events.Branched: "X = {x} misses {path}, so the search tries adding {free}{in_turn}.",
            events.DeadEnd: "X = {x} misses {path}, whose vertices were all tried already.",
            events.Covered: "X = {x} meets every {k}-path with {size}, so it becomes S_1.",
            events.Pruned: "X = {x} misses {first}{others}, so this branch needs at least "
            "{bound} where the limit is {limit}, and it ends."
            if paths
            else "X = {x} is a cover, but it is over the limit of {limit}.",
        }[type(event)]
        caption = rich(
            template,
            x=self.names.set(taken),
            path=self.names.path(path),
            free=self.names.prose(free),
            in_turn=agree(free, "", " in turn"),
            k=self.k,
            size=count_vertices(taken),
            first=self.names.path(paths[0] if paths else ()),
            others=_other_paths(paths),
            bound=count_vertices(event.bound),
            limit=event.limit,
        )
        if covers := isinstance(event, events.Covered):
            self.values["S_1"] = self.names.set(taken)
        shown = [path] if path else paths
        marks = {"cover" if covers else "removed": taken, "frontier": event.barred}
        return Frame(
            caption,
            (Pane(marks, {"path": tuple(edge for one in shown for edge in pairwise(one))}),),
            variables=((rich("X"), self.names.set(taken)),),
            minor=isinstance(event, events.Pruned | events.DeadEnd) and bool(taken),
            stack=(rich("search"), *(rich("take {v}", v=self.names.vertex(v)) for v in taken)),
            touched=(*taken[-1:], *path),
        )

    @_tell.register
    def _hand_over(self, event: events.HandedOver) -> Frame:
        found = len(event.s1) < len(self.scenario.vertices)
        if found:
            self.values["S_1"] = self.names.set(event.s1)
        if self.result.finished:
            outcome = "finds S_1 = {s1}." if found else "shows that no cover has at most {m}."
        else:
            outcome = "runs out of time, with " + (
                "S_1 = {s1} as the best found." if found else "no cover of at most {m} found."
            )
        caption = rich(
            "The search has grown long, so the exact solver takes over, and " + outcome,
            s1=self.names.set(event.s1),
            m=count_vertices(self.result.m),
        )
        return Frame(caption, (Pane({"cover": event.s1 if found else ()}),))

    @_tell.register
    def _out_of_time(self, event: events.TimedOut) -> Frame:
        return Frame(rich("Time has run out, so S_1 is only the best found so far."))

    @_tell.register
    def _second(self, event: events.Extended) -> Frame:
        self.values["S_2"] = self.names.set(event.s2)
        caption = rich(
            "S_2 is the old cover {old} with {new}, which {meet} every new {k}-path.",
            old=self.names.set(event.old_cover),
            new=self.names.prose(event.inserted),
            meet=agree(event.inserted, "meets", "meet"),
            k=self.k,
        )
        return Frame(caption, (self._second_pane(),), touched=event.inserted)

    @_tell.register
    def _choose(self, event: events.Chosen) -> Frame:
        first, second = len(event.s1), len(event.s2)
        if event.winner == "s1":
            template = "S_1 has {first} and S_2 has {second}, so S_1 is chosen."
        elif event.found:
            template = "S_2 has {second} against the {first} of S_1, so S_2 is chosen."
        else:
            template = "No cover of at most {m} was found, so S_2 is chosen, with {second}."
        caption = rich(
            template, first=count_vertices(first), second=count_vertices(second), m=self.result.m
        )
        left = Pane({"cover": event.s1}, title=rich("S_1: {n}", n=count_vertices(first)))
        right = replace(self._second_pane(), title=rich("S_2: {n}", n=count_vertices(second)))
        return Frame(caption, (left, right), reasons=self._reasons(event.winner))

    @_tell.register
    def _return(self, event: events.Returned) -> Frame:
        caption = rich(
            "The cover {cover} has {size}: {ratio}.",
            cover=self.names.set(event.cover, 6),
            size=count_vertices(event.size),
            ratio=ratio_beside_bound(self.result, self.optimum, self.scenario.epsilon),
        )
        return Frame(caption, (Pane({"cover": event.cover}),))

    def _second_pane(self) -> Pane:
        old = tuple(v for v in self.scenario.by_id if v in self.result.old_cover)
        return Pane({"old": old, "member": self.scenario.inserted})

    def _reasons(self, winner: str) -> Sequence[Reason]:
        def why(v: str) -> str:
            if winner == "s1":
                verb = "is" if v in self.result.cover else "is not"
                return "{v} " + verb + " in the result, which is S_1, the search’s best cover."
            if v in self.result.old_cover:
                return "{v} is in the result: it is in the old cover, and so in S_2."
            if v in self.result.cover:
                return "{v} is in the result: S_2 takes every inserted vertex."
            return "{v} is not in the result: it is neither inserted nor in the old cover."

        drawn = (v.id for v in scene_of(self.scenario).vertices)
        return [Reason(v, rich(why(v), v=self.names.vertex(v))) for v in drawn]
