"""The story of the Compare view, and the tables under it."""
