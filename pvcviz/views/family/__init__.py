"""The Good family view."""
