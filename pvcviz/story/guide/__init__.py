"""The Guide: its words, and the small example that it follows from start to end."""
