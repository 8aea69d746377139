"""An explorer for the reoptimization of k-path vertex covers."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pvcviz.lab.hunting import hunt

__all__ = ["hunt"]


def __getattr__(name: str) -> object:
    # Imported on first use, so that the command line starts without loading the solver.
    if name == "hunt":
        from pvcviz.lab.hunting import hunt

        return hunt
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
