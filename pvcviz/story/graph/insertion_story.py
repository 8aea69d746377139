"""The insertion, and the k-paths that the old cover now misses: together, then one by one."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from pvccore.explore import MissedPaths, missed_paths
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import OldCover, weight_of
from pvcviz.story.frames import Frame, Pane, Story
from pvcviz.story.graph.old_graph_story import SOLVING, cover_legend, cover_name, verdict
from pvcviz.story.graph.uncovered import uncovered_near
from pvcviz.story.language import Rich, count, rich
from pvcviz.story.look.scene import Names, scene_of

MOST_STEPPED = 40


def insert_story(scenario: Scenario, old: OldCover | None) -> Story:
    """`old` is None while the old graph is being solved."""
    scene = scene_of(scenario)
    legend = cover_legend(scenario, old) | {"path": rich("missed {k}-path", k=scenario.k)}
    if old is None:
        return Story("Insertion", scene, [Frame(SOLVING)])
    pane = Pane(marks={"old": [v.id for v in scene.vertices if v.id in old.cover.vertices]})
    if old.missed is not None:
        caption = rich(
            "{verdict} Mend it in the Graph view.", verdict=verdict(scenario, old, Names(scenario))
        )
        frames = [Frame(caption, (replace(pane, edges={"path": list(pairwise(old.missed))}),))]
    elif not scenario.inserted:
        caption = rich(
            "Nothing is inserted yet. Add a vertex and join it to the graph: "
            "the {k}-paths that the {cover} then misses will light up.",
            k=scenario.k,
            cover=cover_name(old),
        )
        frames = [Frame(caption, (pane,))]
    else:
        frames = list(_frames(scenario, old, pane))
    return Story("Insertion", scene, frames, legend=legend)


def _frames(scenario: Scenario, old: OldCover, pane: Pane) -> Iterator[Frame]:
    names, part = Names(scenario), uncovered_near(scenario, scenario.inserted, old.cover.vertices)
    missed = missed_paths(part, scenario.k, scenario.inserted, ())
    together = {frozenset(edge): edge for path in missed.paths for edge in pairwise(path)}
    lit = replace(pane, edges={"path": list(together.values())})
    yield Frame(_summary(scenario, old, missed, names), (lit,), touched=scenario.inserted)
    if not missed.paths:
        return

    for place, path in enumerate(missed.paths[:MOST_STEPPED], start=1):
        caption = rich(
            "The {k}-path {path} runs through the inserted {new}, and avoids the {cover}.",
            k=scenario.k,
            path=names.path(path),
            new=names.prose(v for v in path if scenario.by_id[v].inserted),
            cover=cover_name(old),
        )
        yield Frame(
            caption,
            (replace(pane, edges={"path": list(pairwise(path))}),),
            progress=f"path {place} of {_at_least(missed)}{len(missed.paths)}",
            minor=place > 1,
            touched=path,
        )
    caption = rich(
        "Every missed path touches V_A, so adding all of V_A to the {cover} mends it, "
        "for a weight of {w}; the views that follow look for a lighter repair.",
        cover=cover_name(old),
        w=weight_of(scenario.problem, (*old.cover.vertices, *scenario.inserted)),
    )
    yield Frame(caption, (replace(lit, marks={**pane.marks, "current": scenario.inserted}),))


def _summary(scenario: Scenario, old: OldCover, missed: MissedPaths, names: Names) -> Rich:
    inserted = set(scenario.inserted)
    attached = any(u not in inserted for v in inserted for u in scenario.neighbours[v])
    if missed.paths:
        text = "With V_A = {new} inserted, the {cover} misses **{paths}**, so it needs a repair."
    elif not missed.complete:
        text = (
            "With V_A = {new} inserted, a short search found no {k}-path that the {cover} misses."
        )
    elif attached or len(inserted) == len(scenario.vertices):
        text = "With V_A = {new} inserted, the {cover} still meets every {k}-path."
    else:
        text = "No edge joins V_A = {new} to G_O, and the {cover} still meets every {k}-path."
    return rich(
        text,
        new=names.set(inserted),
        cover=cover_name(old),
        k=scenario.k,
        paths=f"{_at_least(missed)}{_spelled(len(missed.paths), scenario.k)}",
    )


def _spelled(paths: int, k: int) -> str:
    """Two numbers side by side, as in "4 3-paths", are hard to read."""
    return f"{count(paths, 'path')} on {k} vertices"


def _at_least(missed: MissedPaths) -> str:
    return "" if missed.complete else "at least "
