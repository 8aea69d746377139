"""`pvcviz repair`, and the covers that travel between commands in files."""

import json
from pathlib import Path

import networkx as nx
import pytest

from tests import brute_force

DAYS = [nx.cycle_graph("abcdef"), nx.path_graph("abcdefgh"), nx.path_graph("bcdefgh")]


@pytest.fixture(autouse=True)
def files(run):
    for day, graph in enumerate(DAYS):
        Path(f"{day}.txt").write_text("".join(f"{u} {v}\n" for u, v in graph.edges))


def save(run, line, encoding="utf-8"):
    Path("cover.json").write_text(run(f"{line} --json").out, encoding=encoding)


def test_a_script_solves_once_and_repairs_every_day(run):
    save(run, "solve 0.txt -k 2", "utf-16")  # as PowerShell redirects
    cover = set(json.loads(Path("cover.json").read_bytes())["cover"])
    for day in (1, 2):
        save(run, f"repair {day - 1}.txt {day}.txt -k 2 --old-cover cover.json")
        result = json.loads(Path("cover.json").read_text())
        assert set(result["cover"]) == cover - set(result["removed"]) | set(result["added"])
        assert result["weight"] == brute_force.optimum(DAYS[day], 2) and result["notes"] == []
        assert result["optimal"] and result["guarantee"] == 1
        cover = set(result["cover"])


@pytest.mark.parametrize(
    ("first", "second", "bound"),
    [
        ("solve 1.txt -k 2", "-k 2", 4),
        ("solve reversed.txt -k 2", "-k 2", 4),
        ("reopt short.txt 1.txt -k 2 --approx exact", "-k 2", 4),
        ("reopt short.txt 1.txt -k 2 --epsilon 0.1", "-k 2", 4),
        ("solve 1.txt -k 2 --nodes w.csv", "-k 2 --nodes w.csv", 4),
        ("solve 1.txt -k 2", "-k 3", 0),
        ("solve 1.txt -k 2 --nodes w.csv", "-k 2", 0),
        ("solve more.txt -k 2", "-k 2", 0),
    ],
)
def test_a_stored_bound_counts_only_for_its_graph_k_and_weights(run, first, second, bound):
    lines = Path("1.txt").read_text().splitlines(keepends=True)
    Path("reversed.txt").write_text("".join(lines[::-1]))
    Path("short.txt").write_text("".join(lines[:-1]))
    Path("more.txt").write_text("".join([*lines, "a h\n"]))
    Path("w.csv").write_text("id,weight\na,7\nalone,2\n")
    save(run, first)
    result = run(f"repair 1.txt 1.txt {second} --old-cover cover.json --json").json
    assert result["lower_bound"] == bound
    assert any("only its vertices" in note for note in result["notes"]) == (not bound)


@pytest.mark.parametrize(
    "text",
    ['{"cover": ["b", "e"], "weight": 2, "lower_bound": 2, "optimal": true}', "b\r\n\r\n e\r\n"],
)
def test_a_file_that_names_no_graph_gives_plain_vertices(run, text):
    Path("cover").write_text(text)
    result = run("repair 0.txt 0.txt -k 3 --old-cover cover --json").json
    assert (result["cover"], result["lower_bound"], result["guarantee"]) == (["b", "e"], 0, None)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("b\nnobody", "cover, line 2: no vertex of the old graph is called 'nobody'"),
        ("", "not a cover: it misses the 3-path"),
        ('{"cover": ["b"', "begins like JSON"),
        ('{"weight": 2}', 'no list called "cover"'),
        ("\0\1\2", "expected text"),
    ],
)
def test_a_bad_cover_file_is_refused_with_the_cause(run, text, cause):
    Path("cover").write_text(text)
    refused = run("repair 0.txt 1.txt -k 3 --old-cover cover")
    assert refused.status == 2 and cause in refused.err


def test_reopt_points_to_repair_which_answers(run):
    refused = run("reopt karate-club --max-members 500")
    assert refused.status == 2 and "`repair`" in refused.err
    assert "8, proven optimal" in run("repair karate-club").out
