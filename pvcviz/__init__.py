"""An explorer for the reoptimization of k-path vertex covers."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pvcviz.lab.hunting import hunt
    from pvcviz.notebook.graph_files import read_graph
    from pvcviz.notebook.pyvis_graphs import to_pyvis
    from pvcviz.notebook.showing import show

__all__ = ["hunt", "read_graph", "show", "to_pyvis"]

_HOMES = {
    "hunt": "pvcviz.lab.hunting",
    "read_graph": "pvcviz.notebook.graph_files",
    "show": "pvcviz.notebook.showing",
    "to_pyvis": "pvcviz.notebook.pyvis_graphs",
}


def __getattr__(name: str) -> object:
    # Imported on first use, so that the command line starts without loading the solver.
    if name in _HOMES:
        return getattr(import_module(_HOMES[name]), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
