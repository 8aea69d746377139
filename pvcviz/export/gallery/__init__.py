"""The gallery of a family: the tiles that the page shows, and the same tiles as one figure."""
