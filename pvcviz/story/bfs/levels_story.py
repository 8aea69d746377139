"""The BFS levels, one at a time from the inserted vertices."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from pvccore import Recorder, bfs_levels
from pvccore.events.bfs_events import Level
from pvccore.explore import event_of
from pvcviz.scenario import Edge, Problem, Scenario
from pvcviz.story.frames import Code, Frame, Line, Pane, Question, Reason, Scene, Story
from pvcviz.story.language import Rich, agree, count, count_vertices, join, rich
from pvcviz.story.look.scene import Names, scene_of
from pvcviz.story.questions import ask_for

RECORDED_LEVELS = 200
_COLUMN_GAP, _ROW_GAP = 130, 75

CODE = Code(
    rich("BFS from V_A"),
    (
        Line(1, rich("L_1 ← V_A")),
        Line(2, rich("while the levels have a neighbour")),
        Line(3, rich("L_i ← N(L_1 ∪ … ∪ L_[i−1])"), 1),
        Line(4, rich("return L_1, L_2, …")),
    ),
)


@dataclass(frozen=True)
class Levels:
    """A finished search of G_N. `level_of` is whole even where `record` is cut."""

    level_of: Mapping[str, int]
    sizes: Sequence[int]
    max_degree: int
    record: Recorder


def search_levels(problem: Problem, limit: int = RECORDED_LEVELS) -> Levels:
    graph, record = problem.new_graph(), Recorder(limit)
    levels = bfs_levels(graph, problem.inserted, record=record)
    found = {v: i for i, level in enumerate(levels, start=1) for v in level}
    return Levels(
        level_of={v: found[v] for v in graph if v in found},
        sizes=[len(level) for level in levels],
        max_degree=max((degree for _, degree in graph.degree), default=0),
        record=record,
    )


def bfs_story(scenario: Scenario, levels: Levels) -> Story:
    """Needs at least one inserted vertex."""
    scene = scene_of(scenario)
    steps = [step for step in map(event_of, levels.record.steps) if isinstance(step, Level)]
    builder = _LevelFrames(scenario, scene, levels)
    frames = list(builder.growth(steps))
    frames.append(builder.end(frames[-1], steps))
    frames.append(builder.reach(frames[-1]))
    end_note = ""
    if len(steps) < len(levels.sizes):
        end_note = (
            f"The record ends at level {len(steps):,} of {len(levels.sizes):,}. "
            "The last two steps show all the levels."
        )
    legend = {
        "current": rich("newest level"),
        "badge": rich("BFS level"),
        "faded": rich("too far to matter"),
    }
    columns = _columns(scene, levels, frames[-1].panes[0].edges.get("forest", ()))
    return Story(
        "BFS levels", scene, frames, {"bfs": CODE}, legend, (), columns, end_note, roams=True
    )


class _LevelFrames:
    def __init__(self, scenario: Scenario, scene: Scene, levels: Levels) -> None:
        self.k, self.levels = scenario.k, levels
        self.names = Names(scenario)
        self.forest: tuple[Edge, ...] = ()
        self.all = tuple(scenario.by_id)
        self.drawn = dict.fromkeys(v.id for v in scene.vertices)

    def growth(self, steps: Sequence[Level]) -> Iterator[Frame]:
        badges: dict[str, str] = {}
        forest: tuple[Edge, ...] = ()
        reached = 0
        self.forest = tuple(edge for step in steps for edge in step.edges if edge[1] in self.drawn)
        for step in steps:
            i, level = step.level, step.vertices
            edges = tuple(edge for edge in step.edges if edge[1] in self.drawn)
            shown = tuple(v for v in level if v in self.drawn)
            badges = badges | dict.fromkeys(shown, str(i))
            forest += edges
            reached += len(level)
            pane = Pane({"reached": tuple(badges), "current": shown}, {"forest": forest}, badges)
            yield Frame(
                self._next_level(step) if i > 1 else self._first_level(level),
                (pane,),
                "bfs",
                step.line,
                variables=(
                    (rich("i"), rich("{i}", i=i)),
                    (rich("L_{i}", i=i), self.names.set(level)),
                    (rich("reached"), rich("{n}", n=count_vertices(reached))),
                ),
                progress=f"level {i:,} of {len(self.levels.sizes):,}",
                touched=shown,
                reasons=self._reasons(i, shown, edges),
                question=self._question(step) if i > 1 else None,
                tag=i,
            )

    def _first_level(self, roots: Sequence[str]) -> Rich:
        return rich(
            "The search starts from the inserted {noun} {roots}, as level L_1, because every new "
            "{k}-path passes through {them}.",
            noun=agree(roots, "vertex", "vertices"),
            roots=self.names.prose(roots),
            k=self.k,
            them=agree(roots, "it", "one of them"),
        )

    def _next_level(self, step: Level) -> Rich:
        i, level = step.level, step.vertices
        return rich(
            "{level} {form} level L_{i}, because {they} next to L_[{last}] (through {parents}) "
            "and in no earlier level.",
            level=self.names.prose(level),
            form=agree(level, "forms", "form"),
            i=i,
            they=agree(level, "it is", "they are"),
            last=i - 1,
            parents=self.names.prose({parent for parent, _ in step.edges}, 4),
        )

    def _question(self, step: Level) -> Question | None:
        i, edges = step.level, step.edges
        why = rich(
            "L_{i} holds every neighbour of L_[{last}] that has no level yet: follow {edges}.",
            i=i,
            last=i - 1,
            edges=join((self.names.path(edge) for edge in edges[:12]), ", "),
        )
        prompt = rich("Which vertices form the next level, L_{i}?", i=i)
        return ask_for(step.vertices, self.drawn, prompt, why, self.forest)

    def _reasons(self, i: int, level: Sequence[str], edges: Sequence[Edge]) -> list[Reason]:
        name = self.names.vertex
        if i == 1:
            return [Reason(v, rich("{v} is in L_1: it is inserted.", v=name(v))) for v in level]
        template = "{v} is in L_{i}: its neighbour {u} is in L_[{last}], and none is nearer to V_A."
        return [Reason(v, rich(template, v=name(v), u=name(u), i=i, last=i - 1)) for u, v in edges]

    def end(self, last: Frame, steps: Sequence[Level]) -> Frame:
        level_of, depth = self.levels.level_of, len(self.levels.sizes)
        final = [v for v, i in level_of.items() if i == depth]
        apart = [v for v in self.all if v not in level_of]
        caption = rich(
            "{final} {have} no new neighbour, so the search ends with {levels}"
            + (", and never reaches {apart}." if apart else ", which {hold} every vertex."),
            final=self.names.prose(final, 4),
            have=agree(final, "has", "have"),
            levels=count(depth, "level"),
            hold=agree(depth, "holds", "hold"),
            apart=self.names.prose(apart, 4),
        )
        badges = {v: str(level_of[v]) for v in self.drawn if v in level_of}
        unrecorded = "{v} is in L_{i}, beyond the end of the record."
        reasons = [
            Reason(v, rich(unrecorded, v=self.names.vertex(v), i=level_of[v]))
            for v in badges
            if level_of[v] > len(steps)
        ] + [
            Reason(v, rich("{v} is in no level: no path joins it to V_A.", v=self.names.vertex(v)))
            for v in apart
            if v in self.drawn
        ]
        variables = (
            (rich("levels"), rich("{n}", n=depth)),
            (rich("reached"), rich("{n}", n=count_vertices(level_of))),
            (rich("not reached"), self.names.set(apart)),
        )
        pane = Pane({"reached": tuple(badges)}, last.panes[0].edges, badges)
        return Frame(caption, (pane,), "bfs", 4, variables, count(depth, "level"), reasons=reasons)

    def reach(self, end: Frame) -> Frame:
        """What the levels are for: they fence in the family."""
        far = [v for v in self.all if self.levels.level_of.get(v, self.k + 1) > self.k]
        caption = rich(
            "A {k}-path through an inserted vertex cannot get past level {k}, "
            + (
                "so the good family can ignore {far}."
                if far
                else "but here every vertex is that near, so the good family may need any of them."
            ),
            k=self.k,
            far=self.names.prose(far),
        )
        pane = replace(end.panes[0], faded=tuple(v for v in far if v in self.drawn))
        roots = [v for v in self.drawn if self.levels.level_of.get(v) == 1]
        return replace(end, caption=caption, panes=(pane,), reasons=(), touched=roots)


def _columns(
    scene: Scene, levels: Levels, forest: Sequence[Edge]
) -> dict[str, tuple[float, float]]:
    """A column for each level, in the order of the parents, so that the forest does not cross."""
    parent = {v: u for u, v in forest}
    columns: dict[int, list[str]] = {}
    for v in sorted(scene.vertices, key=lambda v: v.y or 0):
        columns.setdefault(levels.level_of.get(v.id, len(levels.sizes) + 1), []).append(v.id)
    places: dict[str, tuple[float, float]] = {}
    tallest = max(map(len, columns.values()))
    gap = max(_COLUMN_GAP, 1.5 * tallest * _ROW_GAP / len(columns))
    for x, (_, column) in enumerate(sorted(columns.items())):
        column.sort(key=lambda v: places[parent[v]][1] if v in parent else 0)
        for row, name in enumerate(column):
            places[name] = (round(x * gap), (row - (len(column) - 1) / 2) * _ROW_GAP)
    return places
