"""What the user is working on: the model, its edits, undo, files and links."""

from pvcviz.scenario.model import Edge, Link, Problem, Scenario, Vertex

__all__ = ["Edge", "Link", "Problem", "Scenario", "Vertex"]
