import csv
import io
import json
from dataclasses import replace

import networkx as nx
import pytest

from pvccore.errors import InputError
from pvcviz import samples
from pvcviz.export import SUFFIXES, data, export
from pvcviz.export.spreadsheet import table_csv
from pvcviz.scenario import Scenario, Vertex
from pvcviz.scenario.file import open_scenario
from pvcviz.solving.analysis import analyse
from tests import brute_force
from tests.export.awkward import BELL, BELL_SPELLED, awkward


def rows_of(file):
    return list(csv.DictReader(io.StringIO(file.decode("utf-8-sig"))))


def test_the_csv_holds_every_candidate_exactly_and_no_formula():
    scenario = awkward()
    result, graph = analyse(scenario.problem).result, scenario.problem.new_graph()
    rows = rows_of(export(scenario, ".csv"))
    for row, candidate in zip(rows, result.candidates, strict=True):
        for column in ("member", "s1", "s2"):
            vertices = json.loads(row[column])
            assert set(vertices) == getattr(candidate, column)
            assert int(row[f"{column}_weight"]) == brute_force.weight_of(graph, vertices)
        assert not any(cell.startswith(("=", "+", "-", "@")) for cell in row.values())
    (winner,) = (row for row in rows if row["result"])
    assert set(json.loads(winner[winner["result"]])) == result.cover


def test_a_huge_table_lists_only_the_results_sets(monkeypatch):
    monkeypatch.setattr(data, "MAX_LISTED", 10)
    rows = rows_of(export(samples.load("s2-wins"), ".csv"))
    assert [row["s2"] != "too large to list" for row in rows] == [bool(r["result"]) for r in rows]


def test_text_that_a_spreadsheet_would_run_is_quoted():
    cells = [["=2+3"], [" @SUM(A1)"], ["\t=1"], [-4]]
    assert [row["x"] for row in rows_of(table_csv(["x"], cells))] == [
        *("'=2+3", "' @SUM(A1)", r"\t=1", "-4")
    ]


def test_graphml_carries_the_levels_and_the_covers():
    scenario = awkward()
    analysis, graph = analyse(scenario.problem), scenario.problem.new_graph()
    file = export(scenario, ".graphml")
    read = nx.relabel_nodes(nx.read_graphml(io.BytesIO(file)), {BELL_SPELLED: BELL})

    def flagged(key):
        return {v for v, flag in read.nodes(data=key) if flag}

    distances = nx.multi_source_dijkstra_path_length(graph, set(scenario.inserted))
    assert dict(read.nodes(data="level")) == {v: d + 1 for v, d in distances.items()}
    assert dict(read.nodes(data="weight")) == dict(graph.nodes(data="weight"))
    assert nx.utils.edges_equal(read.edges, graph.edges)
    assert flagged("inserted") == set(scenario.inserted)
    assert flagged("old_cover") == set(scenario.old_cover)
    assert flagged("result") == flagged("s2") == analysis.result.cover
    assert flagged("s1") == flagged("old_cover") | flagged("member")
    assert brute_force.weight_of(graph, flagged("optimum")) == brute_force.optimum(graph, 3)
    assert b">True<" not in file


def test_our_own_graphml_opens_again_with_its_weights():
    scenario = Scenario((Vertex("a", 0.5), Vertex("b", 2, inserted=True)), (("a", "b"),))
    again = open_scenario(export(scenario, ".graphml"), "graph.graphml")
    assert again.problem.weights == scenario.problem.weights


def test_ids_that_are_spelled_alike_stay_apart():
    scenario = Scenario((Vertex(BELL), Vertex(BELL_SPELLED)))
    assert len(nx.read_graphml(io.BytesIO(export(scenario, ".graphml")))) == 2


@pytest.mark.parametrize(
    "scenario",
    [
        Scenario(),
        Scenario((Vertex("a", 0, inserted=True),)),
        replace(samples.load("erratum-cap"), vertices=(Vertex("a", 1, 0, 0), Vertex("x", 1, 0, 0))),
    ],
    ids=["empty", "one vertex", "no insertion, and on one spot"],
)
def test_a_bare_scenario_exports_in_every_format(scenario):
    starts = (b"<!doctype", b"<svg", b"\x89png", b"% compile", b"\xef\xbb\xbfi,", b"<?xml")
    for suffix, start in zip(SUFFIXES, starts, strict=True):
        assert export(scenario, suffix.upper()).lower().startswith(start)


def test_an_unknown_suffix_is_refused_with_the_choices():
    with pytest.raises(InputError, match=r"\.graphml, not '\.pdf'"):
        export(Scenario(), ".pdf")


@pytest.mark.parametrize("limit", [{"time_limit": 1e-9}, {"max_members": 3}], ids=str)
def test_every_export_of_a_part_of_the_family_works_and_says_so(limit):
    scenario = replace(samples.load("bounded-degree-k4"), **limit)
    files = {suffix: export(scenario, suffix) for suffix in SUFFIXES}
    rows = list(csv.DictReader(io.StringIO(files[".csv"].decode("utf-8-sig"))))
    assert rows and all(row["note"].startswith("only a part") for row in rows)
    graph = nx.parse_graphml(files[".graphml"])
    assert "local repair" in graph.graph["note"] and b"local repair" in files[".svg"]
    assert brute_force.is_cover(graph, 4, [v for v, taken in graph.nodes(data="result") if taken])
