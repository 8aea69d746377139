"""Edits outlast another reading of the file, and a change to a table."""

from dataclasses import replace

from pvcviz.scenario import Scenario, edits, tables
from pvcviz.scenario.notation import as_text, from_text
from pvcviz.scenario.rereading import with_reading


def graph(lines):
    return from_text(Scenario(), lines.replace("; ", "\n"))


def lines(scenario):
    return set(filter(None, as_text(scenario).split("\n")))


def test_without_edits_the_new_reading_is_the_graph():
    before, after = graph("a - b - c"), graph("a = 4; a - b - d")
    assert with_reading(before, before, after) == after


def test_the_insertion_and_every_other_edit_stay():
    before = graph("a - b - c - d - e")
    present = graph("+a; b = 9; +n = 2; a - b - c; d; n - c; b - d")
    present = edits.move(replace(present, k=5, title="Mine"), {"c": (7, 8)})
    after = graph("a = 3; b = 4; c = 5; e = 6; a - b - c - d - e; d - f")
    merged = with_reading(present, before, after)
    assert lines(merged) == lines(
        graph("+a = 3; b = 9; c = 5; +n = 2; a - b - c; n - c; b - d - f")
    )
    assert (merged.k, merged.title, merged.by_id["c"].x) == (5, "Mine", 7)


def test_an_inserted_vertex_stays_where_the_new_reading_lacks_its_neighbours():
    before = graph("a - b - c")
    merged = with_reading(graph("+a; +n; n - a - b - c - n"), before, graph("x - y"))
    assert lines(merged) == lines(graph("x - y; +a; +n; n - a"))


def test_a_change_to_the_table_of_vertices_keeps_the_insertion():
    scenario = graph("a - b - c - n; +n")
    changes = tables.Changes({0: {"weight": 2}, 2: {"name": "z"}}, [{"name": "d"}], [1])
    changed = tables.change_vertices(scenario, scenario.vertices, changes, inserted=False)
    assert lines(changed) == lines(graph("a = 2; z - n; +n; d"))
