"""One visitor's work, and how a page gets its results."""
