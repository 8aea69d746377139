"""Everything that the solver has to say about a problem, gathered once for every view.

Each solve is a separate call through a `Runner`, with only the arguments that it depends on. The
app's runner caches by those, so a new insertion does not solve the old graph again.
"""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Protocol, TypeVar

from pvccore import (
    Audit,
    Cover,
    Recorder,
    Reoptimization,
    find_path,
    min_cover,
    reoptimize,
)
from pvccore.approx import approximate
from pvccore.audit import audit_against
from pvccore.deadline import Deadline, OutOfTime
from pvccore.errors import InputError
from pvccore.indexed import IndexedGraph, exact_weight
from pvcviz.scenario import Problem

T = TypeVar("T")
Family = tuple[tuple[str, ...], ...]


class Runner(Protocol):
    def __call__(self, label: str, function: Callable[..., T], /, *args: Any) -> T: ...


def directly(label: str, function: Callable[..., T], /, *args: Any) -> T:
    return function(*args)


@dataclass(frozen=True)
class Old:
    """`cover` is the one in use: the stored one, measured against the solver's `best`, or that.

    `missed` is a k-path that a stored cover misses, which makes it no cover.
    """

    cover: Cover
    best: Cover
    stored: bool = False
    missed: tuple[str, ...] | None = None


@dataclass(frozen=True)
class Analysis:
    """`optimum` is the lightest cover of G_N known.

    `scratch` is A_ρ's cover of it, or None if time ran out. `trivial_weight` is that of the old
    cover with every inserted vertex.
    """

    problem: Problem
    old: Old
    result: Reoptimization
    record: Recorder
    audit: Audit
    optimum: Cover
    scratch: Cover | None
    trivial_weight: float


def analyse_old(problem: Problem, run: Runner = directly) -> Old:
    old = _bare(problem, without=problem.inserted)
    best = run("Solving the old graph exactly", _optimum, old)
    if problem.old_cover is None:
        return Old(best, best)
    weight = weight_of(problem, problem.old_cover)
    missed = run("Checking the old cover", _missed_path, old, problem.old_cover)
    optimal = missed is None and weight <= best.lower_bound
    cover = Cover(frozenset(problem.old_cover), weight, best.lower_bound, optimal)
    return Old(cover, best, stored=True, missed=missed)


def analyse(problem: Problem, run: Runner = directly, family: Family | None = None) -> Analysis:
    """`family` is the user's own, in place of the paper's."""
    old = analyse_old(problem, run)
    if old.missed is not None:
        raise InputError(
            f"the stored old cover is not a cover: it misses the {problem.k}-path "
            f"{'–'.join(old.missed)}. Mend it, or let the solver choose, in the Graph view"
        )
    result, record = run("Building the candidates", _repair, problem, old.cover, family)
    new = _bare(problem)
    scratch = run("Approximating from scratch", _scratch, replace(new, approx=problem.approx))
    solved = run("Solving the new graph exactly", _optimum, new)
    optimum = _best_known(solved, result, scratch)
    audit = run("Checking that the family is good", _audit, problem, tuple(result.family), optimum)
    return Analysis(
        problem=problem,
        old=old,
        result=result,
        record=record,
        audit=audit,
        optimum=audit.optimum,
        scratch=scratch,
        trivial_weight=weight_of(problem, (*old.cover.vertices, *problem.inserted)),
    )


def weight_of(problem: Problem, vertices: Iterable[Hashable]) -> float:
    """The total weight, added up exactly as the solver does: 0.1 and 0.2 make 0.3."""
    chosen = set(vertices)
    total = Fraction(sum(exact_weight(v, w) for v, w in problem.weights if v in chosen))
    return total.numerator if total.denominator == 1 else float(total)


def _bare(problem: Problem, without: tuple[str, ...] = ()) -> Problem:
    """Only what an exact solve depends on, so that equal solves have equal arguments."""
    gone = frozenset(without)
    return Problem(
        weights=tuple(entry for entry in problem.weights if entry[0] not in gone),
        edges=tuple(edge for edge in problem.edges if gone.isdisjoint(edge)),
        inserted=(),
        k=problem.k,
        time_limit=problem.time_limit,
    )


def _best_known(solved: Cover, result: Reoptimization, scratch: Cover | None) -> Cover:
    """After a time-out, another run may have found a lighter cover or a higher bound."""
    if solved.optimal:
        return solved
    repaired = Cover(result.cover, result.weight, result.lower_bound, False)
    covers = (solved, repaired, scratch or solved)
    lightest = min(covers, key=lambda cover: cover.weight)
    bound = max(cover.lower_bound for cover in covers)
    return replace(lightest, lower_bound=bound, optimal=lightest.weight <= bound)


def _optimum(problem: Problem) -> Cover:
    return min_cover(problem.new_graph(), problem.k, time_limit=problem.time_limit)


def _missed_path(problem: Problem, cover: tuple[str, ...]) -> tuple[str, ...] | None:
    graph = problem.new_graph()
    graph.remove_nodes_from(cover)
    path = find_path(graph, problem.k)
    return None if path is None else tuple(map(str, path))


def _repair(
    problem: Problem, old_cover: Cover, family: Family | None
) -> tuple[Reoptimization, Recorder]:
    record = Recorder()
    result = reoptimize(
        problem.old_graph(),
        problem.new_graph(),
        problem.k,
        old_cover,
        approx=problem.approx,
        family=family,
        as_printed=problem.as_printed,
        max_members=problem.max_members,
        time_limit=problem.time_limit,
        record=record,
    )
    return result, record


def _scratch(problem: Problem) -> Cover | None:
    if problem.approx == "exact":
        return _optimum(problem)
    deadline = Deadline(problem.time_limit)
    graph = IndexedGraph.of(problem.new_graph())
    try:
        return approximate(graph, problem.k, problem.approx, deadline=deadline).as_cover(graph)
    except OutOfTime:
        return None


def _audit(problem: Problem, family: tuple[frozenset[Hashable], ...], optimum: Cover) -> Audit:
    graph, limit = problem.new_graph(), problem.time_limit
    return audit_against(graph, problem.k, problem.inserted, family, optimum, time_limit=limit)
