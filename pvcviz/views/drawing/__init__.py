"""The canvas and the panels that the Graph and Insert views share."""
