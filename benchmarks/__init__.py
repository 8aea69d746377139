"""Each part of the project, measured beside its baseline. Run `python -m benchmarks`."""
