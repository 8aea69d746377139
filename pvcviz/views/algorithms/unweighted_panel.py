"""Algorithm 1, with a slider for ε."""

from dataclasses import replace

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvccore import Cover, Recorder, UnweightedReoptimization
from pvcviz.scenario import Problem, Scenario
from pvcviz.solving.analysis import Runner
from pvcviz.solving.runs import run_unweighted, unweighted_optimum
from pvcviz.story.algorithms.unweighted_story import ratio_beside_bound
from pvcviz.story.language import count_vertices, number, optimum, rich
from pvcviz.story.look.scene import Names
from pvcviz.views.session import solves
from pvcviz.views.widgets import show
from pvcviz.views.widgets.bound_widgets import bound_to_scenario

EPSILONS = (0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.5, 2)


def solve(scenario: Scenario, run: Runner) -> tuple[UnweightedReoptimization, Recorder, Cover]:
    _slider(scenario.epsilon)
    problem = scenario.problem.bare(inserted=scenario.inserted)
    old = _old_cover(scenario, problem)
    best = run("Finding the smallest cover", unweighted_optimum, problem, False)
    return *run("Running Algorithm 1", run_unweighted, problem, old, scenario.epsilon), best


def draw(
    scenario: Scenario,
    row: DeltaGenerator,
    result: UnweightedReoptimization,
    _: object,
    best: Cover,
) -> None:
    ratio = ratio_beside_bound(result, best, scenario.epsilon)
    size = count_vertices(result.weight)
    show.notice(
        rich("Weights are ignored. The result has {size}: {ratio}.", size=size, ratio=ratio)
    )
    names, m = Names(scenario), result.m
    small = names.set(map(str, result.s1)) if len(result.s1) <= m else "none found: all vertices"
    which = "a smallest" if result.finished else "the best found"
    whole = rich("The smallest of G_N" if best.optimal else "An exact solve of G_N")
    show.table(
        ("Cover", "Size", "Vertices"),
        (
            (rich("S_1: {which} of at most m = {m}", which=which, m=m), len(result.s1), small),
            (rich("S_2: old cover ∪ V_A"), len(result.s2), names.set(map(str, result.s2))),
            (whole, optimum(best), names.set(map(str, best.vertices))),
        ),
    )
    show.text(
        "The paper’s loop lists every set of at most m vertices. This search branches on a k-path "
        "that is still uncovered, and gives up where a bound says so; it finds the same size."
    )


def _slider(epsilon: float) -> None:
    st.select_slider(
        "ε",
        sorted({*EPSILONS, epsilon}),
        epsilon,
        format_func=lambda value: f"ε = {number(value)}",
        label_visibility="collapsed",
        width=260,
        **bound_to_scenario(
            "epsilon", epsilon, lambda scenario, new: replace(scenario, epsilon=new)
        ),
    )


def _old_cover(scenario: Scenario, problem: Problem) -> Cover:
    """The scenario's own, if it counts vertices too; a lightest cover need not be a smallest."""
    if all(v.weight == 1 for v in scenario.vertices) and (old := solves.old()).missed is None:
        return old.cover
    return solves.compute(
        "Finding the old graph’s smallest cover", unweighted_optimum, problem, True
    )
