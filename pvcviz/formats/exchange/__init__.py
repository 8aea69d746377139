"""The formats in which graph programs exchange their work."""
