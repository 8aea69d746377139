"""The two reoptimizers: their checks and results, and the values that make them fast."""
