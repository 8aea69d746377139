"""Each sample shows what its note says. Optima come from the brute force."""

import json
import re
from dataclasses import replace
from functools import cache
from itertools import combinations

import networkx as nx
import pytest
from click.testing import CliRunner

from pvccore import good_family
from pvcviz import samples
from pvcviz.cli.commands import pvcviz
from pvcviz.solving.analysis import analyse
from tests import brute_force

every_sample = pytest.mark.parametrize("name", samples.names())
REAL = {"karate-club": nx.karate_club_graph, "les-miserables": nx.les_miserables_graph}


@cache
def solved(name, **changes):
    return analyse(replace(samples.load(name).problem, **changes))


def lightest(name):
    """The weights of the lightest S¹ and the lightest S²."""
    return tuple(map(min, zip(*solved(name).result.weights, strict=True)))


def optimum(name):
    scenario = samples.load(name)
    return brute_force.optimum(scenario.problem.new_graph(), scenario.k)


def says(name, *phrases):
    return all(re.search(rf"(?<!\w){re.escape(p)}(?!\w)", samples.load(name).note) for p in phrases)


def changes(name):
    """What the repair takes out of the old cover, and what it puts in."""
    old, new = set(samples.load(name).old_cover), solved(name).result.cover
    return old - new, new - old


@every_sample
def test_a_sample_is_stored_corrected_with_an_optimal_old_cover_and_a_note(name):
    scenario = samples.load(name)
    assert scenario.title and scenario.note and "_" not in scenario.note
    assert scenario.inserted and not scenario.as_printed
    assert solved(name).old.stored and solved(name).old.cover.optimal


@pytest.mark.parametrize("name", [name for name in samples.names() if name not in REAL])
def test_a_samples_names_stand_clear_of_each_other_and_of_the_edges(name):
    scenario = samples.load(name)
    at = {v.id: complex(v.x, v.y) for v in scenario.vertices}

    def side(u, v, w):
        return ((at[w] - at[u]) / (at[v] - at[u])).imag

    assert all(len(v.name) <= 2 for v in scenario.vertices)  # so it fits inside its vertex
    assert min(abs(a - b) for a, b in combinations(at.values(), 2)) >= 100
    for u, v in scenario.edges:
        assert abs(at[u] - at[v]) <= 141  # so no edge comes within 70 of a third vertex
    for (a, b), (c, d) in combinations(scenario.edges, 2):
        if len({a, b, c, d}) == 4:
            assert side(a, b, c) * side(a, b, d) >= 0 or side(c, d, a) * side(c, d, b) >= 0


def test_in_s2_wins_the_fresh_cover_beats_every_patch():
    s1, s2 = lightest("s2-wins")
    result = solved("s2-wins").result
    best = result.candidates[result.best]
    assert s1 > s2 == optimum("s2-wins")
    assert (best.s1 - best.s2, best.s2 - best.s1) == ({"y"}, {"z"})
    assert not brute_force.is_cover(
        samples.load("s2-wins").problem.new_graph(), 3, samples.load("s2-wins").old_cover
    )
    assert says("s2-wins", f"at least {s1}", f"swaps y for z and costs {s2}")


def test_in_s1_wins_the_patch_beats_every_fresh_cover():
    s1, s2 = lightest("s1-wins")
    assert s2 > s1 == optimum("s1-wins")
    assert changes("s1-wins") == (set(), {"p"})
    assert says("s1-wins", "only p added", f"costs {s1}", f"at least {s2}")


def test_in_not_optimal_a_good_family_still_misses_the_optimum():
    analysis, least = solved("not-optimal"), optimum("not-optimal")
    assert analysis.audit.property1 and analysis.audit.property2
    assert analysis.result.weight > least
    assert says("not-optimal", f"weighs {analysis.result.weight} and the optimum {least}")


@pytest.mark.parametrize(
    ("name", "printed", "corrected", "phrase", "fault"),
    [
        ("erratum-algorithm-3", 10, 1, "from 1 to 10", None),
        ("erratum-algorithm-4", 10, 1, "from 1 to 10", "printed-stop"),
        ("erratum-cap", 1, 0, "costs 1 instead of 0", "printed-cap"),
    ],
)
def test_an_erratum_costs_what_its_note_says(name, printed, corrected, phrase, fault):
    faulty = solved(name, as_printed=True)
    assert solved(name).result.weight == optimum(name) == corrected
    assert faulty.result.weight == printed and faulty.audit.property1 is False
    assert any(step.event == fault or step.data.get("needless") for step in faulty.record.steps)
    assert says(name, "as printed", phrase)


@pytest.mark.parametrize("k", [4, 5])
def test_on_bounded_degree_the_family_is_small_and_stays_in_the_first_levels(k):
    name = f"bounded-degree-k{k}"
    scenario, result = samples.load(name), solved(name).result
    graph = scenario.problem.new_graph()
    levels = list(nx.bfs_layers(graph, list(scenario.inserted)))
    assert scenario.k == k < len(levels)
    assert max(degree for _, degree in graph.degree) == 3
    assert frozenset().union(*result.family) <= set().union(*levels[:k])
    assert result.weight == optimum(name)
    assert says(name, f"{len(result.family)} members")
    assert says(name, f"optimum, {result.weight}" if k == 4 else "first five levels")


def test_in_the_sensor_network_one_new_sensor_is_all_that_is_added():
    assert changes("sensor-network") == (set(), {"a"})
    assert samples.load("sensor-network").k == 3
    assert solved("sensor-network").result.weight == solved("sensor-network").optimum.lower_bound
    assert says("sensor-network", "three", "one of them, a")


def test_in_the_road_grid_one_camera_moves():
    assert changes("road-grid") == ({"D1"}, {"D2"})
    assert samples.load("road-grid").k == 4
    assert solved("road-grid").result.weight == solved("road-grid").optimum.lower_bound
    assert says("road-grid", "four", "E2 and E3", "from D1 to D2")


@pytest.mark.parametrize("name", REAL)
def test_a_real_network_is_the_one_that_networkx_ships(name):
    ours, theirs = samples.load(name).problem.old_graph(), nx.relabel_nodes(REAL[name](), str)
    assert set(map(frozenset, ours.edges)) == set(map(frozenset, theirs.edges))


def test_the_karate_club_is_past_the_limit_and_les_miserables_only_at_a_higher_k():
    assert solved("karate-club").part.obstacle == "members"
    assert says("karate-club", "Zachary", "50,000")
    assert says("les-miserables", "Knuth", f"{len(solved('les-miserables').result.family)} members")
    with pytest.raises(ValueError, match="more than 50,000 members"):
        problem = samples.load("les-miserables").problem
        good_family(problem.new_graph(), 5, problem.inserted)


@pytest.mark.parametrize(("k", "bound"), [(3, "3/2"), (4, "5/3")])
def test_the_worst_samples_come_within_a_hair_of_the_guarantee(k, bound):
    name = f"worst-k{k}"
    result, least = solved(name).result, optimum(name)
    ratio = float(result.weight / least)
    assert result.guarantee == pytest.approx(2 - 1 / (k - 1))
    assert result.guarantee - 0.003 < ratio <= result.guarantee
    assert lightest(name) == (result.weight, result.weight)
    assert says(name, f"{result.weight} and the optimum {least}", f"{ratio:.3f}", bound)


@pytest.mark.parametrize(
    ("file", "table", "counts"),
    [
        ("campus-edges.csv", "campus-vertices.csv", (9, 12, 36)),
        ("pipeline.graphml", None, (8, 8, 37)),
        ("petersen.txt", None, (10, 15, 10)),
    ],
)
def test_a_plain_graph_file_opens_with_its_weights(file, table, counts):
    nodes = ["--nodes", str(samples.FOLDER / table)] if table else []
    run = CliRunner().invoke(pvcviz, ["info", str(samples.FOLDER / file), *nodes, "--json"])
    facts = json.loads(run.stdout)
    assert (facts["vertices"], facts["edges"], facts["total_weight"]) == counts
