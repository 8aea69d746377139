"""Bytes → graph: the one reader behind the app and the command line."""

from pvcviz.formats.limits import MAX_BYTES, MAX_EDGES, MAX_VERTICES
from pvcviz.formats.reader import read_file, read_graph
from pvcviz.formats.reading import UNIT_WEIGHTS, Reading
from pvcviz.formats.refusals import FormatError, TooLargeError
from pvcviz.formats.registry import FORMATS
from pvcviz.formats.unpack import load_bytes

__all__ = [
    "FORMATS",
    "MAX_BYTES",
    "MAX_EDGES",
    "MAX_VERTICES",
    "UNIT_WEIGHTS",
    "FormatError",
    "Reading",
    "TooLargeError",
    "load_bytes",
    "read_file",
    "read_graph",
]
