"""Data flows down the list of layers; imports run the other way and never circle."""

import ast
from pathlib import Path

import networkx as nx

ROOT = Path(__file__).parent.parent
LAYERS = [
    ["pvccore", "pvcviz.home"],
    ["pvcviz.formats", "pvcviz.solving.workers"],
    ["pvcviz.scenario"],
    ["pvcviz.solving.analysis", "pvcviz.solving.runs", "pvcviz.samples"],
    ["pvcviz.story"],
    ["pvcviz.player"],
    ["pvcviz.export"],
    ["pvcviz.lab"],
    ["pvcviz.views"],
    ["pvcviz.cli"],
]
MODULES = {
    ".".join(path.relative_to(base).with_suffix("").parts).removesuffix(".__init__"): path
    for base, package in ((ROOT / "core", "pvccore"), (ROOT, "pvcviz"))
    for path in (base / package).rglob("*.py")
}


def imports(path):
    """Every module that the file imports, inside functions too."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            for alias in node.names:
                inner = f"{node.module}.{alias.name}"
                yield inner if inner in MODULES else node.module


IMPORTS = [(name, other) for name, path in MODULES.items() for other in imports(path)]


def part_of(module):
    return "pvccore" if module.startswith("pvccore") else ".".join(module.split(".")[:2])


def test_a_part_imports_only_the_layers_before_it():
    layer = {part: number for number, parts in enumerate(LAYERS) for part in parts}
    wrong = {
        (name, other)
        for name, other in IMPORTS
        if other in MODULES and "pvcviz" not in (name, other)
        if part_of(name) != part_of(other) and layer[part_of(other)] >= layer[part_of(name)]
    }
    assert wrong == set()


def test_imports_never_circle():
    graph = nx.DiGraph((name, other) for name, other in IMPORTS if other in MODULES)
    assert [part for part in nx.strongly_connected_components(graph) if len(part) > 1] == []


def test_only_the_views_and_the_players_wrapper_import_streamlit():
    users = {name for name, other in IMPORTS if other.split(".")[0] == "streamlit"}
    outside = {name for name in users if part_of(name) != "pvcviz.views"}
    assert outside == {"pvcviz.player.component"}
