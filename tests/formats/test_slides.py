"""Graphs as they come out of slides and notes."""

import random

import pytest

from tests.formats.reading import doubts, drawn, notes, other_reading, read, shape, weights

EDGES, WEIGHTS = "A–B, B–C, B–D", "A = 4, B = 7, C = 2, D = 5"
GRAPH = drawn("A~B; B~C; B~D"), {"A": 4, "B": 7, "C": 2, "D": 5}
ENDS, COSTS = "From\tTo\nA\tB\nB\tC\nB\tD", "Vertex\tCost\nA\t4\nB\t7\nC\t2\nD\t5"

READ = {
    "soft breaks": "• Edges: A–B, B–\vC, B–D\u2028• Weights: A: 4, B: 7,\vC: 2, D: 5",
    "one line": f"Edges: {EDGES}; Weights: {WEIGHTS}; k = 3",
    "nested notes": "Edges:\n  - A – B\n  - B – C\n  - B – D\nWeights:\n  - 4, 7, 2, 5",
    "emphasis": f"## Cameras\n- **Edges:** `A-B`, `B-C`, `B-D`\n- **Weights:** ${WEIGHTS}$",
    "equations": "𝐴−𝐵, 𝐵−𝐶, 𝐵−𝐷\n𝑤(𝐴) = 4, 𝑤(𝐵) = 7, 𝑤(𝐶) = 2, 𝑤(𝐷) = 5",
    "sets": f"I V = {{A, B, C, D}}\nI E = {{AB, BC, BD}}\nI {WEIGHTS}\nA. Smith, 2025 7 / 24",
    "weights on a path": "A (4) – B (7) – C (2)\nB (7) – D (5)",
    "neighbours": "• A (4): B\n• B (7): A, C, D\n• C (2): B\n• D (5): B",
    "two tables": f"Table 1: Corridors\n{ENDS}\n{COSTS}\nSlide 4",
    "a table on its side": f"| Vertex | A | B | C | D |\n| Weight | 4 | 7 | 2 | 5 |\n{EDGES}",
    "a title like an edge": f"Vertex cover – cameras\n{EDGES}\n{WEIGHTS}",
    "a title like a label": f"Vertex cover in graphs\n{EDGES}\n{WEIGHTS}",
    "unknown labels": f"Corridors: {EDGES}\nCamera costs: A $4, B $7, C $2, D $5",
}


@pytest.mark.parametrize("text", READ.values(), ids=READ)
def test_it_is_read(text):
    reading = read(text)
    assert (shape(reading), weights(reading), doubts(reading)) == (*GRAPH, "")


@pytest.mark.parametrize("seed", range(4))
def test_markers_titles_and_footers_never_change_the_graph(seed):
    chance = random.Random(seed)
    pick = chance.choice
    for _ in range(50):
        names = pick(["ABCDE", "abcde", "12345", ["v1", "v2", "v3", "v4", "v5"]])
        pairs = [(pick(names[:n]), names[n]) for n in range(1, 5)]
        costs = {name: chance.randint(1, 12) for name in names}
        link, form = (
            pick(["-", "–", " – ", " → "]),
            pick(["{}={}", "{}: {}", "w({}) = {}", "{} ({})"]),
        )
        parts = {
            "Edges": [link.join(pair) for pair in pairs],
            "Weights": [form.format(*cost) for cost in costs.items()],
        }
        layout = pick(["{}: {}", "{1}", "{}:\n{}", "{}\n{}"])
        between = "\n" if "\n" in layout and pick([True, False]) else pick([", ", "; "])
        blocks = [layout.format(label, between.join(items)) for label, items in parts.items()]
        rows = "\n".join(blocks[:: pick([1, -1])]).split("\n")
        marker = pick(["", "• ", "\uf0b7\t", "- ", "* ", "{}. ", "({}) ", "▶ ", "o\t"])
        title = pick(["", "Example 3: camera placement", "Cameras", "A small graph", "k = 3"])
        footer = pick(["", "14", "Slide 2", "3 / 20", "© 2025 Leeds", "k = 3"])
        body = (marker.format(n + 1) + row for n, row in enumerate(rows))
        reading = read(text := "\n".join([title, *body, footer]))
        assert (shape(reading), weights(reading)) == (set(map(frozenset, pairs)), costs), text
        assert not reading.doubts, text


def test_what_is_skipped_is_named():
    reading = read("Example 3: camera placement\nA: B\nB: A, C, D")
    assert shape(reading) == GRAPH[0] and "Skipped “Example 3" in notes(reading)
    assert "“Cameras”, “k = 3”" in notes(read(f"Cameras\n{EDGES}\n{WEIGHTS}\nk = 3"))


@pytest.mark.parametrize("line", ["Path: A – C – D", "ε = 0.5", "Thank you", "Solution: B, D"])
def test_a_line_that_may_belong_is_offered_both_ways(line):
    text = f"Edges: {EDGES}\nWeights: {WEIGHTS}\n{line}\n12"
    assert (shape(read(text)), weights(read(text))) == GRAPH
    assert shape(other_reading(text)) != GRAPH[0]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f"• {EDGES}\n• {WEIGHTS}\n• E is isolated", "was not understood"),
        (f"Every vertex weighs two\nEdges: {EDGES}", "was not understood"),
        (f"• {EDGES}\n• A: 4, B: 7", "No weight was found for “C”, “D”"),
        (f"5 vertices\n• {EDGES}\n• {WEIGHTS}", "counts 5 vertices"),
        ("Cycle: A – B – C\nA=1, B=2, C=3", "its edges make a path"),
        ("Vertices: A–D\nEdges: A–B, B–C", "was not understood"),
        ("Cameras\nGate – Hall\nHall – Lab", "may be a title or a footer"),
        (f"{ENDS}\n17", "may be a title or a footer"),
        (f"• {EDGES}\n• {WEIGHTS}\n• Budget = 10\n• k = 3", "may be no part"),
        ("Path: C – A – B\nWeights: 1, 2, 3", "may follow the path"),
        ("id\tweight\tneighbours\nA\t4\tB\nB\t7\tA\nAlgorithms 4", "may be a title or a footer"),
        (f'"Roads": {EDGES}\n"Fees": x, y', "may be an edge, or a vertex with its weight"),
        ('"Roads": x, y\n"Fees": A: 4, B: 7', "may be an edge, or a vertex with its weight"),
    ],
)
def test_it_is_doubted(text, said):
    assert said in doubts(read(text))


@pytest.mark.parametrize(
    ("text", "sketch"),
    [
        ("x (1) - x (2)\nx (2) - x (3)", "x (1)~x (2); x (2)~x (3)"),
        ("E. coli - Yeast\nB. subtilis - Yeast", "E. coli~Yeast; B. subtilis~Yeast"),
        ("Gate - Hall\nLab - Yard\nLab = 2\nYard = 3", "Gate~Hall; Lab~Yard"),
        ("Depot = 4\nGate = 2\nHall = 3\nGate - Hall", "Gate~Hall; Depot"),
        ("• Task 1 – Task 2\n• Start – Task 1", "Task 1~Task 2; Start~Task 1"),
        ("• a → b → c\n• b → a\n• c → a\n• Weights: a=1, b=2, c=3", "a~b; a~c"),
        ("source,target\nr-1,r-2\n\nid,weight\nr-1,2\nr-2,3", "r-1~r-2"),
    ],
)
def test_what_only_looks_like_a_marker_or_a_title_stays(text, sketch):
    assert (shape(read(text)), doubts(read(text))) == (drawn(sketch), "")
