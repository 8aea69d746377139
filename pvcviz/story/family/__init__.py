"""The stories of the Good family view."""
