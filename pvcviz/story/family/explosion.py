"""Why a family is so large: the levels near the insertion, and the hubs in them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pvcviz.solving.analysis import Part
from pvcviz.story.bfs.levels_story import Levels
from pvcviz.story.context import StoryContext
from pvcviz.story.family.partial import family_size
from pvcviz.story.frames import Frame, Pane
from pvcviz.story.language import Rich, agree, count, join, power_of_two, rich, spelled_sum
from pvcviz.story.look.scene import Names

HUBS_NAMED = 3
HUBS_CHARTED = 8
MOST_SPOKES = 150
FRAMES = 3

LESSON = rich(
    "This is the paper’s own point about **bounded degree**. A member is a choice of what to keep "
    "in the first k − 1 levels, so each vertex there can double the family. Where degrees are "
    "bounded, those levels stay small however large the graph is. A single hub can fill them."
)


@dataclass(frozen=True)
class NearHubs:
    """The first k − 1 levels, and their vertices of highest degree with those degrees."""

    level_of: dict[str, int]
    sizes: Sequence[int]
    hubs: list[tuple[str, int]]


def near_hubs(ctx: StoryContext, levels: Levels) -> NearHubs:
    near = {v: i for v, i in levels.level_of.items() if i < ctx.k}
    # The neighbours of a vertex in the last of these levels can never be kept, so offer no choice.
    inner = [(v, len(ctx.beside([v]))) for v, i in near.items() if i < max(2, ctx.k - 1)]
    hubs = sorted(inner, key=lambda hub: -hub[1])[:HUBS_CHARTED]
    return NearHubs(near, levels.sizes[: ctx.k - 1], hubs)


def explosion_frames(ctx: StoryContext, crowd: NearHubs, part: Part) -> Iterator[Frame]:
    """`FRAMES` of them: the hubs, the levels that they fill, and the choices that this gives."""
    names, scenario = ctx.names, ctx.scenario
    far = ctx.shown(ctx.drawn.keys() - crowd.level_of.keys())
    hubs = dict(crowd.hubs[:HUBS_NAMED])
    *some, last = (
        rich("{v} with {n}", v=names.vertex(v), n=count(degree, "neighbour"))
        for v, degree in hubs.items()
    )
    caption = rich(
        "The family **{size}**, and the busiest {are} {hubs}.",
        size=family_size(part, scenario.max_members),
        are=agree(hubs, "vertex near the insertion is", "vertices near the insertion are"),
        hubs=join([join(some, ", "), last], " and ") if some else last,
    )
    spokes = [(v, u) for v in hubs for u in ctx.shown(ctx.beside([v]))]
    busiest = {"hub": ctx.shown(hubs), "current": ctx.shown(hubs)}
    lit = {"spoke": spokes} if len(spokes) <= MOST_SPOKES else {}  # more would hide the hubs
    yield _frame(caption, Pane(busiest, lit, faded=far), list(hubs))

    s = part.forecast.s
    caption = rich(
        "A member may keep vertices of the first {levels}, which here {hold} s = {sum}, so there "
        "may be up to {most} members.",
        levels=count(ctx.k - 1, "level") if ctx.k > 2 else "level",
        hold=agree(ctx.k - 1, "holds", "hold"),
        sum=spelled_sum(crowd.sizes),
        most=power_of_two(s),
    )
    near = ctx.shown(crowd.level_of)
    badges = {v: str(crowd.level_of[v]) for v in near}
    yield _frame(caption, Pane({"reached": near, **busiest}, badges=badges, faded=far), near)

    free = [str(v) for v in part.forecast.optional]
    caption = ctx.say(
        "{choices}, which alone gives the {corrected}family {least} members."
        if free
        else "Time ran out before the choices near the insertion could be counted.",
        choices=free_choices(names, ctx.k, free),
        corrected="corrected " if scenario.as_printed else "",
        least=power_of_two(len(free)),
    )
    marks = {"kept": ctx.shown(map(str, part.forecast.kept)), "frontier": ctx.shown(free)}
    yield _frame(caption, Pane(marks, faded=far), free)


def free_choices(names: Names, k: int, free: Sequence[str]) -> Rich:
    return rich(
        "What is marked here holds no {k}-path, and {free} can {each}stay or go",
        k=k,
        free=names.prose(free, 4),
        each=agree(free, "", "each "),
    )


def _frame(caption: Rich, pane: Pane, touched: Sequence[str]) -> Frame:
    return Frame(caption, (pane,), "family", progress="why so many members", touched=touched)
