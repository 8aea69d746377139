"""What the user is working on: the model, its edits, undo, files and links."""

from pvcviz.scenario.compact import Edge
from pvcviz.scenario.problem import Problem
from pvcviz.scenario.value import ChainLink, Scenario, Vertex

__all__ = ["ChainLink", "Edge", "Problem", "Scenario", "Vertex"]
