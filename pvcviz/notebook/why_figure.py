"""Why one vertex is in the result, or is not, as a picture for a paper."""

from dataclasses import replace
from itertools import islice, pairwise

import networkx as nx

from pvccore.explore import own_paths
from pvcviz.scenario import Scenario, Vertex
from pvcviz.solving.analysis import Analysis
from pvcviz.story.context import ids
from pvcviz.story.frames import Frame, Pane, Reason, Story
from pvcviz.story.graph.uncovered import uncovered_near
from pvcviz.story.language import SIDES, join, rich
from pvcviz.story.look.marks import RULES
from pvcviz.story.look.near import edges_among, near_insertion
from pvcviz.story.look.scene import Names, scene_around
from pvcviz.story.look.sight import Places, own_places

_MOST_INSERTED = 2  # that join the picture because they are neighbours
_EDGES_PER_VERTEX = 2


def reasons_at(story: Story, step: int) -> dict[str, Reason]:
    """What the player answers at that step, when it is asked about each vertex."""
    return {reason.vertex: reason for frame in story.frames[: step + 1] for reason in frame.reasons}


def why_story(scenario: Scenario, analysis: Analysis, last: Story, v: str) -> tuple[Story, Places]:
    """One frame and where its vertices stand. `last` is the lesson's last chapter."""
    names, result = Names(scenario), analysis.result
    cover = ids(analysis.answer.cover if scenario.inserted else analysis.old.cover.vertices)
    path: tuple[str, ...] = ()
    if v in cover:
        path = tuple(own_paths(uncovered_near(scenario, [v], cover), scenario.k, [v], [v])[v] or ())
    if path:
        text = "No other vertex of {cover} meets the {k}-path {path}."
    elif v in cover:
        text = "It is not needed: every {k}-path through {v} meets another vertex of {cover}."
    else:
        text = "Every {k}-path through {v} meets {cover} in another vertex."
    compared = scenario.inserted and not analysis.part
    called = SIDES[result.winner] if compared else "the cover"
    need = rich(text, v=names.vertex(v), k=scenario.k, path=names.path(path), cover=called)
    stands = "{v} is in {cover}." if v in cover else "{v} is not in {cover}."
    reason = rich(stands, v=names.vertex(v), cover=called)
    # A record that was cut short may end before the vertex changed sides.
    outdated = analysis.part and analysis.local.record.truncated
    if v in cover and not outdated and (told := reasons_at(last, len(last.frames)).get(v)):
        reason = told.text
    if compared:
        reason = rich("Of S¹ and S², {cover} is the result. {why}", cover=called, why=reason)

    about = path or (v,)
    places = _around(scenario, about)
    scene = scene_around(scenario, about, places)
    marks = {"cover": [u for u in places if u in cover], "current": [v]}
    frame = Frame(join((reason, need), " "), (Pane(marks, {"path": list(pairwise(path))}),))
    legend = {
        "cover": rich(called.removeprefix("the ")),
        "current": rich("asked about"),
        "path": rich("{k}-path", k=scenario.k),
    }
    return Story("Why", scene, [frame], legend=legend), places


def _around(scenario: Scenario, about: tuple[str, ...]) -> Places:
    """All of a small graph. Of a large one, what a view would open on were these inserted."""
    if len(scenario.vertices) <= RULES["most_read_whole"]:
        return own_places(scene_around(scenario, about))
    beside = (u for u in scenario.inserted if not set(about).isdisjoint(scenario.neighbours[u]))
    roots = {*about, *islice(beside, _MOST_INSERTED)}
    rooted = tuple(replace(u, inserted=u.id in roots) for u in scenario.vertices)
    near = near_insertion(replace(scenario, vertices=rooted, old_cover=None, family=None))
    places = near.places(near.depth)
    kept = _untangled(scenario, list(places), roots)
    if len(kept) == len(places):
        return places
    # With no positions, they are spread evenly.
    vertices = tuple(Vertex(u, inserted=u in roots) for u in kept)
    near = near_insertion(Scenario(vertices, edges_among(scenario, vertices)[0], scenario.k))
    return near.places(near.depth)


def _untangled(scenario: Scenario, shown: list[str], roots: set[str]) -> list[str]:
    """Hubs are joined to each other, so the busiest go until the rest can be read."""
    part = nx.Graph(edges_among(scenario, [Vertex(u) for u in shown])[0])
    part.add_nodes_from(shown)
    while part.size() > _EDGES_PER_VERTEX * len(part) and len(part) > len(roots):
        part.remove_node(max((u for u in part if u not in roots), key=part.degree))
    return [u for u in shown if u in part]
