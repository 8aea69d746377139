"""The parts of the Lab view."""
