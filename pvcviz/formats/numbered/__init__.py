"""The formats of benchmark collections, whose header counts the numbered vertices."""
