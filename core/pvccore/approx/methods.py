"""The built-in choices of A_ρ, as passes in which each remaining vertex has a turn.

A pass is given the vertices whose turn it is: all of them, or one, when a run is replayed.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from pvccore.approx.local_ratio import high_degree_pass, low_degree_pass
from pvccore.approx.run_state import Run
from pvccore.errors import InputError
from pvccore.paper.algorithm_7_approx_alg import approx_alg
from pvccore.paper.theorem_b2_primal_dual import primal_dual


@dataclass(frozen=True)
class Method:
    passes: tuple[Callable[[Run, Iterable[int]], object], ...]
    ratio: Callable[[int, int], int]  # from k and n
    last_line: int
    last_pass: bool = True


def _primal_dual(run: Run, starts: Iterable[int]) -> None:
    primal_dual(run, run.k_paths(starts))


def _greedy(run: Run, starts: Iterable[int]) -> None:
    approx_alg(run, run.k_paths(starts))


METHODS = {
    "local-ratio": Method((low_degree_pass, high_degree_pass), lambda k, n: k - 1, 6),
    "primal-dual": Method((_primal_dual,), lambda k, n: k, 6),
    "greedy": Method((_greedy,), lambda k, n: max(n, 1), 9, last_pass=False),
}
# What Construct-Sol takes as A_ρ by name.
CHOICES = ("auto", *METHODS, "exact")


def works_for(method: str, k: int) -> bool:
    return method != "local-ratio" or k in (3, 4)


def resolve_method(method: object, k: int) -> str:
    """The name of the method that runs for this k."""
    if method == "auto":
        return "local-ratio" if works_for("local-ratio", k) else "primal-dual"
    if not isinstance(method, str) or method not in METHODS:
        raise InputError(f"unknown method {method!r}; choose from auto, {', '.join(METHODS)}")
    if not works_for(method, k):
        raise InputError(f"{method} works only for k = 3 and k = 4, not for k = {k}")
    return method


def rho_of(approx: str, k: int, n: int) -> int:
    """The ρ of one of `CHOICES` on n vertices. That of "exact" holds only if it ends in time."""
    return 1 if approx == "exact" else METHODS[resolve_method(approx, k)].ratio(k, n)
