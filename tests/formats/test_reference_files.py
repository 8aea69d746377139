import json

import pytest

from pvcviz.formats import FormatError, read_file
from tests.formats.reading import weights

COUNTS = ("vertices", "edges", "total_weight")


def counts(reading):
    graph = reading.graph
    return len(graph), graph.number_of_edges(), sum(weights(reading).values())


def test_every_public_graph_gives_its_known_counts(shared):
    folder = shared / "graphs"
    entries = {
        entry["file"]: entry for entry in json.loads((folder / "expected.json").read_bytes())
    }
    for name, entry in entries.items():
        edges = entry.get("node_table_of", name)
        reading = read_file(folder / edges, nodes=folder / name if edges != name else None)
        assert counts(reading) == tuple(entries[edges][key] for key in COUNTS), name


def test_every_awkward_input_gives_its_counts_or_names_its_cause(shared):
    folder = shared / "inputs"
    for name, entry in json.loads((folder / "expected.json").read_bytes()).items():
        if "error" in entry:
            with pytest.raises(FormatError, match=f"{name}.*{entry['error']}"):
                read_file(folder / name)
        else:
            assert counts(read_file(folder / name)) == tuple(entry[key] for key in COUNTS), name
