"""The parts of the BFS levels, Good family and Compare views."""
