"""Searches and experiments. Each is a value that takes one small step at a time."""
