import json
import re
import shutil
from pathlib import Path

import networkx as nx
import pytest

from pvcviz import samples
from pvcviz.formats import FORMATS, read_graph
from pvcviz.scenario.file import open_scenario
from tests import brute_force

DOCS = Path(__file__).parents[2] / "docs"
PAGES = [DOCS.parent / "README.md", *sorted(DOCS.glob("*.md"))]
WEIGHTS = {"a": 0.1, "b": 5, "c": 0.2, "d": 4, "e": 1}
EDGES = [("a", "b"), ("b", "c"), ("c", "d"), ("d", "e"), ("b", "d")]


def graph():
    made = nx.Graph(EDGES)
    nx.set_node_attributes(made, WEIGHTS, "weight")
    return made


def write_scenario(name, made, inserted, **settings):
    made = made.copy()
    made.graph.update({"pvcviz": 1, "k": 3} | settings)
    nx.set_node_attributes(made, dict.fromkeys(inserted, True), "inserted")
    Path(name).write_text(json.dumps(nx.node_link_data(made)))


@pytest.fixture(autouse=True)
def files(run):
    Path("new.txt").write_text("".join(f"{u} {v}\n" for u, v in EDGES))
    Path("old.txt").write_text("".join(f"{u} {v}\n" for u, v in EDGES if "e" not in (u, v)))
    Path("w.csv").write_text("id,weight\n" + "".join(f"{v},{w}\n" for v, w in WEIGHTS.items()))
    write_scenario("s.json", graph(), "e")
    write_scenario("heavy.json", graph(), "e", old_cover=["b", "d"])
    write_scenario("holed.json", graph(), "e", old_cover=["a"])
    write_scenario("future.json", graph(), "e", pvcviz=2)


def test_info_gives_the_counts_and_an_exact_total(run):
    info = run("info new.txt --nodes w.csv --json").json
    assert [info[key] for key in ("format", "vertices", "edges")] == ["edgelist", 5, 5]
    assert (info["total_weight"], info["notes"]) == (10.3, ["Read 5 vertices from w.csv."])
    assert re.search(r"total weight +10.3; the weights come from", run("info s.json").out)


def test_solve_gives_the_optimum_with_and_without_weights(run):
    solved = run("solve new.txt --nodes w.csv -k 3 --json").json
    assert (
        solved["weight"] == solved["lower_bound"] == pytest.approx(brute_force.optimum(graph(), 3))
    )
    assert solved["optimal"] and brute_force.is_cover(graph(), 3, solved["cover"])
    unit = run("solve s.json --unweighted --json").json
    assert unit["weight"] == len(unit["cover"]) == brute_force.optimum(nx.Graph(EDGES), 3)


@pytest.mark.parametrize("method", ["auto", "local-ratio", "primal-dual", "greedy"])
def test_an_approximate_cover_comes_with_a_true_bound(run, method):
    solved = run(f"solve s.json -k 4 --method {method} --json").json
    assert brute_force.is_cover(graph(), 4, solved["cover"])
    assert (
        solved["lower_bound"] <= brute_force.optimum(graph(), 4) + 1e-9 <= solved["weight"] + 2e-9
    )


def test_a_solve_that_runs_out_of_time_says_so(run):
    nx.write_edgelist(nx.random_regular_graph(3, 200, seed=1), "hard.txt")
    assert run("solve hard.txt -k 3 --time-limit 0 --json").json["optimal"] is False
    assert "not proven optimal" in run("solve hard.txt -k 3 --time-limit 0").out


def test_a_scenario_and_its_two_graphs_are_repaired_alike(run):
    result = run("reopt s.json --json").json
    pair = run("reopt old.txt new.txt --nodes w.csv -k 3 --json").json
    assert pair | {"notes": []} == result
    assert (result["inserted"], result["guarantee"]) == (["e"], 1.5)
    assert result["cover"] == result["candidates"][result["best"]][result["winner"]]
    for candidate in result["candidates"]:
        assert set(candidate["s1"]) == {*result["old_cover"], *candidate["member"]}
        assert brute_force.is_cover(graph(), 3, candidate["s2"])


def test_a_stored_cover_is_used_but_earns_only_its_measured_guarantee(run):
    result = run("reopt heavy.json --json").json
    assert (result["old_cover"], result["old_optimal"], result["guarantee"]) == (
        ["b", "d"],
        False,
        2,
    )
    other_k = run("reopt heavy.json -k 4 --json").json
    assert other_k["old_optimal"] and "not used" in other_k["notes"][0]


def test_epsilon_selects_algorithm_1_and_counts_vertices(run):
    result = run("reopt s.json --epsilon 0.25 --json").json
    assert (result["weight"], result["m"], result["guarantee"]) == (2, 4, 1.25)
    assert "candidates" not in result
    # Two vertices where one would do: α = 2 under unit weights.
    assert run("reopt heavy.json --epsilon 0.25 --json").json["guarantee"] == 2.25


def test_a_hunted_counterexample_fails_again_in_reopt_until_corrected(run):
    assert "Property 1" in run("hunt -k 4 --as-printed -o found.json").out
    printed = run("reopt found.json --json").json
    corrected = run("reopt found.json --corrected --json").json
    assert printed["guarantee"] is None
    assert printed["weight"] > corrected["weight"]


def test_a_hunt_that_finds_nothing_writes_nothing(run):
    hunt = run("hunt -k 3 --trials 20 -o found.json")
    assert (hunt.status, "20 instances" in hunt.out, Path("found.json").exists()) == (
        0,
        True,
        False,
    )


def test_an_exported_graph_can_be_repaired_again(run):
    assert run("export s.json -o out.graphml").status == 0
    again = run("reopt out.graphml -k 3 --json").json
    assert again["weight"] == run("reopt s.json --json").json["weight"]


def test_the_app_opens_with_or_without_its_name(run, launches):
    for line in (
        "",
        "--port 9000 --no-browser",
        "app s.json --host ::1 --encoding cp1250",
        "--port 9000 app",
    ):
        assert run(line).status == 0
    assert launches == [
        (None, None, None, True, None, None),
        (None, 9000, None, False, None, None),
        ("s.json", None, "::1", True, "cp1250", None),
        (None, 9000, None, True, None, None),
    ]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("info absent.txt", "absent.txt: cannot open"),
        ("info .", "cannot open"),
        ("info future.json", "newer"),
        ("info new.txt --format gml", "new.txt: expected “graph [”"),
        ("info new.txt --weight cost", "no attribute “cost”"),
        ("solve new.txt", "give -k"),
        ("solve new.txt -k 1", "from 2 to 12"),
        ("solve new.txt -k 13", "from 2 to 12"),
        ("solve new.txt -k 5 --method local-ratio", "local-ratio"),
        ("solve new.txt -k 3 --time-limit nan", "time limit"),
        ("reopt no-such-sample", samples.DEFAULT),
        ("reopt new.txt -k 3", "OLD NEW"),
        ("reopt new.txt old.txt -k 3", "'e' was removed"),
        ("reopt holed.json", "misses the 3-path"),
        ("reopt heavy.json --max-members 1", "member"),
        ("reopt s.json --epsilon 0", "positive"),
        ("reopt s.json --epsilon 1 --as-printed", "Algorithm 1"),
        ("export s.json -o out.docx", ".html"),
        ("export s.json -o nowhere/out.svg", "no folder nowhere"),
        ("export w.csv -o w.csv", "the file being read"),
        ("hunt -k 3 --trials 0", "--trials"),
        ("new.txt", "pvcviz app new.txt"),
    ],
)
def test_bad_input_exits_with_2_and_its_cause(run, line, cause):
    refused = run(line)
    assert (refused.status, refused.out) == (2, "")
    assert cause in refused.err


def test_a_name_cannot_drive_the_terminal(run):
    Path("g.json").write_text(
        '{"nodes": [{"id": "\\u001b[2J", "weight": 0}], "edges": [["\\u001b[2J", 1]]}'
    )
    assert "{\\x1b[2J}" in run("solve g.json -k 2").out


def code_blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def sessions(page):
    """Each `$ pvcviz` line of the page's console blocks, with the output shown under it."""
    prompts = re.split(r"^\$ ", "".join(code_blocks(page, "console")), flags=re.MULTILINE)
    return [
        p.removeprefix("pvcviz").partition("\n")[::2] for p in prompts if p.startswith("pvcviz")
    ]


@pytest.mark.parametrize("page", list(filter(sessions, PAGES)), ids=lambda page: page.name)
def test_every_command_in_the_docs_runs_and_prints_what_they_show(run, launches, page):
    shutil.copytree(samples.FOLDER, "sample_graphs")
    for line, shown in sessions(page):
        done = run(line)
        assert done.status == (2 if shown.startswith("Error") else 0), done.err
        assert not shown.strip() or (done.out + done.err).strip() == shown.strip(), line


def test_the_docs_name_every_format_and_hold_a_scenario_that_opens():
    text = (DOCS / "formats.md").read_text(encoding="utf-8")
    assert [key for key in FORMATS if f"`{key}`" not in text] == []
    (example,) = code_blocks(DOCS / "formats.md", "json")
    assert read_graph(example.encode(), "example").format == "scenario"
    assert open_scenario(example.encode(), "example").inserted
