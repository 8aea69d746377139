"""The canvas and its controls, for the app and the exported lesson alike."""
