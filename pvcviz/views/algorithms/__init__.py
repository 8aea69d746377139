"""The Algorithms view, with a panel for each algorithm."""
