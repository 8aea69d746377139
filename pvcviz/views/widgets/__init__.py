"""Text, charts and controls that every view uses."""
