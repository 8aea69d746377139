"""A walk through one algorithm: solve, play the story, and draw what goes under it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvcviz.player.component import player
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Runner
from pvcviz.story.frames import Story
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import show

_JUMP = "algorithms-jump"


@dataclass(frozen=True)
class Walk:
    """`solve(scenario, run)` gives the results. Any controls that it draws go in the top row.

    `tell(scenario, *results)` makes the story, and `below(scenario, row, *results)` draws what
    follows the player. With `verdict`, the first notice of that stays in view.
    """

    title: str
    solve: Callable[[Scenario, Runner], tuple[Any, ...]]
    tell: Callable[..., Story]
    below: Callable[..., None] = lambda *_: None
    needs_insertion: bool = False
    verdict: bool = False

    def draw(self, scenario: Scenario, row: DeltaGenerator) -> None:
        if self.needs_insertion and not scenario.inserted:
            show.invite_insertion()
            return
        with row:
            results = self.solve(scenario, solves.compute)
        # Solved again, a timed-out problem may come out otherwise, so a story belongs to these very
        # objects. They are kept with it, so that nothing else can take their ids.
        key = (self.title, scenario.digest, *(r if type(r) is tuple else id(r) for r in results))
        story, _ = solves.remember(key, lambda: (self.tell(scenario, *results), results))
        step = st.session_state.pop(_JUMP, state.opening_step("algorithms"))
        player(story, key="algorithms", step=step, reserve=show.NOTICE_HEIGHT * self.verdict)
        self.below(scenario, row, *results)


def jump(step: int) -> None:
    """Move the player, from a chart's callback."""
    st.session_state[_JUMP] = step
