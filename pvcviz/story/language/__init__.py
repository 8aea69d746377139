"""Words, numbers and symbols, in text where users' names stay text."""
