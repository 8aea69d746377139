import json

import pytest

from pvcviz.formats import FormatError, read_file
from tests.formats.reading import weights

COUNTS = ("vertices", "edges", "total_weight")


def counts(reading):
    graph = reading.graph
    return len(graph), graph.number_of_edges(), sum(weights(reading).values())


def test_every_public_graph_gives_its_known_counts(shared):
    folder = shared("graphs/expected.json").parent
    entries = {
        entry["file"]: entry for entry in json.loads((folder / "expected.json").read_bytes())
    }
    for name, entry in entries.items():
        edges = entry.get("node_table_of", name)
        reading = read_file(folder / edges, nodes=folder / name if edges != name else None)
        assert counts(reading) == tuple(entries[edges][key] for key in COUNTS), name
        assert not reading.doubts, name


def test_every_awkward_input_gives_its_counts_or_names_its_cause(shared):
    folder = shared("inputs")
    for name, entry in json.loads((folder / "expected.json").read_bytes()).items():
        if "error" in entry:
            with pytest.raises(FormatError, match=f"{name}.*{entry['error']}"):
                read_file(folder / name)
        else:
            reading = read_file(folder / name)
            assert counts(reading) == tuple(entry[key] for key in COUNTS), name
            assert not reading.doubts, name


def test_every_typed_or_pasted_graph_keeps_to_its_rule(shared):
    allowed = {
        "read": {"right", "right, with a doubt"},
        "read or refuse": {"right", "right, with a doubt", "refused"},
        "read or doubt": {"right", "right, with a doubt", "other, with a doubt", "refused"},
        "doubt": {"other, with a doubt"},
        "refuse": {"refused"},
    }
    folder = shared("misread")
    for name, entry in json.loads((folder / "expected.json").read_bytes()).items():
        try:
            reading = read_file(folder / name)
            outcome = "right" if counts(reading) == tuple(map(entry.get, COUNTS)) else "other"
            outcome += ", with a doubt" * bool(reading.doubts)
        except FormatError:
            outcome = "refused"
        assert outcome in allowed[entry["rule"]], name
