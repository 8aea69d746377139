"""What the user is working on: the model, its edits, undo, files and links."""

from pvcviz.scenario.value import ChainLink, Edge, Problem, Scenario, Vertex

__all__ = ["ChainLink", "Edge", "Problem", "Scenario", "Vertex"]
