"""Which file a suffix stands for. The slow imports wait until their file is asked for."""

from pvccore.errors import InputError
from pvcviz.export.data import candidates_csv, graphml
from pvcviz.scenario import Scenario
from pvcviz.scenario.layouts import placed
from pvcviz.solving.analysis import Analysis, Runner, analyse, directly
from pvcviz.story.frames import Frame, Story
from pvcviz.story.look.sight import Places, cut, opening_places

FIGURES = (".svg", ".png", ".tex")
SUFFIXES = (".html", *FIGURES, ".csv", ".graphml")
UNTITLED = "A lesson in reoptimization"


def export(scenario: Scenario, suffix: str, run: Runner = directly) -> bytes:
    """`scenario`, solved, as the file that `suffix` stands for. A figure shows the result."""
    suffix = checked_suffix(suffix)
    analysis = analyse(scenario.problem, run)
    if suffix == ".csv":
        return candidates_csv(scenario, analysis)
    scenario = placed(scenario)
    if suffix == ".graphml":
        return graphml(scenario, analysis)
    from pvcviz.story.lesson import lesson

    stories = lesson(scenario, analysis)
    if suffix in FIGURES:
        return figure_file(stories[-1], result_step(scenario, analysis), suffix, run)
    from pvcviz.export.html import lesson_page
    from pvcviz.story.exercises import exercises

    if scenario.vertices:
        stories.append(exercises(scenario, run, analysis))
    return lesson_page(scenario.title or UNTITLED, stories).encode()


def checked_suffix(suffix: str) -> str:
    if suffix.lower() not in SUFFIXES:
        raise InputError(f"an export's name must end in {', '.join(SUFFIXES)}, not {suffix!r}")
    return suffix.lower()


def result_step(scenario: Scenario, analysis: Analysis) -> int:
    """The step of a lesson's last chapter that pictures the result, counted from its end."""
    # Compare's last frame but one has the winning member's S¹ and S², and names the result.
    return -2 if scenario.inserted and not analysis.part else -1


def figure_file(
    story: Story, step: int, suffix: str, run: Runner = directly, places: Places | None = None
) -> bytes:
    """One frame of `story`, with its legend and caption: the vertices that have `places`, or else
    those that the player opens on."""
    frame, scene = story.frames[step], cut(story.scene, places or opening_places(story, step))
    still = Story(story.title, scene, [Frame(frame.caption, frame.panes)], legend=story.legend)
    return run("Drawing the figure", _drawn, still, suffix)


def _drawn(still: Story, suffix: str) -> bytes:
    from pvcviz.export.figure import figure_of
    from pvcviz.export.svg import as_png, as_svg
    from pvcviz.export.tikz import as_tikz

    writer = {".svg": as_svg, ".png": as_png, ".tex": as_tikz}[suffix]
    return writer(figure_of(still, 0))
