"""A walk through one algorithm: solve, play the story, and draw what goes under it."""

from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvcviz.player.component import player
from pvcviz.scenario import Scenario
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import show

_JUMP = "algorithms-jump"


@dataclass(frozen=True)
class Walk:
    """`name` leads to `story/algorithms/NAME_story.py`, and to `NAME_panel.py` here, if any.

    The story's `solve(scenario, run)` gives a tuple of results, and its `tell(scenario, *results)`
    the story. A panel's `draw(scenario, row, *results)` draws what follows the player; with
    `verdict`, its first notice stays in view. A panel that has controls brings its own `solve`,
    which draws them in the top row.
    """

    title: str
    name: str
    needs_insertion: bool = False
    verdict: bool = False

    def draw(self, scenario: Scenario, row: DeltaGenerator) -> None:
        if self.needs_insertion and not scenario.inserted:
            show.invite_insertion()
            return
        story_module = import_module(f"pvcviz.story.algorithms.{self.name}_story")
        panel_name = f"{__package__}.{self.name}_panel"
        panel = import_module(panel_name) if find_spec(panel_name) else None
        with row:
            results = (getattr(panel, "solve", None) or story_module.solve)(
                scenario, solves.compute
            )
        # Solved again, a timed-out problem may come out otherwise, so a story belongs to these very
        # objects. They are kept with it, so that nothing else can take their ids.
        key = (self.title, scenario.digest, *(r if type(r) is tuple else id(r) for r in results))
        story, _ = solves.remember(key, lambda: (story_module.tell(scenario, *results), results))
        step = st.session_state.pop(_JUMP, state.opening_step("algorithms"))
        player(story, key="algorithms", step=step, reserve=show.NOTICE_HEIGHT * self.verdict)
        if panel:
            panel.draw(scenario, row, *results)


def jump(step: int) -> None:
    """Move the player, from a chart's callback."""
    st.session_state[_JUMP] = step
