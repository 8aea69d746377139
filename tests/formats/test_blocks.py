"""What is read in bulk must be what is read a line, or an edge, at a time."""

import random
from collections import Counter

import pytest

from pvcviz.formats import FormatError, TooLargeError, decoding, limits
from pvcviz.formats.draft import Draft
from pvcviz.formats.rows import grid, splitting
from pvcviz.formats.rows.grid import Grid
from tests.formats.reading import read

HEAD, ROWS = 25, 80  # blocks begin below the head, from which the layout is told
NAMES = ["{}", "v{}", "O'Brien{}", "é-{}", "-{}", "a#{}(x", '"n{}"', "New York {}", "{}.0"]
TOPS = [[], ["source", "target"], ["Id", "To", "From", "Type"], ["u", "v", "weight"]]
ODD_LINES = [
    *("", "lone", "# a note", "#a~b", "%a~b", "// a~b", "a~b # why", "a~-~b", "a~->~b", "a~b;"),
    *("a~b~{}", "a~b~{'w': 1}", "a~{}", "a~", "~b", "total~", "a~~b", " a ~ b ", "a~a", "a\xa0~b"),
    *("'a b'~c", '"a~b"~c', '"a""b"~c', "(1, 2)~c", '"open', 'shut"~b', "a~b~c~d~e", "|-~-|"),
]


def some_file(chance):
    separator, name = chance.choice([" ", "  ", "\t", ",", ", ", ";", "|"]), chance.choice(NAMES)
    top, rows = chance.choice(TOPS), []
    extra = chance.choice([[], [], ["-1"], ["{}"], ["", "x"]])
    for number in range(ROWS):
        ends = [name.format(chance.randrange(1, 150)) for _ in range(2)]
        kind = chance.choice(["Directed", "Undirected"])
        rows.append([str(number), *ends, kind] if "Type" in top else ends + extra)
    lines = [separator.join(row) for row in rows]
    for _ in range(chance.choice([0, 1, 8])):
        odd = chance.choice([*ODD_LINES, "~".join(top)]).replace("~", separator)
        lines.insert(chance.randrange(HEAD, ROWS), odd)
    above = chance.choice([[], [], ["% bip"], ["# Directed"], [f"150{separator}{ROWS}"]])
    return "\n".join([*above, separator.join(top), *lines]) + chance.choice(["", "\n", "\n\n"])


def outcome(text):
    try:
        reading = read(text)
    except FormatError as error:
        return str(error)
    return list(reading.vertices.items()), reading.ends.tolist(), reading.format, reading.notes


def test_blocks_give_the_graph_the_notes_and_the_errors_of_single_rows(monkeypatch):
    monkeypatch.setattr(decoding, "_PIECE", 40)
    for module in (grid, splitting):
        monkeypatch.setattr(module, "SAMPLE", HEAD)
    texts = [some_file(random.Random(seed)) for seed in range(400)]
    in_bulk, edge_lines = set(), Draft.edge_lines

    def watched(draft, names, line):
        in_bulk.add(draft)
        edge_lines(draft, names, line)

    monkeypatch.setattr(Draft, "edge_lines", watched)
    quick = list(map(outcome, texts))
    assert len(in_bulk) > 200
    monkeypatch.setattr(Grid, "blocks", Grid.rows)
    for text, found in zip(texts, quick, strict=True):
        assert found == outcome(text), text


@pytest.mark.parametrize("seed", range(20))
def test_repeats_are_sorted_out_as_if_one_by_one(seed):
    chance, draft, kept, dropped = random.Random(seed), Draft("edgelist"), [], Counter()
    for _ in range(60):
        u, v, mirrored = chance.choice("abcdefg"), chance.choice("abcdefg"), chance.random() < 0.5
        draft.edge(u, v, mirrored=mirrored)
        if u == v or (u, v) in kept or (v, u) in kept:
            dropped["loop" if u == v else mirrored and (v, u) in kept] += 1
        else:
            kept.append((u, v))
    assert list(draft.edges()) == kept
    assert (draft.records.loops, draft.records.mirrors) == (dropped["loop"], dropped[True])


@pytest.mark.parametrize(("limit", "line"), [("MAX_EDGES", 601), ("MAX_VERTICES", 599)])
def test_a_limit_is_passed_on_its_own_line_within_a_block(monkeypatch, limit, line):
    monkeypatch.setattr(decoding, "_PIECE", 100)
    monkeypatch.setattr(limits, limit, 300)
    both_ways = "".join(f"v{n} v{n + 1}\nv{n + 1} v{n}\n" for n in range(320))
    with pytest.raises(TooLargeError, match=f"line {line}: 301 "):
        read(both_ways)
