"""A solve that is cut short, by its time limit or by Ctrl-C."""

import itertools
import signal
import subprocess
import sys
from types import SimpleNamespace

import networkx as nx
import pytest

from pvccore import deadline, is_cover, min_cover
from pvccore.exact import connected
from tests import brute_force as brute


@pytest.mark.parametrize("entries", [0, connected.MAX_LISTED_ENTRIES], ids=["lazy", "listed"])
def test_wherever_time_runs_out_there_is_a_cover_and_an_honest_bound(monkeypatch, entries):
    # A clock that ticks once for each look at it makes every stopping point reachable.
    monkeypatch.setattr(deadline, "time", SimpleNamespace(monotonic=itertools.count().__next__))
    monkeypatch.setattr(connected, "MAX_LISTED_ENTRIES", entries)
    proven = set()
    for seed in range(4):
        graph = nx.disjoint_union(brute.random_graph(seed, sizes=(7, 7)), nx.path_graph(4))
        optimum = brute.optimum(graph, 3)
        for ticks in range(0, 400, 3):
            cover = min_cover(graph, 3, time_limit=ticks)
            assert brute.is_cover(graph, 3, cover.vertices)
            assert cover.lower_bound <= optimum <= cover.weight
            assert cover.optimal == (cover.lower_bound == cover.weight)
            proven.add(cover.optimal)
    assert proven == {True, False}


@pytest.mark.parametrize(
    ("graph", "k"),
    [(nx.random_regular_graph(5, 400, seed=1), 3), (nx.gnp_random_graph(150, 0.5, seed=1), 12)],
    ids=["in CP-SAT", "dense"],
)
def test_a_hopeless_solve_ends_with_a_cover_that_is_not_called_optimal(graph, k):
    cover = min_cover(graph, k, time_limit=1)
    assert is_cover(graph, k, cover.vertices)
    assert 0 < cover.lower_bound < cover.weight < len(graph)
    assert not cover.optimal


def test_with_no_time_at_all_the_cover_is_still_better_than_every_vertex():
    cover = min_cover(nx.cycle_graph(30), 3, time_limit=0)
    assert (cover.weight, cover.lower_bound, cover.optimal) == (10, 0, False)


INTERRUPTED = """
import signal, threading, networkx as nx, pvccore
from ortools.sat.python.cp_model import CpSolver
signal.signal(signal.SIGINT, signal.default_int_handler)

# A solve in another thread must leave Ctrl-C as it found it.
other = threading.Thread(target=pvccore.min_cover, args=(nx.grid_2d_graph(10, 10), 3))
other.start()
other.join()

def solve(self, model, real=CpSolver.solve):
    self.best_bound_callback = lambda bound: print("searching", flush=True)
    return real(self, model)

CpSolver.solve = solve
try:
    pvccore.min_cover(nx.random_regular_graph(5, 400, seed=1), 3)
except KeyboardInterrupt:
    print("interrupted")
"""


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_ctrl_c_inside_cp_sat_raises_keyboard_interrupt():
    command = [sys.executable, "-c", INTERRUPTED]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout.readline() == "searching\n"
            process.send_signal(signal.SIGINT)
            assert "interrupted" in process.communicate(timeout=60)[0]
            assert process.returncode == 0
        finally:
            process.kill()
