"""The headline as HTML, whatever state the scenario is in."""

from dataclasses import replace

from pvccore import Cover
from pvccore.errors import InputError, LimitError
from pvcviz.analysis import Runner, analyse, analyse_old
from pvcviz.scenario import Problem
from pvcviz.story.headline import cost, headline, old_part
from pvcviz.story.text import Rich, rich
from pvcviz.views import show, state


def line(text: Rich, badge: str = "") -> str:
    return f'<div class="pvc-headline"><span>{show.html(text)}</span>{badge}</div>'


def solving(status: str = "") -> str:
    return line(rich("{status}", status=status or "Solving…"), "<progress></progress>")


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
    try:
        analysis = analyse(problem, run)
    except LimitError:
        return line(old_part(old), show.badge("no result: the repair is past a limit", "warn"))
    if not analysis.result.complete:
        return line(headline(analysis), show.badge("time ran out: not every member tried", "warn"))
    if not problem.as_printed:
        return line(headline(analysis), _unproven(analysis.optimum))
    try:
        verdict = cost(analysis, analyse(replace(problem, as_printed=False), run))
    except LimitError:
        verdict = rich("as printed; corrected is past a limit")
    return line(headline(analysis), show.badge(verdict, "warn"))


def _unproven(optimum: Cover) -> str:
    return "" if optimum.optimal else show.badge("Limits can give it more time")
