"""Data flows down the list of layers; imports run the other way and never circle."""

import ast
import re
from collections import Counter
from pathlib import Path

import networkx as nx

ROOT = Path(__file__).parent.parent
LAYERS = [
    ["pvccore", "pvcviz.home", "pvcviz.counting"],
    ["pvcviz.formats"],
    ["pvcviz.scenario"],
    ["pvcviz.solving", "pvcviz.samples"],
    ["pvcviz.story"],
    ["pvcviz.player"],
    ["pvcviz.export"],
    ["pvcviz.lab", "pvcviz.notebook"],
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


def test_the_explorer_reaches_the_solver_through_one_door():
    doors = r"pvccore(\.errors|\.explore.*|\.events.*)?"
    used = {other for name, other in IMPORTS if part_of(name) != "pvccore" == part_of(other)}
    assert {module for module in used if not re.fullmatch(doors, module)} == set()


def test_no_two_modules_or_classes_share_a_name():
    """Events of different algorithms may, as each is written with its module."""
    names = Counter(path.name for path in MODULES.values() if path.stem != "__init__")
    classes = {
        (node.name.lstrip("_"), "events" if path.parent.name == "events" else path)
        for path in MODULES.values()
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.ClassDef)
    }
    names.update(name for name, _ in classes)
    assert [name for name, uses in names.items() if uses > 1] == []


def test_only_the_log_writes_a_step_and_only_the_solver_reads_its_data():
    texts = {name: path.read_text(encoding="utf-8") for name, path in MODULES.items()}
    writers = {name for name, text in texts.items() if ".wants(" in text}
    assert writers == {"pvccore.recording", "pvccore.steps"}
    assert [name for name, text in texts.items() if '.data["' in text] == []
