"""Recorded steps become frames here: highlights, captions and pseudocode."""
