"""What is drawn and how it looks, for the player and the figures alike."""
