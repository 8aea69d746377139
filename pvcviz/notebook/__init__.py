"""For notebooks and scripts: networkx graphs in and out, and the lesson in a cell."""
