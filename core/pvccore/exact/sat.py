"""Hitting-set problems that are too wide to sweep, solved by CP-SAT."""

import importlib
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import TYPE_CHECKING, TypeVar

from pvccore.deadline import Deadline
from pvccore.exact.problem import Row, Solution, weigh

if TYPE_CHECKING:
    from ortools.sat.python.cp_model import CpModel, CpSolver, IntVar

REPEATABLE_VERTICES = 40
"""Up to this size one worker searches, because only then is the answer always the same."""

MAX_OBJECTIVE = 2**40
"""CP-SAT reports its bound as a float, which is exact far beyond this."""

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
    return _minimise(model, taken, weights, start, deadline)


def _minimise(
    model: "CpModel",
    taken: dict[int, "IntVar"],
    weights: Sequence[int],
    start: Solution,
    deadline: Deadline,
) -> Solution:
    """Minimise the weight exactly, though it may not fit in CP-SAT's integers.

    Large weights are rounded down to multiples of a unit. The rounded optimum confines the true
    one to a few units, and what rounding left out is then minimised within those, and so on.
    """
    from ortools.sat.python import cp_model

    best = Solution(start.vertices, start.lower_bound)
    terms = [(variable, weights[v], 1) for v, variable in taken.items()]
    settled = 0
    while best.lower_bound < weigh(best.vertices, weights) and not deadline.passed:
        unit = sum(price * most for _, price, most in terms) // MAX_OBJECTIVE + 1
        rounded = cp_model.LinearExpr.weighted_sum(
            [variable for variable, _, _ in terms], [price // unit for _, price, _ in terms]
        )
        model.minimize(rounded)
        solver = _configured(len(taken), deadline)
        status = _run(solver, model, deadline)
        if status == cp_model.UNKNOWN:
            break
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            raise RuntimeError(f"CP-SAT answered {solver.status_name(status)}")
        found = {v for v, variable in taken.items() if solver.boolean_value(variable)}
        best.vertices = min(best.vertices, found, key=lambda chosen: weigh(chosen, weights))
        least = round(solver.best_objective_bound)
        settled += least * unit
        best.lower_bound = max(best.lower_bound, settled)
        if status != cp_model.OPTIMAL or unit == 1:
            break
        room = (weigh(best.vertices, weights) - settled) // unit
        excess = model.new_int_var(0, room, "")
        model.add(rounded == least + excess)
        terms = [(variable, price % unit, most) for variable, price, most in terms]
        terms.append((excess, unit, room))
    return best


def _configured(vertices: int, deadline: Deadline) -> "CpSolver":
    from ortools.sat.python import cp_model

    solver = cp_model.CpSolver()
    parameters = solver.parameters
    parameters.max_time_in_seconds = deadline.remaining
    parameters.catch_sigint_signal = False
    if vertices <= REPEATABLE_VERTICES:
        parameters.num_workers = 1
        parameters.linearization_level = 2
    else:
        parameters.num_workers = 8
    return solver


def _run(solver: "CpSolver", model: "CpModel", deadline: Deadline) -> object:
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
