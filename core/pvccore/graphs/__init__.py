"""The solver's own forms of a graph: numbered, with vertices taken out, and in BFS levels."""
