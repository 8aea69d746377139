"""The stories of the Graph and Insert views."""
