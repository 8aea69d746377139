"""What the panels share: the problem that they solve, and the player."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import Any

import streamlit as st

from pvcviz.player.component import player
from pvcviz.scenario import Problem, Scenario
from pvcviz.story.model import Story
from pvcviz.views import state, work

_JUMP = "algorithms-jump"


def graph_problem(scenario: Scenario, **settings: Any) -> Problem:
    """The graph, k and the time limit, so that other settings do not start a new solve."""
    whole = scenario.problem
    return replace(
        Problem(whole.weights, whole.edges, (), whole.k), time_limit=whole.time_limit, **settings
    )


def play(scenario: Scenario, key: tuple[Hashable, ...], build: Callable[[], Story]) -> None:
    story = work.remember(("algorithms", scenario.digest, *key), build)
    step = st.session_state.pop(_JUMP, state.opening_step("algorithms"))
    player(story, key="algorithms", step=step)


def jump(step: int) -> None:
    """Move the player, from a chart's callback."""
    st.session_state[_JUMP] = step
