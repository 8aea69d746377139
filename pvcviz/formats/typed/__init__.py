"""Graphs as people type and paste them: code, diagrams, and lists under headings."""
