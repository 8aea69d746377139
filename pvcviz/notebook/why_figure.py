"""Why one vertex is in the result, or is not, as a picture for a paper."""

from dataclasses import replace
from itertools import pairwise

from pvccore.explore import own_paths
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis
from pvcviz.story.context import ids
from pvcviz.story.frames import Frame, Pane, Reason, Story
from pvcviz.story.graph.uncovered import uncovered_near
from pvcviz.story.language import SIDES, join, rich
from pvcviz.story.look.marks import RULES
from pvcviz.story.look.near import near_insertion
from pvcviz.story.look.scene import Names, scene_around
from pvcviz.story.look.sight import Places, own_places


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
    rooted = tuple(replace(u, inserted=u.id in about) for u in scenario.vertices)
    near = near_insertion(replace(scenario, vertices=rooted, old_cover=None))
    return near.places(near.depth)
