"""The story of the BFS levels view."""
