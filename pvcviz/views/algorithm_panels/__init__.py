"""One panel for each part of the Algorithms view. `draw` may add its controls to the top row."""
