"""The command line prints exact numbers, and keeps to its time limit."""

import re
from fractions import Fraction
from itertools import count
from pathlib import Path
from types import SimpleNamespace

import networkx as nx

from pvccore.paths.depth_first import PathSearch
from pvcviz.scenario.file import save_scenario
from tests import brute_force as brute
from tests.story.repairs import drawn


def test_a_weight_that_is_just_above_its_bound_shows_it(run):
    weights = {"p": 1e6, "q": 1e6, "x": 1e-12, "y": 1e-12, "z": 1e-12}
    scenario = drawn("pq xy yz zx", "a", weights, k=2)
    Path("s.json").write_bytes(save_scenario(scenario))
    best = brute.optimum(scenario.problem.new_graph(), 2)
    assert Fraction(re.search(r"([\d.]+), proven optimal", run("solve s.json").out)[1]) == best
    line = r"([\d.]+), not proven optimal: the lower bound is ([\d.]+), .* at most ([\d.]+)"
    weight, bound, ratio = map(
        Fraction, re.search(line, run("solve s.json --method auto").out).groups()
    )
    assert bound <= best <= weight <= ratio * bound and bound < weight


def test_the_time_limit_bounds_the_check_of_a_stored_cover(run, monkeypatch):
    hubs = nx.relabel_nodes(nx.complete_bipartite_graph(5, 12), str)  # it has no 12-path
    Path("s.json").write_bytes(save_scenario(drawn(hubs.edges, "a", k=12, old_cover=())))
    limits, start = [], PathSearch.__init__

    def watched(self, neighbours, k, deadline=None):
        limits.append(deadline and deadline.time_limit)
        start(self, neighbours, k, deadline)

    monkeypatch.setattr(PathSearch, "__init__", watched)
    monkeypatch.setattr("pvccore.deadline.time", SimpleNamespace(monotonic=count().__next__))
    assert run("repair s.json --time-limit 30").status == 0
    assert limits and None not in limits
