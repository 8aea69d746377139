"""One picture of an instance that the Lab found: the result beside an optimum."""

from collections.abc import Collection, Hashable

from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis
from pvcviz.story.frames import Frame, Pane, Story
from pvcviz.story.language import rich
from pvcviz.story.look.scene import Names, scene_of


def find_story(scenario: Scenario, analysis: Analysis) -> Story:
    result, optimum, names = analysis.result, analysis.optimum, Names(scenario)

    def pane(title: str, cover: Collection[Hashable], weight: float) -> Pane:
        marks = {"cover": tuple(v for v in scenario.by_id if v in cover)}
        return Pane(marks, title=rich("{title}: weight {weight}", title=title, weight=weight))

    caption = rich(
        "Construct-Sol returns {result}, where {optimum} would do.",
        result=names.set(map(str, result.cover)),
        optimum=names.set(map(str, optimum.vertices)),
    )
    best = "an optimum" if optimum.optimal else "the best found"
    if result.weight == optimum.weight:
        caption = rich("Here Construct-Sol returns {best}.", best=best)
    panes = (
        pane("The result", result.cover, result.weight),
        pane(best.capitalize(), optimum.vertices, optimum.weight),
    )
    return Story(scenario.title, scene_of(scenario), (Frame(caption, panes),))
