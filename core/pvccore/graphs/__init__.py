"""The solver's own forms of a graph: numbered, with vertices taken out, and in BFS levels."""

from pvccore.graphs.indexed import IndexedGraph, Remainder, called, check_k, exact_weight
from pvccore.graphs.insertion import inserted_vertices
from pvccore.graphs.instance import NO_INSTANCE, Instance, stamp_of, stamped
from pvccore.graphs.subgraph import Neighbours, Subgraph, component
from pvccore.rounding import as_number
