"""The exercises. The browser judges every click, so this page only hands them over."""

from pvcviz.player.component import player
from pvcviz.story.exercises import exercises
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import show

_HINT_HEIGHT, _INVITATION_HEIGHT = 28, 110  # in pixels


def page() -> None:
    scenario = state.scenario()
    if not scenario.vertices:
        show.invite_drawing()
        return
    story = solves.remember(("try", scenario.digest), lambda: exercises(scenario, solves.compute))
    reserve = _HINT_HEIGHT if scenario.inserted else _INVITATION_HEIGHT
    player(story, key="try", step=state.opening_step("try"), reserve=reserve)
    if not scenario.inserted:
        show.invite_insertion()
    show.text("For a worksheet with answers, choose Export, then Lesson, and print it.", soft=True)
