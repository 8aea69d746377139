"""The old graph and its cover, then the k-path that each vertex of the cover is there for."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from pvccore.explore import earned_ratio, exact, own_paths, rho_of
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import OldCover
from pvcviz.story.frames import Frame, Pane, Story
from pvcviz.story.graph.uncovered import uncovered_near
from pvcviz.story.language import Rich, count_vertices, equals, factor, over, rich, the
from pvcviz.story.look.scene import Names, scene_of
from pvcviz.story.onward import FIND

MOST_EXPLAINED = 30
SOLVING = rich("Solving the old graph exactly. You can go on drawing meanwhile.")


def graph_story(scenario: Scenario, old: OldCover | None) -> Story:
    """`old` is None while the old graph is being solved."""
    scene = replace(scene_of(scenario), near=None)
    plain = Pane(faded=scenario.inserted)
    if len(scenario.vertices) == len(scenario.inserted):
        frames = [Frame(_no_old_graph(scenario), (plain,))]
    elif old is None:
        frames = [Frame(SOLVING, (plain,))]
    else:
        drawn = [v.id for v in scene.vertices if v.id in old.cover.vertices]
        frames = list(_frames(scenario, old, replace(plain, marks={"old": drawn})))
    legend = {"faded": rich("not in the old graph"), **cover_legend(scenario, old)}
    return Story("Graph", scene, frames, legend=legend)


def cover_name(old: OldCover) -> str:
    return "old optimum" if old.cover.optimal else "old cover"


def cover_legend(scenario: Scenario, old: OldCover | None) -> dict[str, Rich]:
    legend = {"path": rich("{k}-path", k=scenario.k)}
    return legend | ({"old": rich(cover_name(old))} if old else {})


def verdict(scenario: Scenario, old: OldCover, names: Names) -> Rich:
    """What the old cover is worth: no cover, optimal, so far from optimal, or not known."""
    cover, best = old.cover, old.best
    if old.missed is not None:
        text = "The chosen set {set} is **not a cover**: it misses the {k}-path {path}."
    elif cover.optimal and not cover.vertices:
        text = "The old graph has no {k}-path, so its optimum is the empty set: **weight 0**."
    elif cover.optimal:
        text = (
            "The old optimum {set} meets every {k}-path and weighs {w}: "
            "it is **proven** that no cover is lighter."
        )
    elif best.optimal:
        text = (
            "The chosen cover {set} meets every {k}-path, but it is **not optimal**: "
            "it weighs {w}, and the optimum {best}{times}."
        )
    else:
        text = (
            "The old cover {set} weighs {w} and is **not proven** optimal: "
            "the best found weighs {best}, and the optimum is at least {low}."
        )
    times = f" (a factor of {factor(over(cover.weight, best.weight))})" if best.weight else ""
    return rich(
        text,
        set=names.set(map(str, cover.vertices)),
        k=scenario.k,
        path=names.path(old.missed or ()),
        w=cover.weight,
        best=min(best.weight, cover.weight),
        low=best.lower_bound,
        times=times,
    )


def earned(scenario: Scenario, old: OldCover) -> Rich:
    """The guarantee that Construct-Sol has from this old cover, before anything is inserted."""
    if old.missed is not None:
        return rich("Nothing can be repaired from it. Add a vertex of that path.")
    if scenario.as_printed and scenario.k > 2:
        return rich("As printed, the algorithms carry no guarantee, whatever the old cover.")
    rho = rho_of(scenario.approx, scenario.k, len(scenario.vertices))
    cover = old.cover
    if rho == 1:
        return rich("With ρ = 1, a repair is **optimal**, whatever the old cover.")
    alpha = over(cover.weight, cover.lower_bound) if cover.lower_bound else None
    if cover.optimal:
        alpha, why = exact(1), "The old cover is optimal, so a repair is within 2 − 1/ρ"
    elif alpha is None:
        why = "The old optimum may be 0, which gives no factor α, so a repair is only within ρ"
    else:
        why = (
            "The old cover is within a factor α {alpha} of the optimum, "
            "so a repair is within min(ρ, 1 + α(1 − 1/ρ))"
        )
    return rich(
        why + " **{ratio}** times the new optimum, where ρ = {rho}.",
        alpha=equals(alpha or 1),
        ratio=equals(earned_ratio(exact(rho), alpha)),
        rho=rho,
    )


def _no_old_graph(scenario: Scenario) -> Rich:
    if scenario.vertices:
        return rich("Every vertex is inserted, so the old graph G_O is empty, and so is its cover.")
    return rich("The graph is empty. Its lightest cover will be marked here as it grows.")


def _frames(scenario: Scenario, old: OldCover, pane: Pane) -> Iterator[Frame]:
    names = Names(scenario)
    missed = {"path": list(pairwise(old.missed))} if old.missed else {}
    first = Frame(verdict(scenario, old, names), (replace(pane, edges=missed),))
    if old.missed or not old.cover.vertices:
        yield first
        return
    question = rich(
        "A **cover** has a vertex on every {k}-path. Which cover of the old graph is the lightest?",
        k=scenario.k,
    )
    yield replace(first, discreet=Frame(question, (replace(pane, marks={}),), poses=FIND))

    cover = pane.marks["old"]
    explained = cover[:MOST_EXPLAINED]
    part = uncovered_near(scenario, explained, old.cover.vertices.union(scenario.inserted))
    paths = own_paths(part, scenario.k, explained, explained)
    for place, (v, path) in enumerate(paths.items(), start=1):
        text = (
            "{v} is there for the {k}-path {path}, which no other vertex of the cover meets."
            if path
            else "{v} is not needed: every {k}-path through it meets another vertex of the cover."
        )
        lit = {"path": list(pairwise(path or ()))}
        yield Frame(
            rich(text, v=names.vertex(v), k=scenario.k, path=names.path(path or ())),
            (replace(pane, marks={"old": cover, "current": [v]}, edges=lit),),
            progress=f"vertex {place} of {len(old.cover.vertices):,} in the cover",
            minor=True,
            touched=[v],
        )
    yield Frame(
        rich(
            "Take {some} of the cover away, and no path in the rest of G_O has more than {most}.",
            some=the(old.cover.vertices, "vertex", "vertices"),
            most=count_vertices(scenario.k - 1),
        ),
        (replace(pane, marks={}, hidden=cover),),
    )
