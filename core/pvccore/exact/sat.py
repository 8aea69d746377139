"""Hitting-set problems that are too wide to sweep, solved by CP-SAT."""

import importlib
import math
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import TYPE_CHECKING, TypeVar

from pvccore.cover import Solution
from pvccore.deadline import Budget, Deadline
from pvccore.exact.hitting_terms import Row, best_of, is_proven, weigh

if TYPE_CHECKING:
    from ortools.sat.python.cp_model import CpModel, CpSolver, CpSolverStatus, IntVar

REPEATABLE_VERTICES = 40
"""Up to this size one worker searches, because only then is the answer always the same."""

MAX_OBJECTIVE = 2**40
"""CP-SAT reports its bound as a float, which is exact far beyond this."""

SPRINT_SECONDS = 15.0
"""Most proofs come this soon from the two strongest searches, if no others share the cores."""

# The rows are reduced already, so presolving them costs more than it saves.
_LEAN = "cp_model_presolve: false symmetry_level: 0 cp_model_probing_level: 0"
_PROVERS = 'num_full_subsolvers: 2 subsolvers: "core" subsolvers: "max_lp"'
_REPEATABLE = f"num_workers: 1 optimize_with_core: true linearization_level: 0 {_LEAN}"
_SPRINT = f"num_workers: 2 {_PROVERS} use_lns: false use_feasibility_jump: false {_LEAN}"
_REPEATABLE_LP = f"num_workers: 1 linearization_level: 2 {_LEAN}"
_THOROUGH = f"num_workers: 4 {_PROVERS}"

# The first turn of each search that must repeat itself, and what CP-SAT counts as a second.
_FIRST_TURN_UNITS = 100_000
_UNITS_PER_SECOND = 1_000_000

_POLL_SECONDS = 0.05
_T = TypeVar("_T")


def improve(
    rows: Sequence[Row],
    weights: Sequence[int],
    start: Solution,
    deadline: Deadline,
    members: Sequence[Row] = (),
) -> Solution:
    """An optimum, or the best that is known at the deadline; never worse than `start`.

    Given `members`, the solution must also contain one of them.
    """
    # Loading takes a second, which must count against the limit and yield to Ctrl-C too.
    loading = _in_thread(lambda: importlib.import_module("ortools.sat.python.cp_model"))
    while not loading.done() and not deadline.passed:
        wait([loading], min(_POLL_SECONDS, deadline.remaining))
    if deadline.passed:
        return start
    model = loading.result().CpModel()
    taken = {v: model.new_bool_var("") for v in sorted(set().union(*rows, *members))}
    index = {v: variable.index for v, variable in taken.items()}
    for row in rows:
        if deadline.passed:
            return start
        model.proto.constraints.add().bool_or.literals.extend([index[v] for v in row])
    if members:
        picks = [model.new_bool_var("") for _ in members]
        model.add_bool_or(picks)
        for pick, member in zip(picks, members, strict=True):
            if deadline.passed:
                return start
            model.add_bool_and([taken[v] for v in member]).only_enforce_if(pick)
    if len(taken) <= REPEATABLE_VERTICES:
        return _minimise(model, taken, weights, start, _REPEATABLE, deadline)
    if deadline.repeatable:
        # Neither search is good at everything, so they take ever longer turns.
        best, units = start, _FIRST_TURN_UNITS
        while not is_proven(best, weights) and not deadline.passed:
            for settings in (_REPEATABLE, _REPEATABLE_LP):
                turn = Budget(deadline, units)
                best = _minimise(model.clone(), taken, weights, best, settings, turn)
            units *= 4
        return best
    sprint = Deadline(min(SPRINT_SECONDS, deadline.remaining * 0.75))
    best = _minimise(model, taken, weights, start, _SPRINT, sprint)
    if is_proven(best, weights):
        return best
    for v, variable in taken.items():
        model.add_hint(variable, v in best.vertices)
    return _minimise(model, taken, weights, best, _THOROUGH, deadline)


def _minimise(
    model: "CpModel",
    taken: dict[int, "IntVar"],
    weights: Sequence[int],
    start: Solution,
    settings: str,
    deadline: Deadline,
) -> Solution:
    """Minimise the weight exactly, though it may not fit in CP-SAT's integers.

    Large weights are rounded down to multiples of a unit. The rounded optimum is the true one if
    even the second best, rounded, is no lighter. Otherwise the true one is within a few units,
    and what the rounding left out is minimised within those, in the same way.
    """
    from ortools.sat.python import cp_model

    best = start
    terms = [(variable, weights[v], 1) for v, variable in taken.items()]
    settled = 0
    second_best = False
    while not is_proven(best, weights) and not deadline.passed:
        span = sum(price * most for _, price, most in terms)
        unit = max(span // MAX_OBJECTIVE + 1, math.gcd(*[price for _, price, _ in terms]))
        rounded = cp_model.LinearExpr.weighted_sum(
            [variable for variable, _, _ in terms], [price // unit for _, price, _ in terms]
        )
        model.minimize(rounded)
        solver = _configured(settings, deadline)
        status = _run(solver, model, deadline)
        deadline.spend(solver.deterministic_time * _UNITS_PER_SECOND)
        if status == cp_model.INFEASIBLE:
            return Solution(best.vertices, weigh(best.vertices, weights))
        found = best.vertices
        if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            found = {v for v, variable in taken.items() if solver.boolean_value(variable)}
        least = round(solver.best_objective_bound)
        bound = min(settled + least * unit, weigh(best.vertices, weights))
        best = best_of(best, Solution(found, bound), weights)
        if status != cp_model.OPTIMAL or is_proven(best, weights):
            break
        model.add_bool_or([~taken[v] for v in found])
        second_best = not second_best
        if second_best:
            continue
        settled += least * unit
        room = (weigh(best.vertices, weights) - settled) // unit
        excess = model.new_int_var(0, room, "")
        model.add(rounded == least + excess)
        terms = [(variable, price % unit, most) for variable, price, most in terms]
        terms.append((excess, unit, room))
    return best


def _configured(settings: str, deadline: Deadline) -> "CpSolver":
    from ortools.sat.python import cp_model

    solver = cp_model.CpSolver()
    parameters = solver.parameters
    parameters.merge_text_format(settings)
    parameters.max_time_in_seconds = deadline.remaining
    parameters.max_deterministic_time = deadline.units_left / _UNITS_PER_SECOND
    # Otherwise CP-SAT takes Ctrl-C for itself, and leaves the process without a handler.
    parameters.catch_sigint_signal = False
    return solver


def _run(solver: "CpSolver", model: "CpModel", deadline: Deadline) -> "CpSolverStatus":
    """Solve in another thread, so that this one stays free to receive Ctrl-C."""
    solving = _in_thread(lambda: solver.solve(model))
    try:
        while not solving.done() and not deadline.passed:
            wait([solving], min(_POLL_SECONDS, deadline.remaining))
    finally:
        # A request to stop is lost if the search has not begun, so it is repeated.
        while not solving.done():
            solver.stop_search()
            wait([solving], _POLL_SECONDS)
    return solving.result()


def _in_thread(work: Callable[[], _T]) -> Future[_T]:
    pool = ThreadPoolExecutor(max_workers=1)
    future = pool.submit(work)
    pool.shutdown(wait=False)
    return future
