"""Try it yourself: three exercises on one graph, as a story with a frame for each."""

from dataclasses import replace
from itertools import islice
from statistics import fmean

from pvccore import Cover
from pvcviz.scenario import Scenario
from pvcviz.scenario.nearness import nearest_first
from pvcviz.solving.analysis import Analysis, OldCover, Runner, analyse, analyse_old, directly
from pvcviz.story.context import StoryContext, ids
from pvcviz.story.frames import Exercise, Frame, Pane, Scene, Story
from pvcviz.story.graph.old_graph_story import cover_name
from pvcviz.story.language import Rich, agree, count, rich
from pvcviz.story.look.marks import RULES
from pvcviz.story.look.near import near_part
from pvcviz.story.look.scene import Names
from pvcviz.story.onward import BUILD, FIND, REPAIR

MOST_LISTED = 2_000  # members that the browser gets
# Names longer than this stand beside their vertices, and a phone has room for few of those.
_SHORT_NAME = 4
_MOST_NAMED = 12  # old vertices
_TALLER = 1.5


def exercises(scenario: Scenario, run: Runner = directly, known: Analysis | None = None) -> Story:
    """`scenario` needs a vertex. `known` saves a solve, if it is of the same problem."""
    posed = posed_on(scenario)
    analysis = known if known and known.problem == posed.problem else None
    old = analysis.old if analysis else analyse_old(posed.problem, run)
    if old.missed is not None:
        return exercises(replace(scenario, old_cover=None), run)
    context, frames = StoryContext(posed), []
    if len(posed.inserted) < len(posed.vertices):
        frames.append(_find(context, old))
    if posed.inserted:
        analysis = analysis or analyse(posed.problem, run)
        frames += _repair(context, analysis), _build(context, analysis)
    legend = {
        "cover": rich("your set"),
        "member": rich("your set"),
        "frontier": rich(cover_name(old)),
        "path": context.say("missed {k}-path"),
        "answer": rich("an answer"),
        "mistaken": rich("not needed"),
        "differs": rich("member"),
    }
    scene = replace(context.scene, note=_note(scenario, posed))
    return Story("Try it yourself", scene, frames, legend=legend, view="try")


def step_of(exercise: str, scenario: Scenario) -> int:
    """With no old graph, the first exercise is left out."""
    first = len(scenario.inserted) == len(scenario.vertices)
    return max(0, (FIND, REPAIR, BUILD).index(exercise) - first)


def posed_on(scenario: Scenario) -> Scenario:
    """Nobody covers a network by hand, so a part of it stands in, as a graph of its own."""
    if len(scenario.vertices) <= RULES["most_read_whole"]:
        return replace(scenario, as_printed=False)
    if scenario.inserted:
        part = _legible_part(scenario)
        vertices = part.vertices
    else:
        hub = max(scenario.by_id, key=lambda v: len(scenario.neighbours[v]))
        rooted = tuple(replace(v, inserted=True) if v.id == hub else v for v in scenario.vertices)
        part = _legible_part(replace(scenario, vertices=rooted, old_cover=None))
        vertices = tuple(replace(v, inserted=False) for v in part.vertices)
    return replace(
        scenario, vertices=vertices, edges=part.edges, as_printed=False, old_cover=None, family=None
    )


def _legible_part(scenario: Scenario) -> Scene:
    """The part near the insertion. With long names it is smaller, and nearly square."""
    part = near_part(scenario)
    names = Names(part.vertices)
    if fmean(len(names.text(v.id)) for v in part.vertices) <= _SHORT_NAME:
        return part
    near = Scenario(part.vertices, part.edges, scenario.k)
    kept = set(islice(nearest_first(near), len(near.inserted) + max(_MOST_NAMED, 2 * near.k)))
    # With no positions, they are spread evenly.
    vertices = tuple(replace(v, x=None, y=None) for v in near.vertices if v.id in kept)
    edges = tuple(edge for edge in near.edges if kept.issuperset(edge))
    part = near_part(Scenario(vertices, edges, near.k))
    taller = tuple(replace(v, y=round((v.y or 0) * _TALLER)) for v in part.vertices)
    return replace(part, vertices=taller)


def _note(scenario: Scenario, posed: Scenario) -> str:
    notes = []
    if len(posed.vertices) < len(scenario.vertices):
        around = "the insertion" if scenario.inserted else "the busiest one"
        notes.append(
            f"Only a part is asked: {len(posed.vertices)} of {len(scenario.vertices):,} "
            f"vertices, around {around}, solved as a graph of its own."
        )
    if scenario.as_printed and scenario.inserted:
        notes.append("The exercises use the corrected algorithms.")
    return " ".join(notes)


def _find(context: StoryContext, old: OldCover) -> Frame:
    task = context.say(
        "Pick vertices so that every {k}-path, a path on {k} vertices, has a picked one: that is a "
        "**cover**. Make it as {light} as you can.",
        light="light" if context.scene.weighted else "small",
    )
    exercise = Exercise(
        FIND,
        context.k,
        answer=context.shown(ids(old.best.vertices)),
        proven=old.best.optimal,
        solution=_solution(context, old.best),
        result=_standing(old.best),
    )
    return Frame(task, (Pane(hidden=context.scenario.inserted),), exercise=exercise)


def _repair(context: StoryContext, analysis: Analysis) -> Frame:
    start = context.shown(ids(analysis.old.cover.vertices))

    def task(old: str) -> Rich:
        return context.say(
            "The graph gains {new}. Change {old} into a **cover of the new graph**, "
            "as {light} as you can.",
            new=_inserted(context),
            old=old,
            light="light" if context.scene.weighted else "small",
        )

    s1, s2 = map(min, zip(*analysis.result.weights, strict=True))
    result = rich(
        "{of} best patch, S¹, weighs **{s1}**, and its best fresh cover, S², **{s2}**. {best}",
        of="The paper’s" if analysis.whole else "On the part of the family tried, the paper’s",
        s1=s1,
        s2=s2,
        best=_standing(analysis.optimum),
    )
    exercise = Exercise(
        REPAIR,
        context.k,
        answer=context.shown(ids(analysis.optimum.vertices)),
        proven=analysis.optimum.optimal,
        solution=_solution(context, analysis.optimum),
        result=result,
        discreet=_standing(analysis.optimum),
        start=start,
        on_paper=task("your cover from exercise 1") if start else (),
    )
    caption = task(f"the {cover_name(analysis.old)}")
    return Frame(caption, (Pane(marks={"frontier": start}),), exercise=exercise)


def _inserted(context: StoryContext) -> Rich:
    """On paper a bare name such as "a" reads as a word."""
    inserted = context.scenario.inserted
    noun = agree(inserted, "vertex", "vertices")
    return rich("the {noun} {names}", noun=noun, names=context.names.prose(inserted))


def _build(context: StoryContext, analysis: Analysis) -> Frame:
    family, best, inserted = analysis.result.family, analysis.result.best, context.scenario.inserted
    task = context.say(
        "The graph has gained {new}. Pick a set that meets every {k}-path **through an inserted "
        "vertex**. The paper’s **members** are such sets.",
        new=_inserted(context),
    )
    listed = analysis.whole and len(family) <= MOST_LISTED
    size = f"has {count(family, 'member')}" if listed else "is too large to list here"
    member = ids(family[best])
    exercise = Exercise(
        BUILD,
        context.k,
        answer=context.shown(member),
        solution=rich(
            "One answer is the member {name}{set}.",
            name=rich("F_{i} = ", i=best + 1) if listed else "",
            set=context.names.set(member, len(member)),
        ),
        result=rich("The family {size}.", size=size),
        through=inserted,
        members=[context.shown(ids(each)) for each in family] if listed else (),
    )
    return Frame(task, exercise=exercise)


def _solution(context: StoryContext, best: Cover) -> Rich:
    text = "One optimum is {set}." if best.optimal else "The best cover found is {set}."
    return rich(text, set=context.names.set(ids(best.vertices), len(best.vertices)))


def _standing(best: Cover) -> Rich:
    if best.optimal:
        return rich("The optimum weighs **{w}**.", w=best.weight)
    text = "The best found weighs **{w}**; time ran out, and only {low} is proven as a lower bound."
    return rich(text, w=best.weight, low=best.lower_bound)
