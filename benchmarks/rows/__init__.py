"""One module for each row of the table, with a `run()` that yields its results."""
