"""The headline as HTML, whatever state the scenario is in."""

from dataclasses import replace
from functools import partial

import streamlit as st

from pvccore import Cover
from pvccore.errors import InputError
from pvcviz.scenario import Problem
from pvcviz.solving.analysis import (
    Runner,
    analyse,
    analyse_old,
    repair_locally,
    solve_new,
    try_family,
)
from pvcviz.story.family.own_family import analyse_own
from pvcviz.story.family.partial import family_size
from pvcviz.story.headline import cost, headline, old_part, so_far
from pvcviz.story.language import Rich, rich
from pvcviz.views.session import solves, state
from pvcviz.views.widgets import show

# For each view that can show the visitor's own family, the part of the address that says so.
_OWN_FAMILY = {"family": "mode", "compare": "family"}


def _shows_own_family() -> bool:
    parameter = _OWN_FAMILY.get(state.visit().view or "", "")
    return bool(state.scenario().family) and st.query_params.get(parameter) == "own"


def line(text: Rich, badge: str = "") -> str:
    return f'<div class="pvc-headline"><span>{show.html(text)}</span>{badge}</div>'


def solving(status: str = "") -> str:
    """What is known by now, beside what is being solved."""
    status = status or "Solving…"
    try:
        known = None if _shows_own_family() else _known(state.scenario().problem)
    except InputError:
        known = None
    if known is None:
        return line(rich("{status}", status=status), "<progress></progress>")
    return line(known, f'<progress></progress><span class="pvc-soft">{show.html(status)}</span>')


def _known(problem: Problem) -> Rich | None:
    ready = partial(solves.if_ready, patience=0.001)
    first = ready(partial(repair_locally, problem)) if problem.inserted else None
    if first is None:
        return None
    old, local = first
    tried = ready(partial(try_family, problem, old))
    optimum = ready(partial(solve_new, problem)) if tried else None
    result = tried[0] if isinstance(tried, tuple) else local.result
    return so_far(old, result, optimum if optimum and optimum.optimal else None)


def summary(run: Runner) -> str:
    problem = state.scenario().problem
    if not problem.weights:
        return line(rich("The graph is empty: draw one, open a file or pick a sample."))
    try:
        return _solved(problem, run)
    except InputError as error:
        return line((), show.badge(show.sentence(str(error)), "bad"))


def _solved(problem: Problem, run: Runner) -> str:
    old = analyse_old(problem, run)
    if old.missed is not None:
        return line(old_part(old))
    if not problem.inserted:
        return line(rich("{old} · nothing is inserted yet", old=old_part(old)), _unproven(old.best))
    if _shows_own_family():
        return line(headline(analyse_own(state.scenario(), run)), show.badge("with your family"))
    analysis = analyse(problem, run)
    if analysis.part:
        size = family_size(analysis.part, problem.max_members)
        return line(headline(analysis), show.badge(f"the family {size}"))
    if problem.as_printed:
        verdict = cost(analysis, analyse(replace(problem, as_printed=False), run))
        return line(headline(analysis), show.badge(verdict, "warn"))
    return line(headline(analysis), _unproven(analysis.optimum) or show.badge("by Construct-Sol"))


def _unproven(optimum: Cover) -> str:
    return "" if optimum.optimal else show.badge("allow more time under Settings")
