"""Results as files: the lesson, a figure, or the data."""

from pvcviz.export.files import SUFFIXES, export

__all__ = ["SUFFIXES", "export"]
