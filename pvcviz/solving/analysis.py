"""Everything that the solver has to say about a problem, gathered once for every view.

Each solve is a separate call through a `Runner`, with only the arguments that it depends on. The
app's runner caches by those, so a new insertion does not solve the old graph again.
"""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Literal, Protocol, TypeVar

import pvccore
from pvccore import Audit, Cover, Recorder, Reoptimization, Repair, explore
from pvccore.errors import InputError, LimitError, TooManyMembersError
from pvccore.events import repair_events
from pvccore.explore import Forecast, as_number, event_of, exact_weight, plain_name
from pvcviz.scenario import Problem

T = TypeVar("T")
Family = tuple[tuple[str, ...], ...]
# Why a family was not tried in full: its members, the vertices in them, or the time limit.
Obstacle = Literal["members", "size", "time"]


class Runner(Protocol):
    def __call__(self, label: str, function: Callable[..., T], /, *args: Any) -> T: ...


def directly(label: str, function: Callable[..., T], /, *args: Any) -> T:
    with explore.exact_numbers():
        return function(*args)


@dataclass(frozen=True)
class OldCover:
    """`cover` is the one in use: the stored one, measured against the solver's `best`, or that.

    `missed` is a k-path that a stored cover misses, which makes it no cover.
    """

    cover: Cover
    best: Cover
    stored: bool = False
    missed: tuple[str, ...] | None = None


@dataclass(frozen=True)
class Local:
    """The local repair, which always has an answer."""

    result: Repair
    record: Recorder

    @property
    def events(self) -> list[repair_events.WithTotals]:
        return [
            e for e in map(event_of, self.record.steps) if isinstance(e, repair_events.WithTotals)
        ]

    @property
    def patch(self) -> repair_events.Patched:
        return next(e for e in self.events if isinstance(e, repair_events.Patched))

    @property
    def patched(self) -> tuple[Hashable, ...]:
        """The cover before the windows."""
        start = next(e for e in self.events if isinstance(e, repair_events.Started))
        return (*start.cover, *self.patch.added)


@dataclass(frozen=True)
class Part:
    """What Construct-Sol tried of a family that was too much: its `first` members, and two more.

    `patch` is the index of the member inside the patch, and `best` of that inside the lightest
    cover known, which may be `proven` optimal. A printed family has neither.
    """

    obstacle: Obstacle
    forecast: Forecast
    first: int
    patch: int | None
    best: int | None
    proven: bool


@dataclass(frozen=True)
class Analysis:
    """`optimum` is the lightest cover of G_N known.

    `scratch` is A_ρ's cover of it, or None if time ran out. `trivial_weight` is that of the old
    cover with every inserted vertex. With `part`, `result` and `audit` are about that part only.
    """

    problem: Problem
    old: OldCover
    result: Reoptimization
    record: Recorder
    audit: Audit
    optimum: Cover
    scratch: Cover | None
    trivial_weight: float
    local: Local
    part: Part | None = None

    @property
    def whole(self) -> bool:
        """Whether every member of the family was tried."""
        return self.part is None and self.result.complete

    @property
    def answer(self) -> Reoptimization | Repair:
        """Construct-Sol's result or, where it tried only a part, the local repair's."""
        return self.local.result if self.part else self.result


def analyse_old(problem: Problem, run: Runner = directly) -> OldCover:
    old = problem.bare(without=problem.inserted)
    best = run("Solving the old graph exactly", _optimum, old)
    if problem.old_cover is None:
        return OldCover(best, best)
    weight = weight_of(problem, problem.old_cover)
    missed = run("Checking the old cover", _missed_path, old, problem.old_cover)
    optimal = missed is None and weight <= best.lower_bound
    cover = Cover(frozenset(problem.old_cover), weight, best.lower_bound, optimal)
    return OldCover(cover, best, stored=True, missed=missed)


def repair_locally(
    problem: Problem, run: Runner = directly, old: OldCover | None = None
) -> tuple[OldCover, Local]:
    """The first cover of G_N that can be had. `old` saves a solve, where it is known."""
    old = old or analyse_old(problem, run)
    if old.missed is not None:
        graph = problem.new_graph()
        raise InputError(
            f"the stored old cover is not a cover: it misses the {problem.k}-path "
            f"{'–'.join(plain_name(graph, v) for v in old.missed)}. "
            "Mend it, or let the solver choose, in the Graph view"
        )
    bare = problem.bare(inserted=problem.inserted)
    return old, run("Repairing locally", _local, bare, old.cover)


def try_family(
    problem: Problem, old: OldCover, run: Runner, family: Family | None = None
) -> tuple[Reoptimization, Recorder] | Obstacle:
    """Construct-Sol on the whole family, or what stands in its way."""
    return run("Building the family", _whole, problem, old.cover, family)


def solve_new(problem: Problem, run: Runner) -> Cover:
    return run("Solving the new graph exactly", _optimum, problem.bare())


def analyse(
    problem: Problem,
    run: Runner = directly,
    family: Family | None = None,
    old: OldCover | None = None,
) -> Analysis:
    """`family` is the user's own, in place of the paper's. `old` saves a solve."""
    old, local = repair_locally(problem, run, old)
    tried = try_family(problem, old, run, family)
    optimum = solve_new(problem, run)
    scratch = run("Approximating afresh", _scratch, problem.bare(approx=problem.approx))
    optimum = _best_known(optimum, local.result, scratch)
    part, auditing = None, problem
    if isinstance(tried, str):
        label = "Trying a part of the family"
        result, record, part = run(label, _part, problem, old.cover, local.patched, optimum, tried)
        # The best cover known holds a member by construction, so no search could add anything.
        auditing = replace(problem, time_limit=0)
    else:
        result, record = tried
    optimum = _best_known(optimum, result)
    audit = run("Checking that the family is good", _audit, auditing, tuple(result.family), optimum)
    return Analysis(
        problem=problem,
        old=old,
        result=result,
        record=record,
        audit=audit,
        optimum=audit.optimum,
        scratch=scratch,
        trivial_weight=weight_of(problem, (*old.cover.vertices, *problem.inserted)),
        local=local,
        part=part,
    )


@explore.exact_numbers()
def weight_of(problem: Problem, vertices: Iterable[Hashable]) -> float:
    """The total weight, added up exactly as the solver does: 0.1 and 0.2 make 0.3."""
    chosen = set(vertices)
    return as_number(Fraction(sum(exact_weight(v, w) for v, w in problem.weights if v in chosen)))


def _best_known(
    solved: Cover, result: Reoptimization | Repair, other: Cover | None = None
) -> Cover:
    """After a time-out, another run may have found a lighter cover or a higher bound."""
    if solved.optimal:
        return solved
    repaired = Cover(result.cover, result.weight, result.lower_bound, False)
    covers = (solved, repaired, other or solved)
    lightest = min(covers, key=lambda cover: cover.weight)
    bound = max(cover.lower_bound for cover in covers)
    return replace(lightest, lower_bound=bound, optimal=lightest.weight <= bound)


def _optimum(problem: Problem) -> Cover:
    # A plain copy, without the graph that the solver's own result remembers.
    return replace(pvccore.min_cover(problem.new_graph(), problem.k, time_limit=problem.time_limit))


def _missed_path(problem: Problem, cover: tuple[str, ...]) -> tuple[str, ...] | None:
    graph = problem.new_graph()
    graph.remove_nodes_from(cover)
    path = pvccore.find_path(graph, problem.k)
    return None if path is None else tuple(map(str, path))


def _local(problem: Problem, old_cover: Cover) -> Local:
    record, limit = Recorder(), problem.time_limit
    result = pvccore.repair(*problem.graphs(), old_cover, time_limit=limit, record=record)
    return Local(replace(result), record)


def _forecast(problem: Problem) -> Forecast:
    seconds = problem.time_limit / 10
    return explore.forecast_family(problem.new_graph(), problem.k, problem.inserted, seconds)


def _whole(
    problem: Problem, old_cover: Cover, family: Family | None
) -> tuple[Reoptimization, Recorder] | Obstacle:
    built = family is None
    if built and not problem.as_printed and _forecast(problem).at_least > problem.max_members:
        return "members"
    record = Recorder()
    try:
        result = pvccore.reoptimize(
            *problem.graphs(), old_cover, family=family, record=record, **problem.settings
        )
    except LimitError as error:
        return "members" if isinstance(error, TooManyMembersError) else "size"
    return "time" if built and not result.complete else (result, record)


def _part(
    problem: Problem, old_cover: Cover, patch: tuple[Hashable, ...], best: Cover, why: Obstacle
) -> tuple[Reoptimization, Recorder, Part]:
    corrected, record = not explore.is_faulty(problem.k, problem.as_printed), Recorder()
    covers, proven = ((patch, best.vertices), best.optimal) if corrected else ((), False)
    result, first, named = explore.reoptimize_part(
        *problem.graphs(), old_cover, covers, proven, record, **problem.settings
    )
    in_patch, in_best = (*named, None, None)[:2]
    return result, record, Part(why, _forecast(problem), first, in_patch, in_best, best.optimal)


def _scratch(problem: Problem) -> Cover | None:
    if not isinstance(problem.approx, str):
        # A script's own (function, rho). With nothing inserted, the empty member's S² is A_ρ(G_N).
        graph, deadline = problem.new_graph(), explore.Deadline(problem.time_limit)
        run = explore.try_members(graph, problem.k, (), graph, [()], (), problem.approx, deadline)
        only = run.candidates[0]
        return Cover(only.s2, only.s2_weight, 0, False) if run.complete else None
    try:
        return explore.cover_in_time(
            problem.new_graph(), problem.k, problem.approx, problem.time_limit
        )
    except LimitError:
        return None


def _audit(problem: Problem, family: tuple[frozenset[Hashable], ...], optimum: Cover) -> Audit:
    graph, limit = problem.new_graph(), problem.time_limit
    return explore.audit_against(
        graph, problem.k, problem.inserted, family, optimum, time_limit=limit
    )
