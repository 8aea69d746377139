"""What the panels share: the problem that they solve, and the player."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import streamlit as st

from pvcviz.player.component import player
from pvcviz.scenario import Problem, Scenario
from pvcviz.story.frames import Story
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import show

_JUMP = "algorithms-jump"


def graph_problem(scenario: Scenario, **settings: Any) -> Problem:
    """The graph, k and the time limit, so that other settings do not start a new solve."""
    whole = scenario.problem
    return replace(
        Problem(whole.weights, whole.edges, (), whole.k), time_limit=whole.time_limit, **settings
    )


def play(
    scenario: Scenario, tell: Callable[..., Story], *results: object, verdict: bool = False
) -> None:
    """Play `tell(scenario, *results)`, where each result is as `work.compute` gave it.

    With `verdict`, the notice that follows the player stays in view.

    Solved again, a timed-out problem may come out otherwise, so a story belongs to these very
    objects. They are kept with it, so that nothing else can take their ids.
    """
    key = ("algorithms", scenario.digest, *map(id, results))
    story, _ = solves.remember(key, lambda: (tell(scenario, *results), results))
    step = st.session_state.pop(_JUMP, state.opening_step("algorithms"))
    player(story, key="algorithms", step=step, reserve=show.NOTICE_HEIGHT if verdict else 0)


def jump(step: int) -> None:
    """Move the player, from a chart's callback."""
    st.session_state[_JUMP] = step
